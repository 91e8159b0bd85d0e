// Finds where the books hold negative units or cash.
import type { Day } from '../../contract/basics/calendar';
import type { DailyBooks } from './daily-books';
import type { Step } from './steps';
import type { Period } from './performance';

export interface Shortfall {
  /** The instrument's code, or the currency. */
  of: string;
  since: Day;
  /** The lowest that it went: negative. */
  lowest: number;
}

/** The first time that it is below `limit` on a day of the period. */
function shortfallIn(of: string, steps: readonly Step[], { from, to }: Period, limit: number): Shortfall[] {
  const short = steps.filter(
    ({ day, amount }, place) => amount < limit && day <= to && (steps[place + 1]?.day ?? Infinity) > from,
  );
  return short.length > 0 ? [{ of, since: short[0].day, lowest: Math.min(...short.map(({ amount }) => amount)) }] : [];
}

/** Sales of more units than were held. */
export function oversold({ holdings }: DailyBooks, period: Period): Shortfall[] {
  return holdings.flatMap(({ instrument, units }) => shortfallIn(instrument, units, period, 0));
}

export function overdrafts({ cash }: DailyBooks, period: Period): Shortfall[] {
  return [...cash].flatMap(([currency, steps]) => shortfallIn(currency, steps, period, -0.005));
}
