import { countWeekdays, firstDayOf, lastDayOf, monthOfDay, type Day, type Month } from '../../contract/basics/calendar';
import { isByMonth, type Column, type Frequency, type Table } from '../../contract/data/dataset';
import { presentSpan } from '../stats/basics/missing';
import { NO_SUCH_MONTHS } from './return-series';

// Holidays explain this many weekdays without data at either end of a whole month.
const ALLOWED_WEEKDAYS = { daily: { late: 3, short: 2 }, weekly: { late: 4, short: 4 } };

function allowed(frequency: Frequency): { late: number; short: number } {
  return frequency === 'weekly' ? ALLOWED_WEEKDAYS.weekly : ALLOWED_WEEKDAYS.daily;
}

export function stopsShort(lastDay: Day, frequency: Frequency): boolean {
  return countWeekdays(lastDay + 1, lastDayOf(monthOfDay(lastDay))) > allowed(frequency).short;
}

function startsLate(firstDay: Day, frequency: Frequency): boolean {
  return countWeekdays(firstDayOf(monthOfDay(firstDay)), firstDay - 1) > allowed(frequency).late;
}

/** The months at either end of a series that its returns, from the day `first` to `last`, do not cover in full. */
export function partialMonths(
  table: Table,
  column: Column,
  frequency: Frequency,
  first: Day,
  last: Day,
): ReadonlySet<Month> {
  if (isByMonth(frequency) && !stopsShort(last, frequency)) return NO_SUCH_MONTHS;
  const partial = new Set<Month>();
  if (stopsShort(last, frequency)) partial.add(monthOfDay(last));
  if (isByMonth(frequency)) return partial;
  const month = monthOfDay(first);
  const opening = column.kind === 'returns' ? null : table.dates[presentSpan(column.values)[0]];
  // A first move from a month's end to the next, or across a suspension, has nothing missing before it.
  const isWhole =
    opening !== null &&
    (monthOfDay(opening) < month - 1 || !(stopsShort(opening, frequency) || stopsShort(first, frequency)));
  if ((opening !== null && monthOfDay(opening) === month) || (!isWhole && startsLate(first, frequency)))
    partial.add(month);
  return partial;
}
