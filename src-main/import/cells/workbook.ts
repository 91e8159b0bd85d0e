import type * as SheetJs from '@e965/xlsx';
import { lazy } from '../../core/caching';
import { packages } from '../lazy-packages';
import { requireWithin } from '../limits';
import { isZip, unpacking } from '../unpack';
import { gridOf, type Grid } from './grid';
import { isWorksheet, scannedSheets } from './scanned-workbook';
import { cellOf, parseWorkbook, rowsOfSheet } from './sheetjs-cells';

export interface Sheet {
  name: string;
  grid: () => Grid;
}

const LARGE_SHEET_BYTES = 1_000_000;

export function isOldWorkbook(bytes: Buffer): boolean {
  return bytes.length >= 4 && bytes.readUInt32BE(0) === 0xd0cf11e0;
}

export function isMarkup(utf8: Buffer): boolean {
  return /^\s*<(\?xml|!doctype|!--|html|head|meta|style|body|div|table|(\w+:)?workbook)/i.test(
    utf8.toString('utf8', 0, 1024),
  );
}

function sheetGrid(book: SheetJs.WorkBook, name: string): Grid {
  const rows = rowsOfSheet(book, name);
  requireWithin(
    'cells',
    rows.reduce((total, row) => total + (row?.length ?? 0), 0),
  );
  return gridOf(Array.from(rows, (row) => Array.from(row ?? [], (cell) => cellOf(cell, book))));
}

/** An .xlsx, .xlsb, .ods or old .xls file. Each sheet is parsed only if it is asked for. */
export function workbookSheets(bytes: Buffer): Sheet[] {
  const all = isZip(bytes) ? unpacking(() => new (packages.admZip())(bytes, { noSort: true }).getEntries()) : [];
  const entries = all.filter(({ isDirectory }) => !isDirectory);
  // Unpacking verifies the sizes and the checksums, which SheetJS does not.
  const verified = lazy(() => {
    for (const entry of entries) unpacking(() => entry.getData());
    return bytes;
  });
  const inFull = (name: string, index: number): Grid => sheetGrid(parseWorkbook(verified(), { sheets: index }), name);
  if (entries.some((entry) => isWorksheet(entry) && entry.header.size > LARGE_SHEET_BYTES))
    return scannedSheets(entries).map(({ name, grid }, index) => ({
      name,
      grid: lazy(() => grid() ?? inFull(name, index)),
    }));
  const names = parseWorkbook(verified(), { bookSheets: true }).SheetNames ?? [];
  return names.map((name, index) => ({ name, grid: lazy(() => inFull(name, index)) }));
}

/** A spreadsheet saved as XML or HTML. */
export function markupSheets(utf8: Buffer): Sheet[] {
  let text = utf8.toString('utf8').trimStart();
  // Fund sites leave raw HTML in XML cells, which the parser refuses.
  if (/<(\w+:)?Workbook/.test(text))
    text = text.replace(/<\/?(strong|em|b|i|u|br|p|a|sup|sub|span|div|ul|li)(\s[^<>]*)?\/?>/g, ' ');
  else if (!/^<(html|table)/i.test(text)) text = `<html>${text}</html>`;
  const book = parseWorkbook(text, {});
  return book.SheetNames.map((name) => ({ name, grid: lazy(() => sheetGrid(book, name)) }));
}
