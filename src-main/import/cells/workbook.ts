import type * as SheetJs from '@e965/xlsx';
import { InputError } from '../../contract/basics/errors';
import { lazy } from '../../core/caching';
import { packages } from '../lazy-packages';
import { requireWithin } from '../limits';
import type { Cell } from '../values/cell';
import { dayOfSerial } from '../values/dates';
import { gridOf, type Grid } from './grid';

export interface Sheet {
  name: string;
  grid: () => Grid;
}

const DAYS_FROM_1900_TO_1904 = 1462;
const OPTIONS: SheetJs.ParsingOptions = {
  dense: true,
  raw: true,
  cellNF: true,
  cellText: false,
  cellHTML: false,
  cellFormula: false,
};

export function isOldWorkbook(bytes: Buffer): boolean {
  return bytes.length >= 4 && bytes.readUInt32BE(0) === 0xd0cf11e0;
}

export function isMarkup(utf8: Buffer): boolean {
  return /^\s*<(\?xml|!doctype|!--|html|head|meta|style|body|div|table|(\w+:)?workbook)/i.test(
    utf8.toString('utf8', 0, 1024),
  );
}

function parse(data: Buffer | string, options: SheetJs.ParsingOptions): SheetJs.WorkBook {
  try {
    return packages
      .sheetJs()
      .read(data, { ...OPTIONS, ...options, type: typeof data === 'string' ? 'string' : 'buffer' });
  } catch {
    throw new InputError(
      'The workbook cannot be opened: it is damaged, locked with a password or holds no table.',
      'Open it in your spreadsheet program, and save it again as .xlsx or CSV without a password.',
    );
  }
}

function cellOf(cell: SheetJs.CellObject | undefined, serialShift: number): Cell {
  if (cell?.v === undefined) return '';
  if (cell.t === 'e') return '#N/A';
  if (cell.t === 'b') return Number(cell.v);
  if (typeof cell.v !== 'number') return cell.v instanceof Date ? cell.v.toISOString() : String(cell.v);
  const format = String(cell.z ?? '').replace(/"[^"]*"|\[[^\]]*\]|[\\_*]./g, '');
  if (/[dmy]/i.test(format) && Math.abs(cell.v) < 1e6) return { day: dayOfSerial(cell.v + serialShift) };
  return format.includes('%') ? { percent: cell.v } : cell.v;
}

function sheetGrid(book: SheetJs.WorkBook, name: string): Grid {
  const rows: (SheetJs.CellObject[] | undefined)[] = book.Sheets[name]?.['!data'] ?? [];
  requireWithin(
    'cells',
    rows.reduce((total, row) => total + (row?.length ?? 0), 0),
  );
  const serialShift = book.Workbook?.WBProps?.date1904 ? DAYS_FROM_1900_TO_1904 : 0;
  return gridOf(Array.from(rows, (row) => Array.from(row ?? [], (cell) => cellOf(cell, serialShift))));
}

/** An .xlsx, .xlsb, .ods or old .xls file. Each sheet is parsed only if it is asked for. */
export function workbookSheets(bytes: Buffer): Sheet[] {
  const names = parse(bytes, { bookSheets: true }).SheetNames ?? [];
  return names.map((name, index) => ({ name, grid: lazy(() => sheetGrid(parse(bytes, { sheets: index }), name)) }));
}

/** A spreadsheet saved as XML or HTML. */
export function markupSheets(utf8: Buffer): Sheet[] {
  let text = utf8.toString('utf8').trimStart();
  // Fund sites leave raw HTML in XML cells, which the parser refuses.
  if (/<(\w+:)?Workbook/.test(text))
    text = text.replace(/<\/?(strong|em|b|i|u|br|p|a|sup|sub|span|div|ul|li)(\s[^<>]*)?\/?>/g, ' ');
  else if (!/^<(html|table)/i.test(text)) text = `<html>${text}</html>`;
  const book = parse(text, {});
  return book.SheetNames.map((name) => ({ name, grid: lazy(() => sheetGrid(book, name)) }));
}
