import type { Month } from '../../contract/basics/calendar';
import { measurePerformance, type Performance } from '../stats/performance';
import { alphaOf, type Alpha } from './alpha';
import { baseOf } from './base';
import { ladderOf, type Friction } from './ladder';
import { excessOf, lineUp, randomFor, type Subject } from './subject';
import { judge, type Judgement } from './verdict';

const USUAL_DRAWS = 5000;

export interface MeasuredStep extends Alpha {
  friction: Friction;
  stats: Performance;
  isRuined: boolean;
}

export interface RealityCheck extends Judgement {
  baseName: string;
  /** Those of the last step. */
  months: Month[];
  steps: MeasuredStep[];
  baseStats: Performance;
  trials: number;
}

export function checkAgainstReality(subject: Subject): RealityCheck {
  const { run, options } = subject;
  const base = baseOf(subject);
  const baseExcess = excessOf(subject, base);
  const measure = (months: number[], excess: Float64Array): Performance =>
    measurePerformance(
      months,
      excess.map((value, place) => value + run.cash(months[place])),
      excess,
    );
  const ladder = ladderOf(subject).map((step) => ({ ...step, ...lineUp(step, [baseExcess]) }));
  const steps = ladder.map(({ friction, result, months, own, others }) => ({
    friction,
    isRuined: result.isRuined,
    stats: measure(months, own),
    ...alphaOf(own, others),
  }));
  const last = ladder[ladder.length - 1];
  const { strategies, variantsTried = 1 } = run.study;
  const trials = Math.max(options.trials ?? 1, variantsTried, strategies.filter(({ type }) => type !== 'hold').length);
  const judged = judge(last.own, last.others[0], trials, options.draws ?? USUAL_DRAWS, randomFor(subject));

  return {
    ...judged,
    verdict: last.result.backtest.series.lookAhead ? 'looks-ahead' : judged.verdict,
    baseName: base.name,
    months: last.months,
    steps,
    baseStats: measure(last.months, last.others[0]),
    trials,
  };
}
