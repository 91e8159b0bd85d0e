// The kernel against splitting the text and calling Number.
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { BlockScanner, CELL_FORMS } from '../../../src-main/import/cells/block-scanner';
import { TextRows } from '../../../src-main/import/cells/text-rows';
import { readDataset } from '../../../src-main/import/read-dataset';
import { doubtfulMark } from '../../../src-main/import/values/numbers';

const WIDTH = 24;
const cell = fc.oneof(
  fc.stringMatching(/^-?\d{1,9}(\.\d{1,9})?$/),
  fc.stringMatching(/^-?[019]{1,4}\.\d{3}$/),
  fc.stringMatching(/^-?\d{13,17}(\.\d{1,2})?$/),
  fc.stringMatching(/^[-.01e%é :/]{0,5}$/),
  fc.constantFrom(
    '',
    '0',
    '-0',
    '0.000',
    '1.000',
    '999.999',
    '1000.000',
    '0.999',
    '"12.5"',
    '""',
    '.',
    '-',
    '5.',
    '.5',
  ),
);

function formOf(text) {
  if (text === '') return CELL_FORMS.empty;
  if (!/^-?\d+(\.\d+)?$/.test(text) || text.replace(/\D/g, '').length > 15) return CELL_FORMS.other;
  const size = Math.abs(Number(text));
  if (!text.includes('.')) return size === 0 ? CELL_FORMS.zero : CELL_FORMS.whole;
  if (size === 0) return CELL_FORMS.zeroWithPoint;
  return doubtfulMark(text) ? CELL_FORMS.doubtful : CELL_FORMS.decimal;
}

function scanned(lines) {
  const text = new TextRows(Buffer.from(lines.map((line) => `${line}\r\n`).join('')), ';'.charCodeAt(0));
  const block = new BlockScanner(text, WIDTH, [...lines.keys()]);
  return { text, block, wereRead: block.scan([...lines.keys()]) };
}

test('a plain number is read to the bit as Number reads it, and anything else is left as text', async () => {
  const row = fc.array(cell, { minLength: 1, maxLength: WIDTH, size: 'max' });
  await fc.assert(
    fc.property(fc.array(row, { minLength: 1, maxLength: 5 }), (rows) => {
      const { text, block, wereRead } = scanned(rows.map((cells) => cells.join(';')));
      expect(wereRead).not.toContain(false);
      const bare = (written) => written.replaceAll('"', '');
      rows.forEach((cells, place) => expect(text.firstCells(place, 3)).toEqual(cells.slice(0, 3).map(bare)));
      for (let column = 0; column < WIDTH; column++) {
        const own = rows.map((cells) => cells[column] ?? '');
        const isNumber = (written) => ![CELL_FORMS.empty, CELL_FORMS.other].includes(formOf(written));
        expect({
          values: [...block.valuesIn(column)],
          cells: own.map((_, place) => [block.textAt(place, column), block.formAt(place, column)]),
          forms: block.formsOfColumns[column],
        }).toEqual({
          values: own.map((written) => (isNumber(written) ? Number(written) : NaN)),
          cells: own.map((written) => [bare(written), formOf(written)]),
          forms: own.reduce((forms, written) => forms | formOf(written), 0),
        });
      }
    }),
    { numRuns: 300 },
  );
});

test('a quoted name keeps its spaces beside a separator and a quote', () => {
  const file = 'Date,"Fund, ""A""", "B, C",="D"\n2023-01-31,100,50,20\n2023-02-28,101,51,21\n2023-03-31,102,52,22\n';
  const { columns } = readDataset([{ name: 'f.csv', bytes: Buffer.from(file) }], {}).dataset.table;
  expect(columns.map(({ name }) => name)).toEqual(['Fund, "A"', 'B, C', 'D']);
});

test('a row with too many cells or with odd quotes is left to the full reader, and spoils no other row', () => {
  const { block, wereRead } = scanned(['1;2', ';'.repeat(WIDTH), ';'.repeat(500), '"a;b";3', 'a"b', '4;"5"']);
  expect(wereRead).toEqual([true, false, false, false, false, true]);
  expect([block.textAt(0, 1), block.textAt(5, 1), block.valuesIn(0)[5]]).toEqual(['2', '5', 4]);
});
