// A benchmark's return between any two days, so that it covers the same days as an account's.
import { firstDayOf, lastDayOf, monthOfDay, type Month } from '../../contract/basics/calendar';
import type { DailySeries } from '../series/daily';
import { valueAt, type MonthlySeries } from '../series/monthly';
import { isPresent } from '../stats/basics/missing';
import { countUpTo, range } from '../stats/basics/range';
import { compound } from '../stats/returns/compound';
import type { Period } from './performance';

/** A market may be shut for up to this many days in a row, as at Easter. */
const LONGEST_CLOSURE = 4;

export interface BenchmarkReturns {
  monthly: MonthlySeries;
  partial: ReadonlySet<Month>;
  daily: DailySeries | null;
}

function growthOverDays({ days, values }: DailySeries, { from, to }: Period): number {
  const isCovered = days[0] <= from + LONGEST_CLOSURE && days[days.length - 1] >= to - LONGEST_CLOSURE;
  if (!isCovered) return NaN;
  const [first, past] = [countUpTo(days, from - 1), countUpTo(days, to)];
  return first === past ? 1 : 1 + compound(values, first, past);
}

function growthInMonth({ monthly, partial, daily }: BenchmarkReturns, month: Month, period: Period): number {
  const whole = { from: firstDayOf(month), to: lastDayOf(month) };
  const part = { from: Math.max(period.from, whole.from), to: Math.min(period.to, whole.to) };
  const share = (part.to - part.from + 1) / (whole.to - whole.from + 1);
  const growth = partial.has(month) ? NaN : 1 + valueAt(monthly, month);
  if (share === 1 && isPresent(growth)) return growth;
  if (!daily) return growth ** share;
  // Whatever the month's return has beyond its daily returns, such as a margin or a cost, accrues evenly.
  const beyond = growth / growthOverDays(daily, whole);
  return growthOverDays(daily, part) * (isPresent(beyond) ? beyond ** share : 1);
}

/** NaN where it does not cover the period. With no daily returns, a part of a month takes its share of the month's by days. */
export function benchmarkReturn(returns: BenchmarkReturns, period: Period): number {
  const months = range(monthOfDay(period.from), monthOfDay(period.to));
  return months.reduce((growth, month) => growth * growthInMonth(returns, month, period), 1) - 1;
}

export function hasPartMonth({ from, to }: Period): boolean {
  return from !== firstDayOf(monthOfDay(from)) || to !== lastDayOf(monthOfDay(to));
}
