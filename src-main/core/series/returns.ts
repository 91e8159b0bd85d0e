import { MONTHS_PER_YEAR, lastDayOf, monthOfDay } from '../../contract/basics/calendar';
import { isByMonth, type Column, type Table } from '../../contract/data/dataset';
import { compound } from '../stats/returns/compound';
import { countUpTo, range } from '../stats/basics/range';
import { compoundedStretches, returnsOfPrices } from '../stats/basics/series-passes';
import { byMonth, type DailySeries } from './daily';
import type { MonthlySeries } from './monthly';

/** A return for each of the table's rows. From prices, it is over the last earlier price, and may be written into `room`. */
export function rowReturns(column: Column, room?: Float64Array): Float64Array {
  if (column.kind === 'returns') return column.values;
  const returns = returnsOfPrices(column.values, room);
  for (const row of column.breaks ?? []) returns[row] = NaN;
  return returns;
}

export function monthlyReturns({ days, values }: DailySeries): MonthlySeries {
  return byMonth(days, (from, to) => compound(values, from, to));
}

// The columns of a table share its dates.
const MONTH_CUTS = new WeakMap<Int32Array, Int32Array>();

/** The row at which each month from that of the first date starts, and then the number of rows. */
function monthCutsOf(dates: Int32Array): Int32Array {
  const known = MONTH_CUTS.get(dates);
  if (known) return known;
  const months = range(monthOfDay(dates[0]) - 1, monthOfDay(dates[dates.length - 1]));
  const cuts = Int32Array.from(months, (month) => countUpTo(dates, lastDayOf(month)));
  MONTH_CUTS.set(dates, cuts);
  return cuts;
}

/** As `monthlyReturns`, from a return for each of a table's rows, of which `first` to `last` hold all that are present. */
export function monthlyReturnsOfRows(
  { dates, frequency }: Table,
  rows: Float64Array,
  first: number,
  last: number,
): MonthlySeries {
  const start = monthOfDay(dates[first]);
  const count = monthOfDay(dates[last]) - start + 1;
  if (isByMonth(frequency) && count === last - first + 1)
    return { start, values: count === rows.length ? rows : rows.subarray(first, last + 1) };
  const skipped = start - monthOfDay(dates[0]);
  return { start, values: compoundedStretches(rows, monthCutsOf(dates).subarray(skipped, skipped + count + 1)) };
}

export function lastOfEachMonth({ days, values }: DailySeries): MonthlySeries {
  return byMonth(days, (start, end) => (end > start ? values[end - 1] : NaN));
}

/** Each month earns the last yearly yield of the month before. */
export function returnsFromYields(yields: DailySeries): MonthlySeries {
  const { start, values } = lastOfEachMonth(yields);
  return { start: start + 1, values: values.map((yearly) => (1 + yearly) ** (1 / MONTHS_PER_YEAR) - 1) };
}
