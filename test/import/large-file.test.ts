// A file that is read a window at a time against the same bytes in memory.
import { appendFileSync, readFileSync, statSync } from 'node:fs';
import * as fc from 'fast-check';
import { afterAll, expect, test } from 'vitest';
import { isoDay } from '../../src-main/contract/basics/calendar';
import { recordStarts } from '../../src-main/import/cells/records';
import { LargeFile } from '../../src-main/import/large-file';
import { readDataset } from '../../src-main/import/read-dataset';
import { scratchFolder } from '../support/places';

const scratch = scratchFolder();
afterAll(scratch.remove);
const COMMA = 44;

function panel({ mark = ',', lineBreak = '\n', name = (column) => `S${column}`, cell = (text) => text } = {}) {
  const columns = [...Array(300).keys()];
  const rows = Array.from({ length: 900 }, (_, row) => [
    isoDay(18_000 + row),
    ...columns.map((column) => (row < column ? '' : (50 + column + Math.sin(row + column)).toFixed(4))),
  ]);
  return [['Date', ...columns.map(name)], ...rows].map((cells) => cells.map(cell).join(mark)).join(lineBreak);
}

function bothWays(content, choices = {}) {
  const path = scratch.write('prices.csv', content);
  return [new LargeFile(path, statSync(path)), readFileSync(path)].map((bytes) => {
    try {
      const { dataset, notes } = readDataset([{ name: 'prices.csv', bytes }], choices);
      const columns = dataset.table.columns.map(({ name, values }) => `${name} ${values.join()}`);
      return { notes, dates: dataset.table.dates.join(), columns };
    } catch (error) {
      return error.message;
    }
  });
}

test.for([
  ['plain', () => panel()],
  ['with a byte order mark and accents', () => `\ufeff${panel({ name: (column) => `Fonds é 日本 ${column}` })}`],
  ['quoted, with Windows line breaks', () => panel({ lineBreak: '\r\n', cell: (text) => `"${text}"` })],
  ['with decimal commas', () => panel({ mark: ';', cell: (text) => text.replace('.', ',') })],
  ['in a code page', () => Buffer.from(panel({ name: (column) => `Société ${column}` }), 'latin1')],
  ['in UTF-16', () => Buffer.from(`\ufeff${panel({ mark: '\t' })}`, 'utf16le')],
  ['ending in Ctrl-Z', () => `${panel()}\n\x1a`],
])('a file %s is read alike', ([, content]) => {
  const [windowed, whole] = bothWays(content());
  expect(whole.columns).toHaveLength(300);
  expect(windowed).toEqual(whole);
});

test('a bad cell far into the file is named by its place', () => {
  const [windowed, whole] = bothWays(`${panel()}\n2030-01-01,1,2x3`);
  expect([windowed, whole]).toEqual(Array(2).fill('"prices.csv": "2x3" at row 902, column C is not a number.'));
});

test('a file that changes while it is read is refused', () => {
  const path = scratch.write('growing.csv', panel());
  const bytes = new LargeFile(path, statSync(path));
  const progress = () => appendFileSync(path, '\n');
  expect(() => readDataset([{ name: 'growing.csv', bytes }], {}, { progress })).toThrow(
    'changed while it was being read',
  );
});

test('records start at the same places wherever the windows fall', async () => {
  const pieces = fc.array(fc.constantFrom('"', ',', '\n', '\r', '\r\n', 'a', 'b'.repeat(9000)), {
    maxLength: 60,
    size: 'max',
  });
  await fc.assert(
    fc.property(pieces, fc.integer({ min: 1, max: 20_000 }), (texts, size) => {
      const bytes = Buffer.from(texts.join(''));
      expect(recordStarts(bytes, COMMA, size)).toEqual(recordStarts(bytes, COMMA, bytes.length + 1));
    }),
    { numRuns: 300 },
  );
});
