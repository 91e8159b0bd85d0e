import type { Month } from '../../../contract/basics/calendar';
import { InputError } from '../../../contract/basics/errors';
import type { ManagedStrategy } from '../../../contract/study/strategy';
import { lazy } from '../../caching';
import { forecastRisk } from '../../risk/forecast';
import { excessReturns } from '../../series/cash';
import type { StudyContext } from '../../series/context';
import { compact, scaleByMonth, type DailySeries } from '../../series/daily';
import { NO_MONTHS, lastMonthOf, valueAt, type MonthlySeries } from '../../series/monthly';
import type { ReturnSeries } from '../../series/return-series';
import { firstReportedMonth, monthlyCharge, type Backtest } from '../accounting/backtest';
import { ManagedAccount } from './account';
import { decide } from './decisions';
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
function scaleByTrades({ days, values }: DailySeries, { tradeDays, tradeExposures }: ManagedAccount): DailySeries {
  let latest = -1;
  const scaled = values.map((value, row) => {
    while (latest + 1 < tradeDays.length && tradeDays[latest + 1] < days[row]) latest++;
    return latest < 0 ? NaN : value * tradeExposures[latest];
  });
  return compact(days, scaled);
}

function scaledHoldings(
  { leverage }: ManagedStrategy,
  base: ReturnSeries,
  exposure: MonthlySeries,
  context: StudyContext,
): ReturnSeries['holdingsAt'] {
  if (!base.holdingsAt && !leverage) return undefined;
  return (month: Month) => {
    const [wanted, own] = [
      valueAt(exposure, month),
      base.holdingsAt?.(month) ?? [{ name: base.asset ?? base.name, weight: base.grossAt(month) }],
    ];
    const inInstrument = leverage ? Math.max(wanted - 1, 0) / (leverage.beta - 1) : 0;
    const holdings = own.map(({ name, weight }) => ({
      name,
      weight: weight * (inInstrument > 0 ? 1 - inInstrument : wanted),
    }));
    return leverage && inInstrument > 0
      ? [...holdings, { name: context.series(leverage.series).name, weight: inInstrument }]
      : holdings;
  };
}

/** Scales a base by its forecast risk. */
export function runManaged(strategy: ManagedStrategy, context: StudyContext): Backtest {
  const { name, of, forecast } = strategy;
  const base = context.series(of);
  const tradesWithinMonths = Boolean(strategy.rebalanceWeeks || strategy.delayDays);
  const timeline = tradesWithinMonths ? byDays(base, context.cash) : byWholeMonths(context.cash);
  const instrument = instrumentOf(strategy, tradesWithinMonths, context);
  const risk = context.keep('risk', { of, forecast }, () => forecastRisk(base, forecast, context));
  const excess = excessReturns(base, context.cash);
  const decisions = decide(strategy, base, { variance: risk.variance, excess }, context);
  const account = new ManagedAccount(strategy, decisions, lastMonthOf(excess) + 1);
  const { exposure, earned, traded, tradingCosts } = account;
  for (let month = exposure.start; month <= lastMonthOf(exposure); month++)
    account.runMonth(month, timeline(month, valueAt(excess, month)), valueAt(instrument, month));
  requireExposure(exposure, strategy, base);

  const firstReported = firstReportedMonth(earned, base.partial, context);
  const fee = monthlyCharge(strategy.feeBps);
  const net = new Float64Array(excess.values.length).fill(NaN);
  for (let index = 0, month = earned.start; index < earned.values.length; index++, month++) {
    tradingCosts.values[index] = month === firstReported ? 0 : tradingCosts.values[index] * base.grossAt(month);
    if (month >= excess.start && month <= lastMonthOf(excess))
      net[month - excess.start] = earned.values[index] - tradingCosts.values[index] - fee;
  }
  const series: ReturnSeries = {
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
    lookAhead: false,
    grossAt: (month) => valueAt(exposure, month) * base.grossAt(month),
    holdingsAt: scaledHoldings(strategy, base, exposure, context),
  };
  return {
    series,
    exposure,
    traded,
    tradingCosts,
    managed: { base, forecastVariance: risk.variance },
    remarks: (reported) => managedRemarks({ strategy, base, risk, exposure }, reported, context.daysPerYear),
  };
}
