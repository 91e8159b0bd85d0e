import type { SeriesSummary } from '../../contract/data/dataset';
import type { CashRate } from '../../contract/library/cash-rates';
import type { DatasetEntry } from '../../contract/library/entries';
import { includeDataset, type HasData } from './study-edits';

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

/** Finds a dataset's series by its present name or an earlier one. */
export function summaryOf({ outline }: DatasetEntry, name: string): SeriesSummary | undefined {
  return (
    outline.series.find((each) => each.name === name) ?? outline.series.find(({ aliases }) => aliases?.includes(name))
  );
}
