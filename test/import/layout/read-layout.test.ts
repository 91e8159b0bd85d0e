import { expect, test } from 'vitest';
import { read } from '../../support/data';
import { growths, lines, smallFile } from '../../support/files';
import { near } from '../../support/samples';

test.for([
  ['utf16_tabs.txt', 51, 1.046428571],
  ['title_and_spaces.csv', 51, 1.046428571],
  ['date_value_pairs.csv', 51, 1.046428571],
  ['factsheet_grid.csv', 28, 1.178022643],
  ['dates_across.csv', 28, 1.178022643],
])('%s', ([name, count, growth]) => {
  expect(read(smallFile(name)).series[0]).toMatchObject(near({ count, growth }, 8));
});

test('a long table', () => {
  const file = lines(
    'Ticker,Date,Price',
    'B,2023-01-31,50',
    'A,2023-01-31,100',
    'A,2023-02-28,110',
    'B,2023-02-28,45',
    'A,2023-03-31,121',
    'B,2023-03-31,40',
  );
  expect(growths(read(file))).toEqual(near({ A: 1.21, B: 0.8 }));
});

test.for([
  ['Open,High,Low,Close,Volume', 1.1],
  ['Open,High,Low,Close,Adj Close', 1.2],
  ['Open,High,Adj Close,Close,Total Return Index', 1.2],
  ['Open,High,Total Return Index,Close,Adj Close', 0.9],
])('of %s, the best column is taken', ([header, growth]) => {
  const { series } = read(
    lines(`Date,${header}`, '2023-01-03,10,11,10,10,100', '2023-01-04,10,11,9.5,10.5,110', '2023-01-05,10,12,9,11,120'),
  );
  expect(series.map((each) => each.growth)).toEqual(near([growth]));
});

test('several header rows', () => {
  const file = lines(
    'Price,Close,Close,Volume,Volume',
    'Ticker,SPY,TLT,SPY,TLT',
    'Date,,,,',
    '2023-01-03,100,50,7000,800',
    '2023-01-04,101,49,7100,900',
    '2023-01-05,102,48,6000,700',
  );
  expect(growths(read(file))).toEqual(near({ SPY: 1.02, TLT: 0.96 }));
});

test('a table of attributes', () => {
  const { dataset } = read(
    lines(
      'Name,ISIN,Sector,Fee',
      'Alpha,LU0000000001,Energy,0.75',
      'Beta,LU0000000002,Health,1.10',
      'Gamma,LU0000000003,Energy,0.20',
    ),
  );
  expect(dataset.attributes).toMatchObject({ fields: ['Name', 'ISIN', 'Sector', 'Fee'], rows: { length: 3 } });
});
