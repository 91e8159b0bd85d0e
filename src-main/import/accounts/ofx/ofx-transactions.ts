import { exactSum, negated, type Exact } from '../../../contract/accounts/exact';
import type { RowMeaning } from '../../../contract/accounts/mapping';
import type { ReadTransaction } from '../../../contract/accounts/read-books';
import { TRANSACTION_TYPES, type TransactionType } from '../../../contract/accounts/transaction';
import { currencyCodes } from '../../values/numbers';
import { tradePrice } from '../prices';
import { meaningOfLabel } from '../proposal/label-meanings';
import { signOf, unsigned, withSign } from '../row-money';
import type { OfxFields } from './fields';

export type OfxRow = Pick<ReadTransaction, 'type' | 'amount' | 'units' | 'price' | 'fee' | 'tax'>;

const INNER_TYPES: readonly (RowMeaning | undefined)[] = ['dividend', 'interest', 'fee', 'tax'];
const BANK_TYPES: Record<string, RowMeaning | undefined> = {
  INT: 'interest',
  DIV: 'dividend',
  FEE: 'fee',
  SRVCHG: 'fee',
};
/** The words of other kinds, such as a card payment, name a payee, and say nothing of the kind. */
const VAGUE_BANK_TYPES = ['DEP', 'CREDIT', 'DEBIT', 'OTHER', 'CASH', ''];

function costsOf(fields: OfxFields): Pick<OfxRow, 'fee' | 'tax'> {
  const sum = (...tags: string[]): Exact => exactSum(tags.map((tag) => unsigned(fields.figure(tag) ?? '0')));
  const [fee, tax] = [sum('COMMISSION', 'FEES', 'LOAD', 'PENALTY'), sum('TAXES', 'WITHHOLDING', 'STATEWITHHOLDING')];
  return { ...(fee !== '0' && { fee }), ...(tax !== '0' && { tax }) };
}

function trade(fields: OfxFields, type: 'buy' | 'sell', amount: Exact): OfxRow {
  const row: OfxRow = { type, units: unsigned(fields.needed('UNITS')), amount, ...costsOf(fields) };
  const stated = fields.figure('UNITPRICE');
  const origin = fields.element.first('ORIGCURRENCY') ? 'either' : 'own';
  const price = tradePrice({ ...row, price: stated === '0' ? undefined : stated }, origin, fields.figure('ACCRDINT'));
  return { ...row, price };
}

/** What a movement of cash is by its kind and its words; undefined where neither says. */
export function meaningOfCash(kind: string, words: string): RowMeaning | undefined {
  if (!VAGUE_BANK_TYPES.includes(kind)) return BANK_TYPES[kind] ?? 'transfer';
  const pair = /\b([A-Z]{3})[./]([A-Z]{3})\b/.exec(words);
  if (pair?.slice(1).every((code) => currencyCodes().has(code))) return 'exchange';
  const said = meaningOfLabel(words);
  if (INNER_TYPES.includes(said)) return said;
  return kind !== 'OTHER' || said === 'deposit' || said === 'withdrawal' || said === 'transfer'
    ? 'transfer'
    : undefined;
}

export function cashRow(means: RowMeaning, amount: Exact): OfxRow {
  if (means === 'transfer') return { type: signOf(amount) < 0 ? 'withdrawal' : 'deposit', amount };
  // The remaining types need units, so the row will be refused for lacking them.
  return { type: means === 'commission' ? 'fee' : (TRANSACTION_TYPES.find((each) => each === means) ?? 'buy'), amount };
}

/** What an investment transaction stands for; undefined for a kind that is not known. `held` is the units so far. */
export function investmentRows(fields: OfxFields, held: () => Exact): OfxRow[] | undefined {
  const { element } = fields;
  const { tag } = element;
  const income: TransactionType = element.text('INCOMETYPE') === 'INTEREST' ? 'interest' : 'dividend';
  if (/^(BUY|SELL)/.test(tag)) {
    const [units, total] = [fields.needed('UNITS'), fields.needed('TOTAL')];
    const side = tag.startsWith('BUY') ? 1 : -1;
    // A reversed trade has both its signs flipped. Some banks leave one of them unsigned.
    const isBuy = signOf(units) === -side && signOf(total) === side ? side < 0 : side > 0;
    return [trade(fields, isBuy ? 'buy' : 'sell', isBuy ? withSign(total, -1) : unsigned(total))];
  }
  switch (tag) {
    case 'INCOME':
    case 'RETOFCAP':
      return [{ type: income, amount: fields.needed('TOTAL'), ...costsOf(fields) }];
    case 'REINVEST': {
      const side = signOf(fields.needed('UNITS')) < 0 ? -1 : 1;
      const amount = withSign(fields.needed('TOTAL'), side);
      return [{ type: income, amount }, trade(fields, side > 0 ? 'buy' : 'sell', negated(amount))];
    }
    case 'INVEXPENSE':
      return [{ type: 'fee', amount: withSign(fields.needed('TOTAL'), -1) }];
    case 'MARGININTEREST':
      return [{ type: 'interest', amount: fields.needed('TOTAL') }];
    case 'SPLIT': {
      const units = exactSum([fields.needed('NEWUNITS'), negated(fields.needed('OLDUNITS'))]);
      const cash = fields.figure('FRACCASH') ?? '0';
      return [{ type: 'split', units, amount: '0' }, ...(cash === '0' ? [] : [cashRow('dividend', cash)])];
    }
    case 'CLOSUREOPT':
      return [{ type: 'split', units: withSign(fields.needed('UNITS'), signOf(held()) < 0 ? 1 : -1), amount: '0' }];
    case 'TRANSFER': {
      const [units, price] = [fields.needed('UNITS'), fields.figure('UNITPRICE')];
      const type = element.text('TFERACTION') === 'OUT' || signOf(units) < 0 ? 'transfer-out' : 'transfer-in';
      return units === '0' ? [] : [{ type, units: unsigned(units), amount: '0', ...(signOf(price) > 0 && { price }) }];
    }
    case 'JRNLFUND':
    case 'JRNLSEC':
      return [];
    default:
      return undefined;
  }
}
