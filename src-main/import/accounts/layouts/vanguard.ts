import type { BooksMapping } from '../../../contract/accounts/mapping';
import { meaning } from './rules';

const SHARED = {
  account: ['Account Number'],
  instrument: ['Symbol'],
  name: ['Investment Name'],
  units: ['Shares'],
  price: ['Share Price'],
};

const POSITIONS: BooksMapping = {
  name: 'Vanguard, positions',
  kind: 'positions',
  headings: ['Investment Name', 'Shares', 'Share Price', 'Total Value'],
  columns: { ...SHARED, value: ['Total Value'] },
  labels: meaning('cash', 'Cash'),
  decimal: 'point',
};

const TRANSACTIONS: BooksMapping = {
  name: 'Vanguard, transactions',
  kind: 'transactions',
  headings: ['Trade Date', 'Transaction Type', 'Investment Name', 'Principal Amount', 'Net Amount'],
  columns: {
    ...SHARED,
    date: ['Trade Date'],
    type: ['Transaction Type'],
    note: ['Transaction Description'],
    fee: ['Commission Fees', 'Commissions and Fees'],
    accrued: ['Accrued Interest'],
    amount: ['Net Amount'],
  },
  labels: [
    ...meaning('buy', 'Buy*|Reinvestment*'),
    ...meaning('sell', 'Sell*'),
    ...meaning('dividend', 'Dividend|Capital gain*'),
    ...meaning('interest', 'Interest*'),
    ...meaning('fee', 'Fee'),
    ...meaning('tax', 'Withholding'),
    ...meaning('split', 'Stock split|Corp Action*'),
    ...meaning('transfer', 'Funds Received|Withdrawal|Contribution|Distribution|Transfer*|Rollover*'),
  ],
  dates: 'mdy',
  decimal: 'point',
};

export const VANGUARD = [POSITIONS, TRANSACTIONS];
