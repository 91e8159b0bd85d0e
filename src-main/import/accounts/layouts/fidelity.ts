import type { BooksMapping } from '../../../contract/accounts/mapping';
import { meaning } from './rules';

const AMERICAN = { dates: 'mdy', decimal: 'point', currency: 'USD' } as const;

const HISTORY: BooksMapping = {
  name: 'Fidelity, history',
  kind: 'transactions',
  headings: ['Run Date', 'Action', 'Symbol', 'Amount'],
  columns: {
    date: ['Run Date'],
    account: ['Account Number', 'Account'],
    accountName: ['Account'],
    type: ['Action'],
    note: ['Action'],
    instrument: ['Symbol'],
    name: ['Description', 'Security Description'],
    currency: ['Currency'],
    units: ['Quantity'],
    price: ['Price'],
    fee: ['Commission', 'Fees'],
    accrued: ['Accrued Interest'],
    amount: ['Amount'],
  },
  labels: [
    ...meaning('trade', 'YOU BOUGHT*|YOU SOLD*|REINVESTMENT*|REDEMPTION *|MERGER MER PAYOUT*|BUY CANCEL*|SELL CANCEL*'),
    ...meaning('dividend', 'DIVIDEND*|LONG-TERM CAP GAIN*|SHORT-TERM CAP GAIN*|RETURN OF CAPITAL*|IN LIEU OF*'),
    ...meaning('interest', 'INTEREST*|MUNI EXEMPT INT*|MARGIN INTEREST*'),
    ...meaning('tax', 'FOREIGN TAX*|ADJ FOREIGN TAX*|NON-RESIDENT TAX*'),
    ...meaning('fee', 'FEE *|ADJUST FEE*|ADVISOR FEE*|ADVISORY FEE*'),
    ...meaning('split', 'MERGER*|REVERSE SPLIT*|DISTRIBUTION*|NAME CHANGED*|EXPIRED*|ASSIGNED*'),
    ...meaning('internal', 'JOURNALED JNL VS A/C TYPES*'),
    ...meaning(
      'transfer',
      'TRANSFERRED *|TRANSFER OF ASSETS*|DIRECT DEPOSIT*|DIRECT DEBIT*|Electronic Funds Transfer*|WIRE TRANSFER*|CHECK *|BILL PAYMENT*|DEBIT CARD*|CASH ADVANCE*|CASH CONTRIBUTION*|PARTIC CONTR*|ROLLOVER*|NORMAL DISTR*',
    ),
  ],
  ...AMERICAN,
};

const POSITIONS: BooksMapping = {
  name: 'Fidelity, positions',
  kind: 'positions',
  headings: ['Symbol', 'Quantity', 'Last Price', 'Current Value'],
  columns: {
    account: ['Account Number', 'Account Name/Number'],
    accountName: ['Account Name'],
    instrument: ['Symbol'],
    name: ['Description'],
    units: ['Quantity'],
    price: ['Last Price'],
    value: ['Current Value'],
  },
  labels: meaning('cash', 'Pending Activity|HELD IN *'),
  ...AMERICAN,
  titles: ['Date downloaded {date}*'],
};

export const FIDELITY = [HISTORY, POSITIONS];
