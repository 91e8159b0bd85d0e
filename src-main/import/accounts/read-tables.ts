// A sheet is one or more tables, each under its own headings, with titles and notes around them.
import { exactSum } from '../../contract/accounts/exact';
import type { BooksField, BooksMapping } from '../../contract/accounts/mapping';
import { quoted } from '../../contract/basics/wording';
import type { Grid } from '../cells/grid';
import { isBlank, textOf } from '../values/cell';
import { Headings } from './headings';
import { checkTotal } from './own-checks';
import { PositionRows } from './position-rows';
import { OpenQuestion, type Reading } from './reading';
import { Table } from './table';
import { Titles } from './titles';
import { TransactionRows } from './transaction-rows';

export const ROWS_SEARCHED = 100;
const ROWS_SEARCHED_IN_SECTIONS = 5000;
export const MOST_COLUMNS = 300;

export interface Header {
  row: number;
  headings: Headings;
  mapping: BooksMapping;
}

function headerAt(row: number, texts: readonly string[], mappings: readonly BooksMapping[]): Header | undefined {
  if (texts.length < 2 || texts.length > MOST_COLUMNS) return undefined;
  const headings = new Headings(texts);
  // A mapping of a few plain headings fits many files, so the one that explains the most is taken.
  const [mapping] = mappings
    .filter((each) => headings.fit(each))
    .sort((a, b) => headings.strangeTo(a).length - headings.strangeTo(b).length);
  return mapping ? { row, headings, mapping } : undefined;
}

/** The first row of headings that one of the mappings fits. */
export function findHeader(grid: Grid, mappings: readonly BooksMapping[]): Header | undefined {
  const hasSections = grid.rowCount > 0 && grid.row(0)[1] === 'Header';
  for (let row = 0; row < Math.min(grid.rowCount, hasSections ? ROWS_SEARCHED_IN_SECTIONS : ROWS_SEARCHED); row++) {
    const cells = grid.row(row, MOST_COLUMNS + 1);
    const header = hasSections && cells[1] !== 'Header' ? undefined : headerAt(row, cells.map(textOf), mappings);
    if (header) return header;
  }
  return undefined;
}

const NEEDED: Record<BooksMapping['kind'], [what: string, fields: BooksField[]][]> = {
  transactions: [
    ['date', ['date']],
    ['amount', ['amount', 'gross', 'paidOut', 'price']],
  ],
  positions: [
    ['instrument', ['instrument', 'isin', 'name']],
    ['units', ['units']],
  ],
};

function requireColumns(table: Table): void {
  const lacking = NEEDED[table.mapping.kind].find(([, fields]) => !fields.some((field) => table.has(field)));
  if (lacking)
    throw new OpenQuestion(
      'mapping',
      `${table.reading.file}: No column is mapped as the ${lacking[0]}.`,
      'Say which it is.',
    );
}

function checkClosingCash({ opening, closing }: Titles, table: Table): void {
  const stated = closing && table.figureOf(closing.text, 'point');
  if (!stated) return;
  const rows = [...table.reading.accounts.values()].flatMap(({ transactions }) => transactions);
  const found = exactSum([table.figureOf(opening ?? '0', 'point'), ...rows.map(({ amount }) => amount)]);
  table.reading.checks.push(checkTotal('The closing cash', closing.line, stated, found, 2));
}

/** Reads a sheet from its first header on. `mappings` are those that later headers may have. */
export function readTables(grid: Grid, first: Header, mappings: readonly BooksMapping[], reading: Reading): void {
  const titles = new Titles();
  // In a file of sections, the first cell names a row's section, and the second says whether it is the header.
  const hasSections = first.headings.written[1] === 'Header';
  const tables: { table: Table; rows: TransactionRows | PositionRows }[] = [];
  let open: (typeof tables)[number] | undefined;

  const start = ({ mapping, headings }: Header): void => {
    const table = new Table(mapping, headings, grid, reading);
    requireColumns(table);
    const rows = mapping.kind === 'positions' ? new PositionRows(table, titles) : new TransactionRows(table, titles);
    open = { table, rows };
    tables.push(open);
  };

  for (let row = 0; row < grid.rowCount; row++) {
    const cells = grid.row(row);
    if (cells.every(isBlank)) continue;
    if (hasSections && cells[1] === 'Header') open = undefined;
    open?.table.open(row, cells);
    if ((!hasSections || cells[1] === 'Data') && open?.rows.read()) continue;
    const texts = cells.map(textOf);
    const mayBeHeader = row > first.row && (!hasSections || cells[1] === 'Header');
    const header = row === first.row ? first : mayBeHeader ? headerAt(row, texts, mappings) : undefined;
    if (header) start(header);
    else {
      titles.read(row + 1, texts.filter(Boolean).join(' | '), first.mapping);
      reading.leaveOut(
        row + 1,
        hasSections
          ? `It is no transaction or position, in the section ${quoted(texts[0])}.`
          : 'It is a title or a note.',
      );
    }
  }
  reading.requireKnownLabels();
  for (const { rows } of tables) rows.finish();
  checkClosingCash(titles, tables[0].table);
}
