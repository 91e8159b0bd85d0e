import { lastDayOf, monthOfDay, type Day, type Month } from '../../contract/basics/calendar';
import { isByMonth, type Column, type Frequency, type Table } from '../../contract/data/dataset';
import { isPresent, presentSpan } from '../stats/basics/missing';
import { countUpTo } from '../stats/basics/range';
import { lastMonthOf, tabulate, valueAt, type MonthlySeries } from './monthly';
import { stopsShort } from './partial-months';
import { NO_SUCH_MONTHS } from './return-series';

/** A move across more days than this is no one-day return. */
export const LONGEST_DAILY_GAP_IN_DAYS = 31;
const FEWEST_VALUES_TO_TELL = 3;
const ROWS_SKIPPED = 18;

/** A column's own frequency. In a daily table, a column that never has two values in a month is monthly. */
export function frequencyOf({ frequency, dates }: Table, { values }: Column): Frequency {
  if (isByMonth(frequency)) return frequency;
  let count = 0;
  for (let row = Math.max(0, presentSpan(values)[0]), monthEnd = -Infinity; row < values.length; row++) {
    if (!isPresent(values[row])) continue;
    if (dates[row] <= monthEnd) return frequency;
    count++;
    monthEnd = lastDayOf(monthOfDay(dates[row]));
  }
  return count >= FEWEST_VALUES_TO_TELL ? 'monthly' : frequency;
}

export interface Gap {
  /** The last day with a price before it. */
  from: Day;
  /** The row in which prices resume. */
  row: number;
}

/** The stretches of over 31 days with no price, in a table of daily prices. */
export function longGaps({ frequency, dates }: Table, { kind, values }: Column): Gap[] {
  const gaps: Gap[] = [];
  if (frequency !== 'daily' || kind === 'returns') return gaps;
  const [first, last] = presentSpan(values);
  for (let row = first + 1, from = dates[first]; row <= last; row++) {
    // Two prices that are this close cannot have a long gap between them, so the rows between can be skipped.
    const ahead = Math.min(last, row + ROWS_SKIPPED);
    if (isPresent(values[ahead]) && dates[ahead] - from <= LONGEST_DAILY_GAP_IN_DAYS) row = ahead;
    if (!isPresent(values[row])) continue;
    if (dates[row] - from > LONGEST_DAILY_GAP_IN_DAYS) gaps.push({ from, row });
    from = dates[row];
  }
  return gaps;
}

/**
 * The long gaps, except those from a month's only price to the end of the next month, which are just monthly pricing.
 */
export function suspensionsOf(table: Table, column: Column): Gap[] {
  if (frequencyOf(table, column) !== 'daily') return [];
  return longGaps(table, column).filter(({ from, row }) => {
    const to = table.dates[row];
    const month = monthOfDay(from);
    const earlier = column.values.subarray(
      countUpTo(table.dates, lastDayOf(month - 1)),
      countUpTo(table.dates, from - 1),
    );
    return monthOfDay(to) > month + 1 || stopsShort(to, 'daily') || earlier.some(isPresent);
  });
}

export function withoutMoves(returns: Float64Array, gaps: readonly Gap[]): Float64Array {
  const kept = gaps.length > 0 ? returns.slice() : returns;
  for (const { row } of gaps) kept[row] = NaN;
  return kept;
}

/** Gives a return of 0 to each month inside a series' life that has no price. Its move counts when prices resume. */
export function withStaleMonths(
  { dates }: Table,
  { kind, values }: Column,
  monthly: MonthlySeries,
): { monthly: MonthlySeries; stale: ReadonlySet<Month> } {
  const asItIs = { monthly, stale: NO_SUCH_MONTHS };
  if (kind === 'returns' || monthly.values.length === 0) return asItIs;
  const first = Math.min(monthly.start, monthOfDay(dates[presentSpan(values)[0]]) + 1);
  const stale = new Set<Month>();
  for (let month = first; month <= lastMonthOf(monthly); month++) {
    if (isPresent(valueAt(monthly, month))) continue;
    const prices = values.subarray(countUpTo(dates, lastDayOf(month - 1)), countUpTo(dates, lastDayOf(month)));
    if (!prices.some(isPresent)) stale.add(month);
  }
  if (stale.size === 0) return asItIs;
  return {
    stale,
    monthly: tabulate(first, lastMonthOf(monthly), (month) => (stale.has(month) ? 0 : valueAt(monthly, month))),
  };
}
