import { GAIN_LINES, type Bridge, type GainLine } from '../../contract/accounts/figures';
import { firstDayOf, lastDayOf, monthOfDay, type Day, type Month } from '../../contract/basics/calendar';
import { moneyWeightedGrowth } from '../series/statements';
import { dot } from '../stats/basics/covariance';
import { isPresent, orZero } from '../stats/basics/missing';
import { sum } from '../stats/basics/moments';
import { range } from '../stats/basics/range';
import { linking } from '../study/contribution';
import type { DailyBooks, DailyHolding } from './daily-books';

export const DAYS_PER_YEAR = 365;

/** Both days are included. */
export interface Period {
  from: Day;
  to: Day;
}

/** The places of the period's days that the books have, from the first up to but not including the second. */
function placesOf({ start, end }: DailyBooks, { from, to }: Period): [number, number] {
  const past = Math.max(Math.min(to, end) - start + 1, 1);
  return [Math.min(Math.max(from - start, 1), past), past];
}

export function valueOn({ start, end, value }: DailyBooks, day: Day): number {
  return day <= start ? 0 : value[Math.min(day, end) - start];
}

export function totalIn(books: DailyBooks, daily: Float64Array, period: Period): number {
  return sum(daily.subarray(...placesOf(books, period)));
}

/** What a day's return is earned on: yesterday's value and the money paid in. */
export function capitalAt({ value, paidIn }: DailyBooks, place: number): number {
  return value[place - 1] + paidIn[place];
}

/** One for each of the books' days. A day that starts with no money, or in debt, has none: NaN. */
export function dailyReturns(books: DailyBooks, isBeforeFees = false): Float64Array {
  const { value, paidOut } = books;
  const fees = isBeforeFees ? books.gains.fees : undefined;
  const returns = new Float64Array(value.length).fill(NaN);
  for (let place = 1; place < value.length; place++) {
    const capital = capitalAt(books, place);
    if (capital > 0) returns[place] = (value[place] + paidOut[place] - (fees ? fees[place] : 0)) / capital - 1;
  }
  return returns;
}

/** Compounds daily returns, skipping days that have none. NaN if no day has one. */
export function linked(books: DailyBooks, returns: Float64Array, period: Period): number {
  const [first, past] = placesOf(books, period);
  let growth = NaN;
  for (let place = first; place < past; place++)
    if (isPresent(returns[place])) growth = (isPresent(growth) ? growth : 1) * (1 + returns[place]);
  return growth - 1;
}

/** A month in which the account was closed throughout is left out. */
export function monthlyReturns(
  books: DailyBooks,
  returns: Float64Array,
  { from, to }: Period,
): { month: Month; value: number }[] {
  return range(monthOfDay(Math.max(from, books.start + 1)), monthOfDay(Math.min(to, books.end)))
    .map((month) => ({
      month,
      value: linked(books, returns, { from: Math.max(from, firstDayOf(month)), to: Math.min(to, lastDayOf(month)) }),
    }))
    .filter(({ value }) => isPresent(value));
}

/**
 * The account's latest unbroken run of days with a return, up to a day. A document reports only on these days. Null if
 * it has none.
 */
export function latestOpenStretch(books: DailyBooks, returns: Float64Array, to: Day): Period | null {
  const last = returns.subarray(0, placesOf(books, { from: to, to })[1]).findLastIndex(isPresent);
  if (last < 0) return null;
  const closed = returns.subarray(0, last).findLastIndex((value) => !isPresent(value));
  return { from: books.start + closed + 1, to: books.start + last };
}

export function bridgeOf(books: DailyBooks, period: Period): Bridge {
  const gains = GAIN_LINES.map((line) => [line, totalIn(books, books.gains[line], period)]);
  return {
    opening: valueOn(books, period.from - 1),
    paidIn: totalIn(books, books.paidIn, period),
    paidOut: 0 - totalIn(books, books.paidOut, period),
    ...(Object.fromEntries(gains) as Record<GainLine, number>),
    closing: valueOn(books, period.to),
  };
}

/** A return over a period, and for a year. `yearly` is NaN where the account was open for under a year of it. */
export interface Growth {
  total: number;
  yearly: number;
}

export interface Performance {
  /** The days of the period that have a return. */
  openDays: number;
  timeWeighted: Growth;
  beforeFees: Growth;
  moneyWeighted: Growth;
}

