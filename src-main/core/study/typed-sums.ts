import { isoDay, type Day } from '../../contract/basics/calendar';
import { within } from '../../contract/basics/errors';
import { amountIn } from '../series/money';
import type { StrategyResult } from './strategy-result';
import type { StudyRun } from './study-run';

/**
 * What to multiply a sum that the user typed by, to have it in the currency of a result's figures. A sum that states no
 * currency is in that one already. `name` says which sum it is, should there be no rate.
 */
export function rateOfSum(
  { study, data }: StudyRun,
  { currency: wanted, lastDay }: StrategyResult,
  { name, currency, day = lastDay }: { name: string; currency: string | undefined; day?: Day },
): number {
  if (!currency || !wanted || currency === wanted) return 1;
  const rates = study.rates && { table: data.dataset(study.rates.dataset).table, base: study.rates.base };
  return within(`${name} is in ${currency}, and the figures are in ${wanted}`, () =>
    amountIn(wanted, { amount: 1, currency, date: isoDay(day) }, rates),
  );
}
