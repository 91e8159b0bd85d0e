import type { DatasetEntry } from '$contract/library/entries';
import type { Measurement } from '$contract/portfolios/saved-portfolios';
import type { PortfolioSubject } from '$contract/portfolios/subject';
import type { SeriesItem } from '$contract/strategies/library-item';
import { referencesOf } from '$contract/strategies/settings';
import { splitReference, type Study } from '$contract/strategies/study';
import { library } from '../../state/library.svelte';

/** What must be settled before figures can be given in a currency. */
export interface CurrencyGaps {
  currency: string;
  unstated: { dataset: DatasetEntry; names: string[] }[];
  /** The currencies for which no exchange rates are chosen. */
  unconverted: string[];
}

/** The series that its strategies name, except those whose currency the study itself gives. */
export function seriesUsedBy({ data, strategies }: Study): SeriesItem[] {
  return referencesOf(strategies).flatMap((reference) => {
    const parts = strategies.some(({ name }) => name === reference) ? null : splitReference(reference);
    const source = parts && data[parts.dataset];
    return source?.library && !source.currency && parts ? { dataset: source.library, series: parts.column } : [];
  });
}

/** The currencies of the sums that have been typed for it. */
export function currenciesOfSums({
  valueCurrency,
  outlook,
  minimumTradeCurrency,
}: PortfolioSubject): (string | undefined)[] {
  return [valueCurrency, outlook.goalCurrency, outlook.monthlyFlowCurrency, minimumTradeCurrency];
}

/** Null where there is nothing to settle. `ofSums` are the currencies of any money that goes with the series. */
export function currencyGaps(
  items: readonly SeriesItem[],
  currency: string | undefined,
  rates: Measurement['rates'],
  ofSums: readonly (string | undefined)[] = [],
): CurrencyGaps | null {
  if (!currency) return null;
  const used = items.flatMap((item) => {
    const dataset = library.datasets.find(({ id }) => id === item.dataset);
    const series = dataset?.outline.series.find(({ name }) => name === item.series);
    return dataset && series && series.kind !== 'levels' ? { dataset, series } : [];
  });
  const unstated = Array.from(
    Map.groupBy(
      used.filter(({ series }) => !series.currency),
      ({ dataset }) => dataset,
    ),
    ([dataset, own]) => ({ dataset, names: [...new Set(own.map(({ series }) => series.name))] }),
  );
  const foreign = new Set(
    [...used.map(({ series }) => series.currency), ...ofSums].flatMap((own) => (own && own !== currency ? own : [])),
  );
  const unconverted = rates ? [] : [...foreign];
  return unstated.length + unconverted.length > 0 ? { currency, unstated, unconverted } : null;
}
