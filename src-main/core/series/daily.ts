import { lastDayOf, monthOfDay, type Day, type Month } from '../../contract/basics/calendar';
import { compound } from '../stats/returns/compound';
import { isPresent, presentSpan } from '../stats/basics/missing';
import { countUpTo } from '../stats/basics/range';
import { countPresent } from '../stats/basics/series-passes';
import { NO_MONTHS, type MonthlySeries } from './monthly';

/** The days that have a value, ascending, with those values. */
export interface DailySeries {
  days: Int32Array;
  values: Float64Array;
}

/** Drops the dates whose value is missing. The result may share its arrays with the input. */
export function compact(dates: Int32Array, values: Float64Array): DailySeries {
  const [first, last] = presentSpan(values);
  const count = countPresent(values);
  if (count === last - first + 1)
    return { days: dates.subarray(first, last + 1), values: values.subarray(first, last + 1) };
  const kept = { days: new Int32Array(count), values: new Float64Array(count) };
  for (let row = 0, place = 0; place < count; row++) {
    if (!isPresent(values[row])) continue;
    kept.days[place] = dates[row];
    kept.values[place++] = values[row];
  }
  return kept;
}

/** Calls `compute` for each calendar month that `days` spans, in order, with that month's rows as `[start, end)`. */
export function byMonth(
  days: Int32Array,
  compute: (start: number, end: number, month: Month) => number,
): MonthlySeries {
  if (days.length === 0) return NO_MONTHS;
  const first = monthOfDay(days[0]);
  const values = new Float64Array(monthOfDay(days[days.length - 1]) - first + 1);
  for (let index = 0, end = 0; index < values.length; index++) {
    const start = end;
    const monthEnd = lastDayOf(first + index);
    while (end < days.length && days[end] <= monthEnd) end++;
    values[index] = compute(start, end, first + index);
  }
  return { start: first, values };
}

/** Each day's value times its month's factor; days whose month has no factor are dropped. */
export function scaleByMonth({ days, values }: DailySeries, factorOf: (month: Month) => number): DailySeries {
  const scaled = new Float64Array(values.length);
  byMonth(days, (start, end, month) => {
    const factor = factorOf(month);
    for (let row = start; row < end; row++) scaled[row] = factor * values[row];
    return factor;
  });
  return compact(days, scaled);
}

/** A series' return from each of the ascending `dates` to the next, so that none of its days is lost; NaN where it has none. */
export function compoundBetween({ days, values }: DailySeries, dates: ArrayLike<Day>): Float64Array {
  let start = countUpTo(days, dates[0] - 1);
  return Float64Array.from(dates, (day) => compound(values, start, (start = countUpTo(days, day))));
}

export function upTo(series: DailySeries | null, last: Day): DailySeries | null {
  const end = series ? countUpTo(series.days, last) : 0;
  return series && { days: series.days.subarray(0, end), values: series.values.subarray(0, end) };
}
