// Days on which books that add up still give a return that is unlikely to be true.
import type { Transaction } from '../../contract/accounts/transaction';
import type { Day } from '../../contract/basics/calendar';
import { amountOn, type DailyBooks } from './daily-books';
import { entryOf } from './entries';
import type { Period } from './performance';

/** A little under 2, since the market also moves on the day of a split of 2 for 1. */
const LIKE_A_SPLIT = 1.8;
/** A custodian may book the two sides of an exchange on different days. */
const DAYS_BETWEEN_SIDES = 5;

export interface Leap {
  day: Day;
  /** The worth after it, for each unit of worth before. */
  growth: number;
}

/** How many times larger or smaller. */
export function sizeOf({ growth }: Pick<Leap, 'growth'>): number {
  return growth > 0 ? Math.max(growth, 1 / growth) : Infinity;
}

/** The day with the most extreme return, if any has one. */
export function wildestDay({ start }: DailyBooks, returns: Float64Array, { from, to }: Period): Leap | undefined {
  let [lowest, highest] = [0, 0];
  for (let place = Math.max(from - start, 1); place <= to - start; place++) {
    if (returns[place] < (lowest ? returns[lowest] : 0)) lowest = place;
    if (returns[place] > (highest ? returns[highest] : 0)) highest = place;
  }
  const days = [lowest, highest].filter(Boolean).map((place) => ({ day: start + place, growth: 1 + returns[place] }));
  return days.sort((a, b) => sizeOf(b) - sizeOf(a)).at(0);
}

/**
 * For each holding, the first day on which its close jumps with no split to explain it, or a split has no jump to
 * match.
 */
export function priceLeaps({ start, holdings }: DailyBooks, { from, to }: Period): (Leap & { instrument: string })[] {
  return holdings.flatMap(({ instrument, pricing, price, units, splits }) => {
    if (!pricing?.quotes) return [];
    for (let day = Math.max(from, units[0].day + 1); day <= to; day++) {
      const growth = (price[day - start] / price[day - start - 1]) * ((splits.size > 0 && splits.get(day)) || 1);
      if ((growth > LIKE_A_SPLIT || growth < 1 / LIKE_A_SPLIT) && amountOn(units, day - 1) !== 0)
        return { instrument, day, growth };
    }
    return [];
  });
}

/** Exchanges with no row nearby that moves another currency the other way. */
export function oneSidedExchanges(rows: readonly Transaction[], { from, to }: Period): ReturnType<typeof entryOf>[] {
  const sides = rows.filter(({ type }) => type === 'exchange').map(entryOf);
  const byDay = Map.groupBy(sides, ({ day }) => day);
  return sides.filter(({ day, amount, currency }) => {
    if (day < from || day > to) return false;
    for (let near = day - DAYS_BETWEEN_SIDES; near <= day + DAYS_BETWEEN_SIDES; near++)
      if (byDay.get(near)?.some((other) => other.currency !== currency && other.amount * amount < 0)) return false;
    return true;
  });
}
