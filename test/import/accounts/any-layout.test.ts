import Big from 'big.js';
import * as fc from 'fast-check';
import Papa from 'papaparse';
import { expect, it } from 'vitest';
import { exact } from '../../../src-main/contract/accounts/exact';
import type { Transaction } from '../../../src-main/contract/accounts/transaction';
import { readBooks } from '../../../src-main/import/accounts/read-books';
import { readLines, rowsOf } from './reading';

const STYLES = {
  own: {
    headings: ['Date', 'Type', 'Instrument', 'Units', 'Price', 'Amount', 'Currency', 'Fee'],
    labels: { buy: 'buy', sell: 'sell', deposit: 'deposit', withdrawal: 'withdrawal', dividend: 'dividend' },
  },
  english: {
    headings: ['Trade Date', 'Activity', 'Ticker', 'Qty', 'Unit Price', 'Net Amount', 'Ccy', 'Commission'],
    labels: {
      buy: 'Purchase',
      sell: 'Sale',
      deposit: 'Contribution',
      withdrawal: 'Withdrawal',
      dividend: 'Cash Dividend',
    },
  },
  german: {
    headings: ['Handelstag', 'Vorgang', 'Symbol', 'Anzahl', 'Kurs', 'Betrag', 'Währung', 'Gebühren'],
    labels: { buy: 'Kauf', sell: 'Verkauf', deposit: 'Einzahlung', withdrawal: 'Auszahlung', dividend: 'Dividende' },
  },
};

type Known = Transaction & { type: keyof typeof STYLES.own.labels };

const cents = (most: number): fc.Arbitrary<Big> =>
  fc.integer({ min: 1, max: most }).map((count) => new Big(count).div(100));

function transactionOf(type: Known['type']): fc.Arbitrary<Known> {
  return fc
    .record({
      // A day past the twelfth shows the order of a date's parts.
      day: fc.integer({ min: 13, max: 28 }),
      currency: fc.constantFrom('EUR', 'USD'),
      instrument: fc.constantFrom('ALDR', 'BRC-B', 'IE00ZZZZZ011'),
      units: fc.integer({ min: 10, max: 5000 }),
      price: cents(99_999).map((price) => price.plus(5)),
      fee: cents(999),
    })
    .map(({ day, currency, instrument, units, price, fee }): Known => {
      const base = { date: `2024-03-${day}`, type, currency };
      const worth = price.times(units).times(type === 'buy' || type === 'withdrawal' ? -1 : 1);
      if (type === 'buy' || type === 'sell')
        return {
          ...base,
          instrument,
          units: exact(units),
          price: exact(price),
          fee: exact(fee),
          amount: exact(worth.minus(fee)),
        };
      return { ...base, amount: exact(worth), ...(type === 'dividend' && { instrument }) };
    });
}

const anyTransaction = fc.constantFrom('buy', 'sell', 'deposit', 'withdrawal', 'dividend').chain(transactionOf);
const anyLayout = fc.record({
  style: fc.constantFrom('own', 'english', 'german'),
  order: fc.shuffledSubarray([0, 1, 2, 3, 4, 5, 6, 7], { minLength: 8 }),
  delimiter: fc.constantFrom(',', ';', '\t'),
  locale: fc.constantFrom('en-US', 'de-DE', 'de-CH', 'sv-SE'),
  dates: fc.constantFrom('$1-$2-$3', '$3.$2.$1', '$2/$3/$1', '$1$2$3'),
  signs: fc.constantFrom('signed', 'unsigned', 'gross'),
  encoding: fc.constantFrom('utf8', 'utf16le'),
  isUpperCase: fc.boolean(),
  hasTitle: fc.boolean(),
});

it('reads known books back from any layout', async () => {
  const books = fc.tuple(transactionOf('buy'), transactionOf('deposit'), fc.array(anyTransaction, { maxLength: 8 }));
  const property = fc.property(books, anyLayout, ([buy, deposit, others], layout) => {
    const known = [buy, deposit, ...others];
    const { headings, labels } = STYLES[layout.style];
    const signs = layout.style === 'own' ? 'signed' : layout.signs;
    const format = new Intl.NumberFormat(layout.locale, { minimumFractionDigits: 2 });
    const figure = (value?: string): string => (value === undefined ? '' : format.format(Number(value)));
    const rows = known.map(({ date, type, instrument = '', units, price, amount, currency, fee }) => {
      const stated = {
        signed: amount,
        unsigned: amount.replace('-', ''),
        gross: exact(new Big(amount).plus(fee ?? 0)),
      }[signs];
      const day = date.replace(/(\d+)-(\d+)-(\d+)/, layout.dates);
      return [day, labels[type], instrument, figure(units), figure(price), figure(stated), currency, figure(fee)];
    });
    const table = [headings, ...rows].map((cells) => layout.order.map((column) => cells[column]));
    const text = `\ufeff${layout.hasTitle ? 'Export\r\n\r\n' : ''}${Papa.unparse(table, { delimiter: layout.delimiter })}`;
    const bytes = Buffer.from(layout.isUpperCase ? text.toUpperCase() : text, layout.encoding);
    expect(readBooks({ name: 'books.csv', bytes }).accounts[0].transactions).toEqual(
      known.map((row, place) => ({ ...row, line: place + (layout.hasTitle ? 4 : 2) })),
    );
  });
  await fc.assert(property);
});

