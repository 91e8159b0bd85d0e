import type { CashRate } from '../../contract/library/cash-rates';
import type { LibraryContents } from '../../contract/portfolios/contents';
import type { Measurement, Portfolio } from '../../contract/portfolios/saved-portfolios';
import { currencyOfPortfolio } from './sums';

/**
 * A new model has no currency until it holds something. The edit that gives it one also gives it that currency's default
 * cash rate. Later edits give none, so the user can still take it away.
 */
export function firstCashRate(
  contents: LibraryContents,
  [before, after]: readonly [Portfolio, Portfolio],
  rates: readonly CashRate[],
): Measurement['riskFree'] {
  if (after.measurement.riskFree || after.proposalFor !== undefined || currencyOfPortfolio(contents, before))
    return undefined;
  const currency = currencyOfPortfolio(contents, after);
  const rate = rates.find((each) => each.currency === currency);
  const isThere = contents.datasets.some(({ id, isDeleted }) => id === rate?.dataset && !isDeleted);
  return rate && isThere ? { dataset: rate.dataset, series: rate.series } : undefined;
}
