import { withCommas } from '../contract/basics/wording';
import type { CellValue, TableExhibit, TableRow, Unit } from '../contract/exhibits/exhibit';

export const BLANK = '–';
export const DEFAULT_LOCALE = 'en-US';

const UNITS: Record<Unit, { factor: number; decimals: number; suffix: string }> = {
  percent: { factor: 100, decimals: 2, suffix: '%' },
  ratio: { factor: 1, decimals: 2, suffix: '' },
  multiple: { factor: 1, decimals: 2, suffix: '×' },
  count: { factor: 1, decimals: 0, suffix: '' },
  bps: { factor: 10_000, decimals: 0, suffix: ' bps' },
  number: { factor: 1, decimals: 4, suffix: '' },
};

// Making a formatter takes far longer than using one.
const FORMATTERS = new Map<string, Intl.NumberFormat>();

function written(value: number, unit: Unit, digits: Intl.NumberFormatOptions, locale: string): string {
  const key = locale + JSON.stringify(digits);
  const formatter = FORMATTERS.get(key) ?? new Intl.NumberFormat(locale, { ...digits, signDisplay: 'negative' });
  FORMATTERS.set(key, formatter);
  return formatter.format(value * UNITS[unit].factor).replace('-', '−') + UNITS[unit].suffix;
}

/** As `Intl` writes it in English, and several times as fast. Null near a tie, where the two ways of rounding may differ. */
function plainlyRounded(value: number, decimals: number): string | null {
  const lastDigits = Math.abs(value) * 10 ** decimals;
  if (lastDigits > 1e10 || Math.abs((lastDigits % 1) - 0.5) < 1e-4) return null;
  return (value < 0 && lastDigits > 0.5 ? '−' : '') + withCommas(Math.abs(value).toFixed(decimals));
}

/** Steady decimals and a true minus sign. */
export function formatValue(
  value: CellValue,
  unit: Unit = 'ratio',
  decimals = UNITS[unit].decimals,
  locale = DEFAULT_LOCALE,
): string {
  if (typeof value === 'string') return value;
  if (value === null || !Number.isFinite(value)) return BLANK;
  // Decimals on a century's growth only crowd the table.
  const kept = Math.abs(value * UNITS[unit].factor) >= 1e4 ? 0 : decimals;
  const plain = locale === DEFAULT_LOCALE && plainlyRounded(value * UNITS[unit].factor, kept);
  if (plain) return plain + UNITS[unit].suffix;
  return written(value, unit, { minimumFractionDigits: kept, maximumFractionDigits: kept }, locale);
}

/** As few digits as the value needs, for axes and sentences. */
export function formatBrief(value: number, unit: Unit, locale = DEFAULT_LOCALE): string {
  const notation = Math.abs(value) >= 1e6 ? 'compact' : 'standard';
  return written(value, unit, { maximumSignificantDigits: 6, notation }, locale);
}

/** For a sentence. */
export function percent(value: number | null, decimals = 1): string {
  return formatValue(value, 'percent', decimals);
}

export function unitOf(table: TableExhibit, row: TableRow, column: number): Unit {
  return table.columns[column].unit ?? row.unit ?? 'ratio';
}

export function formatRow(table: TableExhibit, row: TableRow, locale = DEFAULT_LOCALE): string[] {
  return row.values.map((value, column) => formatValue(value, unitOf(table, row, column), undefined, locale));
}

/** Columns of words are set to the left, and columns of numbers to the right. */
export function isTextColumn(table: TableExhibit, column: number): boolean {
  const { columns, rows } = table;
  // Under a fund or a unit, words such as "4 of 31" stand for figures.
  const isFigures = columns[column].unit !== undefined || columns[column].fund !== undefined;
  return !isFigures && rows.length > 0 && rows.every(({ values }) => typeof values[column] === 'string');
}

/** The table as tab-separated text that a spreadsheet can take, with numbers in full. */
export function clipboardText({ columns, rows }: TableExhibit): string {
  const cell = (value: CellValue): string =>
    typeof value === 'string' ? value.replace(/[\t\r\n]/g, ' ').replace(/^["=+\-@]/, "'$&") : String(value ?? '');
  const lines = [['', ...columns.map(({ label }) => label)], ...rows.map(({ label, values }) => [label, ...values])];
  return lines.map((cells) => cells.map(cell).join('\t')).join('\n');
}
