import type { ReadBooks } from '../../contract/accounts/read-books';
import { dateLabel, isoDay, today } from '../../contract/basics/calendar';
import { InputError, within } from '../../contract/basics/errors';
import { listed, quoted } from '../../contract/basics/wording';
import { toUtf8 } from '../cells/encoding';
import type { Grid } from '../cells/grid';
import { sheetsOf } from '../cells/sheets';
import { LargeFile } from '../large-file';
import { ReadContext } from '../read-context';
import type { Source } from '../unpack';
import { describeProposal, findLayout, mappingsToTry, unusedHeadings } from './find-layout';
import { joinRetiredCodes, netSplits, separateReferences } from './joined-rows';
import { KNOWN_LAYOUTS } from './layouts/known-layouts';
import { OWN_TRANSACTIONS } from './layouts/own';
import { isOfx, parseOfx } from './ofx/elements';
import { OFX, readOfx } from './ofx/read-ofx';
import { mergeLots } from './position-rows';
import type { Proposal } from './proposal/propose-mapping';
import { readTables, type Header } from './read-tables';
import { OpenQuestion, Reading, type BooksOptions } from './reading';

const HEAD_BYTES = 1024;
/** A custodian may list a payment shortly before it is due. */
const DAYS_AHEAD = 14;

export interface LaidOutSheet {
  name: string;
  grid: Grid;
  layout: Header | Proposal | undefined;
}

export function contextOf({ name }: Source): ReadContext {
  return new ReadContext(name, {}, () => undefined, false);
}

export function isOfxFile({ bytes }: Source): boolean {
  return isOfx(bytes.subarray(0, HEAD_BYTES).toString('latin1').replaceAll('\0', ''));
}

/** A file's sheets, with those first whose layout is surest. */
export function laidOutSheets(source: Source, options: BooksOptions): LaidOutSheet[] {
  const sheets = within(source.name, () =>
    sheetsOf(source.bytes, contextOf(source)).map(({ name, grid }) => ({ name, grid: grid() })),
  );
  const doubt = ({ layout }: LaidOutSheet): number => (!layout ? 9 : 'doubts' in layout ? 1 + layout.doubts.length : 0);
  return sheets
    .map((sheet) => ({ ...sheet, layout: findLayout(sheet.grid, options) }))
    .sort((a, b) => doubt(a) - doubt(b));
}

function unknownLayout({ file, options }: Reading, doubts: readonly string[]): InputError {
  if (!options.mapping)
    return new OpenQuestion(
      'mapping',
      [`${file}: Ballast does not know this layout of transactions or positions.`, ...doubts].join(' '),
      'Map its columns once on the import screen, or give it Ballast’s own headings.',
    );
  return new InputError(
    `${file}: No row has all the headings of the mapping ${quoted(options.mapping.name)}: ${listed(options.mapping.headings.map(quoted), 20)}.`,
    'Check that it is the right file, or map it afresh.',
  );
}

/** A row that a proposed mapping cannot read may be sound, and the mapping wrong. */
function readAsProposed(grid: Grid, proposal: Proposal, reading: Reading): void {
  try {
    readTables(grid, proposal, [proposal.mapping], reading);
  } catch (error) {
    if (!(error instanceof InputError) || error instanceof OpenQuestion) throw error;
    const { message, remedy } = error.problem;
    throw new InputError(
      message,
      `${remedy} If the row is right, map the columns on the import screen: Ballast does not know this layout, and went by its headings.`,
    );
  }
  for (const note of describeProposal(proposal)) reading.notes.add(note);
}

/** Gives the name of the layout. */
function readSheets(sheets: readonly LaidOutSheet[], reading: Reading): string {
  const [first] = sheets;
  const doubts = first?.layout && 'doubts' in first.layout ? first.layout.doubts : [];
  if (!first?.layout || doubts.length > 0) throw unknownLayout(reading, doubts);
  for (const { name, grid, layout } of sheets) {
    const isProposed = layout && 'doubts' in layout;
    const isLikeTheFirst = layout?.mapping.headings.join() === first.layout.mapping.headings.join();
    if (!layout || (isProposed && !isLikeTheFirst)) {
      if (grid.rowCount > 0) reading.notes.add(`The sheet ${quoted(name)} was not read: its layout is not known.`);
      continue;
    }
    if (isProposed) readAsProposed(grid, layout, reading);
    else readTables(grid, layout, mappingsToTry(reading.options), reading);
    const isCustodians = KNOWN_LAYOUTS.includes(layout.mapping) && layout.mapping !== OWN_TRANSACTIONS;
    const unused = isCustodians ? [] : unusedHeadings(layout);
    if (unused.length > 0) reading.notes.add(`These columns were not used: ${listed(unused.map(quoted), 30)}.`);
  }
  return first.layout.mapping.name;
}

/** A file counts as complete up to its last date, so one mistyped year would hide that its accounts are late. */
function requirePast(reading: Reading): void {
  const last = isoDay(today() + DAYS_AHEAD);
  const remedy = 'Correct the date, or leave out what has not happened yet.';
  for (const { transactions, positions } of reading.accounts.values()) {
    const [row, stated] = [transactions.find(({ date }) => date > last), positions.find(({ date }) => date > last)];
    if (row) throw reading.fault(row.line, `${dateLabel(row.date)} is in the future.`, remedy);
    if (stated)
      throw new InputError(
        `${reading.file}: Its positions are of ${dateLabel(stated.date)}, which is in the future.`,
        remedy,
      );
  }
}

/** An OFX file has no `sheets`. */
export function readInto(reading: Reading, source: Source, sheets: readonly LaidOutSheet[]): ReadBooks {
  let layout = OFX;
  if (isOfxFile(source)) {
    const bytes = source.bytes instanceof LargeFile ? source.bytes.whole() : source.bytes;
    readOfx(
      within(source.name, () => parseOfx(toUtf8(bytes, contextOf(source)).toString())),
      reading,
    );
  } else layout = readSheets(sheets, reading);

  const accounts = [...reading.accounts.values()];
  if (accounts.length === 0)
    throw new InputError(
      `${source.name}: It has headings, but no transaction or position.`,
      'Export it again, for a period that has some.',
    );
  requirePast(reading);
  for (const account of accounts) joinRetiredCodes(account, reading.securities);
  reading.securities.settle(accounts);
  for (const account of accounts) {
    netSplits(account, reading);
    separateReferences(account, reading);
    account.positions.forEach(mergeLots);
  }
  return reading.result(layout);
}

/** A custodian's file of transactions or positions, in Ballast's own terms. */
export function readBooks(source: Source, options: BooksOptions = {}): ReadBooks {
  return readInto(new Reading(source.name, options), source, isOfxFile(source) ? [] : laidOutSheets(source, options));
}
