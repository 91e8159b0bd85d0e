import { withCommas } from '../contract/basics/wording';
import type { CellValue, TableExhibit, TableRow, Unit } from '../contract/exhibits/exhibit';

export const BLANK = '–';
/** The screen's numbers and dates, which are written without `Intl`. */
export const DEFAULT_LOCALE = 'en-GB';

let readerLocale = DEFAULT_LOCALE;

/** Only `readBy` should call this, since it sets the words too. */
export function setReaderLocale(locale: string): void {
  readerLocale = locale;
}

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

/** With a true minus sign and a true apostrophe, and no minus on a zero. */
export function numberFormat(locale: string, options: Intl.NumberFormatOptions): (value: number) => string {
  const key = locale + JSON.stringify(options);
  const formatter = FORMATTERS.get(key) ?? new Intl.NumberFormat(locale, { signDisplay: 'negative', ...options });
  FORMATTERS.set(key, formatter);
  return (value) => formatter.format(value).replace('-', '−').replaceAll("'", '’');
}

function written(value: number, unit: Unit, digits: Intl.NumberFormatOptions, locale: string): string {
  const { factor, suffix } = UNITS[unit];
  // English writes a million as 1M and a billion as 1B, whatever the country.
  const tag = locale === DEFAULT_LOCALE ? 'en-US' : locale;
  const text = numberFormat(tag, unit === 'percent' ? { ...digits, style: 'percent' } : digits);
  return unit === 'percent' ? text(value) : text(value * factor) + suffix;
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
  locale = readerLocale,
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
export function formatBrief(value: number, unit: Unit, locale = readerLocale): string {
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

export function formatRow(table: TableExhibit, row: TableRow, locale = readerLocale): string[] {
  return row.values.map((value, column) => formatValue(value, unitOf(table, row, column), undefined, locale));
}

/** Columns of words are set to the left, and columns of numbers to the right. */
export function isTextColumn(table: TableExhibit, column: number): boolean {
  const { columns, rows } = table;
  // Under a fund or a unit, words such as "4 of 31" stand for figures.
  const isFigures = columns[column].unit !== undefined || columns[column].fund !== undefined;
  const hasWords = rows.some(({ values, exact }) => Number.isNaN(exact?.[column] ?? NaN) && values[column] !== '');
  return (
    !isFigures && hasWords && rows.every(({ values, look }) => look === 'heading' || typeof values[column] === 'string')
  );
}

/** The table as tab-separated text that a spreadsheet can take, with numbers in full. */
export function clipboardText({ columns, rows }: TableExhibit): string {
  const cell = (value: CellValue): string =>
    typeof value === 'string' ? value.replace(/[\t\r\n]/g, ' ').replace(/^["=+\-@]/, "'$&") : String(value ?? '');
  const lines = [['', ...columns.map(({ label }) => label)], ...rows.map(({ label, values }) => [label, ...values])];
  return lines.map((cells) => cells.map(cell).join('\t')).join('\n');
}
