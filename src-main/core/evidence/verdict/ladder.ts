import type { Month } from '../../../contract/basics/calendar';
import type { SelectionStrategy } from '../../../contract/strategies/selection';
import { orZero } from '../../stats/basics/missing';
import type { StrategyResult } from '../../study/strategy-result';
import { StudyRun } from '../../study/study-run';
import { capOf, costOf, delayOf, runAtStage, type Stage } from '../groundwork/frictions';
import { heldLayers, trades, unwrapped } from '../groundwork/layers';
import type { StrategyInRun } from '../groundwork/examined';

/** What a step adds to those before it. A figure is that of the outermost layer that has one. */
export type Friction =
  | { kind: 'ideal' | 'scaled-in-real-time' | 'before-costs' | 'as-it-is' }
  | { kind: 'cap'; maxExposure: number }
  | { kind: 'costs'; costBps: number }
  | { kind: 'delay'; days: number };

export interface LadderStep {
  friction: Friction;
  stage: Stage;
}

/** Adds the frictions one at a time, each to every layer of the strategy. The verdict uses the last step. */
export function ladderOf({ run, result }: StrategyInRun): LadderStep[] {
  const layers = heldLayers(run, result.strategy);
  const trading = layers.filter(trades);
  if (trading.length === 0) return [{ friction: { kind: 'as-it-is' }, stage: 'charged' }];

  const ideal: LadderStep = { friction: { kind: 'ideal' }, stage: 'ideal' };
  const charged: LadderStep = { friction: { kind: 'costs', costBps: costOf(trading[0]) }, stage: 'charged' };
  const delayed = (days: number | undefined): LadderStep[] =>
    days ? [{ friction: { kind: 'delay', days }, stage: 'delayed' }] : [];
  const managed = layers.find((layer) => layer.type === 'managed');
  if (managed)
    return [
      ideal,
      { friction: { kind: 'scaled-in-real-time' }, stage: 'real-time' },
      { friction: { kind: 'cap', maxExposure: capOf(managed) }, stage: 'capped' },
      charged,
      ...delayed(layers.flatMap((layer) => delayOf(run, layer) ?? []).at(0)),
    ];
  return [
    ...(result.backtest.series.lookAhead ? [ideal] : []),
    { friction: { kind: 'before-costs' }, stage: 'real-time' },
    charged,
    ...delayed(dailySelectionIn({ run, result }) && 1),
  ];
}

function dailySelectionIn({ run, result }: StrategyInRun): SelectionStrategy | undefined {
  const inner = unwrapped(run, result.strategy);
  return 'universe' in inner && run.data.panel(inner.universe).table.frequency === 'daily' ? inner : undefined;
}

/** To first order: each month's first day is earned on the month before's weights. */
function aDayLate({ run, result }: StrategyInRun, { name, universe }: SelectionStrategy): StrategyResult {
  const { assets, rows, rowsIn } = run.data.panel(universe);
  const { holdingsAt } = run.backtest(name).series;
  const rowsOf = new Map(assets.map((asset, place) => [asset.name, rows[place]]));
  const firstDay = (held: number, month: number): number =>
    (holdingsAt?.(held) ?? []).reduce(
      (total, holding) => total + holding.weight * orZero(rowsOf.get(holding.name)?.[rowsIn(month)[0]] ?? 0),
      0,
    );
  const shifts = result.months.map((month, place) =>
    place === 0 ? 0 : firstDay(month - 1, month) - firstDay(month, month),
  );
  const [total, excess] = [result.total, result.excess].map((returns) =>
    returns.map((value, place) => value + shifts[place]),
  );
  return { ...result, total, excess };
}

/** The strategy at a stage, over its own months or only the given ones. */
export function strategyAtStage(examined: StrategyInRun, stage: Stage, onlyMonths?: readonly Month[]): StrategyInRun {
  const whole = runAtStage(examined, stage);
  const run = onlyMonths ? new StudyRun(whole.study, whole.data, new Set(onlyMonths)) : whole;
  const staged = { run, result: run.result(examined.result.strategy.name) };
  const selection = stage === 'delayed' && !staged.result.isRuined ? dailySelectionIn(staged) : undefined;
  return selection ? { run, result: aDayLate(staged, selection) } : staged;
}
