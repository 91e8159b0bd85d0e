import { MONTHS_PER_YEAR, type Month } from '../../contract/basics/calendar';
import type { Column } from '../../contract/data/dataset';
import type { Members } from '../../contract/strategies/members';
import type { Cash } from '../series/cash';
import { valueAt, wholeWindow, type MonthlySeries } from '../series/monthly';
import type { Period } from '../series/periods';
import type { ImportedSeries, ReturnSeries } from '../series/return-series';
import { compound } from '../stats/returns/compound';
import { isPresent, presentSpan } from '../stats/basics/missing';
import { compoundYearly } from '../stats/returns/performance';
import { range } from '../stats/basics/range';

/** What a fund and a benchmark have in common. */
export interface TrackRecord {
  /** A fund's is unique within its universe. */
  name: string;
  /** In the reporting currency. */
  series: ReturnSeries;
  /** Total returns, for whole months only. */
  total: MonthlySeries;
  /** The first and the last month in which it has a price. */
  firstPriced: Month;
  lastPriced: Month;
  /** The months between those two in which it has no price. */
  stale: ReadonlySet<Month>;
  graveMonths: readonly Month[];
}

export interface Fund extends TrackRecord {
  series: ImportedSeries;
  /** The currency of its own prices. */
  currency: string | undefined;
  fact: (field: string) => string | undefined;
}

/** One series, or a saved mix or splice of several. */
export interface Benchmark extends TrackRecord {
  /** How the comparison's study knows it. */
  reference: string;
  /** The imported series that it is made of. */
  parts: Fund[];
}

export interface Unclassified {
  column: Column;
  lastPriced: Month;
}

/** A universe with its data in hand. */
export interface PeerGroup {
  name: string;
  colour: number;
  /** Its name in the comparison's study. */
  key: string;
  members: Members[];
  /** Where its members are picked by a fact: the funds of its datasets that lack the fact. */
  unclassified: () => Unclassified[];
  funds: Fund[];
  benchmark: Benchmark | null;
  /** The facts that any of its funds may have. */
  factFields: string[];
  /** The same for all universes side by side. */
  cash: Cash;
  /** Whether Sharpe ratios, alphas and their like can be given. */
  hasRatiosOverCash: boolean;
}

/** The `count` months that end with `last`. */
export type Span = Pick<Period, 'last' | 'count'>;

export function yearsTo(last: Month, years: number): Span {
  return { last, count: years * MONTHS_PER_YEAR };
}

export function monthsIn({ last, count }: Span): Month[] {
  return range(last - count + 1, last);
}

/** Its first and last whole month. */
export function lifeOf({ total: { start, values } }: TrackRecord): [first: Month, last: Month] | null {
  const [first, last] = presentSpan(values);
  return first < 0 ? null : [start + first, start + last];
}

/** It has a price in the month before the span, and a later one. */
export function starts({ firstPriced, lastPriced, stale }: TrackRecord, { last, count }: Span): boolean {
  const before = last - count;
  return firstPriced <= before && lastPriced > before && !(stale.size > 0 && stale.has(before));
}

export function hasWholeMonth({ total, stale }: TrackRecord, month: Month): boolean {
  return isPresent(valueAt(total, month)) && !stale.has(month);
}

/** It has no whole month from this one on. */
export function hasClosedBy(fund: TrackRecord, month: Month): boolean {
  return fund.lastPriced < month || (fund.lastPriced === month && fund.series.partial.has(month));
}

export function isDoubtfulIn({ graveMonths }: TrackRecord, { last, count }: Span): boolean {
  return graveMonths.length > 0 && graveMonths.some((month) => month > last - count && month <= last);
}

/** Null unless it has every month, and a true price at both ends. */
export function returnsIn(fund: TrackRecord, span: Span): Float64Array | null {
  const hasEnds = !fund.stale.has(span.last) && !fund.stale.has(span.last - span.count);
  return hasEnds ? wholeWindow(fund.total, span.last, span.count) : null;
}

/** As `returnsIn`, but also null if the span has a grave finding. */
export function soundReturnsIn(fund: TrackRecord, span: Span): Float64Array | null {
  return isDoubtfulIn(fund, span) ? null : returnsIn(fund, span);
}

/** `periodReturn` of `soundReturnsIn`, with no copy made. */
export function soundReturn(fund: TrackRecord, span: Span): number {
  const { stale } = fund;
  const { start, values } = fund.total;
  const { last, count } = span;
  const end = last - start + 1;
  if (end < count || end > values.length || isDoubtfulIn(fund, span)) return NaN;
  if (stale.size > 0 && (stale.has(last) || stale.has(last - count))) return NaN;
  // Two separate products, which the processor can work out in parallel.
  let even = count % 2 === 1 ? 1 + values[end - count] : 1;
  let odd = 1;
  for (let row = end - count + (count % 2); row < end; row += 2) {
    even *= 1 + values[row];
    odd *= 1 + values[row + 1];
  }
  const growth = even * odd;
  return count > MONTHS_PER_YEAR ? Math.max(0, growth) ** (MONTHS_PER_YEAR / count) - 1 : growth - 1;
}

/** The return over the period, annualised if that is longer than a year. NaN without returns. */
export function periodReturn(returns: Float64Array | null): number {
  if (!returns) return NaN;
  return returns.length > MONTHS_PER_YEAR ? compoundYearly(returns) : compound(returns);
}
