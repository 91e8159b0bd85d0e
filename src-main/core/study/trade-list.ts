import type { Day } from '../../contract/basics/calendar';
import { InputError } from '../../contract/basics/errors';
import { quoted } from '../../contract/basics/wording';
import { namerAmong } from '../series/positions';
import { quotesOf } from '../series/quotes';
import type { ImportedSeries, Position } from '../series/return-series';
import { presentSpan } from '../stats/basics/missing';
import { sum } from '../stats/basics/moments';
import { countUpTo } from '../stats/basics/range';
import { BASIS_POINT } from '../strategies/accounting/backtest';
import { CASH_NAME } from './parse-holdings';
import { tradeSizes } from './trade-sizes';

const UNIT_DECIMALS = 6;

export interface TradeTerms {
  /** Of the whole account, cash included. */
  value: number;
  costBps: number;
  minimumTrade?: number;
  /** The last day whose prices may be used. */
  pricedBy?: Day;
}

/** All amounts are money. */
export interface TradeLine {
  name: string;
  /** Null for a holding that is none of the known series. */
  series: ImportedSeries | null;
  now: number;
  /** What the weights ask for, and what is held after the trade. */
  ideal: number;
  target: number;
  trade: number;
  /** Whole, unless the holding is sold out with a fraction of a unit. Null without a price. */
  units: number | null;
  cost: number;
  /** The wanted trade was under the minimum, so the holding stays as it is. */
  isSkipped: boolean;
  /** In the account's currency; null where the data holds no price at which one could trade. */
  quote: { price: number; day: Day } | null;
}

/**
 * If there is no close as quoted, the latest adjusted price is used. Prices with distributions reinvested are an index,
 * and are never used.
 */
function quoteOf({ column, dataset: { table }, rate }: ImportedSeries, pricedBy = Infinity): TradeLine['quote'] {
  const [, row] = presentSpan(column.values.subarray(0, countUpTo(table.dates, pricedBy)));
  const isPrice = column.kind === 'prices' && column.income !== 'reinvested' && !column.account;
  const close = quotesOf(column)?.[row] || (isPrice ? column.values[row] : NaN);
  const price = close * (rate?.(table.dates[row]) ?? 1);
  return price > 0 ? { price, day: table.dates[row] } : null;
}

/** Finds a series by any of its names, whatever the case. */
function finderAmong(known: readonly ImportedSeries[]): (name: string) => ImportedSeries | undefined {
  const namesOf = ({ name, reference, column }: ImportedSeries): string[] => [
    ...new Set([name, reference, ...(column.aliases ?? [])].map((each) => each.toLowerCase())),
  ];
  const byName = Map.groupBy(
    known.flatMap((series) => namesOf(series).map((name) => ({ name, series }))),
    ({ name }) => name,
  );
  return (name) => {
    const found = (byName.get(name.toLowerCase()) ?? []).map(({ series }) => series);
    const exact = found.filter((series) => series.name === name);
    const matches = exact.length > 0 ? exact : found;
    if (matches.length < 2) return matches.at(0);
    throw new InputError(
      `The holding ${quoted(name)} could be more than one series.`,
      `Write it as ${matches.map(({ reference }) => quoted(reference)).join(' or ')}.`,
    );
  };
}

/**
 * The trades from what is `held`, in money by name, to the `wanted` positions, sales first.
 * `known` are the distinct series that either may name. Purchases and costs are paid from the cash and the sales, and
 * no more is borrowed than the positions themselves ask for.
 */
export function tradeList(
  wanted: readonly Position[],
  held: ReadonlyMap<string, number>,
  known: readonly ImportedSeries[],
  terms: TradeTerms,
): TradeLine[] {
  const [nameOf, find] = [namerAmong(known), finderAmong(known)];
  const lines = new Map<string, Pick<TradeLine, 'series' | 'now' | 'ideal'>>(
    wanted.map(({ series, weight }) => [nameOf(series), { series, now: 0, ideal: weight * terms.value }]),
  );
  for (const [given, amount] of held) {
    const series = find(given) ?? null;
    // Cash is whatever the holdings leave of the value.
    if (!series && CASH_NAME.test(given)) continue;
    const name = series ? nameOf(series) : given;
    const line = lines.get(name) ?? { series, now: 0, ideal: 0 };
    lines.set(name, { ...line, now: line.now + amount });
  }
  const wishes = Array.from(lines, ([name, line]) => {
    const quote = line.series && quoteOf(line.series, terms.pricedBy);
    return { ...line, name, quote, price: quote?.price };
  });
  const cost = terms.costBps * BASIS_POINT;
  const [invested, wantedInAll] = (['now', 'ideal'] as const).map((key) => sum(wishes.map((wish) => wish[key])));
  const spare = Math.max(terms.value, wantedInAll) - invested;
  const sizes = tradeSizes(wishes, { spare, cost, minimum: terms.minimumTrade ?? 0 });
  return wishes
    .map(({ price, ...wish }, place): TradeLine => {
      const { trade, isSkipped } = sizes[place];
      const units = price ? Number((trade / price).toFixed(UNIT_DECIMALS)) : null;
      return { ...wish, target: wish.now + trade, trade, units, isSkipped, cost: Math.abs(trade) * cost };
    })
    .sort((a, b) => a.trade - b.trade);
}

/** The account's cash before the trades, and after them and their costs. */
export function cashAround(lines: readonly TradeLine[], { value }: TradeTerms): { before: number; after: number } {
  const before = value - sum(lines.map(({ now }) => now));
  return { before, after: before - sum(lines.map(({ trade, cost }) => trade + cost)) };
}

/** How much the purchases were cut for lack of cash, if that is more than costs and whole units explain. */
export function purchasesCutBy(lines: readonly TradeLine[], { minimumTrade = 0, value }: TradeTerms): number {
  const due = lines.filter(({ now, ideal }) => ideal - now >= minimumTrade);
  const short = sum(due.map(({ ideal, target }) => ideal - target));
  const explained = sum(due.map(({ quote }) => quote?.price ?? 0)) + sum(lines.map(({ cost }) => cost));
  return short > explained + value * BASIS_POINT ? short : 0;
}
