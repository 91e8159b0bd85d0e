import { expect, test } from 'vitest';
import { readDataset } from '../../../src-main/import/read-dataset';
import { doubtfulMark } from '../../../src-main/import/values/numbers';

const DATES = ['2023-01-31', '2023-02-28', '2023-03-31'];

/** The first column's values, beside a column that proves the comma to be the file's decimal mark. */
function besideCommas(cells) {
  const lines = cells.map((cell, row) => `${DATES[row]};${cell};10,${row + 1}`);
  const bytes = Buffer.from(['Date;A;B', ...lines].join('\n'));
  return [...readDataset([{ name: 'f.csv', bytes }], { values: 'levels' }).dataset.table.columns[0].values];
}

test('a mark is in doubt only before three digits, and after one to three with no leading zero', () => {
  expect(['1.234', '-999.000', '12,345'].map(doubtfulMark)).toEqual(['point', 'point', 'comma']);
  expect(['01.234', '-001.234', '0,234', '1234.567', '1.23', '1.2345'].filter(doubtfulMark)).toEqual([]);
});

test.each([
  ['plain', (text) => text],
  ['quoted', (text) => `"${text}"`],
  ['signed', (text) => `+${text}`],
])('in a %s cell, 1.234 follows the file and 01.234 has a decimal point', (_, write) => {
  expect(besideCommas(['1.234', '1.250', '1.301'].map(write))).toEqual([1234, 1250, 1301]);
  expect(besideCommas(['01.234', '01.250', '01.301'].map(write))).toEqual([1.234, 1.25, 1.301]);
});
