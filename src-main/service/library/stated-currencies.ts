// A sum must keep its currency when a client's or a model's currency changes. So each sum's currency is written down
// before the change.
import { itemIn } from '../../contract/portfolios/contents';
import type { Client } from '../../contract/accounts/client';
import type { Portfolio } from '../../contract/portfolios/saved-portfolios';
import { currencyOfPortfolio, withCurrenciesStated } from '../../compose/portfolios/sums';
import type { Library } from '../../store/library/library';

/** Those in the bin too, which may come back after the change. */
function stateSumsOf(
  library: Library,
  isAffected: (portfolio: Portfolio) => boolean,
  currency: string | undefined,
): void {
  for (const { kind, id, value } of library.items.working())
    if (kind === 'portfolio' && value && isAffected(value as Portfolio))
      library.items.rewrite({ kind, id }, withCurrenciesStated(value as Portfolio, currency));
}

/** Call it before the client is saved. */
export function keepSumsOfClient(library: Library, client: Client, id: number | undefined): void {
  const before = itemIn(library.plainItems.list('client'), id)?.currency;
  if (before && before !== client.currency) stateSumsOf(library, (each) => each.client === id, before);
}

/** The portfolio as it is to be saved, with the currency of each of its sums stated. */
export function withSumsKept(library: Library, portfolio: Portfolio, id: number | undefined): Portfolio {
  const contents = library.contents();
  const before = itemIn(contents.portfolios, id);
  const [was, now] = [before, portfolio].map((each) => each && currencyOfPortfolio(contents, each));
  if (was && was !== now) stateSumsOf(library, ({ proposalFor }) => proposalFor === id, was);
  return withCurrenciesStated(portfolio, now, before && withCurrenciesStated(before, was));
}
