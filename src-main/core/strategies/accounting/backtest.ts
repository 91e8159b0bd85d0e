import { MONTHS_PER_YEAR, type Month } from '../../../contract/basics/calendar';
import type { StudyContext } from '../../series/context';
import { lastMonthOf, valueAt, type MonthlySeries } from '../../series/monthly';
import type { Remark } from '../../series/remarks';
import type { ReturnSeries } from '../../series/return-series';
import { isPresent } from '../../stats/missing';

export const BASIS_POINT = 1e-4;

/** A strategy over its whole life, before the study's period selects from it. */
export interface Backtest {
  /** Net of costs. */
  series: ReturnSeries;
  /** Runs one month past the returns: that is the position to take next. */
  exposure: MonthlySeries;
  traded: MonthlySeries;
  tradingCosts: MonthlySeries;
  /** Where the strategy scales another series by its risk. */
  managed?: { base: ReturnSeries; forecastVariance: MonthlySeries };
  /** Warnings that concern the reported months. */
  remarks: (reported: readonly Month[]) => Remark[];
}

function isReported(month: Month, returns: MonthlySeries, partial: ReadonlySet<Month>, context: StudyContext): boolean {
  return (
    isPresent(valueAt(returns, month)) &&
    context.isInPeriod(month) &&
    !(partial.size > 0 && partial.has(month)) &&
    isPresent(context.cash(month))
  );
}

/** The whole months within the study's period that have a return and a cash rate. */
export function reportedMonths(returns: MonthlySeries, partial: ReadonlySet<Month>, context: StudyContext): Month[] {
  const months: Month[] = [];
  for (let month = returns.start; month <= lastMonthOf(returns); month++)
    if (isReported(month, returns, partial, context)) months.push(month);
  return months;
}

/** Infinity if there is none. */
export function firstReportedMonth(returns: MonthlySeries, partial: ReadonlySet<Month>, context: StudyContext): Month {
  for (let month = returns.start; month <= lastMonthOf(returns); month++)
    if (isReported(month, returns, partial, context)) return month;
  return Infinity;
}

/** A month's share of a yearly charge. */
export function monthlyCharge(basisPoints = 0): number {
  return (basisPoints * BASIS_POINT) / MONTHS_PER_YEAR;
}

/** Rebalancing every n months follows the calendar, so that quarters start in January whatever the data's first month. */
export function isRebalanced(month: Month, { rebalanceMonths = 1 }: { rebalanceMonths?: number }): boolean {
  return month % rebalanceMonths === 0;
}
