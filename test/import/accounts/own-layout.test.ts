import { expect, it } from 'vitest';
import { readBooks } from '../../../src-main/import/accounts/read-books';
import { writeTransactions } from '../../../src-main/report/csv';
import { readLines, rowsOf } from './reading';

const HEADINGS = 'Date,Account,Type,Instrument,Units,Price,Amount,Currency,Fee,Tax,Reference';
const DEPOSIT = '2024-01-02,A1,deposit,,,,100,CHF,,,';

it.each([
  ['2024-02-30,A1,deposit,,,,100,CHF,,,', 'There is no such date as "2024-02-30"'],
  ['2099-01-02,A1,deposit,,,,100,CHF,,,', '2 Jan 2099 is in the future'],
  ['soon,A1,deposit,,,,100,CHF,,,', '"soon" is not a date'],
  [',A1,deposit,,,,100,CHF,,,', 'The row has no date'],
  ['2024-01-02,A1,deposit,,,,1O0,CHF,,,', '"1O0" under "Amount" is not a number'],
  ['2024-01-02,A1,deposit,,,,,CHF,,,', 'A row of the type "deposit" has no amount'],
  ['2024-01-02,A1,deposit,,,,100,Francs,,,', '"Francs" is not the code of a currency'],
  ['2024-01-02,A1,buy,,5,10,-50,CHF,,,', 'A row of the type "buy" names no instrument'],
  ['2024-01-02,A1,buy,X,5,10,50,CHF,,,', 'A purchase brings in 50'],
  ['2024-01-02,A1,sell,X,5,10,-50,CHF,,,', 'A sale takes out -50'],
])('refuses %s with its line', (row, cause) => {
  expect(() => readLines([HEADINGS, DEPOSIT, row])).toThrow(`books.csv, line 3: ${cause}`);
});

it('asks about all unknown types at once, and reads by the answers', () => {
  const lines = [
    HEADINGS,
    '2024-01-02,A1,Bonus 17,,,,5,CHF,,,',
    '2024-01-03,A1,memo,,,,1,CHF,,,',
    '2024-01-04,A1,Bonus 18,,,,6,CHF,,,',
  ];
  expect(() => readLines(lines)).toThrow('2 types of row: "Bonus *" (line 2) and "memo" (line 3)');
  const books = readLines(lines, {
    types: [
      { label: 'Bonus *', means: 'interest' },
      { label: 'memo', means: 'leave-out' },
    ],
  });
  expect(rowsOf(books)).toEqual(['interest 5 CHF', 'interest 6 CHF']);
  expect(books.leftOut).toMatchObject([{ lines: [3] }]);
});

it('asks where dates or figures could be read in two ways', () => {
  const lines = ['Date;Type;Instrument;Units;Amount;Currency', '02/03/2024;deposit;;;1.500;EUR'];
  expect(() => readLines(lines)).toThrow('which part is the day');
  expect(() => readLines(lines, { dates: 'dmy' })).toThrow('"1.500" parts decimals or thousands');
  expect(readLines(lines, { dates: 'dmy', decimal: 'comma' }).accounts).toMatchObject([
    { number: 'books', isUnnamed: true, transactions: [{ date: '2024-03-02', amount: '1500' }] },
  ]);
});

it('keeps two like rows, unless they have one reference', () => {
  expect(rowsOf(readLines([HEADINGS, DEPOSIT, DEPOSIT]))).toHaveLength(2);
  const repeated = readLines([HEADINGS, `${DEPOSIT}7`, `${DEPOSIT}7`]);
  expect([rowsOf(repeated).length, repeated.leftOut[0].lines]).toEqual([1, [3]]);
});

it('reads positions, with lots added up and cash by currency', () => {
  const rows = ['X,4,', 'X,6.5,', 'Cash,10,USD', ',20,CHF'].map((row) => `2024-06-28,A1,${row}`);
  expect(readLines(['Date,Account,Instrument,Units,Currency', ...rows]).accounts[0].positions).toEqual([
    { date: '2024-06-28', holdings: [{ instrument: 'X', units: '10.5' }], cash: { USD: '10', CHF: '20' } },
  ]);
});

it('writes text so that a spreadsheet takes none for a formula, and reads it back', () => {
  const row = {
    date: '2024-01-02',
    type: 'buy',
    instrument: '=1+1',
    units: '1.234',
    price: '2',
    amount: '-2.468000000000000001',
    currency: 'EUR',
    reference: '@a, "b"',
  } as const;
  const bytes = writeTransactions([{ ...row, account: '-A' }]);
  expect(bytes.toString()).toContain(`2024-01-02,"'-A",buy,"'=1+1",1.234,2,-2.468000000000000001,EUR`);
  expect(readBooks({ name: 'a.csv', bytes }).accounts).toEqual([
    { number: '-A', transactions: [{ ...row, line: 2 }], positions: [] },
  ]);
});
