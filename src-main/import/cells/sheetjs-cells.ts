import type * as SheetJs from '@e965/xlsx';
import { InputError } from '../../contract/basics/errors';
import { packages } from '../lazy-packages';
import type { Cell } from '../values/cell';
import { dayOfSerial } from '../values/dates';

const DAYS_FROM_1900_TO_1904 = 1462;
const OPTIONS: SheetJs.ParsingOptions = {
  dense: true,
  raw: true,
  cellNF: true,
  cellText: false,
  cellHTML: false,
  cellFormula: false,
};

export function parseWorkbook(data: Buffer | string, options: SheetJs.ParsingOptions): SheetJs.WorkBook {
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

export function rowsOfSheet(book: SheetJs.WorkBook, name: string): (SheetJs.CellObject[] | undefined)[] {
  return book.Sheets[name]?.['!data'] ?? [];
}

/** What a number means in the format of `cell`: a date, a percentage or itself. */
export function numberReader(cell: SheetJs.CellObject | undefined, book: SheetJs.WorkBook): (value: number) => Cell {
  const format = String(cell?.z ?? '').replace(/"[^"]*"|\[[^\]]*\]|[\\_*]./g, '');
  const [isDate, isPercent] = [/[dmy]/i.test(format), format.includes('%')];
  const serialShift = book.Workbook?.WBProps?.date1904 ? DAYS_FROM_1900_TO_1904 : 0;
  return (value) => {
    if (isDate && Math.abs(value) < 1e6) return { day: dayOfSerial(value + serialShift) };
    return isPercent ? { percent: value } : value;
  };
}

export function cellOf(cell: SheetJs.CellObject | undefined, book: SheetJs.WorkBook): Cell {
  if (cell?.v === undefined) return '';
  if (cell.t === 'e') return '#N/A';
  if (cell.t === 'b') return Number(cell.v);
  if (typeof cell.v !== 'number') return cell.v instanceof Date ? cell.v.toISOString() : String(cell.v);
  return numberReader(cell, book)(cell.v);
}
