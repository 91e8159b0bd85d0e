import { utils, write, type CellObject } from '@e965/xlsx';
import type { FormulaSheet, SheetFormat } from '../../contract/exhibits/formula-sheet';
import { EXCEL_EPOCH } from '../spreadsheet';

const FORMATS: Record<SheetFormat, string> = {
  money: '#,##0.00',
  percent: '0.0000%',
  'fine-percent': '0.00000000%',
  factor: '0.00000000',
  count: '#,##0',
  day: 'yyyy-mm-dd',
  month: 'yyyy-mm',
};

function cellOf(cell: FormulaSheet['rows'][number][number]): CellObject | null {
  if (cell === null) return null;
  if (typeof cell === 'string') return { t: 's', v: cell };
  const { value, format, formula } = cell;
  const common = { z: FORMATS[format], ...(formula && { f: formula }) };
  if (!Number.isFinite(value)) return formula ? { t: 's', v: '', ...common } : null;
  return { t: 'n', v: format === 'day' || format === 'month' ? value - EXCEL_EPOCH : value, ...common };
}

export function formulaWorkbook(sheets: readonly FormulaSheet[]): Buffer {
  const book = utils.book_new();
  for (const { name, widths, rows } of sheets) {
    const sheet = utils.aoa_to_sheet(rows.map((row) => row.map(cellOf)));
    utils.book_append_sheet(book, { ...sheet, '!cols': widths.map((wch) => ({ wch })) }, name);
  }
  return write(book, { type: 'buffer', bookType: 'xlsx', compression: true }) as Buffer;
}
