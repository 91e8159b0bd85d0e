import type { Month } from '../../../contract/basics/calendar';
import type { PerformanceRecord } from '../../../contract/data/dataset';
import type { OptimisedStrategy } from '../../../contract/strategies/optimised';
import type { PortfolioStrategy } from '../../../contract/strategies/portfolio';
import type { BlendStrategy } from '../../../contract/strategies/strategy';
import { splitReference } from '../../../contract/strategies/study';
import { lazy, memoised } from '../../caching';
import { NO_CASH, excessReturns, totalReturns, type Cash } from '../../series/cash';
import type { StudyContext } from '../../series/context';
import { lastMonthOf, mapMonths, tabulate, valueAt, type MonthlySeries } from '../../series/monthly';
import { isPresent, orZero } from '../../stats/basics/missing';
import { sum } from '../../stats/basics/moments';
import type { Backtest, Part, StrategyContext } from '../accounting/backtest';
import { followPlan, weighted, type Plan } from '../accounting/books';
import { lookThrough } from '../accounting/look-through';
import { remarksOfParts } from '../accounting/part-remarks';
import { mixedDays } from './daily-mix';

// Weights such as 0.7, 0.2 and 0.1 add up to slightly less than 1 in floating point.
const NO_CASH_HELD = 1e-9;

/** A part of a blend or a portfolio, with its returns in both forms. */
export interface MixPart {
  name: string;
  backtest: Backtest;
  total: MonthlySeries;
  excess: MonthlySeries;
}

/** Columns go by their own names, unless two parts share one. A part that has lost everything goes on as cash. */
export function mixParts(references: readonly string[], context: StrategyContext): MixPart[] {
  const backtests = references.map(context.part);
  const last = Math.max(...backtests.map(({ series }) => lastMonthOf(series.monthly)));
  return backtests.map((backtest, index) => {
    const { series } = backtest;
    const isShared = backtests.some((other) => other !== backtest && other.series.name === series.name);
    const carriedOn = (returns: MonthlySeries, after: Cash): MonthlySeries => {
      const { ruinedIn } = series;
      return ruinedIn === undefined
        ? returns
        : tabulate(returns.start, last, (month) => (month > ruinedIn ? after(month) : valueAt(returns, month)));
    };
    return {
      name: isShared && splitReference(references[index]) ? references[index] : series.name,
      backtest,
      total: carriedOn(totalReturns(series, context.cash), context.cash),
      excess: carriedOn(excessReturns(series, context.cash), NO_CASH),
    };
  });
}

/** Whether a part has a return in a month, in either form. */
export function hasReturnIn({ total, excess }: MixPart, month: Month): boolean {
  return isPresent(valueAt(total, month)) || isPresent(valueAt(excess, month));
}

/** Where there is no cash rate, a mix has a total return only if it holds no cash and each part has one. */
export function hasTotalIn(parts: readonly MixPart[], weights: Float64Array, month: Month, cash: Cash): boolean {
  return (
    (isPresent(cash(month)) || Math.abs(1 - sum(weights)) < NO_CASH_HELD) &&
    parts.every(({ total }, part) => weights[part] === 0 || isPresent(valueAt(total, month)))
  );
}

export interface Mix {
  strategy: BlendStrategy | PortfolioStrategy | OptimisedStrategy;
  record: PerformanceRecord;
  parts: MixPart[];
  plan: Plan;
  partial: ReadonlySet<Month>;
  /** The weights by which to measure daily risk outside the plan's months, where they are known without any history. */
  standingWeights?: Float64Array;
}

/** Holds parts by a plan. */
export function runMix(
  { strategy, record, parts, plan, partial, standingWeights }: Mix,
  context: StudyContext,
): Backtest {
  const { cash } = context;
  const hasExcess = (month: Month, weights: Float64Array): boolean =>
    parts.every(({ excess }, part) => weights[part] === 0 || isPresent(valueAt(excess, month)));
  const hasTotal = (month: Month, weights: Float64Array): boolean => hasTotalIn(parts, weights, month, cash);
  const excessAt = (part: number, month: Month): number => {
    const excess = valueAt(parts[part].excess, month);
    // With no cash rate the books take it as 0, so the total return serves.
    return isPresent(excess) ? excess : valueAt(parts[part].total, month);
  };
  const { weightsIn, net, traded, volume, tradingCosts } = followPlan(strategy, plan, context, {
    partial,
    hasMonth: (month, weights) => hasExcess(month, weights) || hasTotal(month, weights),
    isReportable: hasTotal,
    excessAt,
    grossOf: (part, month) => orZero(parts[part].backtest.series.grossAt(month)),
  });
  const where = (isKnown: typeof hasTotal, added: Cash): MonthlySeries =>
    mapMonths(net, (value, month) =>
      isKnown(month, weightsIn(month) ?? plan.targets[0]) ? value + orZero(added(month)) : NaN,
    );

  const backtests = parts.map(({ backtest }) => backtest);
  const partsAt = memoised((month: Month) =>
    weighted(backtests, weightsIn(month), (backtest, weight): Part => ({ backtest, weight })),
  );
  return {
    series: {
      name: strategy.name,
      basis: 'excess',
      monthly: where(hasExcess, NO_CASH),
      total: where(hasTotal, cash),
      daily: lazy(() =>
        mixedDays(
          backtests.map(({ series }) => series),
          (month) => weightsIn(month) ?? standingWeights,
        ),
      ),
      partial,
      ...lookThrough(strategy, record, backtests, partsAt),
      holdingsAt: (month) => weighted(parts, weightsIn(month), ({ name }, weight) => ({ name, weight })),
    },
    exposure: mapMonths(traded, (_, month) =>
      sum(partsAt(month).map(({ backtest, weight }) => Math.abs(weight) * orZero(backtest.series.grossAt(month)))),
    ),
    traded,
    volume,
    tradingCosts,
    partsAt,
    partHistory: {
      names: parts.map(({ name }) => name),
      weightsIn,
      returnOf: (part, month) => valueAt(parts[part].total, month),
    },
    remarks: (reported) => remarksOfParts(backtests, partsAt, reported),
  };
}
