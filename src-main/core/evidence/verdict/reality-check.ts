import type { Month } from '../../../contract/basics/calendar';
import { ifPossible, within } from '../../../contract/basics/errors';
import { measurePerformance, type Performance } from '../../stats/returns/performance';
import { alphaOf, type Alpha } from '../groundwork/alpha';
import { baseOf } from '../groundwork/base';
import { capOverrunOf, type CapOverrun } from '../groundwork/cap-overrun';
import { ladderOf, strategyAtStage, type Friction } from './ladder';
import { heldLayers, trades } from '../groundwork/layers';
import { analysisNeeds, excessOf, lineUp, type StrategyInRun, type Examined } from '../groundwork/examined';
import { verdictOn, type Verdict } from './verdict';

export interface MeasuredStep {
  friction: Friction;
  stats: Performance;
  /** Against the base at the same step. Null where the months are too few. */
  alpha: Alpha | null;
  isRuined: boolean;
}

export interface RealityCheck {
  verdict: Verdict;
  baseName: string;
  /** The months of the last step. */
  months: Month[];
  steps: MeasuredStep[];
  baseStats: Performance;
  /** Each layer that trades, outermost first, with what the last step charges it. */
  charges: { name: string; costBps: number }[];
  capOverruns: CapOverrun[];
}

export function checkAgainstReality(examined: Examined): RealityCheck {
  const { run, result, options } = examined;
  const measure = (months: Month[], excess: Float64Array): Performance =>
    measurePerformance(
      months,
      excess.map((value, place) => value + run.cash(months[place])),
      excess,
    );
  const beside = (staged: StrategyInRun): ReturnType<typeof lineUp> =>
    lineUp(staged, [excessOf(staged, baseOf(staged))]);

  const ladder = ladderOf(examined);
  const last = within('In real time and after costs', () => strategyAtStage(examined, ladder[ladder.length - 1].stage));
  const {
    months,
    others: [baseExcess],
  } = beside(last);
  if (months.length === 0)
    throw analysisNeeds(
      'months that the strategy shares with its base',
      'Widen the period, or choose another benchmark.',
    );
  const steps = ladder.map(({ friction, stage }, place): MeasuredStep => {
    const staged = place === ladder.length - 1 ? last : strategyAtStage(examined, stage, last.result.availableMonths);
    const { months: own, own: excess, others } = beside(staged);
    return {
      friction,
      stats: measure(own, excess),
      alpha: ifPossible(() => alphaOf(excess, others)),
      isRuined: staged.result.isRuined,
    };
  });
  const layers = heldLayers(last.run, last.result.strategy);
  return {
    verdict: verdictOn(run, result.strategy.name, options.trials),
    baseName: baseOf(last).name,
    months,
    steps,
    baseStats: measure(months, baseExcess),
    charges: layers.filter(trades).map(({ name, costBps = 0 }) => ({ name, costBps })),
    capOverruns: layers.flatMap(({ name }) => capOverrunOf(last.run.result(name)) ?? []),
  };
}
