import Papa from 'papaparse';
import { TRANSACTION_HEADINGS, type Transaction } from '../contract/accounts/transaction';
import { isoDate, type Attributes, type Table } from '../contract/data/dataset';
import type { CellValue } from '../contract/exhibits/exhibit';

// The mark tells Excel that the file is UTF-8.
export const BYTE_ORDER_MARK = '\ufeff';
export const FORMULA = /^[=+\-@\t\r]/;

function textLines(rows: CellValue[][]): string {
  return `${Papa.unparse(rows, { escapeFormulae: FORMULA })}\r\n`;
}

/** Values are as stored, in full precision: returns are decimal, and yields are in percent, as they are imported. */
export function tableCsv({ frequency, dates, columns }: Table): Buffer {
  const header = textLines([['Date', ...columns.map(({ name }) => name)]]);
  const lines = Array.from(dates, (day, row) => {
    const cells = columns.map(({ kind, values }) =>
      Number.isNaN(values[row]) ? '' : kind === 'yield' ? Number((values[row] * 100).toPrecision(15)) : values[row],
    );
    return Buffer.from(`${isoDate(day, frequency)},${cells.join(',')}\r\n`);
  });
  return Buffer.concat([Buffer.from(BYTE_ORDER_MARK + header), ...lines]);
}

export function csvOf(rows: CellValue[][]): Buffer {
  return Buffer.from(BYTE_ORDER_MARK + textLines(rows));
}

export function attributesCsv({ fields, rows }: Attributes): Buffer {
  return csvOf([fields, ...rows]);
}

/** In Ballast's own layout. Figures are written as they are stored, digit for digit. */
export function writeTransactions(transactions: readonly (Transaction & { account: string })[]): Buffer {
  const rows = transactions.map(
    ({ date, account, type, instrument, units, price, amount, currency, fee, tax, reference }) =>
      [date, account, type, instrument, units, price, amount, currency, fee, tax, reference].map((cell) => cell ?? ''),
  );
  // A negative figure is not a formula. If the text already starts with an apostrophe, another is added, so that the
  // first survives reading.
  const escapeFormulae = /^(?!-\d+(\.\d+)?$)'*[=+\-@\t\r]/;
  return Buffer.from(`${BYTE_ORDER_MARK}${Papa.unparse([[...TRANSACTION_HEADINGS], ...rows], { escapeFormulae })}\r\n`);
}
