import { listed, quoted } from '../../contract/basics/wording';
import type { SeriesItem } from '../../contract/strategies/library-item';
import type { Workspace } from '../workspace/workspace';
import { booksIn, priceBookIn, pricingIn } from './library-accounts';

/** The accounts that take closes or exchange rates from a dataset, or from one of its series, each with what it would lose. */
export function accountsValuedBy(
  { dataset, series }: Partial<SeriesItem> & { dataset: number },
  workspace: Workspace,
): { id: number; why: string }[] {
  const [library, pricing] = [workspace.library(), pricingIn(workspace)];
  const prices = priceBookIn(workspace, pricing);
  const isGoing = (code: string): boolean => {
    const item = prices.describe(code).quoted?.item;
    return item?.dataset === dataset && (series ?? item.series) === item.series;
  };
  const hasRates = library.datasets
    .list()
    .some(({ id, outline }) => id === dataset && outline.series.some(({ kind }) => kind === 'exchange-rates'));
  const isRates = pricing.rates ? pricing.rates.dataset === dataset : hasRates;
  if (!isRates && !pricing.securities.some(({ code }) => isGoing(code))) return [];
  return library.plainItems.list('clientAccount').flatMap((account) => {
    const { rows, currency } = booksIn(workspace, account, prices);
    const codes = [...new Set(rows.flatMap(({ instrument, units }) => (instrument && units ? instrument : [])))];
    const names = codes.filter(isGoing).map((code) => quoted(prices.describe(code).name));
    const foreign = new Set([
      ...rows.map((row) => row.currency),
      ...codes.flatMap((code) => prices.currencyOf(code) ?? []),
    ]);
    foreign.delete(currency);
    const isConverted =
      isRates && foreign.size > 0 && [...foreign, currency].some((code) => series?.includes(code) ?? true);
    const why = [
      names.length > 0 &&
        `${listed(names, 3)} would be valued at the custodian's last price or the last trade's, so its value and returns would change.`,
      isConverted &&
        `Its amounts in ${listed([...foreign])} could not be turned into ${currency}, so it would show no value and no return.`,
    ].filter(Boolean);
    return why.length > 0 ? { id: account.id, why: why.join(' ') } : [];
  });
}
