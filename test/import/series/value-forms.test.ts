import { expect, test } from 'vitest';
import { read } from '../../support/data';
import { lines } from '../../support/files';
import { near } from '../../support/samples';

test("French's files: the first block, percent, −99.99 as missing, and factors over cash", () => {
  const file = lines(
    'This file was created from a database.',
    '',
    ',Mkt-RF,SMB,RF',
    '202301,   6.65,  -99.99,   0.35',
    '202302,  -2.58,   1.21,   0.34',
    '202303,   2.51,  -5.51,   0.36',
    '',
    ' Annual Factors: January-December ',
    ',Mkt-RF,SMB,RF',
    '  2022, -21.60,  -6.95,   1.43',
    '  2023,  21.69,  -3.24,   4.95',
    '',
    'Copyright 2024',
  );
  const { columns } = read(file);
  expect(columns.map(({ name, basis, values }) => [name, basis, values[0]])).toEqual(
    near([
      ['Mkt-RF', 'excess', 0.0665],
      ['SMB', 'excess', NaN],
      ['RF', 'total', 0.0035],
    ]),
  );
  expect(read(file, { block: 2 }).frequency).toBe('yearly');
});

test.for([
  ['yield', lines('DATE,3-month bill yield', '2023-01-03,4.40', '2023-01-04,.', '2023-01-05,4.51', '2023-01-06,4.52')],
  [
    'exchange-rates',
    lines(
      'Date,USD,JPY,GBP',
      '2023-01-03,1.0545,137.93,0.88',
      '2023-01-04,1.0599,138.72,0.879',
      '2023-01-05,1.0601,140.95,0.883',
    ),
  ],
  ['levels', lines('Date,Member', '2023-01-31,0', '2023-02-28,1', '2023-03-31,1', '2023-04-30,0')],
])('a file of %s', ([kind, file]) => {
  expect(read(file).columns[0].kind).toBe(kind);
});
