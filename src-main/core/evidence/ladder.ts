import type { SelectionStrategy } from '../../contract/study/selection';
import type { ManagedStrategy, Strategy } from '../../contract/study/strategy';
import { orZero } from '../stats/missing';
import type { StrategyResult } from '../study/strategy-result';
import type { Subject } from './subject';
import { onSharedMonths } from './variants';

/** What a step adds to those before it. */
export type Friction =
  | { kind: 'ideal' | 'scaled-in-real-time' | 'before-costs' | 'as-it-is' }
  | { kind: 'cap'; maxExposure: number }
  | { kind: 'costs'; costBps: number }
  | { kind: 'delay'; days: number };

export interface LadderStep {
  friction: Friction;
  result: StrategyResult;
}

type Step = [friction: Friction, strategy: Strategy];

// What stands in for a friction that the strategy leaves out.
const USUAL = { maxExposure: 1.5, costBps: 10, borrowSpreadBps: 50, warmUpMonths: 120 };

function managedSteps(strategy: ManagedStrategy, { result }: Subject): Step[] {
  const { name, of, power, turnover, rebalanceMonths, rebalanceWeeks, forecast, scale } = strategy;
  const ideal: ManagedStrategy = {
    name,
    type: 'managed',
    of,
    power,
    turnover,
    rebalanceMonths,
    rebalanceWeeks,
    forecast,
    scale: { type: 'match-in-sample' },
  };
  const minMonths = Math.max(12, Math.min(USUAL.warmUpMonths, Math.floor(result.months.length / 4)));
  const realTime: ManagedStrategy = {
    ...ideal,
    forecast: 'fit' in forecast ? { ...forecast, fit: 'expanding' } : forecast,
    scale: scale.type === 'match-in-sample' ? { type: 'match-expanding', minMonths } : scale,
  };
  const maxExposure = strategy.maxExposure ?? Math.max(USUAL.maxExposure, strategy.minExposure ?? 0);
  const capped = { ...realTime, maxExposure, minExposure: strategy.minExposure };
  const costs = {
    costBps: strategy.costBps || USUAL.costBps,
    borrowSpreadBps: strategy.borrowSpreadBps ?? USUAL.borrowSpreadBps,
  };
  const costly: ManagedStrategy = { ...strategy, ...capped, ...costs, turnover: 'drifted', delayDays: undefined };
  const delayDays = strategy.delayDays || 1;
  const canDelay = result.backtest.managed?.base.daily() && !strategy.leverage;

  return [
    [{ kind: 'ideal' }, ideal],
    [{ kind: 'scaled-in-real-time' }, realTime],
    [{ kind: 'cap', maxExposure }, capped],
    [{ kind: 'costs', costBps: costs.costBps }, costly],
    ...(canDelay
      ? [
          [
            { kind: 'delay', days: delayDays },
            { ...costly, delayDays },
          ] satisfies Step,
        ]
      : []),
  ];
}

function portfolioSteps(strategy: Exclude<Strategy, ManagedStrategy>): Step[] {
  if (strategy.type === 'hold' || strategy.type === 'splice') return [[{ kind: 'as-it-is' }, strategy]];
  const free = { ...strategy, costBps: 0, feeBps: 0 };
  const isFitted = free.type === 'blend' && free.weights === 'max-sharpe-in-sample';
  const realTime = isFitted ? { ...free, weights: 'max-sharpe-expanding' as const } : free;
  const costBps = strategy.costBps || USUAL.costBps;

  return [
    ...(isFitted ? [[{ kind: 'ideal' }, free] satisfies Step] : []),
    [{ kind: 'before-costs' }, realTime],
    [
      { kind: 'costs', costBps },
      { ...realTime, costBps, feeBps: strategy.feeBps },
    ],
  ];
}

/** To first order: each month's first day is earned on the month before's weights. */
function aDayLate(result: StrategyResult, { universe }: SelectionStrategy, { run }: Subject): LadderStep[] {
  const { table, assets, rows, rowsIn } = run.data.panel(universe);
  if (table.frequency !== 'daily' || result.isRuined) return [];
  const rowsOf = new Map(assets.map(({ name }, asset) => [name, rows[asset]]));
  const firstDay = (held: number, month: number): number =>
    (result.backtest.series.holdingsAt?.(held) ?? []).reduce(
      (total, { name, weight }) => total + weight * orZero(rowsOf.get(name)?.[rowsIn(month)[0]] ?? 0),
      0,
    );
  const shifts = result.months.map((month, place) =>
    place === 0 ? 0 : firstDay(month - 1, month) - firstDay(month, month),
  );
  const [total, excess] = [result.total, result.excess].map((returns) =>
    returns.map((value, place) => value + shifts[place]),
  );

  return [{ friction: { kind: 'delay', days: 1 }, result: { ...result, total, excess } }];
}

/** The strategy with one friction added after another, all over the same months. */
export function ladderOf(subject: Subject): LadderStep[] {
  const { strategy } = subject.result;
  const steps = strategy.type === 'managed' ? managedSteps(strategy, subject) : portfolioSteps(strategy);
  const rungs = onSharedMonths(
    subject,
    steps.map(([, step]) => step),
  ).map((result, place) => ({ friction: steps[place][0], result }));
  return 'universe' in strategy ? [...rungs, ...aDayLate(rungs[rungs.length - 1].result, strategy, subject)] : rungs;
}
