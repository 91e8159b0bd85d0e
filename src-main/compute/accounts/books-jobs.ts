import type { NamedSeriesItem, SecurityStatus } from '../../contract/accounts/calls';
import type { Workspace } from '../workspace/workspace';
import { priceBookIn, pricingIn } from './library-accounts';
import type { PriceSeries } from './price-book';

function named({ item, datasetName }: PriceSeries): NamedSeriesItem[] {
  return item ? [{ ...item, datasetName }] : [];
}

export function securities(_: object, workspace: Workspace): SecurityStatus[] {
  const pricing = pricingIn(workspace);
  const prices = priceBookIn(workspace, pricing);
  return pricing.securities.map((security) => {
    const { status, series, suggestions } = prices.statusOf(security.code);
    const bookedAs = prices.codeOf(security.code);
    return {
      ...security,
      status,
      shownAs: prices.describe(bookedAs).name,
      bookedAs,
      series: series && named(series).at(0),
      suggestions: suggestions.flatMap(named),
    };
  });
}
