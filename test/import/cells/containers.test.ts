import { gzipSync } from 'node:zlib';
import * as XLSX from '@e965/xlsx';
import AdmZip from 'adm-zip';
import { expect, test } from 'vitest';
import { readDataset } from '../../../src-main/import/read-dataset';
import { problem, read } from '../../support/data';
import { PLAIN_FILE, growths } from '../../support/files';
import { near } from '../../support/samples';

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
  const rows = PLAIN_FILE.trim()
    .split('\n')
    .map((row) => `<tr><td>${row.replace(',', '</td><td>')}</td></tr>`);
  expect(growths(read(`<html><body><table>${rows.join('')}</table></body></html>`, {}, 'a.xls'))).toEqual(
    near({ Fund: 1.21 }),
  );
});

test('gzip', () => {
  expect(growths(read(gzipSync(PLAIN_FILE)))).toEqual(near({ Fund: 1.21 }));
});

test('a zip or a folder of one file for each instrument', () => {
  const files = ['AAA', 'BBB'].map((name, index) => ({
    name: `${name}.csv`,
    bytes: Buffer.from(PLAIN_FILE.replace('Fund', 'Close').replace('121', `12${index}`)),
  }));
  const zip = new AdmZip();
  for (const { name, bytes } of files) zip.addFile(name, bytes);
  expect(growths(read(zip.toBuffer()))).toEqual(near({ AAA: 1.2, BBB: 1.21 }));
  expect(readDataset(files, {}).dataset).toEqual(read(zip.toBuffer()).dataset);
});
