import { gzipSync } from 'node:zlib';
import * as XLSX from '@e965/xlsx';
import AdmZip from 'adm-zip';
import * as fc from 'fast-check';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { MONTH_NAMES, isoDay } from '../../src-main/contract/basics/calendar';
import { problemOf } from '../../src-main/contract/basics/errors';
import { seededRandom } from '../../src-main/core/stats/basics/random';
import { read, weekdays } from '../support/data';
import { near } from '../support/samples';

const DATE_FORMS = [
  (y, m, d) => `${y}-${m}-${d}`,
  (y, m, d) => `${y}/${m}/${d}`,
  (y, m, d) => `${y}${m}${d}`,
  (y, m, d) => `${d}.${m}.${y}`,
  (y, m, d) => `${d}/${m}/${y.slice(2)}`,
  (y, m, d) => `${+m}/${+d}/${y}`,
  (y, m, d) => `${d}-${MONTH_NAMES[m - 1]}-${y}`,
  (y, m, d) => `${MONTH_NAMES[m - 1]} ${+d}, ${y}`,
  (y, m, d) => `${y}-${m}-${d} 00:00:00+09:00`,
];

const dialects = fc.record({
  separator: fc.constantFrom(',', ';', '\t', '|'),
  marks: fc.constantFrom(['.', ''], ['.', ','], ['.', "'"], [',', ''], [',', '.'], [',', ' '], [',', '\u00a0']),
  sign: fc.constantFrom('#', '#', '$#', '# €', '£#'),
  date: fc.constantFrom(...DATE_FORMS),
  missing: fc.constantFrom('', 'NA', '#N/A', '#N/A N/A', 'null', '-', 'n.a.'),
  encoding: fc.constantFrom('utf8', 'utf8-bom', 'utf16le-bom', 'utf16be-bom', 'windows-1252'),
  lineEnd: fc.constantFrom('\n', '\r\n', '\r'),
  quotesAll: fc.boolean(),
  newestFirst: fc.boolean(),
  title: fc.constantFrom([], [['Price history'], []], [['Prepared for the committee'], ['Currency', 'EUR'], []]),
  footer: fc.constantFrom([], [[], ['Source: the administrator. Past performance is no guide.']]),
  pack: fc.constantFrom('none', 'gzip', 'zip'),
});

function tableOf(seed, width) {
  const random = seededRandom(seed);
  const days = weekdays('2021-11-15', '2022-02-25');
  const columns = ['Fonds Équilibré', 'Growth, class A', 'Größe 50', 'Income'].slice(0, width).map((name) => {
    let price = 10 ** (1 + 3 * random.uniform());
    const values = days.map((_, row) =>
      row > 1 && random.uniform() < 0.04 ? NaN : +(price *= 1 + 0.01 * random.normal()).toFixed(2),
    );
    return { name, values };
  });
  const kept = [...days.keys()].filter((row) => columns.some(({ values }) => !Number.isNaN(values[row])));
  return {
    days: kept.map((row) => days[row]),
    columns: columns.map(({ name, values }) => ({ name, values: kept.map((row) => values[row]) })),
  };
}

function write({ days, columns }, dialect) {
  const [decimal, thousands] = dialect.marks;
  const number = (value) => {
    const [whole, cents] = value.toFixed(2).split('.');
    return Number.isNaN(value)
      ? dialect.missing
      : dialect.sign.replace('#', () => whole.replace(/\B(?=(\d{3})+$)/g, thousands) + decimal + cents);
  };
  const body = days.map((day, row) => [
    dialect.date(...isoDay(day).split('-')),
    ...columns.map(({ values }) => number(values[row])),
  ]);
  const rows = [
    ...dialect.title,
    ['Date', ...columns.map(({ name }) => name)],
    ...(dialect.newestFirst ? body.reverse() : body),
    ...dialect.footer,
  ];
  const cell = (text) => (dialect.quotesAll || text.includes(dialect.separator) ? `"${text}"` : text);
  const text = rows.map((cells) => cells.map(cell).join(dialect.separator) + dialect.lineEnd).join('');
  const bytes = iconv.encode(text, dialect.encoding.replace('-bom', ''), { addBOM: dialect.encoding.endsWith('-bom') });
  if (dialect.pack !== 'zip') return dialect.pack === 'gzip' ? gzipSync(bytes) : bytes;
  const zip = new AdmZip();
  zip.addFile('prices.csv', bytes);
  return zip.toBuffer();
}

const tables = fc.tuple(fc.nat(), fc.integer({ min: 1, max: 4 })).map(([seed, width]) => tableOf(seed, width));

test('a table comes back the same from any dialect', async () => {
  await fc.assert(
    fc.property(tables, dialects, (table, dialect) => {
      const { dataset, columns } = read(write(table, dialect));
      expect(Array.from(dataset.table.dates)).toEqual(table.days);
      expect(columns.map(({ name, kind, values }) => ({ name, kind, values: Array.from(values) }))).toEqual(
        near(table.columns.map((column) => ({ ...column, kind: 'prices' }))),
      );
    }),
  );
});

function workbookOf({ days, columns }, bookType) {
  const rows = [
    ['Date', ...columns.map(({ name }) => name)],
    ...days.map((day, row) => [isoDay(day), ...columns.map(({ values }) => values[row] || null)]),
  ];
  return XLSX.write(XLSX.utils.book_new(XLSX.utils.aoa_to_sheet(rows), 'Prices'), { type: 'buffer', bookType });
}

const files = fc.oneof(
  fc.tuple(tables, dialects).map(([table, dialect]) => write(table, dialect)),
  fc.tuple(tables, fc.constantFrom('xlsx', 'biff8', 'xlml')).map(([table, bookType]) => workbookOf(table, bookType)),
);

test('damaged bytes are read, or refused with a cause and a remedy', async () => {
  const changes = fc.array(fc.tuple(fc.nat(), fc.nat(255)), { maxLength: 12 });
  await fc.assert(
    fc.property(files, changes, fc.option(fc.nat()), (file, changed, cut) => {
      const bytes = Buffer.from(file.subarray(0, cut === null ? undefined : cut % file.length));
      for (const [place, value] of changed) bytes[place % bytes.length] = value;
      let outcome;
      try {
        outcome = read(bytes);
      } catch (error) {
        return void expect(problemOf(error)).toMatchObject({
          kind: 'input',
          message: expect.stringContaining('file.csv'),
          remedy: expect.stringMatching(/\w/),
        });
      }
      expect(
        outcome.columns.flatMap(({ values }) => [...values]).filter((value) => Math.abs(value) === Infinity),
      ).toEqual([]);
    }),
  );
});
