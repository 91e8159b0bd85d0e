import { isArriving, type AccountPreview, type BooksPreview } from '../contract/accounts/books-import';
import type { BooksField, RowMeaning } from '../contract/accounts/mapping';
import type { ReadBooks } from '../contract/accounts/read-books';
import type { Transaction } from '../contract/accounts/transaction';
import { counted, listed } from '../contract/basics/wording';

export const BOOKS_FIELD_LABELS: Record<BooksField, string> = {
  date: 'Date',
  account: 'Account number',
  accountName: 'Account name',
  client: 'Client',
  type: 'Type',
  instrument: 'Ticker or code',
  isin: 'ISIN',
  name: 'Instrument’s name',
  units: 'Units',
  price: 'Price',
  amount: 'Amount after costs',
  gross: 'Amount before costs',
  paidOut: 'Amount paid out',
  value: 'Value',
  currency: 'Currency',
  fee: 'Fee',
  tax: 'Tax',
  accrued: 'Accrued interest',
  reference: 'Reference of the row',
  order: 'Number of the order',
  note: 'Note',
  balance: 'Running cash',
  unitsHeld: 'Running units',
  priceCurrency: 'Currency of the price',
  feeCurrency: 'Currency of the fee',
  cashDate: 'Date for rows of cash',
  exchangedFrom: 'Amount exchanged',
  exchangedTo: 'Amount got in exchange',
};

export const POSITION_FIELDS: readonly BooksField[] = [
  'date',
  'account',
  'accountName',
  'client',
  'instrument',
  'isin',
  'name',
  'units',
  'price',
  'value',
  'currency',
  'priceCurrency',
];

/** `cash` and `total` are for positions alone. */
export const MEANING_LABELS: Record<RowMeaning, string> = {
  buy: 'Buy',
  sell: 'Sell',
  trade: 'Buy or sell, by its sign',
  deposit: 'Deposit',
  withdrawal: 'Withdrawal',
  transfer: 'Money or units in or out, by its sign',
  dividend: 'Dividend',
  reinvestment: 'Dividend and its reinvestment',
  interest: 'Interest',
  fee: 'Fee',
  commission: 'Commission on an order',
  tax: 'Tax',
  exchange: 'Currency exchange',
  split: 'Split or merger, by its sign',
  'units-added': 'Split or merger: new units',
  'units-removed': 'Split or merger: old units',
  'transfer-in': 'Units transferred in',
  'transfer-out': 'Units transferred out',
  internal: 'A move within the account: leave out',
  'leave-out': 'Leave out',
  cash: 'Cash',
  total: 'Total',
};

export function linesLabel(lines: readonly number[]): string {
  const distinct = [...new Set(lines)].map(String);
  return `${distinct.length > 1 ? 'Lines' : 'Line'} ${listed(distinct)}`;
}

/** What an import brings, as "2 new accounts and 31 new transactions". */
export function booksSummary(accounts: readonly AccountPreview[]): string {
  const total = (count: (account: AccountPreview) => number): number =>
    accounts.reduce((sum, account) => sum + count(account), 0);
  const parts: [number, singular: string, plural?: string][] = [
    [accounts.filter(isArriving).length, 'new account'],
    [total(({ added }) => added), 'new transaction'],
    [total(({ corrected }) => corrected), 'correction'],
    [total(({ positions }) => positions.length), 'list of positions', 'lists of positions'],
  ];
  return listed(parts.flatMap((part) => (part[0] > 0 ? counted(...part) : []))) || 'nothing new';
}

export const LOOKALIKES_TITLE = 'Rows that may be booked twice';

export function lookalikeNotes(lookalikes: BooksPreview['lookalikes']): string[] {
  const figures = ({ units, amount, currency }: Transaction): string =>
    `${currency} ${amount}${units ? ` for ${units} units` : ''}`;
  return lookalikes.map(
    ({ account, before, after }) =>
      `${account}, ${[after.date, after.type, after.instrument].join(' ').trim()}: ${figures(after)} is new, and the books have ${figures(before)}${before.date === after.date ? '' : ` on ${before.date}`}, which the file lacks. If the new row corrects the old, remove the old one on the account’s page.`,
  );
}

/** All that a reading has to say of a file, each a sentence that names it. */
export function notesOnFile(read: Pick<ReadBooks, 'file' | 'leftOut' | 'checks' | 'notes'>): string[] {
  const { file, leftOut, checks, notes } = read;
  return [
    ...leftOut.map(({ lines, why }) => `${file}, ${linesLabel(lines).toLowerCase()}: ${why}`),
    ...[...checks.map(({ text }) => text), ...notes].map((text) => `${file}: ${text}`),
  ];
}
