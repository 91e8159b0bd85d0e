import { isPresent, range, type MonthlySeries } from '../series/monthly';
import { standardDeviation } from '../stats/moments';
import type { Panel } from './panel';

// Where the spread is under this share of the mean square, taking one sum from another would lose digits.
const LEAST_SPREAD = 0.01;
const FIELDS = 3;

type Rows = Pick<Panel, 'rows' | 'rowsIn' | 'first' | 'last'>;

/** For each asset and month in turn: the count of its returns, their sum, and the sum of their squares. */
export function monthSumsOf({ rows, rowsIn, first, last }: Rows): Float64Array {
  const bounds = range(first, last).map(rowsIn);
  const sums = new Float64Array(rows.length * bounds.length * FIELDS);
  for (let asset = 0, at = 0; asset < rows.length; asset++)
    for (let month = 0; month < bounds.length; month++, at += FIELDS)
      addRows(rows[asset], bounds[month][0], bounds[month][1], sums, at);
  return sums;
}

function addRows(returns: Float64Array, start: number, end: number, sums: Float64Array, at: number): void {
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

/** Each asset's standard deviation over the last `days` rows at each month's end, from whole months and one part month. */
export function volatilityOverDays(panel: Panel, days: number, needed: number): MonthlySeries[] {
  const { first, last, rows, rowsIn } = panel;
  const sums = panel.monthSums();
  const bounds = range(first, last).map(rowsIn);
  const windows = bounds.map(([, end]) => {
    const start = Math.max(0, end - days);
    const firstWhole = bounds.findIndex(([from]) => from >= start);
    return firstWhole < 0 || bounds[firstWhole][0] > end
      ? { start, end, firstWhole: bounds.length, partEnd: end }
      : { start, end, firstWhole, partEnd: bounds[firstWhole][0] };
  });
  const part = new Float64Array(FIELDS);
  return rows.map((returns, asset) => {
    const values = new Float64Array(bounds.length);
    const own = asset * bounds.length * FIELDS;
    for (let month = 0; month < values.length; month++) {
      const { start, end, firstWhole, partEnd } = windows[month];
      addRows(returns, start, partEnd, part, 0);
      let count = part[0];
      let total = part[1];
      let squares = part[2];
      for (let at = own + firstWhole * FIELDS; at <= own + month * FIELDS; at += FIELDS) {
        count += sums[at];
        total += sums[at + 1];
        squares += sums[at + 2];
      }
      const spread = squares - (total * total) / count;
      if (count < Math.max(needed, 2)) values[month] = NaN;
      else if (spread >= squares * LEAST_SPREAD) values[month] = Math.sqrt(spread / (count - 1));
      else values[month] = standardDeviation(returns.subarray(start, end).filter(isPresent));
    }
    return { start: first, values };
  });
}
