// What one unit of a holding is worth on each day: its close, or else the latest price that the custodian's files give.
import type { StatedPositions } from '../../contract/accounts/read-books';
import { dayLabel, parseIsoDay, type Day } from '../../contract/basics/calendar';
import { InputError } from '../../contract/basics/errors';
import { quoted } from '../../contract/basics/wording';
import { isPresent } from '../stats/basics/missing';
import { countUpTo } from '../stats/basics/range';
import { isTrade, isTransfer, nearestUnit, unitOfTrade, withoutDust, type Entry } from './entries';
import type { Market, Quotes } from './market';

/** A trade this far from the day's close suggests closes that were adjusted for a split, or another instrument's. */
const FAR_FROM_THE_CLOSE = 1.3;
const RECENT_DAYS = 7;
const PENCE = 'GBX';

/** What one unit was worth, by a row of the books or by the custodian's positions. */
export interface KnownPrice {
  day: Day;
  price: number;
  currency: string;
  source: 'stated' | 'trade';
  /** The custodian gave the holding's value too, which shows what its price is for. */
  hasValue?: boolean;
}

export interface Pricing {
  currency: string;
  /** Turns a close into what one unit is worth. */
  unit: number;
  /** Neither an amount of money nor the user says what a price is for, so it is taken to be for one unit. */
  isUnitAssumed: boolean;
  quotes: Quotes | undefined;
  /** In `currency`, in order of their days. */
  known: KnownPrice[];
  /** The latest known price that disagrees with the close of its day. */
  disagreement: (KnownPrice & { close: number }) | undefined;
}

export function statedPrices(
  positions: readonly StatedPositions[],
  market: Market,
  currency: string,
): Map<string, KnownPrice[]> {
  const all = positions.flatMap(({ date, holdings }) =>
    holdings.flatMap(({ instrument, units, price, value, currency: own = currency }) => {
      const [count, quote, worth] = [Number(units), Number(price), Number(value)];
      const unit = isPresent(worth) ? nearestUnit(worth / (count * quote)) : (market.priceUnit(instrument) ?? 1);
      const each = isPresent(quote) ? quote * unit : worth / count;
      return Number.isFinite(each)
        ? {
            instrument,
            day: parseIsoDay(date),
            price: each,
            currency: own,
            source: 'stated' as const,
            hasValue: isPresent(worth),
          }
        : [];
    }),
  );
  return Map.groupBy(all, ({ instrument }) => instrument);
}

function tradedPrices(entries: readonly Entry[], priceUnit: number): KnownPrice[] {
  const prices: KnownPrice[] = [];
  for (const entry of entries) {
    const { day, type, units, price, gross, currency } = entry;
    if (units === 0 || type === 'split') continue;
    const each = !isTrade(entry)
      ? price * priceUnit
      : isPresent(price)
        ? price * unitOfTrade(entry)
        : Math.abs(gross / units);
    if (isPresent(each)) prices.push({ day, price: each, currency, source: 'trade' });
  }
  return prices;
}

/** `entries` are one instrument's, in booking order. */
export function pricingOf(
  instrument: string,
  entries: readonly Entry[],
  stated: readonly KnownPrice[],
  market: Market,
): Pricing {
  const [quotes, priceUnit] = [market.quotes(instrument), market.priceUnit(instrument)];
  // The sort is stable, so on one day the stated price comes last, and wins.
  const found = [...tradedPrices(entries, priceUnit ?? 1), ...stated].sort((a, b) => a.day - b.day);
  const written = quotes?.currency ?? found.at(0)?.currency ?? entries[0].currency;
  const currency = written === PENCE ? 'GBP' : written;
  const known = found.map((each) =>
    each.currency === currency
      ? each
      : { ...each, currency, price: each.price * market.rates(each.currency, currency).on(each.day) },
  );
  const compared: { each: KnownPrice; close: number }[] = [];
  for (const each of known) {
    const row = quotes ? countUpTo(quotes.days, each.day) - 1 : -1;
    if (quotes && row >= 0 && each.price > 0 && each.day - quotes.days[row] <= RECENT_DAYS)
      compared.push({ each, close: quotes.closes[row] });
  }
  const ratios = compared.map(({ each, close }) => each.price / close).sort((a, b) => a - b);
  const unit =
    ratios.length > 0 ? nearestUnit(ratios[ratios.length >> 1]) : written === PENCE ? 0.01 : (priceUnit ?? 1);
  // A transfer's price may be what the units once cost, so only trades and stated prices can contradict a close.
  const isTransferDay = (day: Day): boolean => entries.some((entry) => entry.day === day && isTransfer(entry));
  const far = compared.findLast(
    ({ each, close }) =>
      Math.max(each.price / (close * unit), (close * unit) / each.price) > FAR_FROM_THE_CLOSE &&
      (each.source === 'stated' || !isTransferDay(each.day)),
  );
  const isUnitAssumed = priceUnit === undefined && !entries.some(isTrade) && !stated.some(({ hasValue }) => hasValue);
  return {
    currency,
    unit,
    isUnitAssumed,
    quotes,
    known,
    disagreement: far && { ...far.each, close: far.close * unit },
  };
}

