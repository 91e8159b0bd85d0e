import {
  firstDayOf,
  lastDayOf,
  monthOfDay,
  weekdayOf,
  yearOf,
  type Day,
  type Month,
} from '../../contract/basics/calendar';
import { isByMonth, type Column, type Table } from '../../contract/data/dataset';
import { isPresent } from '../stats/basics/missing';
import { countUpTo, range } from '../stats/basics/range';
import { earlyDayOf } from './early-days';
import { GOOD_FRIDAY, holidaysOn, likelyMarkets, occasionsOf, type Occasion } from './holidays';
import { stopsShort } from './partial-months';

const USUALLY = 0.75;
const LOOKED_BACK = { weeks: 26, steps: 6, months: 6, years: 8, daysForTheMarket: 365 };
const FEWEST_TO_TELL = 3;
const LONGEST_STEP_IN_DAYS = 21;
/**
 * Two late files can lack the same days. So a gap that both share counts as a market closure only up to this many days.
 */
const LONGEST_SHARED_CLOSURE = 2;
/** If a price has moved on nearly every earlier day and then repeats this many times, it has been carried forward. */
const CARRIED = { repeats: 4, daysBefore: 40, repeatsBefore: 2 };

/** The days on which a dataset has any value, in order. */
export interface Witness {
  name: string;
  days: Int32Array;
  /** The series' own dataset. What it lacks proves nothing, since a late file is late for all its series. */
  isOwn: boolean;
}

export interface LateMonthEnd {
  month: Month;
  /** The day of the series' last value in that month. */
  lastDay: Day;
  /** The later days on which it would usually have had a value. */
  missed: Day[];
  /** A dataset that keeps the series' holidays and has one of those days. */
  witness?: { name: string; day: Day };
}

export function daysWithValues({ dates, columns }: Table): Int32Array {
  return dates.filter((_, row) => columns.some(({ values }) => isPresent(values[row])));
}

function has(days: Int32Array, day: Day): boolean {
  return days[countUpTo(days, day) - 1] === day;
}

function isUsual<Item>(all: readonly Item[], isSo: (item: Item) => boolean, fewest = 1): boolean {
  return all.length >= fewest && all.filter(isSo).length >= USUALLY * all.length;
}

function usualWeekdays(days: Int32Array, lastDay: Day): Set<number> {
  const recent = range(Math.max(days[0], lastDay - 7 * LOOKED_BACK.weeks + 1), lastDay);
  const byWeekday = [...Map.groupBy(recent, weekdayOf)];
  return new Set(byWeekday.filter(([, all]) => isUsual(all, (day) => has(days, day), 2)).map(([weekday]) => weekday));
}

/** For a series that keeps to no weekday: one that is priced every second week, say, or at month ends. */
function dueByRhythm(days: Int32Array, lastDay: Day, later: readonly Day[]): Day[] {
  const row = countUpTo(days, lastDay) - 1;
  const steps = range(Math.max(1, row - LOOKED_BACK.steps + 1), row).map((each) => days[each] - days[each - 1]);
  const step = steps.find(
    (own) => own <= LONGEST_STEP_IN_DAYS && isUsual(steps, (each) => each === own, FEWEST_TO_TELL),
  );
  if (step !== undefined && step > 1) return later.filter((day) => (day - lastDay) % step === 0);
  const month = monthOfDay(lastDay);
  const earlier = range(Math.max(monthOfDay(days[0]), month - LOOKED_BACK.months), month - 1);
  const reachesItsEnd = (each: Month): boolean => !stopsShort(days[countUpTo(days, lastDayOf(each)) - 1], 'daily');
  return stopsShort(lastDay, 'daily') && isUsual(earlier, reachesItsEnd, FEWEST_TO_TELL)
    ? later.filter((day) => weekdayOf(day) < 5)
    : [];
}

/** Judges one series' month ends. */
export class MonthEndJudge {
  private readonly days: Int32Array;

  /** `witnesses` is asked only about a day that the series' own history does not explain. */
  constructor(
    private readonly table: Table,
    private readonly column: Column,
    private readonly witnesses: () => readonly Witness[],
  ) {
    this.days = table.dates.filter((_, row) => isPresent(column.values[row]));
  }

