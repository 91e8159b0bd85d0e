// A sum is stored as a number, and its currency under the same key with "Currency" added. The numbers' keys are
// released, so they cannot become objects.
import { latestAllocation } from './allocations';
import { itemIn, holderOf, summaryOfItem, type LibraryContents } from '../../contract/portfolios/contents';
import type { Portfolio } from '../../contract/portfolios/saved-portfolios';

/** The currency of its figures: its client's, its own, or else that of the funds that it holds. */
export function currencyOfPortfolio(contents: LibraryContents, portfolio: Portfolio): string | undefined {
  const measured = itemIn(contents.portfolios, portfolio.proposalFor) ?? portfolio;
  const chosen = itemIn(contents.clients, measured.client)?.currency ?? measured.measurement.currency;
  if (chosen) return chosen;
  const { holdings } = latestAllocation(holderOf(contents, measured));
  const stated = new Set(
    holdings.map(({ item }) => ('dataset' in item && summaryOfItem(contents, item)?.currency) || undefined),
  );
  return stated.size === 1 ? [...stated][0] : undefined;
}

type Sum = [amount?: number, currency?: string];

/**
 * Gives a currency to each sum that lacks one, as sums from earlier releases and from programs do. A sum that is
 * unchanged from the `earlier` version keeps the currency that it had there. Any other takes `currency`.
 */
export function withCurrenciesStated(
  portfolio: Portfolio,
  currency: string | undefined,
  earlier = portfolio,
): Portfolio {
  function currencyOf(sumIn: (each: Portfolio) => Sum): string | undefined {
    const [[amount, own], [earlierAmount, earlierOwn]] = [sumIn(portfolio), sumIn(earlier)];
    if (amount === undefined) return undefined;
    return own ?? (amount === earlierAmount ? earlierOwn : undefined) ?? currency;
  }
  const { measurement } = portfolio;
  return {
    ...portfolio,
    minimumTradeCurrency: currencyOf((each) => [each.minimumTrade, each.minimumTradeCurrency]),
    measurement: {
      ...measurement,
      valueCurrency: currencyOf((each) => [each.measurement.value, each.measurement.valueCurrency]),
      outlook: measurement.outlook && {
        ...measurement.outlook,
        goalCurrency: currencyOf(({ measurement: { outlook } }) => [outlook?.goal, outlook?.goalCurrency]),
        monthlyFlowCurrency: currencyOf(({ measurement: { outlook } }) => [
          outlook?.monthlyFlow,
          outlook?.monthlyFlowCurrency,
        ]),
      },
    },
  };
}

/** The portfolio with each of its sums in a stated currency, where that is known. */
export function asStatedIn(contents: LibraryContents, portfolio: Portfolio): Portfolio {
  return withCurrenciesStated(portfolio, currencyOfPortfolio(contents, portfolio));
}
