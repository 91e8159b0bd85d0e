import { MONTHS_PER_YEAR, monthOfDay } from '../../contract/basics/calendar';
import type { Column } from '../../contract/data/dataset';
import { compound } from '../stats/compound';
import { isPresent } from '../stats/missing';
import { byMonth, type DailySeries } from './daily';
import type { MonthlySeries } from './monthly';

/** A return for each of the table's rows. From prices, it is over the last earlier price, and may be written into `room`. */
export function rowReturns(column: Column, room?: Float64Array): Float64Array {
  if (column.kind === 'returns') return column.values;
  const prices = column.values;
  const returns = room ?? new Float64Array(prices.length);
  for (let row = 0, earlier = NaN; row < prices.length; row++) {
    const price = prices[row];
    returns[row] = earlier > 0 ? price / earlier - 1 : NaN;
    if (isPresent(price)) earlier = price;
  }
  for (const row of column.breaks ?? []) returns[row] = NaN;
  return returns;
}

/** `isByMonth` says that no two of the days are in one month. */
export function monthlyReturns({ days, values }: DailySeries, isByMonth: boolean): MonthlySeries {
  const start = monthOfDay(days[0]);
  if (isByMonth && monthOfDay(days[days.length - 1]) - start + 1 === days.length) return { start, values };
  return byMonth(days, (from, to) => compound(values, from, to));
}

export function lastOfEachMonth({ days, values }: DailySeries): MonthlySeries {
  return byMonth(days, (start, end) => (end > start ? values[end - 1] : NaN));
}

/** Each month earns the last yearly yield of the month before. */
export function returnsFromYields(yields: DailySeries): MonthlySeries {
  const { start, values } = lastOfEachMonth(yields);
  return { start: start + 1, values: values.map((yearly) => (1 + yearly) ** (1 / MONTHS_PER_YEAR) - 1) };
}
