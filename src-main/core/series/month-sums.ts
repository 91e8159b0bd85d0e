import { isPresent } from '../stats/missing';

export const SUMS_A_MONTH = 3;

/** For each month in turn: the count of an asset's returns, their sum, and the sum of their squares. */
export function monthSumsOf(returns: Float64Array, bounds: readonly [start: number, end: number][]): Float64Array {
  const sums = new Float64Array(bounds.length * SUMS_A_MONTH);
  for (let month = 0; month < bounds.length; month++)
    addRows(returns, bounds[month][0], bounds[month][1], sums, month * SUMS_A_MONTH);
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
