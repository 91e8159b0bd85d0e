import { dayOf, monthOfDay, yearOf } from '../../contract/basics/calendar';
import type { Remark } from '../series/remarks';
import type { ReturnSeries } from '../series/return-series';
import { median } from '../stats/quantile';
import { countUpTo } from '../stats/range';

const TOLERATED_SHARE = 0.08;

/** Says where whole years of the data, from `firstYear` to `lastYear`, hold far more or fewer days than is assumed. */
export function oddCalendar(series: ReturnSeries, daysPerYear: number, firstYear: number, lastYear: number): Remark[] {
  const days = series.daily()?.days;
  if (!days?.length) return [];
  const odd: { year: number; count: number }[] = [];
  const lastWholeYear = Math.min(lastYear, yearOf(monthOfDay(days[days.length - 1])) - 1);
  for (let year = Math.max(firstYear, yearOf(monthOfDay(days[0])) + 1); year <= lastWholeYear; year++) {
    const count = countUpTo(days, dayOf(year, 12, 31)) - countUpTo(days, dayOf(year - 1, 12, 31));
    if (Math.abs(count / daysPerYear - 1) > TOLERATED_SHARE) odd.push({ year, count });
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
