// What an account holds today, over all the history that its holdings share.
import { isoMonth, lastDayOf, monthOfDay } from '../../contract/basics/calendar';
import type { PricingSettings } from '../../contract/accounts/account';
import { STUDY_FORMAT, type Study } from '../../contract/strategies/study';
import { valueOn } from '../../core/accounts/performance';
import { positionsOn } from '../../core/accounts/positions';
import { ifPossible } from '../../contract/basics/errors';
import { findColumn } from '../../core/series/columns';
import { sum } from '../../core/stats/basics/moments';
import type { ShownAccount, TodaysMix } from '../../views/accounts/shown-account';
import { loadIn, runOf, type ViewContext } from '../workspace/view-context';

/** Rebalanced to today's weights each month, with cash earning nothing. */
export function todaysMixOf(
  { books, daily, market, period }: ShownAccount,
  rates: PricingSettings['rates'],
  context: ViewContext,
): TodaysMix {
  const [{ currency }, whole, last] = [daily, valueOn(daily, period.to), monthOfDay(period.to)];
  const lacking: string[] = [];
  const parts = positionsOn(books, daily, market, period.to).positions.flatMap(
    ({ instrument, value, priceCurrency }) => {
      const { name, quoted } = market.describe(instrument);
      const returnsOf = ({ dataset, series }: { dataset: number; series: string }): Map<number, number> | null => {
        const loaded = loadIn(context, { library: dataset });
        const isSuspect = loaded.findings().some((each) => each.isGrave && each.series.includes(series));
        const cannotConvert = priceCurrency !== currency && !findColumn(loaded.dataset.table, series).currency;
        if (isSuspect || cannotConvert) return null;
        const study: Study = {
          format: STUDY_FORMAT,
          data: { own: { library: dataset }, ...(rates && { rates: { library: rates.dataset } }) },
          currency,
          rates: rates && { dataset: 'rates', base: rates.base },
          to: isoMonth(period.to === lastDayOf(last) ? last : last - 1),
          strategies: [{ name: 'Held', type: 'hold', of: `own/${series}` }],
        };
        const { months, total } = runOf(study, context).result('Held');
        return new Map(months.map((month, place) => [month, total[place]]));
      };
      const item = quoted?.item;
      const returns = item && ifPossible(() => returnsOf(item));
      if (!returns) lacking.push(name);
      return returns ? { weight: value / whole, returns } : [];
    },
  );
  const months = [...(parts.at(0)?.returns.keys() ?? [])].filter((month) =>
    parts.every(({ returns }) => returns.has(month)),
  );
  const returnIn = (month: number): number =>
    sum(parts.map(({ weight, returns }) => weight * (returns.get(month) ?? NaN)));
  return { months, returns: Float64Array.from(months, returnIn), lacking };
}
