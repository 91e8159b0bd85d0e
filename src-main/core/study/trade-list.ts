import type { Day } from '../../contract/basics/calendar';
import { InputError } from '../../contract/basics/errors';
import { quoted } from '../../contract/basics/wording';
import { namerAmong } from '../series/positions';
import { quotesOf } from '../series/quotes';
import type { ImportedSeries, Position } from '../series/return-series';
import { presentSpan } from '../stats/basics/missing';
import { countUpTo } from '../stats/basics/range';
import { BASIS_POINT } from '../strategies/accounting/backtest';

// Less than this rounds to nothing.
const SMALLEST_TRADE = 0.5;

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
  target: number;
  trade: number;
  cost: number;
  /** The wanted trade was under the minimum, so the holding stays as it is. */
  isSkipped: boolean;
  /** In the account's currency; null where the data holds no price at which one could trade. */
  quote: { price: number; day: Day } | null;
}

/** Without a close as quoted, the latest adjusted price serves. Prices with distributions reinvested are an index, and never do. */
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
 * `known` are the distinct series that either may name.
 */
export function tradeList(
  wanted: readonly Position[],
  held: ReadonlyMap<string, number>,
  known: readonly ImportedSeries[],
  terms: TradeTerms,
): TradeLine[] {
  const [nameOf, find] = [namerAmong(known), finderAmong(known)];
  const lines = new Map<string, Pick<TradeLine, 'series' | 'now' | 'target'>>(
    wanted.map(({ series, weight }) => [nameOf(series), { series, now: 0, target: weight * terms.value }]),
  );
  for (const [given, amount] of held) {
    const series = find(given) ?? null;
    const name = series ? nameOf(series) : given;
    const line = lines.get(name) ?? { series, now: 0, target: 0 };
    lines.set(name, { ...line, now: line.now + amount });
  }
  return Array.from(lines, ([name, { series, now, target: ideal }]): TradeLine => {
    const size = Math.abs(ideal - now);
    const isSkipped = size >= SMALLEST_TRADE && size < (terms.minimumTrade ?? 0);
    const target = isSkipped || size < SMALLEST_TRADE ? now : ideal;
    const trade = target - now;
    return {
      name,
      series,
      now,
      target,
      trade,
      isSkipped,
      cost: Math.abs(trade) * terms.costBps * BASIS_POINT,
      quote: series && quoteOf(series, terms.pricedBy),
    };
  }).sort((a, b) => a.trade - b.trade);
}
