import { MONTHS_PER_YEAR, lastDayOf, monthOfDay, parseIsoDay, type Day } from '../../contract/basics/calendar';
import type { ChartExhibit } from '../../contract/exhibits/exhibit';

export interface DayRange {
  first: Day;
  last: Day;
}

const QUICK_YEARS = [1, 3, 5, 10];

/** The part of a chart within a range, with its values as they were. The whole, if fewer than two dates lie there. */
export function zoomedChart(chart: ChartExhibit, { first, last }: DayRange): ChartExhibit {
  const days = chart.dates.map(parseIsoDay);
  const [start, end] = [days.findIndex((day) => day >= first), days.findLastIndex((day) => day <= last) + 1];
  if (start < 0 || end - start < 2) return chart;
  return {
    ...chart,
    dates: chart.dates.slice(start, end),
    series: chart.series.map((series) => ({
      ...series,
      values: series.values.slice(start, end),
      lows: series.lows?.slice(start, end),
    })),
  };
}

/** The last few years of a chart, for each usual number of them that is less than the whole. */
export function quickPeriods({ dates }: ChartExhibit): (DayRange & { years: number })[] {
  if (dates.length < 2) return [];
  const [start, last] = [dates[0], dates[dates.length - 1]].map(parseIsoDay);
  const daysLeftOfMonth = lastDayOf(monthOfDay(last)) - last;
  return QUICK_YEARS.map((years) => ({
    years,
    first: lastDayOf(monthOfDay(last) - years * MONTHS_PER_YEAR) - daysLeftOfMonth,
    last,
  })).filter(({ first }) => first > start);
}
