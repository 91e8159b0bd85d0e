import type { CellValue, TableExhibit, TableRow, Unit } from './exhibit';

export const BLANK = '–';

const UNITS: Record<Unit, { factor: number; decimals: number; suffix: string }> = {
  percent: { factor: 100, decimals: 2, suffix: '%' },
  ratio: { factor: 1, decimals: 2, suffix: '' },
  multiple: { factor: 1, decimals: 2, suffix: '×' },
  count: { factor: 1, decimals: 0, suffix: '' },
  bps: { factor: 10_000, decimals: 0, suffix: ' bps' },
  number: { factor: 1, decimals: 4, suffix: '' },
};

function written(value: number, unit: Unit, digits: Intl.NumberFormatOptions): string {
  const { factor, suffix } = UNITS[unit];
  return (value * factor).toLocaleString('en-US', { ...digits, signDisplay: 'negative' }).replace('-', '−') + suffix;
}

/** Steady decimals and a true minus sign. */
export function formatValue(value: CellValue, unit: Unit = 'ratio', decimals = UNITS[unit].decimals): string {
  if (typeof value === 'string') return value;
  if (value === null || !Number.isFinite(value)) return BLANK;
  // Decimals on a century's growth only crowd the table.
  const kept = Math.abs(value * UNITS[unit].factor) >= 1e4 ? 0 : decimals;
  return written(value, unit, { minimumFractionDigits: kept, maximumFractionDigits: kept });
}

/** As few digits as the value needs, for axes and sentences. */
export function formatBrief(value: number, unit: Unit): string {
  const notation = Math.abs(value) >= 1e6 ? 'compact' : 'standard';
  return written(value, unit, { maximumSignificantDigits: 6, notation });
}

export function formatRow(table: TableExhibit, row: TableRow): string[] {
  return row.values.map((value, index) => formatValue(value, table.columns[index].unit ?? row.unit));
}

/** Columns of words are set to the left, and columns of numbers to the right. */
export function isTextColumn(table: TableExhibit, column: number): boolean {
  return table.rows.length > 0 && table.rows.every(({ values }) => typeof values[column] === 'string');
}
