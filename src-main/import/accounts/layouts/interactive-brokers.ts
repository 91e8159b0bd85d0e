import type { BooksMapping, RowMeaning } from '../../../contract/accounts/mapping';
import { leftOut, meaning } from './rules';

const HISTORY: BooksMapping = {
  name: 'Interactive Brokers, transaction history',
  kind: 'transactions',
  headings: ['Header', 'Date', 'Transaction Type', 'Net Amount'],
  columns: {
    date: ['Date'],
    account: ['Account'],
    type: ['Transaction Type'],
    instrument: ['Symbol'],
    name: ['Description'],
    note: ['Description'],
    units: ['Quantity'],
    price: ['Price'],
    priceCurrency: ['Price Currency'],
    amount: ['Net Amount'],
    fee: ['Commission', 'Transaction Fees'],
  },
  labels: [
    ...meaning('trade', 'Buy|Sell|Assignment|Exercise'),
    ...meaning('deposit', 'Deposit'),
    ...meaning('withdrawal', 'Withdrawal'),
    ...meaning('dividend', 'Dividend|Payment in Lieu*'),
    ...meaning('interest', '*Interest*'),
    ...meaning('tax', '*Tax*|VAT'),
    ...meaning('fee', '*Fee|*Fees|Commission Adjustment*'),
    ...meaning('exchange', 'Forex Trade Component'),
    ...meaning('exchange', 'Adjustment', { note: 'FX Translation*' }),
  ],
  costSigns: 'negative',
  hasForeignPrices: true,
  decimal: 'point',
  titles: ['* | Base Currency | {currency}', '* | Starting Cash | {opening}', '* | Ending Cash | {closing}'],
};

const FLEX = {
  account: ['ClientAccountID'],
  accountName: ['AccountAlias'],
  instrument: ['Symbol'],
  isin: ['ISIN'],
  currency: ['CurrencyPrimary'],
};

const FLEX_TRADES: BooksMapping = {
  name: 'Interactive Brokers, Flex query of trades',
  kind: 'transactions',
  headings: ['TradeDate|DateTime', 'Quantity', 'TradePrice', 'CurrencyPrimary|IBCommission'],
  columns: {
    ...FLEX,
    date: ['TradeDate', 'DateTime'],
    type: ['Buy/Sell'],
    name: ['Description'],
    units: ['Quantity'],
    price: ['TradePrice'],
    gross: ['Proceeds', 'TradeMoney'],
    fee: ['IBCommission'],
    feeCurrency: ['IBCommissionCurrency'],
    tax: ['Taxes'],
    reference: ['TransactionID', 'TradeID'],
  },
  labels: meaning('trade', 'BUY*|SELL*|(no type)'),
  costSigns: 'negative',
  decimal: 'point',
};

const FLEX_CASH: BooksMapping = {
  name: 'Interactive Brokers, Flex query of cash transactions',
  kind: 'transactions',
  headings: ['Type', 'Amount', 'CurrencyPrimary', 'Date/Time|SettleDate|ReportDate'],
  columns: {
    ...FLEX,
    date: ['Date/Time', 'SettleDate', 'ReportDate'],
    type: ['Type'],
    note: ['Description'],
    amount: ['Amount'],
    reference: ['TransactionID'],
  },
  labels: [
    ...meaning('transfer', 'Deposits*Withdrawals'),
    ...meaning('tax', '*Withholding*|*Tax'),
    ...meaning('dividend', '*Dividends'),
    ...meaning('interest', '*Interest*'),
    ...meaning('fee', '*Fees|Commission Adjustments'),
  ],
  decimal: 'point',
};

const FLEX_POSITIONS: BooksMapping = {
  name: 'Interactive Brokers, Flex query of positions',
  kind: 'positions',
  headings: ['Quantity', 'MarkPrice|PositionValue', 'CurrencyPrimary'],
  columns: {
    ...FLEX,
    date: ['ReportDate'],
    type: ['LevelOfDetail'],
    name: ['Description'],
    units: ['Quantity'],
    price: ['MarkPrice'],
    value: ['PositionValue'],
  },
  labels: leftOut('It is a lot of a position that has its own row.', 'LOT'),
  decimal: 'point',
};

/** A section of an activity statement. Its name heads the first column, and fills it. */
function section(
  name: string,
  heading: string,
  rest: Pick<BooksMapping, 'columns' | 'labels'> & Partial<BooksMapping>,
): BooksMapping {
  return {
    name: 'Interactive Brokers, activity statement',
    kind: 'transactions',
    headings: [name, 'Header', 'Currency', heading],
    costSigns: 'negative',
    decimal: 'point',
    titles: ['* | Account | {account}', '* | Base Currency | {currency}', 'Statement | Data | Period | *{date}'],
    ...rest,
    columns: { account: ['Account'], currency: ['Currency'], ...rest.columns },
  };
}

function cashSection(name: string, means: RowMeaning): BooksMapping {
  const columns = { date: ['Date', 'Settle Date'], type: [name], note: ['Description'], amount: ['Amount'] };
  return section(name, 'Amount', { columns, labels: meaning(means, name) });
}

const DETAIL = 'It is a part of a row above.';

const ACTIVITY = [
  section('Trades', 'T. Price', {
    columns: {
      date: ['Date/Time'],
      type: ['DataDiscriminator'],
      instrument: ['Symbol'],
      units: ['Quantity'],
      price: ['T. Price'],
      gross: ['Proceeds'],
      fee: ['Comm/Fee', 'Comm'],
    },
    labels: [...meaning('trade', 'Order'), ...leftOut(DETAIL, 'Trade|ClosedLot')],
  }),
  cashSection('Deposits & Withdrawals', 'transfer'),
  cashSection('Dividends', 'dividend'),
  cashSection('Payment In Lieu Of Dividends', 'dividend'),
  cashSection('Withholding Tax', 'tax'),
  cashSection('Interest', 'interest'),
  cashSection('Fees', 'fee'),
  section('Corporate Actions', 'Quantity', {
    columns: {
      date: ['Date/Time'],
      type: ['Description'],
      note: ['Description'],
      units: ['Quantity'],
      amount: ['Proceeds'],
    },
    labels: meaning('split', '* Split *'),
  }),
  section('Transfers', 'Qty', {
    columns: { date: ['Date'], type: ['Direction'], instrument: ['Symbol'], units: ['Qty'], amount: ['Cash Amount'] },
    labels: meaning('transfer', 'In|Out'),
  }),
  section('Open Positions', 'Quantity', {
    kind: 'positions',
    columns: {
      type: ['DataDiscriminator'],
      instrument: ['Symbol'],
      units: ['Quantity'],
      price: ['Close Price'],
      value: ['Value'],
    },
    labels: leftOut(DETAIL, 'Lot'),
  }),
];

export const INTERACTIVE_BROKERS = [HISTORY, ...ACTIVITY, FLEX_TRADES, FLEX_CASH, FLEX_POSITIONS];
