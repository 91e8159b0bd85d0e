import { dayLabel, parseIsoDay } from '../../contract/basics/calendar';
import { InputError } from '../../contract/basics/errors';
import type { Money } from '../../contract/basics/money';
import type { Table } from '../../contract/data/dataset';
import { isPresent } from '../stats/basics/missing';
import { rateBetween } from './currency';

export interface ExchangeRates {
  table: Table;
  base: string;
}

/** Its amount in another currency, at the rate of its own date. Without such a rate it is refused, and never relabelled. */
export function amountIn(currency: string, money: Money, rates: ExchangeRates | undefined): number {
  if (money.currency === currency) return money.amount;
  const day = parseIsoDay(money.date);
  const rate = rates ? rateBetween(rates.table, rates.base, money.currency, currency)(day) : NaN;
  if (isPresent(rate)) return money.amount * rate;
  throw new InputError(
    `There is no exchange rate from ${money.currency} to ${currency} for ${dayLabel(day)}.`,
    'Choose exchange rates that cover that day.',
  );
}
