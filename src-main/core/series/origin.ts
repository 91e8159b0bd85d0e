import { InputError } from '../../contract/basics/errors';
import { quoted } from '../../contract/basics/wording';
import { RECORDS, type PerformanceRecord } from '../../contract/data/dataset';
import type { Strategy } from '../../contract/strategies/strategy';
import { lazy } from '../caching';
import type { Origin, ReturnSeries } from './return-series';

/** The one currency that the series state, if any does. They never mix unconverted. */
export function sharedCurrency(all: readonly Pick<ReturnSeries, 'name' | 'origin'>[]): string | null {
  const first = all.find(({ origin }) => origin.currency);
  const other = all.find(({ origin }) => origin.currency && origin.currency !== first?.origin.currency);
  if (!first || !other) return first?.origin.currency ?? null;
  throw new InputError(
    `${quoted(first.name)} is in ${first.origin.currency} and ${quoted(other.name)} in ${other.origin.currency}, so they cannot be combined as they are.`,
    'Choose a currency for the study, with exchange rates, and both are converted to it.',
  );
}

/** The weakest of the records. A mix of an actual record and a backtest is a backtest. */
export function weakestRecord(records: readonly PerformanceRecord[]): PerformanceRecord {
  return RECORDS.findLast((record) => records.includes(record)) ?? 'actual';
}

/** The origin of a strategy that holds `parts`. `own` is the record that it would have if they were all actual. */
export function originOf(
  strategy: Strategy,
  own: PerformanceRecord,
  parts: readonly Pick<ReturnSeries, 'name' | 'origin'>[],
): Origin {
  const origins = parts.map(({ origin }) => origin);
  return {
    currency: sharedCurrency(parts),
    record: weakestRecord([own, ...origins.map(({ record }) => record)]),
    layers: [...new Set([strategy, ...origins.flatMap(({ layers }) => layers)])],
    sources: lazy(() => [
      ...new Map(origins.flatMap(({ sources }) => sources()).map((each) => [each.reference, each])).values(),
    ]),
  };
}

export interface CostsTaken {
  trading: boolean;
  borrowing: boolean;
  fees: boolean;
}

/** Whether any layer has charged each kind of cost. */
export function costsTaken({ layers }: Origin): CostsTaken {
  return {
    trading: layers.some(
      (layer) => ('costBps' in layer && layer.costBps) || ('stress' in layer && layer.stress?.costBps),
    ),
    borrowing: layers.some((layer) => 'borrowSpreadBps' in layer && layer.borrowSpreadBps),
    fees: layers.some((layer) => 'feeBps' in layer && layer.feeBps),
  };
}
