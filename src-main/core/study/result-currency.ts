import type { Study } from '../../contract/strategies/study';
import type { Remark } from '../series/remarks';
import type { ImportedSeries, ReturnSeries } from '../series/return-series';

/** The series that state no currency, and the one that they are taken to be in. */
export interface CurrencyAssumption {
  currency: string;
  series: ImportedSeries[];
  /** They are combined with a stated currency or a conversion, so the reader is told. */
  isDoubtful: boolean;
  /** The figures are labelled with a currency that their own data does not state, so a document is held back. */
  isUnderLabel: boolean;
}

export interface ResultCurrency {
  /** Null where it is not known for all that the strategy holds. */
  currency: string | null;
  assumedCurrency: CurrencyAssumption | null;
}

/**
 * The currency that a series' figures can be said to be in. A series that states none is taken to be in the study's, or
 * else in that of the others. The cash rate's currency counts only where the study converts.
 */
export function currencyOf(
  { origin }: ReturnSeries,
  study: Pick<Study, 'currency' | 'rates'>,
  cash: ImportedSeries | null,
): ResultCurrency {
  const taken = study.currency ?? origin.currency;
  if (!taken) return { currency: null, assumedCurrency: null };
  const isUnstated = (series: ImportedSeries): boolean => !series.origin.currency;
  const isConverting = Boolean(study.currency && study.rates);
  const held = origin.sources().filter(isUnstated);
  const series = isConverting && cash && isUnstated(cash) ? [...held, cash] : held;
  if (series.length === 0) return { currency: taken, assumedCurrency: null };
  return {
    currency: study.currency ?? null,
    assumedCurrency: {
      currency: taken,
      series,
      isDoubtful: isConverting || Boolean(origin.currency),
      isUnderLabel: study.currency !== undefined && held.length > 0,
    },
  };
}

export function assumptionRemark({ currency, series }: Pick<CurrencyAssumption, 'currency' | 'series'>): Remark {
  return { type: 'currency-assumed', currency, names: [...new Set(series.map(({ name }) => name))] };
}

type WithSeries = { backtest: { series: Pick<ReturnSeries, 'origin'> } };

/** The currencies that results are in, in their order. With more than one, they cannot be compared as they are. */
export function currenciesStated(results: readonly WithSeries[]): string[] {
  return [...new Set(results.flatMap(({ backtest }) => backtest.series.origin.currency ?? []))];
}

/** The currencies from which any of these series were converted, in alphabetical order. */
export function convertedCurrenciesOf(series: readonly Pick<ImportedSeries, 'convertedFrom'>[]): string[] {
  return [...new Set(series.flatMap(({ convertedFrom }) => convertedFrom ?? []))].sort();
}

/** The same for all that these results hold. */
export function currenciesConverted(results: readonly WithSeries[]): string[] {
  return convertedCurrenciesOf(results.flatMap(({ backtest }) => backtest.series.origin.sources()));
}
