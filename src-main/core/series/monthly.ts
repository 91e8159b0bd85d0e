import type { Month } from '../../contract/calendar';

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

export function isPresent(value: number): boolean {
  return !Number.isNaN(value);
}

export function orZero(value: number): number {
  return Number.isNaN(value) ? 0 : value;
}

export function lastMonthOf({ start, values }: MonthlySeries): Month {
  return start + values.length - 1;
}

/** The months, or any whole numbers, from `first` to `last`. */
export function range(first: number, last: number): number[] {
  return Array.from({ length: Math.max(0, last - first + 1) }, (_, index) => first + index);
}

export function presentMonths(series: MonthlySeries): Month[] {
  return range(series.start, lastMonthOf(series)).filter((month) => isPresent(valueAt(series, month)));
}

/** Calls `compute` for each month in order, so it may carry state forward. */
export function tabulate(first: Month, last: Month, compute: (month: Month) => number): MonthlySeries {
  const values = new Float64Array(Math.max(0, last - first + 1));
  for (let index = 0; index < values.length; index++) values[index] = compute(first + index);
  return { start: first, values };
}

export function mapMonths(series: MonthlySeries, compute: (value: number, month: Month) => number): MonthlySeries {
  return { start: series.start, values: series.values.map((value, index) => compute(value, series.start + index)) };
}

export function valuesAt(series: MonthlySeries, months: readonly Month[]): Float64Array {
  return Float64Array.from(months, (month) => valueAt(series, month));
}

/** The values of the `count` months that end with `last`, or null unless all are present. */
export function wholeWindow(series: MonthlySeries, last: Month, count: number): Float64Array | null {
  const end = last - series.start + 1;
  if (end - count < 0 || end > series.values.length) return null;
  const window = series.values.subarray(end - count, end);
  return window.every(isPresent) ? window : null;
}
