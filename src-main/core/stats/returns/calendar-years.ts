import { MONTHS_PER_YEAR, yearOf, type Month } from '../../../contract/basics/calendar';
import { compound } from './compound';

export interface CalendarYear {
  year: number;
  total: number;
  isPartial: boolean;
}

/** `returns` holds a return for each of the ascending `months`. A year is partial unless it has twelve whole months, and NaN if it starts or ends at a stale one. */
export function calendarYears(
  months: readonly Month[],
  returns: Float64Array,
  { partial, stale }: { partial?: ReadonlySet<Month>; stale?: ReadonlySet<Month> } = {},
): CalendarYear[] {
  const places = Map.groupBy(months.keys(), (place) => yearOf(months[place]));
  return Array.from(places, ([year, inYear]) => ({
    year,
    total:
      stale?.has(months[inYear[0]] - 1) || stale?.has(months[inYear[inYear.length - 1]])
        ? NaN
        : compound(inYear.map((place) => returns[place])),
    isPartial: inYear.length < MONTHS_PER_YEAR || inYear.some((place) => partial?.has(months[place])),
  }));
}
