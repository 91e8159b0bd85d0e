import { monthOfDay, type Month } from '../../contract/basics/calendar';
import type { BlendStrategy, HoldStrategy } from '../../contract/strategies/strategy';
import type { StudyContext } from '../series/context';
import { lastMonthOf, mapMonths, tabulate, type MonthlySeries } from '../series/monthly';
import { originOf } from '../series/origin';
import { ifAnyMonth, type Remark } from '../series/remarks';
import type { ImportedSeries } from '../series/return-series';
import { monthlyCharge, type Backtest } from './accounting/backtest';

/** A last price of zero is missing, and may hide a total loss from whoever held the series to its end. */
function lastZero(series: ImportedSeries, reported: readonly Month[], context: StudyContext): Remark[] {
  const { name, column, monthly, partial } = series;
  const last = lastMonthOf(monthly);
  const day = column.zeroDays?.find((each) => each > series.pricedOn(last));
  const isHeldToTheEnd = reported[reported.length - 1] >= last - Number(partial.has(last));
  return day !== undefined && isHeldToTheEnd && context.isInPeriod(monthOfDay(day))
    ? [{ type: 'ends-at-zero', name, day }]
    : [];
}

/** An imported series, held as it is. */
export function heldAsItIs(series: ImportedSeries, context: StudyContext): Backtest {
  const { name, monthly, stale } = series;
  const nothing = mapMonths(monthly, () => 0);
  return {
    series,
    exposure: tabulate(monthly.start, lastMonthOf(monthly) + 1, () => 1),
    traded: nothing,
    volume: nothing,
    tradingCosts: nothing,
    partsAt: () => [],
    remarks: (reported) => [
      ...ifAnyMonth({
        type: 'stale',
        name,
        months: [reported[0] - 1, ...reported].filter((month) => stale.has(month)),
      }),
      ...lastZero(series, reported, context),
      ...ifAnyMonth({
        type: 'no-rate',
        name,
        months: series.monthsWithoutRate.filter((month) => {
          const isAtAnEdge =
            month < monthly.start ? reported[0] === monthly.start : reported.at(-1) === lastMonthOf(monthly);
          return isAtAnEdge && context.isInPeriod(month) && !series.partial.has(month);
        }),
      }),
    ],
  };
}

/** A single part under another name, with any margin and fee. Everything else about it is unchanged. */
export function wrapped(strategy: HoldStrategy | BlendStrategy, inner: Backtest): Backtest {
  const margin = strategy.type === 'hold' ? (strategy.plusBps ?? 0) : 0;
  const change = monthlyCharge(margin - (strategy.feeBps ?? 0));
  const { series } = inner;
  const shifted = (returns: MonthlySeries): MonthlySeries =>
    change === 0
      ? returns
      : mapMonths(returns, (value, month) => (month >= (series.ruinedIn ?? Infinity) ? value : value + change));
  return {
    ...inner,
    series: {
      ...series,
      name: strategy.name,
      monthly: shifted(series.monthly),
      total: series.total && shifted(series.total),
      // A margin that is only added on paper makes the record a model, since no one earned it.
      origin: originOf(strategy, margin === 0 ? 'actual' : 'model', [series]),
    },
    partHistory: undefined,
    partsAt: () => [{ backtest: inner, weight: 1 }],
  };
}
