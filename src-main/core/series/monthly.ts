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

// Here and in other hot paths, plain loops stand in for the methods of typed arrays, which are several times slower.

/** The first and the last place that has a value; −1 for both if none has. */
export function presentSpan(values: Float64Array): [first: number, last: number] {
  let first = 0;
  let last = values.length - 1;
  while (last >= 0 && !isPresent(values[last])) last--;
  while (first < last && !isPresent(values[first])) first++;
  return [Math.min(first, last), last];
}

export function lastMonthOf({ start, values }: MonthlySeries): Month {
  return start + values.length - 1;
}

/** The months, or any whole numbers, from `first` to `last`. */
export function range(first: number, last: number): number[] {
  const numbers: number[] = [];
  for (let number = first; number <= last; number++) numbers.push(number);
  return numbers;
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

/** The values of the `count` months that end with `last`, or null unless all are present. */
export function wholeWindow(series: MonthlySeries, last: Month, count: number): Float64Array | null {
  const end = last - series.start + 1;
  if (end - count < 0 || end > series.values.length) return null;
  for (let index = end - count; index < end; index++) if (!isPresent(series.values[index])) return null;
  return series.values.subarray(end - count, end);
}