/** The units held after each day's splits, for each unit held before them. */
export function splitRatios(entries: readonly Entry[]): Map<Day, number> {
  const ratios = new Map<Day, number>();
  let [held, beforeSplits] = [0, 0];
  for (const { day, type, units } of entries) {
    if (type === 'split' && !ratios.has(day)) beforeSplits = held;
    held = withoutDust(held + units, units);
    if (type === 'split') ratios.set(day, held / beforeSplits > 0 && beforeSplits !== 0 ? held / beforeSplits : 1);
  }
  return ratios;
}

/** Each set of closes on every calendar day from its first. Many accounts hold one instrument, and share these. */
const CARRIED = new WeakMap<Quotes, { unit: number; prices: Float64Array }>();

function carriedForward(quotes: Quotes, unit: number, start: Day, end: Day): Float64Array {
  const { days, closes } = quotes;
  let kept = CARRIED.get(quotes);
  if (kept?.unit !== unit || kept.prices.length <= end - days[0]) {
    const prices = new Float64Array(Math.max(end, days[days.length - 1]) - days[0] + 1);
    for (let place = 0, row = 0; place < prices.length; place++) {
      if (row + 1 < days.length && days[row + 1] - days[0] === place) row++;
      prices[place] = closes[row] * unit;
    }
    CARRIED.set(quotes, (kept = { unit, prices }));
  }
  return kept.prices.subarray(start - days[0], end - days[0] + 1);
}

/**
 * The price on each day from `start` to `end`. A price that is carried past a split is divided by its ratio. Days
 * before the first known price take that price, so that no gain appears when it becomes known.
 */
export function dailyPrices(
  instrument: string,
  { quotes, unit, known }: Pricing,
  entries: readonly Entry[],
  start: Day,
  end: Day,
): Float64Array {
  const firstQuoted = quotes?.days[0] ?? Infinity;
  if (quotes && firstQuoted <= start && entries.every(({ type }) => type !== 'split'))
    return carriedForward(quotes, unit, start, end);
  const prices = new Float64Array(end - start + 1).fill(NaN);
  for (const { day, price } of known) if (day < firstQuoted && day <= end) prices[Math.max(day - start, 0)] = price;
  if (quotes)
    for (let row = Math.max(countUpTo(quotes.days, start) - 1, 0); quotes.days[row] <= end; row++)
      prices[Math.max(quotes.days[row] - start, 0)] = quotes.closes[row] * unit;
  const splits = splitRatios(entries);
  const ratioOn = (place: number): number => (splits.size > 0 ? (splits.get(start + place) ?? 1) : 1);
  for (let place = 1; place < prices.length; place++)
    if (!isPresent(prices[place])) prices[place] = prices[place - 1] / ratioOn(place);
  const last = prices.length - 1;
  if (!isPresent(prices[last])) prices[last] = known.at(0)?.price ?? (quotes ? quotes.closes[0] * unit : NaN);
  if (!isPresent(prices[last]))
    throw new InputError(
      `${quoted(instrument)} has been held since ${dayLabel(entries[0].day)}, and there is no price for it.`,
      'Import its prices, or give a price in the row that brought it in.',
    );
  for (let place = prices.findIndex(isPresent); place > 0; place--) prices[place - 1] = prices[place] * ratioOn(place);
  return prices;
}

/** Where the price of a day comes from. A `day` after the one asked for means that none was known yet. */
export function priceSource(
  { quotes, known }: Pricing,
  day: Day,
): { source: 'close' | KnownPrice['source']; day: Day } {
  const row = quotes ? countUpTo(quotes.days, day) - 1 : -1;
  if (quotes && row >= 0) return { source: 'close', day: quotes.days[row] };
  const latest = known.findLast((each) => each.day <= day) ?? known.at(0);
  return latest ? { source: latest.source, day: latest.day } : { source: 'close', day: quotes?.days[0] ?? day };
}
