import { currencySchema } from '../basics/currency';
import { z } from '../basics/schema';
import type { SeriesSummary } from '../data/dataset';
import { seriesItemSchema } from '../study/library-item';
import { includeDataset, type HasData } from '../study/study-edits';
import type { DatasetEntry } from './entries';

/** The library's default cash rate for each currency. The app writes it into new work; nothing else assumes it. */
export const cashRatesSchema = z.strictObject({
  rates: z.array(z.strictObject({ currency: currencySchema, ...seriesItemSchema.shape })),
});
export type CashRate = z.infer<typeof cashRatesSchema>['rates'][number];

/** A reference to a currency's default cash rate, whose dataset is added to `owner`. Undefined where there is none. */
export function defaultCashRate(
  owner: HasData,
  currency: string | undefined,
  rates: readonly CashRate[],
  datasets: readonly DatasetEntry[],
): string | undefined {
  const rate = rates.find((each) => each.currency === currency);
  const dataset = datasets.find(({ id, isDeleted }) => id === rate?.dataset && !isDeleted);
  const series = rate && dataset && summaryOf(dataset, rate.series);
  return dataset && series && `${includeDataset(owner, dataset)}/${series.name}`;
}

/** A series of a dataset, under its name or one that it had. */
export function summaryOf({ outline }: DatasetEntry, name: string): SeriesSummary | undefined {
  return (
    outline.series.find((each) => each.name === name) ?? outline.series.find(({ aliases }) => aliases?.includes(name))
  );
}
