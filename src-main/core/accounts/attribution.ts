// An account against a benchmark or its own model, by day where that is priced daily, and otherwise by month.
import { CASH } from '../../contract/accounts/figures';
import { firstDayOf, lastDayOf, monthOfDay, type Day, type Month } from '../../contract/basics/calendar';
import { monthsByGroup, type GroupOf } from '../portfolios/versus-benchmark';
import type { Cash } from '../series/cash';
import { cashLeftBy } from '../series/positions';
import type { ImportedSeries, ReturnSeries } from '../series/return-series';
import { orZero } from '../stats/basics/missing';
import { sum } from '../stats/basics/moments';
import { countUpTo, range } from '../stats/basics/range';
import { addTo, beforeCosts, brinson, type Effects, type GroupHeld, type Side } from '../stats/returns/brinson';
import { compound } from '../stats/returns/compound';
import { linking } from '../study/contribution';
import { benchmarkReturn, type BenchmarkReturns } from './benchmark';
import type { DailyBooks } from './daily-books';
import { capitalAt, dailyGains, type Period } from './performance';

export interface Yardstick {
  series: ReturnSeries;
  cash: Cash;
  returns: BenchmarkReturns;
  groupOf: GroupOf;
}

/**
 * Money that is paid in counts as cash on its day. Fee and tax rows that name no instrument belong to no group, and
 * count as the costs.
 */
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

/** One side for each day of a month, before costs. Its positions drift from the month's start. */
function driftingDays({ series, cash, groupOf }: Yardstick, month: Month): Side[] {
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
    return { groups, total: beforeCosts({ groups }) };
  });
}

/**
 * Scales the groups' earnings, and then adds one rate to them all so that they come to `total` after `costs`. This
 * leaves the allocation effects unchanged.
 */
function fitted({ groups }: Side, share: number, total: number, costs: number): Side {
  const lacking = total + costs - share * beforeCosts({ groups });
  const own = Array.from(
    groups,
    ([name, { weight, earned }]) => [name, { weight, earned: share * earned + weight * lacking }] as const,
  );
  return { groups: new Map(own), total };
}

/** The sides of some days of one month: one for each day, or one for all. None where the yardstick has no return for them. */
function yardstickSides(yardstick: Yardstick): (days: Period, earnsFrom: Day) => Side[] {
  const { series, cash, groupOf, returns } = yardstick;
  const sideIn = monthsByGroup(series, cash, groupOf);
  return ({ from, to }, earnsFrom) => {
    const [month, first] = [monthOfDay(from), Math.max(from, earnsFrom)];
    const total = first > to ? 0 : benchmarkReturn(returns, { from: first, to });
    if (!(total > -1)) return [];
    const [whole, length, count] = [sideIn(month), lastDayOf(month) - firstDayOf(month) + 1, to - first + 1];
    const dailyCosts = orZero(beforeCosts(whole) - whole.total) / length;
    const isDaily = series
      .positionsAt(month)
      .every(({ series: held }) => held.basis === 'total' && (held.dailyPath()?.days[0] ?? Infinity) <= to);
    if (!isDaily) return [fitted(whole, count / length, total, count * dailyCosts)];
    const sides = driftingDays(yardstick, month).slice(from - firstDayOf(month), to - firstDayOf(month) + 1);
    const step = ((1 + total) / (1 + compound(sides.slice(first - from).map((side) => side.total)))) ** (1 / count);
    return sides.map((side, place) =>
      from + place < first ? fitted(side, 0, 0, 0) : fitted(side, 1, (1 + side.total) * step - 1, dailyCosts),
    );
  };
}

/** The days on which the account is set against one yardstick. It must have a return on each. */
export interface Stretch extends Period {
  yardstick: Yardstick;
}

export interface AccountEffects extends Effects {
  period: Period;
  /** True if every month could be compared day by day. */
  isDaily: boolean;
}

/**
 * Compares the account over the latest unbroken run of days that the yardsticks cover. Null if there is none. A
 * yardstick earns what `benchmarkReturn` gives for those days, and nothing before `earnsFrom`.
 */
export function accountVersus(
  books: DailyBooks,
  returns: Float64Array,
  groupOf: (instrument: string) => string,
  stretches: readonly Stretch[],
  earnsFrom = -Infinity,
): AccountEffects | null {
  const dayOf = accountDays(books, returns, groupOf);
  const months = stretches.flatMap(({ yardstick, ...stretch }) => {
    const sidesOf = yardstickSides(yardstick);
    return range(monthOfDay(stretch.from), monthOfDay(stretch.to)).flatMap((month) => {
      const [from, to] = [Math.max(stretch.from, firstDayOf(month)), Math.min(stretch.to, lastDayOf(month))];
      const [days, others] = [range(from, to).map(dayOf), from > to ? [] : sidesOf({ from, to }, earnsFrom)];
      if (others.length === 0 || !days.every(({ total }) => total > -1)) return [];
      const isDaily = others.length === days.length;
      const own = isDaily ? days : [asOnePeriod(days)];
      return { from, to, isDaily, periods: own.map((side, place) => [side, others[place]] as const) };
    });
  });
  const run = months.slice(months.findLastIndex(({ from }, place) => from - 1 !== months[place - 1]?.to));
  if (run.length === 0) return null;
  return {
    ...brinson(run.flatMap(({ periods }) => periods)),
    period: { from: run[0].from, to: run[run.length - 1].to },
    isDaily: run.every(({ isDaily }) => isDaily),
  };
}

/** Why an account differed from its own model. The parts add up to the difference. */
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
