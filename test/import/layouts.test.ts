import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import * as XLSX from '@e965/xlsx';
import AdmZip from 'adm-zip';
import { describe, expect, test } from 'vitest';
import { isoDay } from '../../src-main/contract/basics/calendar';
import { readDataset } from '../../src-main/import/read-dataset';
import { problem, read } from '../support/data';
import { fixture } from '../support/places';
import { near } from '../support/samples';

const small = (name) => readFileSync(fixture(`small/${name}`));
const lines = (...rows) => `${rows.join('\n')}\n`;
const growths = ({ series }) => Object.fromEntries(series.map(({ name, growth }) => [name, growth]));
const PLAIN = lines('Date,Fund', '2023-01-31,100', '2023-02-28,110', '2023-03-31,121');

test.for([
  ['utf16_tabs.txt', 51, 1.046428571],
  ['title_and_spaces.csv', 51, 1.046428571],
  ['date_value_pairs.csv', 51, 1.046428571],
  ['factsheet_grid.csv', 28, 1.178022643],
  ['dates_across.csv', 28, 1.178022643],
])('%s', ([name, count, growth]) => {
  expect(read(small(name)).series[0]).toMatchObject(near({ count, growth }, 8));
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

test('distributions are reinvested', () => {
  const { series, notes } = read(
    lines('Date,NAV,Distribution', '2023-01-31,10,', '2023-02-28,9.5,0.5', '2023-03-31,10.45,'),
  );
  expect(series.map(({ growth }) => growth)).toEqual(near([1.1]));
  expect(notes.join()).toMatch(/reinvested/);
});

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

describe('dates', () => {
  test.for([
    ['31.01.2023', '28.02.2023', '31.03.2023'],
    ['1/31/23', '2/28/23', '3/31/23'],
    ['31 janv. 2023', '28 févr. 2023', '31 mars 2023'],
    ['31. Januar 2023', '28. Februar 2023', '31. März 2023'],
    ['31-ene-2023', '28-feb-2023', '31-mar-2023'],
    ['Jan 2023', 'Feb 2023', 'Mar 2023'],
    ['202301', '202302', '202303'],
    ['44957', '44985', '45016'],
    ['2023-01-31T00:00:00+09:00', '2023-02-28T00:00:00+09:00', '2023-03-31T23:30:00-08:00'],
  ])('%s', (dates) => {
    const { dataset } = read(lines('Date;Price', ...dates.map((date, index) => `${date};${100 + index}`)));
    expect(Array.from(dataset.table.dates, isoDay)).toEqual(['2023-01-31', '2023-02-28', '2023-03-31']);
  });

  test('as year and month columns', () => {
    expect(read(lines('Year,Month,NAV', '2022,12,100', '2023,1,101', '2023,2,103')).series).toMatchObject([
      { first: '2023-01', last: '2023-02' },
    ]);
  });

  test('whose order is unclear are asked about', () => {
    expect(problem(() => read(small('day_or_month.csv'))).question.choice).toBe('dates');
    expect(read(small('day_or_month.csv'), { dates: 'dmy' }).series[0].last).toMatch(/^2023-07/);
  });

  test('with two values are asked about', () => {
    expect(problem(() => read(small('conflicting_dates.csv')))).toMatchObject({
      message: expect.stringContaining('2023-02-14'),
      question: { choice: 'duplicates' },
    });
  });
});

describe('containers', () => {
  function workbook(bookType) {
    const book = XLSX.utils.book_new();
    const dated = (serial) => ({ t: 'n', v: serial, z: 'dd/mm/yyyy' });
    XLSX.utils.book_append_sheet(book, XLSX.utils.aoa_to_sheet([['Prepared for a client']]), 'Cover');
    for (const [name, last] of [
      ['Prices', 121],
      ['Other', 90],
    ])
      XLSX.utils.book_append_sheet(
        book,
        XLSX.utils.aoa_to_sheet([
          ['Date', 'Fund'],
          [dated(44957), 100],
          [dated(44985), 110],
          [dated(45016), last],
        ]),
        name,
      );
    return XLSX.write(book, { type: 'buffer', bookType });
  }

  test.for(['xlsx', 'biff8', 'xlml'])('a workbook as %s, whatever its name', (bookType) => {
    expect(read(workbook(bookType), {}, 'book.xls').series).toMatchObject([near({ last: '2023-03', growth: 1.21 })]);
    expect(growths(read(workbook(bookType), { sheet: 'Other' }))).toEqual(near({ Fund: 0.9 }));
    expect(problem(() => read(workbook(bookType), { sheet: 'Price' })).remedy).toContain('Did you mean "Prices"');
  });

  test('HTML under the name of a workbook', () => {
    const rows = PLAIN.trim()
      .split('\n')
      .map((row) => `<tr><td>${row.replace(',', '</td><td>')}</td></tr>`);
    expect(growths(read(`<html><body><table>${rows.join('')}</table></body></html>`, {}, 'a.xls'))).toEqual(
      near({ Fund: 1.21 }),
    );
  });

  test('gzip', () => {
    expect(growths(read(gzipSync(PLAIN)))).toEqual(near({ Fund: 1.21 }));
  });

  test('a zip or a folder of one file for each instrument', () => {
    const files = ['AAA', 'BBB'].map((name, index) => ({
      name: `${name}.csv`,
      bytes: Buffer.from(PLAIN.replace('Fund', 'Close').replace('121', `12${index}`)),
    }));
    const zip = new AdmZip();
    for (const { name, bytes } of files) zip.addFile(name, bytes);
    expect(growths(read(zip.toBuffer()))).toEqual(near({ AAA: 1.2, BBB: 1.21 }));
    expect(readDataset(files, {}).dataset).toEqual(read(zip.toBuffer()).dataset);
  });
});

describe('limits', () => {
  test('too many series', () => {
    const row = (first, cell) => [first, ...Array.from({ length: 25_001 }, (_, index) => cell(index))].join(',');
    const file = lines(
      row('Date', (index) => `S${index}`),
      row('2023-01-31', () => 100),
      row('2023-02-28', () => 101),
    );
    expect(problem(() => read(file)).text).toMatch(/limit of 25,000 series.*Split it/);
  });

  test('an archive that would unpack past the limit', () => {
    const zip = new AdmZip();
    zip.addFile('large.csv', Buffer.from(PLAIN));
    const bytes = zip.toBuffer();
    const UNPACKED_SIZE_IN_DIRECTORY = 24;
    bytes.writeUInt32LE(2e9, bytes.indexOf('PK\x01\x02', 0, 'latin1') + UNPACKED_SIZE_IN_DIRECTORY);
    expect(problem(() => read(bytes)).message).toContain('limit of 1,000 MB');
  });
});

test.for([
  ['', /empty/],
  ['Date,Fund\n', /one row only/],
  [PLAIN.replace('110', '11o.5'), /"11o\.5".*row 3/],
  [PLAIN.replace('02-28', '02-30'), /2023-02-30/],
  [Buffer.from([0x89, 0x50, 0x4e, 0x47, 0, 0, 0, 13, 1, 2, 0, 0, 7]), /file\.csv/],
])('a bad file is refused with its cause: %#', ([file, message]) => {
  expect(problem(() => read(file)).message).toMatch(message);
});
