import { dayOf, monthOfDay, yearOf } from '../../contract/basics/calendar';
import { counted, quoted } from '../../contract/basics/wording';
import type { ReturnSeries } from '../series/return-series';
import { median } from '../stats/quantile';
import { countUpTo } from '../stats/range';

const TOLERATED_SHARE = 0.08;

/** Says where whole years of the data, from `firstYear` to `lastYear`, hold far more or fewer days than is assumed. */
export function calendarWarnings(
  series: ReturnSeries,
  daysPerYear: number,
  firstYear: number,
  lastYear: number,
): string[] {
  const days = series.daily()?.days;
  if (!days?.length) return [];
  const odd: { year: number; count: number }[] = [];
  const lastWholeYear = Math.min(lastYear, yearOf(monthOfDay(days[days.length - 1])) - 1);
  for (let year = Math.max(firstYear, yearOf(monthOfDay(days[0])) + 1); year <= lastWholeYear; year++) {
    const count = countUpTo(days, dayOf(year, 12, 31)) - countUpTo(days, dayOf(year - 1, 12, 31));
    if (Math.abs(count / daysPerYear - 1) > TOLERATED_SHARE) odd.push({ year, count });
  }
  if (odd.length === 0) return [];
  const typical = Math.round(median(odd.map(({ count }) => count)));
  const years =
    odd.length === 1
      ? odd[0].year
      : `${counted(odd.length, 'year')} from ${odd[0].year} to ${odd[odd.length - 1].year}`;
  return [
    `The forecast assumes ${daysPerYear} trading days a year, but ${quoted(series.name)} has about ${typical} in ${years}, ` +
      `so its risk is ${typical > daysPerYear ? 'understated' : 'overstated'} there. The days in a year are a setting of the study.`,
  ];
}
