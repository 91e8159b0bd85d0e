import type { Study } from '../../contract/study/study';
import type { Remark } from '../series/remarks';
import type { ImportedSeries, ReturnSeries } from '../series/return-series';

/**
 * The currency that a series' figures can be said to be in. A series that states none is taken to be in the study's.
 * That is remarked on wherever it meets one that does state a currency, or the study converts.
 */
export function currencyOf(
  { origin }: ReturnSeries,
  study: Pick<Study, 'currency' | 'rates'>,
  cash: ImportedSeries | null,
): { currency: string | null; assumed: Remark[] } {
  const taken = study.currency ?? origin.currency;
  if (!taken) return { currency: null, assumed: [] };
  const unstated = origin.sources().filter((source) => !source.origin.currency);
  const isConverting = Boolean(study.currency && study.rates);
  const doubtful = [
    ...(origin.currency || isConverting ? unstated : []),
    ...(isConverting && cash && !cash.origin.currency ? [cash] : []),
  ];
  return {
    currency: study.currency ?? (unstated.length === 0 ? taken : null),
    assumed:
      doubtful.length > 0
        ? [{ type: 'currency-assumed', currency: taken, names: doubtful.map(({ name }) => name) }]
        : [],
  };
}
