import { ifPossible } from '../../../contract/basics/errors';
import { isoMonth } from '../../../contract/basics/calendar';
import type { ReturnSeries } from '../../series/return-series';
import type { StrategyResult } from '../../study/strategy-result';
import { graveMoves } from '../../series/grave-moves';
import type { Performance } from '../../stats/returns/performance';
import { graveEffectOn, type GraveEffect } from '../../study/grave-effect';
import { StudyRun } from '../../study/study-run';
import { benchmarkOf, equalWeighted, findBase } from '../groundwork/base';
import { heldLayers, trades } from '../groundwork/layers';
import type { StrategyInRun } from '../groundwork/examined';

// Half a point a year. A large universe always has some real crashes, which move its average by less.
const NOTABLE = 0.005;

/** What a strategy is measured against, with the open grave findings that change it. */
export interface DoubtfulBase {
  result: StrategyResult;
  effect: GraveEffect;
  /** Whether the verdict is measured against it. Otherwise it is only shown beside the strategy, as on a factsheet. */
  isOfVerdict: boolean;
}

function differ(one: Performance | null, other: Performance | null): boolean {
  return Math.abs((one?.cagr ?? NaN) - (other?.cagr ?? NaN)) >= NOTABLE;
}

/** As `graveEffectOn`, but a whole universe counts only where its average moves notably. */
export function graveEffectOnYardstick(run: StudyRun, result: StrategyResult): GraveEffect | null {
  const effect = graveEffectOn(run, result);
  if (!effect || result.strategy.type !== 'equal-weight') return effect;
  if (!differ(result.stats, effect.withAllRepaired)) return null;
  const findings = effect.findings.slice(0, differ(effect.withFirstRepaired, effect.withAllRepaired) ? undefined : 1);
  return { ...effect, findings };
}

/** The base of its verdict, and the benchmark of its factsheet. A managed strategy holds its base, and so has the same findings. */
function yardsticksOf(examined: StrategyInRun): { series: ReturnSeries; isOfVerdict: boolean }[] {
  const { run, result } = examined;
  const { strategy, backtest } = result;
  const hasVerdict = !backtest.managed && heldLayers(run, strategy).some(trades);
  const base = hasVerdict ? ifPossible(() => findBase(examined)) : undefined;
  const beside = ifPossible(
    () => benchmarkOf(examined) ?? ('universe' in strategy ? equalWeighted(examined, strategy) : undefined),
  );
  return [
    ...(base ? [{ series: base, isOfVerdict: true }] : []),
    ...(beside && beside.name !== base?.name ? [{ series: beside, isOfVerdict: false }] : []),
  ];
}

/** A bad price that a strategy never held can still change what it is measured against. */
export function doubtfulBasesOf({ run: { study, data }, result }: StrategyInRun): DoubtfulBase[] {
  // A verdict covers the study's whole period, even if a comparison shows less.
  const run = new StudyRun(study, data);
  return yardsticksOf({ run, result }).flatMap(({ series: { name, origin }, isOfVerdict }) => {
    if (!origin.sources().some(({ dataset, column }) => graveMoves(dataset.table, column).length > 0)) return [];
    const strategy = origin.layers.at(0) ?? { name, type: 'hold', of: study.benchmark ?? '' };
    // Findings in a benchmark from before the strategy began do not matter.
    const [from, { to }] = [isoMonth(run.track(result.strategy).months[0]), study];
    const own = new StudyRun({ ...study, from }, data);
    const doubts = run.context().keep('doubtful base', { ...strategy, from, to }, () =>
      ifPossible(() => {
        const base = own.variant(strategy);
        const effect = graveEffectOnYardstick(own, base);
        return effect && { result: base, effect };
      }),
    );
    return doubts ? { ...doubts, isOfVerdict } : [];
  });
}
