import { currencySchema } from '../basics/currency';
import { z } from '../basics/schema';
import { exactSchema } from './exact';

export const TRANSACTION_TYPES = [
  'deposit',
  'withdrawal',
  'buy',
  'sell',
  'dividend',
  'interest',
  'fee',
  'tax',
  'exchange',
  'split',
  'transfer-in',
  'transfer-out',
] as const;
export type TransactionType = (typeof TRANSACTION_TYPES)[number];

/** Ballast's own layout, which it reads and writes. */
export const TRANSACTION_HEADINGS = [
  'Date',
  'Account',
  'Type',
  'Instrument',
  'Units',
  'Price',
  'Amount',
  'Currency',
  'Fee',
  'Tax',
  'Reference',
] as const;

/** Which way each type moves its units. A split's have their own sign. */
export const UNIT_DIRECTION: Partial<Record<TransactionType, 1 | -1>> = {
  buy: 1,
  sell: -1,
  split: 1,
  'transfer-in': 1,
  'transfer-out': -1,
};

export const transactionSchema = z.strictObject({
  /** The trade date. */
  date: z.iso.date(),
  type: z.enum(TRANSACTION_TYPES),
  /** The `code` of a `Security`. */
  instrument: z.string().min(1).max(200).optional(),
  /** Positive, except in a reverse split. Only the types in `UNIT_DIRECTION` have any. */
  units: exactSchema.optional(),
  /** In `currency`. It may be in hundredths of it, as a bond's is, which the amount then shows. */
  price: exactSchema.optional(),
  /** The cash that moved, after the fee and the tax. Money coming in is positive. */
  amount: exactSchema,
  currency: currencySchema,
  /** Both are positive when they are paid. */
  fee: exactSchema.optional(),
  tax: exactSchema.optional(),
  /** The custodian's reference, by which a later file repeats or corrects this row. */
  reference: z.string().min(1).max(200).optional(),
  /** The custodian's words, or the user's. */
  note: z.string().max(1000).optional(),
});
export type Transaction = z.infer<typeof transactionSchema>;

/** Why a transaction cannot be booked, and what to do; undefined if it can. */
export function faultOf({ type, instrument, units, amount }: Transaction): [cause: string, remedy: string] | undefined {
  const [count, money] = [Number(units ?? 0), Number(amount)];
  if (UNIT_DIRECTION[type]) {
    if (!instrument) return [`A row of the type "${type}" names no instrument.`, 'Give its ISIN, ticker or name.'];
    if (count === 0) return [`A row of the type "${type}" has no units.`, 'Give the number of units.'];
    if (count < 0 && type !== 'split')
      return [
        `A row of the type "${type}" has ${units} units.`,
        'Write units without a sign: the type gives the side.',
      ];
  }
  if (type === 'buy' && money > 0)
    return [`A purchase brings in ${amount}.`, 'Write what was paid as a negative amount, or make it a sale.'];
  return undefined;
}