/** Its span is from the day before the period, or from the first flow, to the last day that had money. */
function moneyWeighted(books: DailyBooks, open: readonly number[], paidOut = books.paidOut): Growth {
  const { start, value, paidIn } = books;
  const flowAt = (place: number): number => paidIn[place] - paidOut[place];
  const [opening, last] = [open[0] - 1, open[open.length - 1]];
  const first = value[opening] === 0 ? opening + 1 : opening;
  if (!(last > first)) return { total: NaN, yearly: NaN };
  const flows = range(first + 1, last).filter((place) => place === last || flowAt(place) !== 0);
  const growth = moneyWeightedGrowth([
    { day: start + first, value: first === opening ? value[opening] : flowAt(first), flow: 0 },
    ...flows.map((place) => ({ day: start + place, value: place === last ? value[last] : null, flow: flowAt(place) })),
  ]);
  const over = (days: number): number => growth ** (days / (last - first)) - 1;
  return {
    total: over(Math.min(open.length, last - first)),
    yearly: open.length < DAYS_PER_YEAR ? NaN : over(DAYS_PER_YEAR),
  };
}

function openPlaces(books: DailyBooks, returns: Float64Array, period: Period): number[] {
  const [first, past] = placesOf(books, period);
  return range(first, past - 1).filter((place) => isPresent(returns[place]));
}

/** As if the fees had been paid out to the owner. */
export function moneyWeightedBeforeFees(books: DailyBooks, returns: Float64Array, period: Period): Growth {
  const { fees } = books.gains;
  const paidOut = books.paidOut.map((paid, place) => paid - fees[place]);
  return moneyWeighted(books, openPlaces(books, returns, period), paidOut);
}

export function performanceOf(books: DailyBooks, returns: Float64Array, period: Period): Performance {
  const open = openPlaces(books, returns, period);
  const growthOf = (daily: Float64Array): Growth => {
    const total = linked(books, daily, period);
    return { total, yearly: open.length < DAYS_PER_YEAR ? NaN : (1 + total) ** (DAYS_PER_YEAR / open.length) - 1 };
  };
  return {
    openDays: open.length,
    timeWeighted: growthOf(returns),
    beforeFees: growthOf(dailyReturns(books, true)),
    moneyWeighted: moneyWeighted(books, open),
  };
}

/** What a holding earned on each of the books' days, in money. */
export function dailyGains({ start }: DailyBooks, { value, paid }: DailyHolding): Float64Array {
  const gains = value.map((own, place) => (place > 0 ? own - value[place - 1] : 0));
  for (const [day, amount] of paid) gains[day - start] += amount;
  return gains;
}

/** A contribution, both to the time-weighted return and in money. */
export interface Share {
  contribution: number;
  gain: number;
}

/** The contributions add up to the period's time-weighted return, and the gains to the bridge's. */
export function contributionsIn(
  books: DailyBooks,
  returns: Float64Array,
  period: Period,
): { holdings: (Share & { instrument: string })[]; costs: Share; cash: Share } {
  const [first, past] = placesOf(books, period);
  const weights = linking(returns.slice(first, past).map(orZero)).map((multiplier, day) =>
    isPresent(returns[first + day]) ? multiplier / capitalAt(books, first + day) : 0,
  );
  const shareOf = (gains: Float64Array): Share => ({
    contribution: dot(gains.subarray(first, past), weights),
    gain: sum(gains.subarray(first, past)),
  });
  const holdings = books.holdings.flatMap((holding) => {
    const gains = dailyGains(books, holding);
    const isInPeriod = [holding.value, gains].some((daily) => daily.subarray(first, past).some(Boolean));
    return isInPeriod ? { instrument: holding.instrument, ...shareOf(gains) } : [];
  });
  const costs = shareOf(books.costs);
  const { opening, paidIn, paidOut, closing } = bridgeOf(books, period);
  const rest = (whole: number, field: keyof Share): number =>
    whole - sum([costs, ...holdings].map((each) => each[field]));
  const cash = {
    contribution: rest(orZero(linked(books, returns, period)), 'contribution'),
    gain: rest(closing - opening - paidIn - paidOut, 'gain'),
  };
  return { holdings, costs, cash };
}
