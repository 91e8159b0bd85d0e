import type { Strategy } from '../../../contract/strategies/strategy';
import { graveMoves } from '../../series/grave-moves';
import type { Performance } from '../../stats/returns/performance';
import { graveEffectOn, type GraveEffect } from '../../study/grave-effect';
import { StudyRun } from '../../study/study-run';
import { findBase } from '../groundwork/base';
import { heldLayers, trades } from '../groundwork/layers';
import type { StrategyInRun } from '../groundwork/examined';
import { ifPossible } from '../groundwork/variants';

// Half a point a year. A large universe always has some real crashes, which move its average by less.
const NOTABLE = 0.005;

/** A verdict's base whose return is changed by open grave findings. */
export interface DoubtfulBase {
  strategy: Strategy;
  stats: Performance;
  effect: GraveEffect;
}

function differ(one: Performance | null, other: Performance | null): boolean {
  return Math.abs((one?.cagr ?? NaN) - (other?.cagr ?? NaN)) >= NOTABLE;
}

function doubtsOn(run: StudyRun, strategy: Strategy): DoubtfulBase | null {
  const result = run.variant(strategy);
  const effect = graveEffectOn(run, result);
  if (!effect || !differ(result.stats, effect.withAllRepaired)) return null;
  const findings = effect.findings.slice(0, differ(effect.withFirstRepaired, effect.withAllRepaired) ? undefined : 1);
  return { strategy, stats: result.stats, effect: { ...effect, findings } };
}

/**
 * A bad price that a strategy never held can still decide its verdict, through its base. Null where none does, and
 * for a managed strategy, which holds its base and so has the same findings.
 */
export function doubtfulBaseOf({ run: { study, data }, result }: StrategyInRun): DoubtfulBase | null {
  // A verdict is on the study's whole period, however far a comparison narrows it.
  const run = new StudyRun(study, data);
  if (result.backtest.managed || !heldLayers(run, result.strategy).some(trades)) return null;
  const base = ifPossible(() => findBase({ run, result }));
  if (!base?.origin.sources().some(({ dataset, column }) => graveMoves(dataset.table, column).length > 0)) return null;
  const strategy = base.origin.layers.at(0) ?? { name: base.name, type: 'hold', of: study.benchmark ?? '' };
  const { from, to } = study;
  return run
    .context()
    .keep('doubtful base', { ...strategy, from, to }, () => ifPossible(() => doubtsOn(run, strategy)));
}
