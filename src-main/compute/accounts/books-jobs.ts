import type { NamedSeriesItem, SecurityStatus } from '../../contract/calls/accounts';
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

/** A fact with more values than this, such as a name, is no way to group funds. */
const MOST_GROUPS = 300;

export function statedFacts(_: object, workspace: Workspace): { fact: string; groups: string[] }[] {
  const stated = priceBookIn(workspace).series.flatMap(({ facts }) => Object.entries(facts));
  return Array.from(
    Map.groupBy(stated, ([fact]) => fact),
    ([fact, own]) => ({ fact, groups: [...new Set(own.map(([, group]) => group))].sort() }),
  ).filter(({ groups }) => groups.length <= MOST_GROUPS);
}
