// One file as the import screen shows it, whether or not it can be read to the end.
import type { FilePreview } from '../../contract/accounts/books-import';
import { BOOKS_FIELDS, type BooksMapping } from '../../contract/accounts/mapping';
import type { ReadAccount, ReadBooks } from '../../contract/accounts/read-books';
import { InputError } from '../../contract/basics/errors';
import { sum } from '../../core/stats/basics/moments';
import { cellAt, rowsOf } from '../cells/grid';
import { findBooks } from '../layout/books';
import type { Source } from '../unpack';
import { textOf } from '../values/cell';
import { KNOWN_LAYOUTS } from './layouts/known-layouts';
import { meaningOfLabel } from './proposal/label-meanings';
import { proposeMapping } from './proposal/propose-mapping';
import { contextOf, isOfxFile, laidOutSheets, readInto, type LaidOutSheet } from './read-books';
import { OpenQuestion, Reading, type BooksOptions } from './reading';

const SHOWN = { rows: 5, letters: 80 };

export interface PreviewedFile {
  preview: FilePreview;
  /** Null if it has a problem. */
  books: ReadBooks | null;
}

function tradesByIsin({ columns, labels }: BooksMapping): boolean {
  return columns.isin !== undefined && labels.some(({ means }) => means === 'buy' || means === 'sell');
}

/** Whether a file is a custodian's, by its layout or else by what its columns hold. */
export function isBooksFile(source: Source, options: BooksOptions): boolean {
  try {
    return (
      isOfxFile(source) ||
      laidOutSheets(source, options).some(
        ({ grid, layout }) =>
          (layout && (!('doubts' in layout) || tradesByIsin(layout.mapping))) || findBooks(grid, contextOf(source)),
      )
    );
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}

export function proposalFor(source: Source): BooksMapping | undefined {
  const [first] = isOfxFile(source) ? [] : laidOutSheets(source, {});
  return first && proposeMapping(first.grid)?.mapping;
}

function mappedOf(sheet: LaidOutSheet | undefined, { mappings = [] }: BooksOptions): FilePreview['mapped'] {
  if (!sheet?.layout || KNOWN_LAYOUTS.includes(sheet.layout.mapping)) return null;
  const { row, headings, mapping } = sheet.layout;
  const rows = rowsOf(sheet.grid, row + 1, row + 1 + SHOWN.rows).map((cells) =>
    headings.names.map((_, column) => textOf(cellAt(cells, column)).slice(0, SHOWN.letters)),
  );
  const places = headings.columnsOf(mapping);
  const fields = headings.names.map(
    (_, column) => BOOKS_FIELDS.find((field) => places[field].includes(column)) ?? null,
  );
  return { mapping, isSaved: mappings.includes(mapping), headings: headings.names, fields, rows };
}

function contentsOf({
  accounts,
}: ReadBooks): Pick<FilePreview, 'transactions' | 'holdings' | 'firstRows' | 'firstHoldings'> {
  const numberOf = ({ number }: ReadAccount): string | undefined => (accounts.length > 1 ? number : undefined);
  const holdings = accounts.flatMap((account) =>
    account.positions.flatMap(({ date, holdings, cash }) =>
      [
        ...holdings,
        ...Object.entries(cash ?? {}).map(([currency, units]) => ({ instrument: 'Cash', units, currency })),
      ].map((each) => ({ ...each, date, account: numberOf(account) })),
    ),
  );
  const firstRows = accounts.flatMap((account) =>
    account.transactions.slice(0, SHOWN.rows).map((row) => ({ ...row, account: numberOf(account) })),
  );
  return {
    transactions: sum(accounts.map(({ transactions }) => transactions.length)),
    holdings: holdings.length,
    firstRows: firstRows.sort((a, b) => a.line - b.line).slice(0, SHOWN.rows),
    firstHoldings: holdings.slice(0, SHOWN.rows),
  };
}

export function previewFile(source: Source, options: BooksOptions): PreviewedFile {
  const reading = new Reading(source.name, options);
  let [sheets, books, error]: [LaidOutSheet[], ReadBooks | null, InputError | null] = [[], null, null];
  try {
    if (!isOfxFile(source)) sheets = laidOutSheets(source, options);
    books = readInto(reading, source, sheets);
  } catch (thrown) {
    if (!(thrown instanceof InputError)) throw thrown;
    error = thrown;
  }
  const shown = books ?? new Reading(source.name, options).result(sheets.at(0)?.layout?.mapping.name ?? '');
  const labels = reading.labels
    .list()
    .map((each) => (each.means ? each : { ...each, likely: meaningOfLabel(each.label) }));
  const { file, layout, leftOut, checks, notes } = shown;
  const preview: FilePreview = {
    ...{ file, layout, leftOut, checks, notes, labels, ...contentsOf(shown) },
    mapped: mappedOf(sheets.at(0), options),
    problem: error?.problem ?? null,
    need: error instanceof OpenQuestion ? error.need : null,
    unnamed: null,
  };
  return { preview, books };
}
