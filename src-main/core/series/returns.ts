import { MONTHS_PER_YEAR } from '../../contract/calendar';
import type { Column, Table } from '../../contract/dataset';
import { compound } from './compound';
import { byMonth, type DailySeries } from './daily';
import { isPresent, type MonthlySeries } from './monthly';

export const LONGEST_DAILY_GAP_IN_DAYS = 31;

/** A return for each of the table's rows. From prices, it is over the last earlier price. */
export function rowReturns(table: Table, column: Column): Float64Array {
  if (column.kind === 'returns') return column.values;
  const { dates } = table;
  const prices = column.values;
  const longestGap = table.frequency === 'daily' ? LONGEST_DAILY_GAP_IN_DAYS : Infinity;
  const returns = new Float64Array(prices.length).fill(NaN);
  for (let row = 0, earlier = -1; row < prices.length; row++) {
    if (!isPresent(prices[row])) continue;
    if (earlier >= 0 && prices[earlier] > 0 && dates[row] - dates[earlier] <= longestGap) {
      returns[row] = prices[row] / prices[earlier] - 1;
    }
    earlier = row;
  }
  for (const row of column.breaks ?? []) returns[row] = NaN;
  return returns;
}

export function monthlyReturns({ days, values }: DailySeries): MonthlySeries {
  return byMonth(days, (start, end) => compound(values, start, end));
}

export function lastOfEachMonth({ days, values }: DailySeries): MonthlySeries {
  return byMonth(days, (start, end) => (end > start ? values[end - 1] : NaN));
}

/** Each month earns the last yearly yield of the month before. */
export function returnsFromYields(yields: DailySeries): MonthlySeries {
  const { start, values } = lastOfEachMonth(yields);
  return { start: start + 1, values: values.map((yearly) => (1 + yearly) ** (1 / MONTHS_PER_YEAR) - 1) };
}
