import type { BooksMapping } from '../../../contract/accounts/mapping';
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

export const INTERACTIVE_BROKERS = [HISTORY, FLEX_TRADES, FLEX_CASH, FLEX_POSITIONS];
