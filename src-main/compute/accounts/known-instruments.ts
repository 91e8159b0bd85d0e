import { monthOfDay, type Month } from '../../contract/basics/calendar';
import { InputError } from '../../contract/basics/errors';
import type { Study } from '../../contract/strategies/study';
import { heldVolatility } from '../../core/accounts/held-risk';
import { isSameText } from '../../contract/basics/wording';
import type { Known } from '../../core/accounts/limits';
import { lazy, memoised } from '../../core/caching';
import { valueAt } from '../../core/series/monthly';
import { dataOf, type ViewContext } from '../workspace/view-context';
import { pricingIn, ratesIn } from './library-accounts';
import type { PriceBook } from './price-book';

/** What a mandate's limits need to know of the library's instruments. Risk is measured in `currency`. */
export function knownInstruments(prices: PriceBook, currency: string, context: ViewContext): Known {
  const { workspace, books } = context;
  const ratesUsed = lazy(() =>
    books ? books.pricing.rates : ratesIn(workspace.library().datasets.list(), pricingIn(workspace)),
  );
  const dataIn = memoised((library: number) => {
    const rates = ratesUsed();
    const data: Study['data'] = { funds: { library }, ...(rates && { rates: { library: rates.dataset } }) };
    return dataOf({ data, currency, rates: rates && { dataset: 'rates', base: rates.base } }, context);
  });
  const returnsOf = memoised((code: string): ((month: Month) => number) => {
    const item = prices.describe(code).quoted?.item;
    if (!item) return () => NaN;
    try {
      const { monthly, partial } = dataIn(item.dataset).series(`funds/${item.series}`);
      return (month) => (partial.has(month) ? NaN : valueAt(monthly, month));
    } catch (error) {
      // Its risk is then shown as not measured.
      if (error instanceof InputError) return () => NaN;
      throw error;
    }
  });
  const factsUnder = memoised((fact: string) =>
    memoised((code: string): string => {
      const stated = Object.entries(prices.describe(code).facts).find(([field]) => isSameText(field, fact))?.[1];
      return stated ?? (isSameText(fact, 'Currency') ? (prices.currencyOf(code) ?? '') : '');
    }),
  );
  return {
    factOf: (code, fact) => factsUnder(fact)(code),
    isPicked(code, pick) {
      if ('fact' in pick) return isSameText(factsUnder(pick.fact)(code), pick.group);
      if ('dataset' in pick) return prices.codeOfSeries(pick) === code;
      const { isin = '', ticker = '' } = prices.describe(code);
      return prices.codeOf(pick.code) === code || [code, isin, ticker].some((each) => isSameText(each, pick.code));
    },
    volatilityOf: (weights, day) => heldVolatility(weights, returnsOf, monthOfDay(day + 1) - 1),
  };
}
