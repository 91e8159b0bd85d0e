import type { BooksMapping } from '../../../contract/accounts/mapping';
import { meaning } from './rules';

const LABELS = [
  ...meaning('buy', 'Kauf|Buy'),
  ...meaning('sell', 'Verkauf|Sell'),
  ...meaning('deposit', 'Einlage|Deposit|Umbuchung (Eingang)|Transfer (Inbound)'),
  ...meaning('withdrawal', 'Entnahme|Removal|Withdrawal|Umbuchung (Ausgang)|Transfer (Outbound)'),
  ...meaning('dividend', 'Dividende|Dividend'),
  ...meaning('interest', 'Zinsen|Zinsbelastung|Interest|Interest Charge'),
  ...meaning('fee', 'Gebühren|Gebührenerstattung|Fees|Fees Refund'),
  ...meaning('tax', 'Steuern|Steuerrückerstattung|Taxes|Tax Refund'),
  ...meaning('split', 'Split'),
  ...meaning('transfer-in', 'Einlieferung|Delivery (Inbound)'),
  ...meaning('transfer-out', 'Auslieferung|Delivery (Outbound)'),
];

const GERMAN: BooksMapping = {
  name: 'Portfolio Performance, in German',
  kind: 'transactions',
  headings: ['Datum', 'Typ', 'Wert', 'Stück|Buchungswährung'],
  columns: {
    date: ['Datum'],
    type: ['Typ'],
    amount: ['Wert'],
    currency: ['Buchungswährung'],
    isin: ['ISIN'],
    instrument: ['Ticker-Symbol'],
    name: ['Wertpapiername'],
    units: ['Stück'],
    fee: ['Gebühren'],
    tax: ['Steuern'],
    note: ['Notiz'],
  },
  labels: LABELS,
  dates: 'dmy',
  decimal: 'comma',
};

const ENGLISH: BooksMapping = {
  name: 'Portfolio Performance, in English',
  kind: 'transactions',
  headings: ['Date', 'Type', 'Value', 'Shares', 'Transaction Currency|Note'],
  columns: {
    date: ['Date'],
    type: ['Type'],
    amount: ['Value'],
    currency: ['Transaction Currency'],
    isin: ['ISIN'],
    instrument: ['Ticker Symbol'],
    name: ['Security Name'],
    units: ['Shares'],
    fee: ['Fees'],
    tax: ['Taxes'],
    note: ['Note'],
  },
  labels: LABELS,
};

export const PORTFOLIO_PERFORMANCE = [GERMAN, ENGLISH];
