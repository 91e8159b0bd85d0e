// Transactions as numbers, for valuing them.
import type { StatedHolding } from '../../contract/accounts/read-books';
import { UNIT_DIRECTION, type Transaction, type TransactionType } from '../../contract/accounts/transaction';
import { parseIsoDay, type Day } from '../../contract/basics/calendar';

export interface Entry {
  day: Day;
  type: TransactionType;
  /** Money that is paid in, taken out or exchanged is no instrument's, whatever its row names. */
  instrument: string | undefined;
  /** Positive inwards. */
  units: number;
  /** NaN where the row has none. */
  price: number;
  amount: number;
  /** The amount before the fee and the tax. */
  gross: number;
  currency: string;
  fee: number;
  tax: number;
}

export function entryOf({ date, type, instrument, units, price, amount, currency, fee, tax }: Transaction): Entry {
  const [net, paidFee, paidTax] = [Number(amount), fee ? Number(fee) : 0, tax ? Number(tax) : 0];
  return {
    day: parseIsoDay(date),
    type,
    instrument: type === 'deposit' || type === 'withdrawal' || type === 'exchange' ? undefined : instrument,
    units: units ? Number(units) * (UNIT_DIRECTION[type] ?? 0) : 0,
    price: price ? Number(price) : NaN,
    amount: net,
    gross: paidFee || paidTax ? withoutDust(net + paidFee + paidTax, paidFee + paidTax) : net,
    currency,
    fee: paidFee,
    tax: paidTax,
  };
}

/** A sum of decimals that should be zero is left with a trace of its largest term. */
export function withoutDust(total: number, largest: number): number {
  return Math.abs(total) < Math.abs(largest) * 1e-12 ? 0 : total;
}

export function isTrade({ type }: Pick<Entry, 'type'>): boolean {
  return type === 'buy' || type === 'sell';
}

/** 0.01 for a price in pence or in percent of par, 100 for an option's, and otherwise 1. */
export function nearestUnit(ratio: number): number {
  return [0.01, 100].find((unit) => ratio > unit * 0.7 && ratio < unit * 1.4) ?? 1;
}

/** What a trade's own amount shows its price to be in. */
export function unitOfTrade({ gross, units, price }: Entry): number {
  return nearestUnit(Math.abs(gross / (units * price)));
}

/** The instruments whose prices are not in whole money for each unit, as the amounts and values beside those prices show. */
export function priceUnitsIn(rows: readonly Transaction[], stated: readonly StatedHolding[]): Map<string, number> {
  const found = new Map<string, number>();
  for (const { instrument, units, price, value } of stated)
    found.set(instrument, nearestUnit(Number(value) / (Number(units) * Number(price))));
  for (const row of rows)
    if (isTrade(row) && row.instrument && row.price) found.set(row.instrument, unitOfTrade(entryOf(row)));
  return new Map([...found].filter(([, unit]) => unit !== 1));
}
