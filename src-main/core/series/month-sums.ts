import type { Month } from '../../contract/basics/calendar';
import { isPresent } from '../stats/missing';
import { range } from '../stats/range';

export const SUMS_A_MONTH = 3;

interface Rows {
  rows: Float64Array[];
  rowsIn: (month: Month) => [number, number];
  first: Month;
  last: Month;
}

/** For each asset and month in turn: the count of its returns, their sum, and the sum of their squares. */
export function monthSumsOf({ rows, rowsIn, first, last }: Rows): Float64Array {
  const bounds = range(first, last).map(rowsIn);
  const sums = new Float64Array(rows.length * bounds.length * SUMS_A_MONTH);
  for (let asset = 0, at = 0; asset < rows.length; asset++)
    for (let month = 0; month < bounds.length; month++, at += SUMS_A_MONTH)
      addRows(rows[asset], bounds[month][0], bounds[month][1], sums, at);
  return sums;
}

export function addRows(returns: Float64Array, start: number, end: number, sums: Float64Array, at: number): void {
  let count = 0;
  let total = 0;
  let squares = 0;
  for (let row = start; row < end; row++) {
    const value = returns[row];
    if (!isPresent(value)) continue;
    count++;
    total += value;
    squares += value * value;
  }
  sums[at] = count;
  sums[at + 1] = total;
  sums[at + 2] = squares;
}
