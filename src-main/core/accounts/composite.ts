import type { FollowedModel } from '../../contract/accounts/account';
import { firstDayOf, lastDayOf, monthOfDay, type Month } from '../../contract/basics/calendar';
import { sum } from '../stats/basics/moments';
import type { DailyBooks } from './daily-books';
import { modelStretches } from './followed-models';
import { monthlyReturns, valueOn, type Period } from './performance';

/** An account's month, for a composite. */
export interface MemberMonth {
  month: Month;
  opening: number;
  closing: number;
  value: number;
}

/** The months in which the account began each day with money. */
export function wholeMonthsOf(books: DailyBooks, returns: Float64Array, period: Period): MemberMonth[] {
  return monthlyReturns(books, returns, period).flatMap(({ month, value }) => {
    const eve = firstDayOf(month) - 1;
    const isFunded =
      eve > books.start &&
      monthOfDay(period.from - 1) < month &&
      books.value
        .subarray(eve - books.start, Math.min(lastDayOf(month), books.end) - books.start)
        .every((own) => own > 0);
    return isFunded
      ? { month, opening: valueOn(books, eve), closing: valueOn(books, Math.min(lastDayOf(month), books.end)), value }
      : [];
  });
}

/** Each month weighs its members by their opening values. A month with no member is left out. */
export function compositeOf(members: readonly MemberMonth[]): { month: Month; value: number }[] {
  return [...Map.groupBy(members, ({ month }) => month)]
    .sort(([a], [b]) => a - b)
    .map(([month, own]) => ({
      month,
      value: sum(own.map(({ opening, value }) => opening * value)) / sum(own.map(({ opening }) => opening)),
    }));
}

/** With `model`, only the months on every day of which the account followed it. A month that the books do not finish is left out. */
export function memberMonths(
  books: DailyBooks,
  returns: Float64Array,
  following?: { models: readonly FollowedModel[]; model: number },
): MemberMonth[] {
  const whole = { from: books.start + 1, to: books.end };
  const stretches = following
    ? modelStretches(following.models, whole).filter(({ model }) => model === following.model)
    : [whole];
  return wholeMonthsOf(books, returns, whole).filter(({ month }) =>
    stretches.some(({ from, to }) => from <= firstDayOf(month) && to >= lastDayOf(month)),
  );
}

/** The latest unbroken run of months. No figure is linked across a month that had no member. */
export function latestRun<Each extends { month: Month }>(months: readonly Each[]): Each[] {
  return months.slice(months.findLastIndex(({ month }, place) => month - 1 !== months[place - 1]?.month));
}
