import { expect, test } from 'vitest';
import { read } from '../../support/data';
import { growths, lines } from '../../support/files';
import { near } from '../../support/samples';

const DATES = ['2024-01-31', '2024-02-29', '2024-03-31'];
const rowsOf = (write, last) => [100, 105, last].map((price, row) => write(DATES[row], price));
const named = (name, last) => rowsOf((date, price) => `${name};${price};${date}`, last);
const bare = (last) => rowsOf((date, price) => `${date};${price}`, last);

test.for([
  [
    'titles among named rows',
    ['Fonds;Kurs;Datum', 'Aktienfonds', ...named('Alpha', 110), '', 'Rentenfonds', '', ...named('Beta', 90)],
  ],
  [
    'a header on every section',
    ['Equity', 'Fund;NAV;Date', ...named('Alpha', 110), '', 'Bonds', 'Fund;NAV;Date', ...named('Beta', 90)],
  ],
  ['titles that name the funds', ['Date;NAV', 'Alpha', ...bare(110), '', 'Beta', ...bare(90)]],
  ['a title and a header for each fund', ['Alpha', 'Date;NAV', ...bare(110), '', 'Beta', 'Date;NAV', ...bare(90)]],
  [
    'years as titles',
    [
      'Date;Alpha;Beta',
      '2023',
      '2023-11-30;100;100',
      '2023-12-31;101;99',
      '2024',
      '2024-01-31;104;95',
      '2024-02-29;110;90',
    ],
  ],
  [
    'a header for each year',
    [
      'Year 2023',
      'Date;Alpha;Beta',
      '2023-11-30;100;100',
      '2023-12-31;101;99',
      '',
      'Year 2024',
      'Date;Alpha;Beta',
      '2024-01-31;104;95',
      '2024-02-29;110;90',
    ],
  ],
])('%s', ([, rows]) => {
  expect(growths(read(lines(...rows)))).toEqual(near({ Alpha: 1.1, Beta: 0.9 }));
});

test('titles become a fact, and funds with numbers for codes go by their names', () => {
  const { columns, dataset } = read(
    lines(
      'Scheme Code;Scheme Name;Net Asset Value;Date',
      '',
      'Equity',
      '',
      'North House',
      ...named('101;Alpha', 110),
      '',
      'South House',
      ...named('102;Beta', 90),
    ),
  );
  expect(columns).toMatchObject([
    { name: 'Alpha', aliases: ['101'] },
    { name: 'Beta', aliases: ['102'] },
  ]);
  expect(dataset.attributes).toEqual({
    fields: ['Scheme Name', 'Scheme Code', 'Section'],
    rows: [
      ['Alpha', '101', 'Equity / North House'],
      ['Beta', '102', 'Equity / South House'],
    ],
  });
});
