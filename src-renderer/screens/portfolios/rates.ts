import type { DatasetEntry } from '$contract/library/entries';
import type { Measurement } from '$contract/portfolios/saved-portfolios';
import { includeDataset } from '$compose/strategies/study-edits';
import { likelyRates } from '../../components/fields/library-choices';

/** A dataset as a portfolio's exchange rates, with the base that it most likely has. */
export function ratesFrom(dataset: DatasetEntry): NonNullable<Measurement['rates']> {
  const owner = { data: {} };
  return { dataset: dataset.id, base: likelyRates(owner, includeDataset(owner, dataset))?.base ?? 'EUR' };
}
