import type { Month } from '../../contract/basics/calendar';
import { isPresent } from '../stats/basics/missing';

/** One value for every month from `start`; NaN is missing. */
export interface MonthlySeries {
  start: Month;
  values: Float64Array;
}

export const NO_MONTHS: MonthlySeries = { start: 0, values: new Float64Array(0) };

export function valueAt({ start, values }: MonthlySeries, month: Month): number {
  const index = month - start;
  return index >= 0 && index < values.length ? values[index] : NaN;
}

export function lastMonthOf({ start, values }: MonthlySeries): Month {
  return start + values.length - 1;
}

export function presentMonths({ start, values }: MonthlySeries): Month[] {
  const months: Month[] = [];
  for (let index = 0; index < values.length; index++) if (isPresent(values[index])) months.push(start + index);
  return months;
}

/** Calls `compute` for each month in order, so it may carry state forward. */
export function tabulate(first: Month, last: Month, compute: (month: Month) => number): MonthlySeries {
  const values = new Float64Array(Math.max(0, last - first + 1));
  for (let index = 0; index < values.length; index++) values[index] = compute(first + index);
  return { start: first, values };
}

export function mapMonths(series: MonthlySeries, compute: (value: number, month: Month) => number): MonthlySeries {
  const { start } = series;
  const values = new Float64Array(series.values.length);
  for (let index = 0; index < values.length; index++) values[index] = compute(series.values[index], start + index);
  return { start, values };
}

export function valuesAt(series: MonthlySeries, months: readonly Month[]): Float64Array {
  const values = new Float64Array(months.length);
  for (let index = 0; index < values.length; index++) values[index] = valueAt(series, months[index]);
  return values;
}

/** The values of `count` months from `first`, in a new array. */
export function valuesFrom({ start, values }: MonthlySeries, first: Month, count: number): Float64Array {
  const own = new Float64Array(count).fill(NaN);
  const [from, to] = [Math.max(start, first), Math.min(start + values.length, first + count)];
  if (from < to) own.set(values.subarray(from - start, to - start), from - first);
  return own;
}

/** The values of the `count` months that end with `last`, or null unless all are present. */
export function wholeWindow(series: MonthlySeries, last: Month, count: number): Float64Array | null {
  const end = last - series.start + 1;
  if (end - count < 0 || end > series.values.length) return null;
  for (let index = end - count; index < end; index++) if (!isPresent(series.values[index])) return null;
  return count === series.values.length ? series.values : series.values.subarray(end - count, end);
}
