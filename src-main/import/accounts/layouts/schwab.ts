import type { BooksMapping } from '../../../contract/accounts/mapping';
import { meaning } from './rules';

const AMERICAN = { dates: 'mdy', decimal: 'point', currency: 'USD' } as const;

const TRANSACTIONS: BooksMapping = {
  name: 'Schwab, transactions',
  kind: 'transactions',
  headings: ['Date', 'Action', 'Symbol', 'Fees & Comm', 'Amount'],
  columns: {
    date: ['Date'],
    type: ['Action'],
    instrument: ['Symbol'],
    name: ['Description'],
    note: ['Description'],
    units: ['Quantity'],
    price: ['Price'],
    fee: ['Fees & Comm'],
    amount: ['Amount'],
  },
  labels: [
    ...meaning('buy', 'Buy|Buy to *|Reinvest Shares'),
    ...meaning('sell', 'Sell|Sell to *|Sell Short'),
    ...meaning('trade', 'Reinvestment Adj|Cancel Buy|Cancel Sell'),
    ...meaning('split', 'Stock Div Dist'),
    ...meaning('tax', '*Tax*|*Withholding*'),
    ...meaning('fee', '*Fee|*Fees'),
    ...meaning('interest', '*Interest*'),
    ...meaning('dividend', '*Dividend*|*Div|*Div *|Div Adjustment|*Cap Gain*|Cash In Lieu|Return Of Capital'),
    ...meaning('split', '*Split*|Spin-off|Stock Merger|Name Change|Conversion|Expired'),
    ...meaning('transfer', 'MoneyLink *|Wire *|Journal|Journaled Shares|*Transfer|Funds *|Stock Plan Activity'),
  ],
  ...AMERICAN,
  titles: ['Transactions for account {name} {account} as of *', 'Transactions for account {account} as of *'],
};

const POSITIONS: BooksMapping = {
  name: 'Schwab, positions',
  kind: 'positions',
  headings: [
    'Symbol',
    'Quantity|Qty (Quantity)',
    'Market Value|Mkt Val (Market Value)',
    'Security Type|Asset Type|% Of Account',
  ],
  columns: {
    instrument: ['Symbol'],
    name: ['Description'],
    units: ['Quantity', 'Qty (Quantity)'],
    price: ['Price'],
    value: ['Market Value', 'Mkt Val (Market Value)'],
  },
  labels: [...meaning('cash', 'Cash & *|Futures Cash'), ...meaning('total', 'Account Total|Positions Total')],
  ...AMERICAN,
  titles: ['Positions for account {name} {account} as of *{date}', 'Positions for * as of *{date}', '{name} {account}'],
};

export const SCHWAB = [TRANSACTIONS, POSITIONS];
