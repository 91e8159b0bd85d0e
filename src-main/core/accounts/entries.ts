// Transactions as numbers, for valuing them.
import type { Exact } from '../../contract/accounts/exact';
import type { StatedHolding } from '../../contract/accounts/read-books';
import { UNIT_DIRECTION, type Transaction, type TransactionType } from '../../contract/accounts/transaction';
import { firstDayOf, type Day } from '../../contract/basics/calendar';

export interface Entry {
  day: Day;
  type: TransactionType;
  /** Deposits, withdrawals and exchanges belong to no instrument, even if their row names one. */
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

const [ZERO, MINUS, POINT] = ['0', '-', '.'].map((character) => character.charCodeAt(0));
/**
 * A double holds this many digits, and the matching power of ten, exactly. Dividing one by the other then gives the
 * double nearest to the decimal.
 */
const EXACT_DIGITS = 15;

/** What `Number` gives, in half the time. Reading the figures is the largest part of valuing an account. */
function numberOf(text: Exact): number {
  if (text.length > EXACT_DIGITS) return Number(text);
  const isNegative = text.charCodeAt(0) === MINUS;
  let digits = 0;
  let scale = 0;
  for (let place = isNegative ? 1 : 0; place < text.length; place++) {
    const code = text.charCodeAt(place);
    if (code === POINT) scale = 1;
    else {
      digits = digits * 10 + code - ZERO;
      scale *= 10;
    }
  }
  return (isNegative ? -digits : digits) / (scale || 1);
}

function dayOfDate(date: string): Day {
  const pair = (place: number): number => 10 * date.charCodeAt(place) + date.charCodeAt(place + 1) - 11 * ZERO;
  return firstDayOf(12 * (100 * pair(0) + pair(2)) + pair(5) - 1) + pair(8) - 1;
}

export function entryOf({ date, type, instrument, units, price, amount, currency, fee, tax }: Transaction): Entry {
  const net = numberOf(amount);
  const paidFee = fee ? numberOf(fee) : 0;
  const paidTax = tax ? numberOf(tax) : 0;
  return {
    day: dayOfDate(date),
    type,
    instrument: type === 'deposit' || type === 'withdrawal' || type === 'exchange' ? undefined : instrument,
    units: units ? numberOf(units) * (UNIT_DIRECTION[type] ?? 0) : 0,
    price: price ? numberOf(price) : NaN,
    amount: net,
    gross: paidFee || paidTax ? withoutDust(net + paidFee + paidTax, paidFee + paidTax) : net,
    currency,
    fee: paidFee,
    tax: paidTax,
  };
}

/** A sum of decimals that should be zero keeps a rounding error in proportion to its largest term. This removes it. */
export function withoutDust(total: number, largest: number): number {
  return Math.abs(total) < Math.abs(largest) * 1e-12 ? 0 : total;
}

export function isTrade({ type }: Pick<Entry, 'type'>): boolean {
  return type === 'buy' || type === 'sell';
}

export function isTransfer({ type }: Pick<Entry, 'type'>): boolean {
  return type === 'transfer-in' || type === 'transfer-out';
}

/** 0.01 for a price in pence or in percent of par, 100 for an option's, and otherwise 1. */
export function nearestUnit(ratio: number): number {
  return ratio > 0.007 && ratio < 0.014 ? 0.01 : ratio > 70 && ratio < 140 ? 100 : 1;
}

/** The unit of a trade's price, as its own amount shows it. */
export function unitOfTrade({ gross, units, price }: Entry): number {
  return nearestUnit(Math.abs(gross / (units * price)));
}

/**
 * The instruments that are not quoted in whole currency units, such as those in pence, as the amounts and values beside
 * their prices show.
 */
export function priceUnitsIn(rows: readonly Transaction[], stated: readonly StatedHolding[]): Map<string, number> {
  const found = new Map<string, number>();
  for (const { instrument, units, price, value } of stated)
    found.set(instrument, nearestUnit(Number(value) / (Number(units) * Number(price))));
  for (const row of rows)
    if (isTrade(row) && row.instrument && row.price) found.set(row.instrument, unitOfTrade(entryOf(row)));
  return new Map([...found].filter(([, unit]) => unit !== 1));
}