it('says how it read a layout that it does not know', () => {
  const books = readLines([
    'Timestamp,Type,Buy / Sell,Code,Identifier,Quantity,Total Amount,Currency,Venue',
    '2024-03-01,ORDER,BUY,ALDR,US99999A1017,10,800,USD,Open',
    '2024-03-02,TOP_UP,,,,,1000,USD,',
  ]);
  expect(rowsOf(books)).toEqual(['buy US99999A1017 10 @80 -800 USD', 'deposit 1000 USD']);
  expect(books.notes.join(' ')).toMatch(/"Total Amount" as amount.*"TOP_UP" as deposit.*not used: "Venue"/);
});

it.each([
  [['Day,What,Sum', '2024-03-01,Deposit,5'], 'No column is plainly'],
  [
    ['Date,Type,Amount,Status', '2024-03-01,Deposit,5,Done', '2024-03-02,Deposit,5,Failed'],
    'some may not have happened',
  ],
])('asks for a mapping where the headings leave a doubt', (lines, doubt) => {
  expect(() => readLines(lines, { currency: 'EUR' })).toThrow(doubt);
});

it('reads by a mapping that the user has made', () => {
  const lines = ['Day,What,In,Out', '2024-03-01,E1,5,', '2024-03-02,G,,2'];
  const mappings = [
    {
      name: 'Our bank',
      kind: 'transactions' as const,
      headings: ['Day', 'What', 'In', 'Out'],
      columns: { date: ['Day'], type: ['What'], amount: ['In'], paidOut: ['Out'] },
      labels: [
        { label: 'E*', means: 'transfer' as const },
        { label: 'G', means: 'fee' as const },
      ],
      currency: 'CHF',
    },
  ];
  expect(rowsOf(readLines(lines, { mappings }))).toEqual(['deposit 5 CHF', 'fee -2 CHF']);
});

it.each([
  [
    'units that are only in the label',
    ['Trade Date,Instrument ISIN,Event,Amount', '2024-03-01,US99999A1017,Buy 3 @ 80.00 USD,-240'],
    ['buy US99999A1017 3 @80 -240 USD'],
  ],
  [
    'a column of codes beside descriptions that explain only the cash',
    [
      'Date,Instrument,Description,Trans Code,Quantity,Amount',
      '2024-03-01,ALDR,Alder Tools,Buy,3,-240',
      '2024-03-02,ALDR,Cash dividend,CDIV,,1',
      '2024-03-03,,Interest payment,INT,,2',
    ],
    ['buy ALDR 3 @80 -240 USD', 'dividend ALDR 1 USD', 'interest 2 USD'],
  ],
  [
    'cash that has only a day of settlement',
    ['Trade Date,Settlement Date,Type,Amount', '-,2024-03-01,Deposit,5', '2024-03-02,2024-03-04,Fee,-1'],
    ['deposit 5 USD', 'fee -1 USD'],
  ],
  [
    'an amount whose heading has its currency, beside the instrument’s',
    ['Data,Tipo,Security / ISIN,Quantità,Importo euro,Divisa', '2024-03-01,Acquisto,Alder / US99999A1017,2,-150,USD'],
    ['buy US99999A1017 2 @75 -150 EUR'],
  ],
])('reads %s', (_, lines, rows) => {
  expect(rowsOf(readLines(lines, { currency: 'USD' }))).toEqual(rows);
});

it('asks about rows of the type "Other" by their words', () => {
  const lines = ['Date,Type,Text,Amount,Currency', '2024-03-01,Deposit,,9,SEK'];
  lines.push('2024-03-02,Other,Yield tax 2023,-2,SEK', '2024-03-03,Other,Refund,1,SEK');
  expect(() => readLines(lines)).toThrow('"Other: Yield tax *" (line 3) and "Other: Refund" (line 4)');
  const types = [
    { label: 'Other: Yield tax *', means: 'tax' as const },
    { label: 'Other: Refund', means: 'fee' as const },
  ];
  expect(rowsOf(readLines(lines, { types }))).toEqual(['deposit 9 SEK', 'tax -2 SEK', 'fee 1 SEK']);
});

it('keeps the accounts of several clients apart where no column has their numbers', () => {
  const lines = [
    'Date,Client,Type,Amount,Currency',
    '2024-03-01,Huber,Deposit,9,CHF',
    '2024-03-01,Meier,Deposit,9,CHF',
  ];
  expect(readLines(lines).accounts).toMatchObject([
    { number: 'Huber', client: 'Huber' },
    { number: 'Meier', client: 'Meier' },
  ]);
});

it('takes no value in the currency of its heading for one in the currency of its row', () => {
  const lines = ['Name,Quantity,Price,Currency,Value in EUR', 'Alder Tools,10,80,USD,740', 'Konto,,,EUR,55'];
  expect(readLines(lines, { date: '2024-06-28' }).accounts[0].positions).toEqual([
    {
      date: '2024-06-28',
      holdings: [{ instrument: 'Alder Tools', units: '10', price: '80', currency: 'USD' }],
      cash: { EUR: '55' },
    },
  ]);
  expect(() => readLines([...lines, 'Konto,,,USD,9'])).toThrow(/line 4: Cash in USD/);
});

it('says when the amounts of trades hold more than their rows account for', () => {
  const { notes } = readLines(['Date,Type,Instrument,Units,Price,Amount,Currency', '2024-03-01,buy,A,10,80,-809,USD']);
  expect(notes.join()).toContain('In 1 trade, the first on line 2');
});

it('takes the codes beside the amounts for their currency, under any heading', () => {
  const lines = ['Handelstag;Vorgang;Betrag;Whg', '23.01.2023;Einzahlung;120,50;USD'];
  expect(rowsOf(readLines(lines, { currency: 'EUR' }))).toEqual(['deposit 120.5 USD']);
});
