import { dayOf, monthOfDay, yearOf } from '../../contract/basics/calendar';
import { LONGEST_DAILY_GAP_IN_DAYS } from '../series/gaps';
import type { Remark } from '../series/remarks';
import type { ReturnSeries } from '../series/return-series';
import { median } from '../stats/basics/quantile';
import { countUpTo, range } from '../stats/basics/range';

const TOLERATED_SHARE = 0.08;

/** Says where whole years of the data, from `firstYear` to `lastYear`, hold far more or fewer days than is assumed. */
export function oddCalendar(series: ReturnSeries, daysPerYear: number, firstYear: number, lastYear: number): Remark[] {
  const days = series.daily()?.days;
  if (!days?.length) return [];
  const odd: { year: number; count: number }[] = [];
  const lastWholeYear = Math.min(lastYear, yearOf(monthOfDay(days[days.length - 1])) - 1);
  for (let year = Math.max(firstYear, yearOf(monthOfDay(days[0])) + 1); year <= lastWholeYear; year++) {
    const [start, end] = [countUpTo(days, dayOf(year - 1, 12, 31)), countUpTo(days, dayOf(year, 12, 31))];
    const count = end - start;
    // The days that a suspension takes out of a year say nothing of its calendar.
    const isSuspended = (): boolean =>
      range(start, end).some((row) => days[row] - days[row - 1] > LONGEST_DAILY_GAP_IN_DAYS);
    if (Math.abs(count / daysPerYear - 1) > TOLERATED_SHARE && !isSuspended()) odd.push({ year, count });
  }
  if (odd.length === 0) return [];
  const typicalDays = Math.round(median(odd.map(({ count }) => count)));
  return [
    {
      type: 'odd-calendar',
      name: series.name,
      assumedDays: daysPerYear,
      typicalDays,
      years: odd.map(({ year }) => year),
    },
  ];
}
