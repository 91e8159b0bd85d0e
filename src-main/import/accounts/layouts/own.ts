import type { BooksMapping } from '../../../contract/accounts/mapping';
import { TRANSACTION_TYPES } from '../../../contract/accounts/transaction';

export const OWN_TRANSACTIONS: BooksMapping = {
  name: 'Ballast',
  kind: 'transactions',
  headings: ['Date', 'Type', 'Instrument', 'Units', 'Amount'],
  columns: {
    date: ['Date'],
    account: ['Account'],
    client: ['Client'],
    type: ['Type'],
    instrument: ['Instrument'],
    units: ['Units'],
    price: ['Price'],
    amount: ['Amount'],
    currency: ['Currency'],
    fee: ['Fee'],
    tax: ['Tax'],
    reference: ['Reference'],
    note: ['Note'],
    balance: ['Balance'],
  },
  labels: [
    ...TRANSACTION_TYPES.map((type) => ({ label: type, means: type })),
    { label: 'transfer in', means: 'transfer-in' },
    { label: 'transfer out', means: 'transfer-out' },
  ],
  costSigns: 'positive',
  hasCashWithUnits: true,
};

export const OWN_POSITIONS: BooksMapping = {
  name: 'Ballast',
  kind: 'positions',
  headings: ['Instrument', 'Units'],
  columns: {
    date: ['Date'],
    account: ['Account'],
    client: ['Client'],
    instrument: ['Instrument'],
    name: ['Name'],
    units: ['Units'],
    price: ['Price'],
    value: ['Value'],
    amount: ['Amount'],
    currency: ['Currency'],
  },
  labels: [{ label: 'Cash', means: 'cash' }],
};
