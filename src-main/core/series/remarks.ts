import type { Day, Month } from '../../contract/basics/calendar';
import type { Objective } from '../../contract/strategies/optimised';
import type { SelectionStrategy } from '../../contract/strategies/selection';

/** Something that the reader of a result should know, as data. The views put it into words. */
export type Remark = RemarkContent & {
  /** The inner strategy that it concerns, where that is not the one reported. */
  layer?: string;
};

type RemarkContent =
  | { type: 'implausible-cash'; name: string; yearlyMean: number; volatility: number }
  | { type: 'rounded-cash'; name: string }
  | { type: 'failed-fits'; months: Month[] }
  | { type: 'odd-calendar'; name: string; assumedDays: number; typicalDays: number; years: number[] }
  /** An optimised mix took the least variance in these `months`, out `of` all in which its weights were found. */
  | { type: 'fell-back'; months: Month[]; of: number; objective: Objective }
  | { type: 'no-forecast'; months: Month[] }
  | { type: 'high-leverage'; exposure: number; month: Month }
  | { type: 'drifted-past-cap'; cap: number; exposure: number; month: Month }
  | { type: 'too-few-assets'; months: Month[]; strategy: SelectionStrategy }
  | { type: 'vanished'; holdings: { name: string; month: Month }[]; delistingReturn: number | undefined }
  | { type: 'unmatched-assets'; dataset: string; field?: string; assets: string[] }
  | { type: 'flat-asset'; name: string }
  | { type: 'screen-on-adjusted-prices' }
  | { type: 'left-out'; reason: 'partial' | 'no-cash' | 'no-return'; months: Month[] }
  | { type: 'short-cash'; months: Month[] }
  | { type: 'stale'; name: string; months: Month[] }
  | { type: 'no-rate'; name: string; months: Month[] }
  | { type: 'currency-assumed'; currency: string; names: string[] }
  | { type: 'suspended'; holdings: Suspension[] }
  /** With `lacksCash`, the holding has prices beyond that end, and no cash rate. */
  | { type: 'limited-by'; name: string; end: 'start' | 'end'; month: Month; lacksCash: boolean }
  /** At the end of `month`. `move` is its return in the month that prices resumed. */
  | { type: 'traded-unpriced'; name: string; side: 'sold' | 'bought'; month: Month; pricedOn: Day; move: number }
  | { type: 'ends-at-zero'; name: string; day: Day }
  | { type: 'partly-priced'; name: string; months: Month[] }
  | { type: 'filled-in'; name: string; proxy: string; months: Month[] }
  | { type: 'ruined'; month: Month };

/** A holding of a selection whose prices stopped and came back. Its `move` in between was not counted. */
export interface Suspension {
  name: string;
  from: Day;
  to: Day;
  move: number;
  weight: number;
}

/** The remark, unless it concerns no month. */
export function ifAnyMonth(remark: Extract<Remark, { months: Month[] }>): Remark[] {
  return remark.months.length > 0 ? [remark] : [];
}

export function distinctRemarks(remarks: readonly Remark[]): Remark[] {
  return [...new Map(remarks.map((remark) => [JSON.stringify(remark), remark])).values()];
}
