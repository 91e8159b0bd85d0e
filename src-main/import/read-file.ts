import { InputError } from '../contract/basics/errors';
import { EMPTY_TABLE, type Table } from '../contract/data/dataset';
import type { FileKind } from '../contract/data/import-choices';
import { sheetsOf } from './cells/sheets';
import { findBooksFormat, refuseBooks } from './layout/books';
import type { Reading } from './layout/layouts';
import { readingsOf } from './layout/read-layout';
import type { ReadContext } from './read-context';
import { Misreading, requireRealSeries } from './series/absurd';
import { buildTable } from './series/build-table';
import type { ReadFile } from './series/combine';
import type { Source } from './unpack';

const HEAD_BYTES = 1024;

function kindOf({ columns }: Table): [FileKind, why: string] {
  if (columns.length === 0) return ['facts', 'It has one row for each instrument, and no history.'];
  if (columns.some(({ account }) => account))
    return ['statement', 'Its headings or its types of row name money paid in and out.'];
  const kinds = new Set(columns.map(({ kind }) => kind));
  return kinds.has('prices') || kinds.has('returns') || (kinds.size === 1 && kinds.has('levels'))
    ? ['series', 'It has dated figures, and names no trades, holdings or money paid in.']
    : ['rates', 'Its headings name rates or currencies.'];
}

function readAs(reading: Reading, name: string, context: ReadContext): ReadFile {
  context.detected('layout', reading.layout, '');
  const raw = reading.read();
  context.detected('layout', reading.layout, raw.why);
  // A few new rows for a known dataset may well have one value for each series.
  if (!context.choices.layout && !context.precedents.layouts) requireRealSeries(raw.series, reading);
  const built =
    raw.series.length > 0 ? buildTable(raw, context) : { table: EMPTY_TABLE, genericNames: new Set<string>() };
  context.detected('kind', ...kindOf(built.table));
  return { ...built, name, attributes: raw.attributes };
}

/**
 * The likeliest reading of a file that is not absurd.
 *
 * 1. `readingsOf` tells transactions, positions and facts from histories, and offers a history's layouts, the likeliest first.
 * 2. `reading.read` gives each column a role: by a statement's rules if the file's words name one, or else by those of series.
 * 3. `buildTable` tells prices, returns and rates apart, and stores each by its own rules.
 * 4. Both check the file's own figures as they go. Where the result cannot be right they throw a `Misreading`, and the next
 *    layout is tried.
 */
export function readFile({ name, bytes }: Source, context: ReadContext): ReadFile {
  const books = findBooksFormat(bytes.subarray(0, HEAD_BYTES).toString('latin1'));
  if (books) refuseBooks(books, null, context);
  let rejected: { error: Misreading; restore: () => void } | undefined;
  for (const reading of readingsOf(sheetsOf(bytes, context), context)) {
    const undo = context.checkpoint();
    try {
      if (rejected) context.note(`A likelier reading was rejected. ${rejected.error.message}`);
      return readAs(reading, name, context);
    } catch (error) {
      const isAnswerable = !(error instanceof InputError) || error.problem.question !== undefined;
      if (error instanceof Misreading) rejected ??= { error, restore: context.checkpoint() };
      else if (!rejected || isAnswerable) throw error;
      undo();
    }
  }
  rejected?.restore();
  throw rejected?.error ?? new Error('A sheet had no reading.');
}
