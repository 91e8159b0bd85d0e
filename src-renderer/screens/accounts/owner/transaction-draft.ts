// A transaction as it is typed: its amount has no sign, and goes one way or the other.
import Big from 'big.js';
import { exact, negated, type Exact } from '$contract/accounts/exact';
import { UNIT_DIRECTION, type Transaction, type TransactionType } from '$contract/accounts/transaction';
import { InputError } from '$contract/basics/errors';

export interface TransactionDraft extends Omit<Transaction, 'date' | 'amount'> {
  date?: string;
  amount?: Exact;
  isOutward: boolean;
}

const OUTWARD: readonly TransactionType[] = ['withdrawal', 'buy', 'fee', 'tax'];
const WITHOUT_INSTRUMENT: readonly TransactionType[] = ['deposit', 'withdrawal', 'exchange'];

export const isUsuallyOutward = (type: TransactionType): boolean => OUTWARD.includes(type);
export const hasInstrument = (type: TransactionType): boolean => !WITHOUT_INSTRUMENT.includes(type);

export function draftOf(row: Partial<Transaction> & Pick<Transaction, 'type' | 'currency'>): TransactionDraft {
  const { date, type, instrument, units, price, amount, currency, fee, tax, reference, note } = row;
  const isOutward = amount && amount !== '0' ? amount.startsWith('-') : isUsuallyOutward(type);
  const own = amount === '0' && UNIT_DIRECTION[type] ? undefined : amount?.replace('-', '');
  return { date, type, instrument, units, price, amount: own, isOutward, currency, fee, tax, reference, note };
}

/** What a row with units moves in cash if no amount is typed, positive inwards. A trade's is to the cent. */
export function impliedAmount(
  { type, units, price, fee = '0', tax = '0' }: TransactionDraft,
  priceUnit = 1,
): Exact | undefined {
  const costs = new Big(fee).plus(tax);
  if (type !== 'buy' && type !== 'sell') return UNIT_DIRECTION[type] && exact(costs.neg());
  if (!units || !price) return undefined;
  const worth = new Big(units).times(price).times(priceUnit).round(2);
  return exact((type === 'buy' ? worth.neg() : worth).minus(costs));
}

export function transactionOf(draft: TransactionDraft, priceUnit?: number): Transaction {
  const { isOutward, date, amount: typed, type, instrument, units, price, ...rest } = draft;
  const amount = typed === undefined ? impliedAmount(draft, priceUnit) : isOutward ? negated(typed) : typed;
  if (!date) throw new InputError('The transaction has no date.', 'Type the day of the trade.');
  if (amount === undefined)
    throw new InputError(
      'The transaction has no amount.',
      `Type what moved the cash${UNIT_DIRECTION[type] ? ', or its units and their price' : ''}.`,
    );
  return {
    ...rest,
    date,
    type,
    amount,
    instrument: hasInstrument(type) ? instrument : undefined,
    ...(UNIT_DIRECTION[type] && { units, price }),
  };
}
