import { MONTHS_PER_YEAR } from '../../../contract/basics/calendar';
import type { Progress } from '../../../contract/basics/progress';
import { fitLine } from '../../stats/basics/line-fit';
import { standardDeviation } from '../../stats/basics/moments';
import { ROOT_OF_MONTHS } from '../../stats/returns/performance';
import { range } from '../../stats/basics/range';
import { solveDisasters, type DisasterMoment } from './disasters';
import { STEPS_PER_MONTH, grossOver, type Economy, type Moment, type SolvedModel } from './economy';
import { solveHabit, type HabitMoment } from './habit';
import { solveIntermediaries, type IntermediaryMoment } from './intermediaries';
import { solveLongRunRisk, type LongRunRiskMoment } from './long-run-risk';
import { Shocks } from './shocks';

export const YEARS_IN_A_HISTORY = 100;
export const USUAL_HISTORIES = 1000;

const SOLVERS = {
  habits: solveHabit,
  disasters: solveDisasters,
  'long-run-risk-2004': () => solveLongRunRisk(2004),
  'long-run-risk-2012': () => solveLongRunRisk(2012),
  intermediaries: solveIntermediaries,
};
export type ModelName = keyof typeof SOLVERS;
export const MODEL_NAMES = Object.keys(SOLVERS) as ModelName[];
export type MomentName = HabitMoment | DisasterMoment | LongRunRiskMoment | IntermediaryMoment;

/** The three figures of Moreira and Muir's Figure 7. */
export interface TimingFigures {
  /** The yearly alpha of scaling by last month's variance, with the scale matched in sample. */
  alpha: number;
  appraisal: number;
  /** The slope of a month's excess return on last month's variance: equation 14. */
  slope: number;
}

/** Real and simulated histories are measured alike. Both arguments are in monthly units. */
export function timingFiguresOf(excess: Float64Array, pastVariance: Float64Array): TimingFigures {
  const timed = excess.map((value, place) => value / pastVariance[place]);
  const { intercept = NaN, residualSd = NaN } = fitLine(excess, timed) ?? {};
  return {
    alpha: (intercept * MONTHS_PER_YEAR * standardDeviation(excess)) / standardDeviation(timed),
    appraisal: (intercept / residualSd) * ROOT_OF_MONTHS,
    slope: fitLine(pastVariance, excess)?.slope ?? NaN,
  };
}

export interface SimulatedModel {
  name: ModelName;
  histories: TimingFigures[];
  moments: Moment<MomentName>[];
}

function simulateHistory(economy: Economy): TimingFigures {
  // The first month gives only a variance.
  const months = YEARS_IN_A_HISTORY * MONTHS_PER_YEAR + 1;
  const [excess, variance] = [new Float64Array(months), new Float64Array(months)];
  const [stock, bill] = [new Float64Array(STEPS_PER_MONTH), new Float64Array(STEPS_PER_MONTH)];
  for (let month = 0; month < months; month++) {
    economy.advance(stock, bill);
    let total = 0;
    let squares = 0;
    for (let day = 0; day < STEPS_PER_MONTH; day++) {
      const over = stock[day] - bill[day];
      total += over;
      squares += over * over;
    }
    excess[month] = grossOver(stock) - grossOver(bill);
    variance[month] = squares - (total * total) / STEPS_PER_MONTH;
  }
  return timingFiguresOf(excess.subarray(1), variance.subarray(0, -1));
}

/** Fewer histories than usual also shorten the simulation behind the moments. */
export function simulateModel(name: ModelName, count: number, seed: number, progress: Progress): SimulatedModel {
  const model: SolvedModel<MomentName> = SOLVERS[name]();
  const shocks = new Shocks(seed);
  const histories = range(0, count - 1).map((done) => {
    progress(done / count);
    return simulateHistory(model.begin(shocks));
  });
  return { name, histories, moments: model.moments(shocks, Math.min(1, count / USUAL_HISTORIES)) };
}
