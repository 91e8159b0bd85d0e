import { monthOfDay, type Day } from '../../contract/basics/calendar';
import type { Column } from '../../contract/data/dataset';
import { isPresent } from '../stats/basics/missing';
import { stopsShort } from './partial-months';

/** If more than this share of a series' months end early, that is simply how the series is dated. */
const USUAL_SHARE_EARLY = { daily: 0.1, weekly: 0.5 };

/** When dated values become monthly: the last day of each month that ends earlier than is usual for the series. */
export function earlyDaysOf(days: ArrayLike<Day>, values: Float64Array): Pick<Column, 'earlyDays'> {
  const valued = Array.from(days).filter((_, row) => isPresent(values[row]));
  const lasts = valued.filter(
    (day, place) => place === valued.length - 1 || monthOfDay(valued[place + 1]) > monthOfDay(day),
  );
  for (const pace of ['daily', 'weekly'] as const) {
    const earlyDays = lasts.filter((day) => stopsShort(day, pace));
    if (earlyDays.length <= USUAL_SHARE_EARLY[pace] * lasts.length) return earlyDays.length > 0 ? { earlyDays } : {};
  }
  return {};
}

/**
 * The early days of two columns on the same `dates`. The newer column decides for each month in which it has a value.
 */
export function joinedEarlyDays(dates: Int32Array, old: Column, newer: Column): Pick<Column, 'earlyDays'> {
  if (!old.earlyDays && !newer.earlyDays) return {};
  const hasMonthOf = ({ values }: Column, day: Day): boolean =>
    isPresent(values[dates.findIndex((each) => monthOfDay(each) === monthOfDay(day))]);
  const kept = [
    ...(old.earlyDays ?? []).filter((day) => hasMonthOf(old, day) && !hasMonthOf(newer, day)),
    ...(newer.earlyDays ?? []).filter((day) => hasMonthOf(newer, day)),
  ];
  return { earlyDays: kept.length > 0 ? kept.sort((a, b) => a - b) : undefined };
}

/** The true day of a monthly value that is stored under a later date. */
export function earlyDayOf({ earlyDays }: Column, stored: Day): Day | undefined {
  return earlyDays?.find((day) => day < stored && monthOfDay(day) === monthOfDay(stored));
}
