import { MONTHS_PER_YEAR, type Day, type Month } from '../../../contract/basics/calendar';
import { NO_CASH, type Cash } from '../../series/cash';
import type { StudyContext } from '../../series/context';
import { lastMonthOf, mapMonths, valueAt, type MonthlySeries } from '../../series/monthly';
import type { Remark } from '../../series/remarks';
import type { ReturnSeries } from '../../series/return-series';
import { isPresent } from '../../stats/basics/missing';

export const BASIS_POINT = 1e-4;

/** A strategy or a series that another holds, and the share of capital in it. */
export interface Part {
  backtest: Backtest;
  weight: number;
}

/** What a blend or a portfolio earned from each of its parts, month by month. */
export interface PartHistory {
  names: string[];
  /** Each part's share of capital at the start of a month. */
  weightsIn: (month: Month) => Float64Array | undefined;
  /** Each part's total return. */
  returnOf: (part: number, month: Month) => number;
}

/** A decision made within a month, and what it holds from then on. */
export interface Decision {
  day: Day;
  exposure: number;
  parts: Part[];
}

/** A strategy over its whole life, before the study's period selects from it. */
export interface Backtest {
  /** Net of costs. */
  series: ReturnSeries;
  /** Runs one month past the returns. The last value is the position to take next. */
  exposure: MonthlySeries;
  /** In units of its parts. */
  traded: MonthlySeries;
  /** Its own trading in real positions: `traded` times each part's gross. */
  volume: MonthlySeries;
  /** Empty for an imported series and for a selection, which hold their positions directly. */
  partsAt: (month: Month) => Part[];
  /** Where it trades weekly: the last decision up to a day. */
  decisionBy?: (day: Day) => Decision | undefined;
  partHistory?: PartHistory;
  tradingCosts: MonthlySeries;
  /** Where the strategy scales another series by its risk. */
  managed?: { base: ReturnSeries; forecastVariance: MonthlySeries };
  /** Warnings that concern the reported months. */
  remarks: (reported: readonly Month[]) => Remark[];
}

export function holds(partsAt: Backtest['partsAt'], part: Backtest, month: Month): boolean {
  return partsAt(month).some(({ backtest }) => backtest === part);
}

/** A study's context, with the strategies and series that one of its strategies may hold. */
export interface StrategyContext extends StudyContext {
  part: (reference: string) => Backtest;
}

/** The whole months within the study's period that have a return. */
export function reportedMonths(returns: MonthlySeries, partial: ReadonlySet<Month>, context: StudyContext): Month[] {
  const months: Month[] = [];
  for (let month = returns.start; month <= lastMonthOf(returns); month++)
    if (isReported(month, returns, partial, context)) months.push(month);
  return months;
}

function isReported(month: Month, returns: MonthlySeries, partial: ReadonlySet<Month>, context: StudyContext): boolean {
  return isPresent(valueAt(returns, month)) && context.isInPeriod(month) && !(partial.size > 0 && partial.has(month));
}

/** Infinity if there is none. */
export function firstReportedMonth(returns: MonthlySeries, partial: ReadonlySet<Month>, context: StudyContext): Month {
  for (let month = returns.start; month <= lastMonthOf(returns); month++)
    if (isReported(month, returns, partial, context)) return month;
  return Infinity;
}

/** Leaves out the months that have no cash rate. */
export function whereCashIsKnown(returns: MonthlySeries, cash: Cash): MonthlySeries {
  return cash === NO_CASH ? returns : mapMonths(returns, (value, month) => (isPresent(cash(month)) ? value : NaN));
}

/** A month's share of a yearly charge. */
export function monthlyCharge(basisPoints = 0): number {
  return (basisPoints * BASIS_POINT) / MONTHS_PER_YEAR;
}

export interface TradingCalendar {
  rebalanceMonths?: number;
  /** Starts each period this many months later. It is no setting of a study: it serves to average out the luck of the date. */
  shiftMonths?: number;
}

/** Rebalancing every n months follows the calendar, so that quarters start in January whatever the data's first month. */
export function isRebalanced(month: Month, { rebalanceMonths = 1, shiftMonths = 0 }: TradingCalendar): boolean {
  return (month - shiftMonths) % rebalanceMonths === 0;
}
