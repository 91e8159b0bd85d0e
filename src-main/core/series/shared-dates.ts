import { lastDayOf, monthOfDay, type Day } from '../../contract/basics/calendar';
import { isByMonth, type Table } from '../../contract/data/dataset';

export interface SharedDates {
  dates: Int32Array;
  /** Moves a column of one of the tables onto `dates`. */
  move: (table: Table, values: Float64Array) => Float64Array;
}

/**
 * All the dates of several tables of one frequency. A month that one table leaves unfinished shares a row with that
 * month's end in the others.
 */
export function sharedDates(tables: readonly Table[]): SharedDates {
  const keyOf = isByMonth(tables[0].frequency) ? (day: Day): Day => lastDayOf(monthOfDay(day)) : (day: Day): Day => day;
  const latest = new Map<Day, Day>();
  for (const { dates } of tables)
    for (const day of dates) latest.set(keyOf(day), Math.max(day, latest.get(keyOf(day)) ?? day));
  const dates = Int32Array.from(latest.values()).sort();
  const rowOfKey = new Map(Array.from(dates, (day, row) => [keyOf(day), row]));
  const rowsByTable = new Map(tables.map((table) => [table, table.dates.map((day) => rowOfKey.get(keyOf(day)) ?? -1)]));
  return {
    dates,
    move(table, values) {
      const moved = new Float64Array(dates.length).fill(NaN);
      rowsByTable.get(table)?.forEach((row, index) => (moved[row] = values[index]));
      return moved;
    },
  };
}