  /** Null for a month that ends on time, or that has no value at all. */
  lateEndOf(month: Month): LateMonthEnd | null {
    const { days, column } = this;
    const lastDay = this.lastPricedIn(month);
    // A month earns the yield of the month before, for which a day's difference is nothing.
    if (column.kind === 'yield' || !(lastDay >= firstDayOf(month))) return null;
    if (isByMonth(this.table.frequency)) {
      const early = earlyDayOf(column, lastDay);
      if (early === undefined || column.monthEnds?.includes(early)) return null;
      return { month, lastDay: early, missed: range(early + 1, lastDay).filter((day) => weekdayOf(day) < 5) };
    }
    if (lastDay === lastDayOf(month) || column.monthEnds?.includes(lastDay)) return null;
    const later = range(lastDay + 1, lastDayOf(month));
    const carried = later.filter((day) => has(days, day));
    if (carried.length > 0) return { month, lastDay, missed: carried };
    const weekdays = usualWeekdays(days, lastDay);
    const due =
      weekdays.size > 0 ? later.filter((day) => weekdays.has(weekdayOf(day))) : dueByRhythm(days, lastDay, later);
    const isExcluded = (day: Day): boolean => column.excludedDays?.includes(day) ?? false;
    const missed = due.filter((day) => !isExcluded(day) && !this.isHoliday(day, weekdays));
    if (missed.length === 0) return null;

    const peers = this.peersAt(lastDay, weekdays);
    for (const day of missed.toReversed()) {
      const peer = peers.find((each) => has(each.days, day));
      if (peer) return { month, lastDay, missed, witness: { name: peer.name, day } };
    }
    const wasClosedToo = ({ days: own, isOwn }: Witness): boolean =>
      !isOwn &&
      has(own, lastDay) &&
      own[own.length - 1] > lastDayOf(month) &&
      missed.every((day) => usualWeekdays(own, lastDay).has(weekdayOf(day)));
    return missed.length <= LONGEST_SHARED_CLOSURE && peers.some(wasClosedToo) ? null : { month, lastDay, missed };
  }

  /** The day of the last value up to the month's end, not counting a daily price that was only carried forward. */
  private lastPricedIn(month: Month): Day {
    const { days, table, column } = this;
    const last = countUpTo(days, lastDayOf(month)) - 1;
    if (table.frequency !== 'daily' || column.kind !== 'prices' || column.account) return days[last];
    const priceAt = (place: number): number => column.values[countUpTo(table.dates, days[place]) - 1];
    const repeats = (place: number): boolean => priceAt(place) === priceAt(place - 1);
    let first = last;
    while (first > 0 && days[first - 1] >= firstDayOf(month) && repeats(first)) first--;
    if (last - first < CARRIED.repeats || first <= CARRIED.daysBefore) return days[last];
    const usuallyMoves = range(first - CARRIED.daysBefore, first).filter(repeats).length <= CARRIED.repeatsBefore;
    return days[usuallyMoves ? first : last];
  }

  /**
   * Judged by what the series did on the same occasion in other years, or else by the list of its market's holidays.
   */
  private isHoliday(day: Day, weekdays: ReadonlySet<number>): boolean {
    const { days } = this;
    const year = yearOf(monthOfDay(day));
    const otherTimes = (occasion: Occasion): Day[] =>
      range(year - LOOKED_BACK.years, year + LOOKED_BACK.years)
        .map(occasion)
        .filter((each) => each !== day && weekdays.has(weekdayOf(each)) && this.isPricedAround(each));
    if (occasionsOf(day).some((occasion) => isUsual(otherTimes(occasion), (each) => !has(days, each)))) return true;
    // A short history has no other year to go by, but its other holidays still tell its market.
    const wasClosedOn = (holiday: Occasion): boolean | undefined => {
      const times = otherTimes(holiday);
      return times.length > 0 ? times.some((each) => !has(days, each)) : undefined;
    };
    const { currency } = this.column;
    const markets = currency ? [currency] : ['', ...likelyMarkets(wasClosedOn)];
    return markets
      .flatMap((market) => holidaysOn(day, market))
      .some(
        (holiday) =>
          !isUsual(otherTimes(holiday), (each) => has(days, each)) ||
          // Very few markets open on Good Friday, so only another series can show that this one did.
          (holiday === GOOD_FRIDAY && !this.peersAt(day - 1, weekdays).some((peer) => has(peer.days, day))),
      );
  }

  private isPricedAround(day: Day): boolean {
    const row = countUpTo(this.days, day - 1);
    return day - this.days[row - 1] <= 7 && this.days[row] - day <= 7;
  }

  /**
   * The other datasets that were closed on the same days as the series in the year before, and so probably share its
   * market.
   */
  private peersAt(lastDay: Day, weekdays: ReadonlySet<number>): Witness[] {
    const closed = range(Math.max(this.days[0], lastDay - LOOKED_BACK.daysForTheMarket), lastDay).filter(
      (day) => weekdays.has(weekdayOf(day)) && !has(this.days, day) && this.isPricedAround(day),
    );
    return this.witnesses().filter(({ days }) => {
      const shared = closed.filter((day) => day > days[0]);
      return shared.length === 0 || isUsual(shared, (day) => !has(days, day));
    });
  }
}
