import { monthOfDay, type Day } from '../../contract/basics/calendar';
import type { Column } from '../../contract/data/dataset';
import { isPresent } from '../stats/basics/missing';
import { stopsShort } from './partial-months';

/** Where more than these shares of its months stop so far short, that is how a series dates them. */
const USUAL_SHARE_EARLY = { daily: 0.1, weekly: 0.5 };

/** Of values on their own `days` that become monthly: the last day of each month that stops short, against their habit. */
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

/** Those of two columns on the same `dates`. The newer one speaks for each month in which it has a value. */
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

/** The day that a monthly value is of, where it is stored under a later one. */
export function earlyDayOf({ earlyDays }: Column, stored: Day): Day | undefined {
  return earlyDays?.find((day) => day < stored && monthOfDay(day) === monthOfDay(stored));
}
