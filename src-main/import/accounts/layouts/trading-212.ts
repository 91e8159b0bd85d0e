import type { BooksMapping } from '../../../contract/accounts/mapping';
import { meaning } from './rules';

const HISTORY: BooksMapping = {
  name: 'Trading 212, history',
  kind: 'transactions',
  headings: ['Action', 'Time|Time (UTC)', 'Total|Gross Total', 'No. of shares|Currency (Total)|Notes'],
  columns: {
    date: ['Time', 'Time (UTC)'],
    type: ['Action'],
    isin: ['ISIN'],
    instrument: ['Ticker'],
    name: ['Name'],
    units: ['No. of shares'],
    price: ['Price / share'],
    amount: ['Total', 'Gross Total'],
    exchangedFrom: ['Currency conversion from amount'],
    exchangedTo: ['Currency conversion to amount'],
    fee: ['Currency conversion fee', 'Transaction fee', 'Finra fee', 'Deposit fee'],
    tax: ['Withholding tax', 'Stamp duty', 'Stamp duty reserve tax', 'French transaction tax'],
    note: ['Notes'],
    reference: ['ID'],
  },
  labels: [
    ...meaning('buy', '* buy'),
    ...meaning('sell', '* sell'),
    ...meaning('dividend', 'Dividend*'),
    ...meaning('interest', '*interest*'),
    ...meaning('exchange', 'Currency conversion'),
    ...meaning('deposit', 'Deposit|Card credit|Spending cashback'),
    ...meaning('withdrawal', 'Withdrawal|Card debit'),
    ...meaning('units-added', 'Stock split open|Stock distribution|Spin off'),
    ...meaning('units-removed', 'Stock split close'),
    ...meaning('transfer-in', 'Transfer in'),
    ...meaning('transfer-out', 'Transfer out'),
    ...meaning('fee', 'New card cost|ADR Fee'),
  ],
  amountSigns: 'by-type',
  decimal: 'point',
};

export const TRADING_212 = [HISTORY];
