import type { Day, Month } from '../../../contract/basics/calendar';
import { InputError } from '../../../contract/basics/errors';
import { heldReferences, type ManagedStrategy } from '../../../contract/strategies/strategy';
import { lazy } from '../../caching';

import { excessReturns } from '../../series/cash';
import type { StudyContext } from '../../series/context';
import { compact, scaleByMonth, type DailySeries } from '../../series/daily';
import { NO_MONTHS, lastMonthOf, mapMonths, valueAt, type MonthlySeries } from '../../series/monthly';
import type { ReturnSeries } from '../../series/return-series';
import {
  firstReportedMonth,
  monthlyCharge,
  whereCashIsKnown,
  type Backtest,
  type Decision,
  type Part,
  type StrategyContext,
} from '../accounting/backtest';
import { weighted } from '../accounting/books';
import { lookThrough } from '../accounting/look-through';
import { remarksOfParts } from '../accounting/part-remarks';
import { ManagedBacktest } from './managed-backtest';
import { decide, riskOf } from './decisions';
import { managedRemarks, requireExposure } from './managed-remarks';
import { byDays, byWholeMonths } from './timeline';

function instrumentOf(
  { leverage }: ManagedStrategy,
  tradesWithinMonths: boolean,
  context: StudyContext,
): MonthlySeries {
  if (!leverage) return NO_MONTHS;
  if (!tradesWithinMonths) return excessReturns(context.series(leverage.series), context.cash);
  throw new InputError(
    'Leverage through an instrument is worked out by whole months.',
    'Rebalance monthly with no delay, or borrow instead.',
  );
}

/** Each day's return times the exposure of the last trade before it. */
function scaleByTrades({ days, values }: DailySeries, { tradeDays, tradeExposures }: ManagedBacktest): DailySeries {
  let latest = -1;
  const scaled = values.map((value, row) => {
    while (latest + 1 < tradeDays.length && tradeDays[latest + 1] < days[row]) latest++;
    return latest < 0 ? NaN : value * tradeExposures[latest];
  });
  return compact(days, scaled);
}

/** The weights of the base and of any instrument that gives leverage, which together make up an exposure. */
function weightsFor({ leverage }: ManagedStrategy, exposure: number): Float64Array {
  const inInstrument = leverage ? Math.max(exposure - 1, 0) / (leverage.beta - 1) : 0;
  return Float64Array.of(inInstrument > 0 ? 1 - inInstrument : exposure, inInstrument);
}

function scaledHoldings(
  strategy: ManagedStrategy,
  [base, instrument]: readonly ReturnSeries[],
  exposure: MonthlySeries,
): ReturnSeries['holdingsAt'] {
  if (!base.holdingsAt && !strategy.leverage) return undefined;
  return (month: Month) => {
    const [inBase, inInstrument] = weightsFor(strategy, valueAt(exposure, month));
    const own = base.holdingsAt?.(month) ?? [{ name: base.asset ?? base.name, weight: base.grossAt(month) }];
    const holdings = own.map(({ name, weight }) => ({ name, weight: weight * inBase }));
    return inInstrument > 0 ? [...holdings, { name: instrument.name, weight: inInstrument }] : holdings;
  };
}

/** Scales a base by its forecast risk. */
export function runManaged(strategy: ManagedStrategy, context: StrategyContext): Backtest {
  const { name } = strategy;
  const parts = heldReferences(strategy).map(context.part);
  const base = parts[0].series;
  const tradesWithinMonths = Boolean(strategy.rebalanceWeeks || strategy.delayDays);
  const timeline = tradesWithinMonths ? byDays(base, context.cash) : byWholeMonths(context.cash);
  const instrument = instrumentOf(strategy, tradesWithinMonths, context);
  const risk = riskOf(strategy, base, context);
  const excess = excessReturns(base, context.cash);
  const decisions = decide(strategy, base, { variance: risk.variance, excess }, context);
  const account = new ManagedBacktest(strategy, decisions, lastMonthOf(excess) + 1);
  const { exposure, earned, traded, tradingCosts } = account;
  for (let month = exposure.start; month <= lastMonthOf(exposure); month++)
    account.runMonth(month, timeline(month, valueAt(excess, month)), valueAt(instrument, month));
  requireExposure(exposure, strategy, base);

  const firstReported = firstReportedMonth(whereCashIsKnown(earned, context.cash), base.partial, context);
  const volume = mapMonths(traded, (amount, month) => amount * base.grossAt(month));
  const fee = monthlyCharge(strategy.feeBps);
  const net = new Float64Array(excess.values.length).fill(NaN);
  for (let index = 0, month = earned.start; index < earned.values.length; index++, month++) {
    tradingCosts.values[index] = month === firstReported ? 0 : tradingCosts.values[index] * base.grossAt(month);
    if (month >= excess.start && month <= lastMonthOf(excess))
      net[month - excess.start] = earned.values[index] - tradingCosts.values[index] - fee;
  }
  const partsFor = (wanted: number): Part[] =>
    weighted(parts, weightsFor(strategy, wanted), (backtest, weight) => ({ backtest, weight }));
  const partsAt = (month: Month): Part[] => partsFor(valueAt(exposure, month));
  function decisionBy(limit: Day): Decision | undefined {
    const lastPriced = base.daily()?.days.at(-1) ?? limit;
    const place = decisions.days.findLastIndex((day) => day <= Math.min(limit, lastPriced));
    const decided = place < 0 ? undefined : account.decidedExposures.at(place);
    return decided === undefined
      ? undefined
      : { day: decisions.days[place], exposure: decided, parts: partsFor(decided) };
  }
  const series: ReturnSeries = {
    ...lookThrough(strategy, 'backtest', parts, partsAt),
    name,
    asset: base.asset,
    basis: 'excess',
    monthly: { start: excess.start, values: net },
    daily: lazy(() => {
      const daily = base.daily();
      return (
        daily &&
        (tradesWithinMonths ? scaleByTrades(daily, account) : scaleByMonth(daily, (month) => valueAt(exposure, month)))
      );
    }),
    partial: base.partial,
    // Sweeps ask for this in every month of every variant, so it avoids listing the positions where it can.
    ...(parts.length === 1 && { grossAt: (month: Month) => valueAt(exposure, month) * base.grossAt(month) }),
    holdingsAt: scaledHoldings(
      strategy,
      parts.map((part) => part.series),
      exposure,
    ),
  };
  return {
    series,
    exposure,
    traded,
    volume,
    tradingCosts,
    partsAt,
    decisionBy: strategy.rebalanceWeeks ? decisionBy : undefined,
    managed: { base, forecastVariance: risk.variance },
    remarks: (reported) => [
      ...managedRemarks({ strategy, base, risk, exposure }, reported, context.daysPerYear),
      ...remarksOfParts(parts, partsAt, reported),
    ],
  };
}
