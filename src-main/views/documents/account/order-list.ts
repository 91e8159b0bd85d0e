// The order list: what is to be traded, added up by instrument and then by account, with what the check found.
import { withNumber } from '../../../contract/accounts/account';
import type { OrderTerms } from '../../../contract/accounts/orders';
import type { ClientDocument, Item, Section } from '../../../contract/documents/client-document';
import type { TableColumn, TableExhibit, TableRow } from '../../../contract/exhibits/exhibit';
import { counted } from '../../../contract/basics/wording';
import { formatValue, percent } from '../../../display/format';
import { Phrasebook } from '../../../display/languages/phrasebook';
import { dateLabel, readBy } from '../../../display/languages/reader';
import {
  SIDE_LABELS,
  aimLabel,
  isStopped,
  mandateCheck,
  sharedProblems,
  totalsByInstrument,
  unitsLabel,
  type InstrumentTotal,
  type ListedAccount,
} from '../../../display/order-words';
import { row, table } from '../../building/exhibits';
import { text } from '../drafting';
import { tableItem } from '../exhibit-items';

export interface OrderList {
  accounts: readonly ListedAccount[];
  /** A draft has none. */
  list?: number;
  date: string;
  terms: OrderTerms;
}

const COLUMNS: TableColumn[] = [
  { label: 'Code' },
  { label: 'Side' },
  { label: 'Units', unit: 'number' },
  { label: 'Currency' },
  { label: 'Estimated amount', unit: 'count' },
];

function orderRow(order: Omit<InstrumentTotal, 'accounts'>, mark = '', ...more: number[]): TableRow {
  const { name, isin, instrument, side, units, currency, amount } = order;
  const values = [isin ?? instrument, SIDE_LABELS[side], unitsLabel(units), currency, amount, ...more];
  return row(`${name}${mark}`, values);
}

function instrumentTable(accounts: readonly ListedAccount[]): TableExhibit {
  return table(
    ['by-instrument', '', ''],
    [...COLUMNS, ['Accounts', 'count']],
    totalsByInstrument(accounts).map((total) => orderRow(total, '', total.accounts)),
  );
}

function accountTable(account: ListedAccount): TableExhibit {
  const { label, number, model, mandate, orders, exchanges, problems, date } = account;
  const basis = [aimLabel(account), model, `at ${dateLabel(date)}`].filter(Boolean).join(', ');
  const check =
    mandate === undefined ? 'No mandate.' : `${mandate}: ${mandateCheck(account).toLowerCase()} after these orders.`;
  return table(
    [`account-${account.account}`, withNumber(label, number), basis],
    COLUMNS,
    [
      ...orders.map((order) => orderRow(order, `${order.isEdited ? '*' : ''}${order.isAmount ? '†' : ''}`)),
      ...exchanges.map(({ from, to, sold }) => ({
        ...row(`Sell ${from}, buy ${to}`, [`${from}/${to}`, 'Exchange', '', from, sold]),
        look: 'quiet' as const,
      })),
    ],
    check,
    ...problems.flatMap((each) => (each.about === 'mandate' || each.about === 'unjudged' ? each.text : [])),
    orders.some(({ isEdited }) => isEdited) ? '* Edited by hand.' : '',
    orders.some(({ isAmount }) => isAmount) ? '† The amount is ordered, and the units are an estimate.' : '',
  );
}

function methodOf({ reserve = 0, minimum = 0, costBps = 0 }: OrderTerms): string {
  return (
    `The orders keep ${percent(reserve)} in cash, or the mandate's minimum if that is higher. Trades under ` +
    `${formatValue(minimum, 'count')} in the account's currency are skipped, and ${costBps} basis points are allowed for costs. ` +
    'Amounts are estimates at the last closes, before costs. Sales pay for purchases, so place them first.'
  );
}

export function orderListDocument({ accounts: all, list, date, terms }: OrderList): ClientDocument {
  const words = new Phrasebook('en', 'en-GB');
  return readBy(words, () => {
    const accounts = all.filter((each) => each.orders.length + each.exchanges.length > 0 && !isStopped(each));
    const count = accounts.reduce((total, { orders }) => total + orders.length, 0);
    const printed = (own: TableExhibit): Item => {
      const item = tableItem(own, words);
      return { ...item, columns: item.columns.map((each, place) => ({ ...each, isText: !own.columns[place].unit })) };
    };
    const section = (id: string, title: string, items: Item[]): Section[] =>
      items.length > 0 ? [{ id, title, bands: items.map((item) => [{ items: [item] }]) }] : [];
    const found = sharedProblems(all.filter((each) => accounts.includes(each) || isStopped(each))).map(
      ({ weight, whose, text: said }) => `${whose}${weight === 'stops' ? ', left out of this list' : ''}: ${said}`,
    );
    return {
      language: 'en',
      locale: 'en-GB',
      genre: 'Order list',
      title: list === undefined ? 'Draft orders' : `Order list ${list}`,
      particulars: [counted(count, 'order'), counted(accounts.length, 'account')],
      asOf: `${list === undefined ? 'Drafted' : 'Sent'} on ${dateLabel(date)}`,
      issued: '',
      labels: [
        list === undefined ? 'Draft: not sent' : '',
        all.some(({ isMadeUp }) => isMadeUp) ? 'Made-up accounts' : '',
      ].filter(Boolean),
      footer: "An order is no transaction. It is booked only when the custodian's file reports it.",
      contentsTitle: null,
      sections: [
        ...section('instruments', 'By instrument', count > 0 ? [printed(instrumentTable(accounts))] : []),
        ...section(
          'check',
          'What the check found',
          text('problems', '', 'body', found.length > 0 ? found : ['Nothing needs a look.']),
        ),
        ...section(
          'accounts',
          'By account',
          accounts.map((account) => printed(accountTable(account))),
        ),
        ...section('notes', '', text('method', 'Method', 'small-print', [methodOf(terms)])),
      ],
    };
  });
}
