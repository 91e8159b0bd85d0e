import { utils, write, type CellObject } from '@e965/xlsx';
import { unusedName } from '../../contract/basics/wording';
import {
  itemsOf,
  type Cell,
  type ClientDocument,
  type Measure,
  type TableItem,
} from '../../contract/documents/client-document';
import { dateCell } from '../spreadsheet';
import { paragraphsOf, tableOf } from './item-table';

const FORMATS: Record<Measure, string> = { percent: '0.00%', money: '#,##0', ratio: '0.00', count: '#,##0' };
// Excel allows 31 characters, and a name that is taken needs room for its number.
const LONGEST_SHEET_NAME = 26;

/** Text is stored as text, so it is never run as a formula. */
function cellOf({ text, value, measure = 'ratio' }: Cell): CellObject {
  return value === undefined ? (dateCell(text) ?? { t: 's', v: text }) : { t: 'n', v: value, z: FORMATS[measure] };
}

function rowsOf({ title, subtitle = '', groups, columns, rows, footnotes = [] }: TableItem, labels: string): Cell[][] {
  const texts = (...all: string[]): Cell[] => all.map((text) => ({ text }));
  return [
    texts(title),
    texts([subtitle, labels].filter(Boolean).join('. ')),
    ...(groups ? [texts('', ...groups.flatMap(({ label, span }) => Array.from({ length: span }, () => label)))] : []),
    texts('', ...columns.map(({ label }) => label)),
    ...rows.map(({ label, cells }) => [{ text: label }, ...cells]),
    [],
    ...footnotes.map((text) => texts(text)),
  ];
}

/** A first sheet with the document's words, and then one for the numbers of each table and chart, unrounded. */
export function workbookOf(document: ClientDocument): Buffer {
  const { title, genre, particulars, asOf, labels, footer, locale } = document;
  const book = utils.book_new();
  const add = (wanted: string, rows: Cell[][], widths: number[]): void => {
    const plain =
      wanted
        .replace(/[\\/?*[\]:'\n]/g, ' ')
        .slice(0, LONGEST_SHEET_NAME)
        .toWellFormed()
        .trim() || '#';
    const name = unusedName(plain, (each) =>
      [...book.SheetNames, 'History'].some((other) => other.toLowerCase() === each.toLowerCase()),
    );
    const sheet = utils.aoa_to_sheet(rows.map((row) => row.map(cellOf)));
    utils.book_append_sheet(book, { ...sheet, '!cols': widths.map((wch) => ({ wch })) }, name);
  };
  const items = itemsOf(document.sections);
  const prose = document.sections.flatMap((section) => [
    ...(section.title ? ['', section.title] : []),
    ...itemsOf([section]).flatMap((item) => (item.type === 'text' ? ['', item.title, ...paragraphsOf(item)] : [])),
  ]);
  // A cell holds 32,767 characters.
  const lines = [title, genre, ...particulars, asOf, ...labels, footer, ...prose].flatMap(
    (line) => line.match(/.{1,30000}/gsu) ?? '',
  );
  add(
    genre,
    lines.map((text) => [{ text }]),
    [140],
  );
  for (const table of items.flatMap((item) => tableOf(item, locale) ?? []))
    add(table.title || title, rowsOf(table, labels.join('. ')), [
      38,
      ...table.columns.map(({ label }) => Math.min(40, Math.max(13, label.length + 2))),
    ]);
  return write(book, { type: 'buffer', bookType: 'xlsx', compression: true }) as Buffer;
}
