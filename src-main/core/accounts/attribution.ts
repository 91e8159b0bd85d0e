// An account against a benchmark or its own model, by day where that is priced daily, and otherwise by month.
import { CASH } from '../../contract/accounts/figures';
import { firstDayOf, lastDayOf, monthOfDay, type Day, type Month } from '../../contract/basics/calendar';
import { memoised } from '../caching';
import { monthsByGroup, type GroupOf } from '../portfolios/versus-benchmark';
import { totalReturns, type Cash } from '../series/cash';
import { valueAt } from '../series/monthly';
import { cashLeftBy } from '../series/positions';
import type { ImportedSeries, ReturnSeries } from '../series/return-series';
import { isPresent, orZero } from '../stats/basics/missing';
import { sum } from '../stats/basics/moments';
import { countUpTo, range } from '../stats/basics/range';
import { addTo, brinson, type Effects, type GroupHeld, type Side } from '../stats/returns/brinson';
import { compound } from '../stats/returns/compound';
import { linking } from '../study/contribution';
import type { DailyBooks } from './daily-books';
import { capitalAt, dailyGains, type Period } from './performance';

export interface Yardstick {
  series: ReturnSeries;
  cash: Cash;
  groupOf: GroupOf;
}

/** Money that is paid in counts as cash on its day. The fee and tax rows of no instrument are in no group, and so are the costs. */
function accountDays(
  books: DailyBooks,
  returns: Float64Array,
  groupOf: (instrument: string) => string,
): (day: Day) => Side {
  const holdings = books.holdings.map((each) => ({
    group: groupOf(each.instrument),
    value: each.value,
    gains: dailyGains(books, each),
  }));
  return (day) => {
    const place = day - books.start;
    const [capital, groups] = [capitalAt(books, place), new Map<string, GroupHeld>()];
    let [weight, earned] = [1, returns[place] - books.costs[place] / capital];
    for (const { group, value, gains } of holdings) {
      if (value[place - 1] === 0 && gains[place] === 0) continue;
      addTo(groups, group, value[place - 1] / capital, gains[place] / capital);
      weight -= value[place - 1] / capital;
      earned -= gains[place] / capital;
    }
    addTo(groups, CASH, weight, earned);
    return { groups, total: returns[place] };
  };
}

/** The mean of the days' weights, and their earnings linked. */
function asOnePeriod(days: readonly Side[]): Side {
  const totals = Float64Array.from(days, ({ total }) => total);
  const [multipliers, groups] = [linking(totals), new Map<string, GroupHeld>()];
  days.forEach((day, place) => {
    for (const [name, { weight, earned }] of day.groups)
      addTo(groups, name, weight / days.length, earned * multipliers[place]);
  });
  return { groups, total: compound(totals) };
}

/** One side for each day of a month. Its positions drift from the month's start, and its costs fall on the last day. */
function yardstickDays({ series, cash, groupOf }: Yardstick, month: Month, whole: number): Side[] {
  const days = range(firstDayOf(month), lastDayOf(month));
  const positions = series.positionsAt(month);
  const onDay = (held: ImportedSeries): ((day: Day) => number) => {
    const path = held.dailyPath();
    return (day) =>
      path && path.days[countUpTo(path.days, day) - 1] === day ? path.values[countUpTo(path.days, day) - 1] : 0;
  };
  const dailyCash = (1 + orZero(cash(month))) ** (1 / days.length) - 1;
  const parts = [
    ...positions.map(({ series: held, weight }) => ({ group: groupOf(held), worth: weight, returnOn: onDay(held) })),
    { group: CASH, worth: cashLeftBy(positions), returnOn: () => dailyCash },
  ].filter(({ worth }) => worth !== 0);
  return days.map((day) => {
    const [before, groups] = [sum(parts.map(({ worth }) => worth)), new Map<string, GroupHeld>()];
    for (const part of parts) {
      const gain = part.worth * part.returnOn(day);
      addTo(groups, part.group, part.worth / before, gain / before);
      part.worth += gain;
    }
    const after = day === lastDayOf(month) && isPresent(whole) ? 1 + whole : sum(parts.map(({ worth }) => worth));
    return { groups, total: after / before - 1 };
  });
}

/**
 * Over the days of the period on which the account has a return, and which the yardstick covers. One that is only monthly
 * is compared over whole months. `period` says which days those were. Null if there are none.
 */
export function accountVersus(
  books: DailyBooks,
  returns: Float64Array,
  wanted: Period,
  groupOf: (instrument: string) => string,
  yardstick: Yardstick,
): (Effects & { period: Period; isDaily: boolean }) | null {
  const { series, cash } = yardstick;
  const totals = totalReturns(series, cash);
  const isDaily = series.origin.sources().every((each) => each.isDaily && each.basis === 'total');
  const days = range(Math.max(wanted.from, books.start + 1), Math.min(wanted.to, books.end)).filter(
    (day) => isPresent(returns[day - books.start]) && isPresent(valueAt(totals, monthOfDay(day))),
  );
  const dayOf = accountDays(books, returns, groupOf);
  if (isDaily) {
    const sidesIn = memoised((month: Month) => yardstickDays(yardstick, month, valueAt(totals, month)));
    const covered = days.filter(
      (day) =>
        !series.partial.has(monthOfDay(day)) ||
        (day <= series.pricedOn(monthOfDay(day)) && isPresent(valueAt(totals, monthOfDay(day) - 1))),
    );
    const periods = covered.map(
      (day) => [dayOf(day), sidesIn(monthOfDay(day))[day - firstDayOf(monthOfDay(day))]] as const,
    );
    return covered.length > 0
      ? { ...brinson(periods), period: { from: covered[0], to: covered[covered.length - 1] }, isDaily }
      : null;
  }
  const months = [...Map.groupBy(days, monthOfDay)].filter(
    ([month, own]) => own.length === lastDayOf(month) - firstDayOf(month) + 1 && !series.partial.has(month),
  );
  if (months.length === 0) return null;
  const sideIn = monthsByGroup(series, cash, yardstick.groupOf);
  const periods = months.map(([month, own]) => [asOnePeriod(own.map(dayOf)), sideIn(month)] as const);
  return {
    ...brinson(periods),
    period: { from: firstDayOf(months[0][0]), to: lastDayOf(months[months.length - 1][0]) },
    isDaily,
  };
}

/** Why an account differed from its own model. They add up to the difference. */
export interface ModelGap {
  /** From holding more or less cash than the model. */
  cash: number;
  /** From holding its instruments at other weights, or others besides. */
  drift: number;
  /** Its fees and taxes, less the model's costs. */
  fees: number;
  /** Commissions, dealing prices, and income that came on other days or net of tax. */
  rest: number;
}

/** `effects` must have a group for each instrument. */
export function modelGapOf({ groups, allocation, selection, costs }: Effects): ModelGap {
  const { allocation: held = 0, selection: earned = 0 } = groups.find(({ name }) => name === CASH) ?? {};
  return { cash: held + earned, drift: allocation - held, fees: costs, rest: selection - earned };
}
