// Replays an account's real deposits and withdrawals with other returns.
import { lastDayOf, monthOfDay, type Day } from '../../contract/basics/calendar';
import { isPresent } from '../stats/basics/missing';
import { range } from '../stats/basics/range';
import { benchmarkReturn, type BenchmarkReturns } from './benchmark';
import type { DailyBooks } from './daily-books';
import { valueOn, type Period } from './performance';

export interface Replay {
  /** The day before the period, each month's end, each day on which money moved, and the last day. */
  days: Day[];
  values: number[];
  /** The day on which the replay could not cover a real withdrawal. It pays what it has, and continues from zero. */
  ranOutOn: Day | null;
}

/** The latest unbroken part of the period that the returns cover. Null if they cover none of it. */
export function coveredPart(all: readonly BenchmarkReturns[], { from, to }: Period): Period | null {
  const months = range(monthOfDay(from), monthOfDay(to)).map((month) => ({
    from: Math.max(from, lastDayOf(month - 1) + 1),
    to: Math.min(to, lastDayOf(month)),
  }));
  const isCovered = months.map((month) => all.every((returns) => isPresent(benchmarkReturn(returns, month))));
  const last = isCovered.lastIndexOf(true);
  return last < 0 ? null : { from: months[isCovered.lastIndexOf(false, last) + 1].from, to: months[last].to };
}

/**
 * It starts with the account's value, and pays the fees that the account paid. As in the account, money comes in at a day's
 * start and goes out at its end. `cost` is the share of each sum, the first included, that buying or selling it costs.
 */
export function replay(books: DailyBooks, period: Period, returns: BenchmarkReturns, cost: number): Replay {
  const found: Replay = { days: [period.from - 1], values: [valueOn(books, period.from - 1)], ranOutOn: null };
  let [value, grownTo] = [found.values[0] * (1 - cost), period.from - 1];
  const growTo = (day: Day): void => {
    if (day > grownTo) value *= 1 + benchmarkReturn(returns, { from: grownTo + 1, to: day });
    grownTo = day;
  };
  for (const day of range(period.from, period.to)) {
    const place = day - books.start;
    const [paidIn, paidOut] = [books.paidIn[place] ?? 0, (books.paidOut[place] ?? 0) - (books.gains.fees[place] ?? 0)];
    if (!paidIn && !paidOut && day !== period.to && day !== lastDayOf(monthOfDay(day))) continue;
    if (paidIn) growTo(day - 1);
    value += paidIn * (1 - cost);
    growTo(day);
    value -= paidOut + Math.abs(paidOut) * cost;
    if (value < 0) [value, found.ranOutOn] = [0, found.ranOutOn ?? day];
    found.days.push(day);
    found.values.push(value);
  }
  return found;
}
