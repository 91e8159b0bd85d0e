import { MONTHS_PER_YEAR, yearOf, type Month } from '../../contract/basics/calendar';
import { range } from '../stats/basics/range';
import type { MonthlySeries } from './monthly';

export interface Period {
  label: string;
  last: Month;
  count: number;
}

export function trailingPeriods(last: Month): Period[] {
  const years = [1, 3, 5, 10].map((count) => ({
    label: `${count} year${count > 1 ? 's' : ''}`,
    last,
    count: count * MONTHS_PER_YEAR,
  }));
  return [{ label: 'Year to date', last, count: (last % MONTHS_PER_YEAR) + 1 }, ...years];
}

/** The latest whole calendar years, oldest first. */
export function calendarPeriods(months: readonly Month[], most: number): Period[] {
  const years = range(yearOf(months[0] + MONTHS_PER_YEAR - 1), yearOf(months[months.length - 1] + 1) - 1);
  return years
    .slice(-most)
    .map((year) => ({ label: String(year), last: (year + 1) * MONTHS_PER_YEAR - 1, count: MONTHS_PER_YEAR }));
}

/** A yearly rate above one year. NaN unless every month is there, or if it starts or ends at a stale month. */
export function returnOver(total: MonthlySeries, { last, count }: Period, stale?: ReadonlySet<Month>): number {
  if (stale?.has(last) || stale?.has(last - count)) return NaN;
  const end = last - total.start + 1;
  if (end < count || end > total.values.length) return NaN;
  let growth = 1;
  for (let row = end - count; row < end; row++) growth *= 1 + total.values[row];
  return (count > MONTHS_PER_YEAR ? Math.max(0, growth) ** (MONTHS_PER_YEAR / count) : growth) - 1;
}
