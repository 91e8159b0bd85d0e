import { InputError } from '../../contract/basics/errors';
import { listed, quoted, suggestion } from '../../contract/basics/wording';
import type { LayoutName } from '../../contract/data/import-choices';
import { cellAt, rowsOf, isWide, type Grid } from '../cells/grid';
import type { Sheet } from '../cells/workbook';
import type { ReadContext } from '../read-context';
import { isBlank, textOf } from '../values/cell';
import { isNumberCell } from '../values/numbers';
import { AS_FACTS, isAttributeTable, readAttributes } from './attributes';
import { findBooks, refuseBooks } from './books';
import { fittedChoices, lacksHeadings, linesAbove, withChosenRows } from './chosen-rows';
import { findDateAxes, firstColumnAxis, type DateAxis } from './date-axis';
import {
  ROWS_SEARCHED_FOR_A_HEADER,
  attributesOfTurned,
  findDateRow,
  findRowOfFewDates,
  turnedTable,
} from './dates-across';
import { readDatesDown } from './dates-down';
import { findDayGrid } from './day-grid';
import { findPeriodColumns, readPeriodColumns } from './period-columns';
import { previewUnread } from './preview-cells';
import { datedByTitle } from './price-lists';
import type { RawTable } from './raw-series';
import { withYearsFilledDown } from './split-dates';
import { findBlocks } from './table-blocks';
import { findYearGrid, readYearGrid } from './year-grid';

const ROWS_KNOWN_BY_A_MAPPING = 30;

/** A way in which a sheet can be read. */
export interface Reading {
  layout: LayoutName;
  read: () => RawTable & { why: string };
}

function datesAcross(grid: Grid, dateRow: number, context: ReadContext): Reading[] {
  if (dateRow < 0) return [];
  const turned = turnedTable(grid, dateRow);
  const axes = [firstColumnAxis(turned)];
  const blocks = findBlocks(turned, axes);
  const read: Reading['read'] = () => {
    context.insight.cells = { rows: [], roles: [], columnCount: 0, isTransposed: true };
    const table = readDatesDown(turned, axes, blocks, context);
    const preamble = linesAbove(grid, dateRow);
    const attributes = attributesOfTurned(turned, table.headers, table.series);
    const why = `Dates run across ${grid.place(dateRow)}, with a series in each row.`;
    return { ...table, title: preamble, preamble, attributes, why };
  };
  return blocks.length > 0 ? [{ layout: 'dates-across', read }] : [];
}

function datesDown(grid: Grid, axes: readonly DateAxis[], context: ReadContext): Reading[] {
  const blocks = findBlocks(grid, axes);
  return blocks.length > 0 ? [{ layout: 'dates-down', read: () => readDatesDown(grid, axes, blocks, context) }] : [];
}

/** Where the first cell of the last rows is a date and figures follow, dates above the table are only remarks on its columns. */
function endsInDatedRows(grid: Grid, axes: readonly DateAxis[]): boolean {
  if (axes.at(0)?.column !== 0) return false;
  const rows = rowsOf(grid, grid.rowCount >> 1, (grid.rowCount >> 1) + 3);
  return rows.every((cells) => axes[0].read(cells) && !isNumberCell(cellAt(cells, 0)));
}

/** The layouts that a sheet may have, the likeliest first. Each is looked for only if those before it are rejected. */
function* layoutsOf(sheet: Grid, context: ReadContext): Generator<Reading, void, void> {
  const chosen = context.choices.kind === 'facts' ? 'attributes' : context.choices.layout;
  const allows = (layout: LayoutName): boolean => (chosen ?? layout) === layout;
  const isList = chosen === 'dates-down' && isAttributeTable(sheet, []);
  const written = (isList && datedByTitle(sheet)) || sheet;

  const dayGrid = allows('year-grid') && findDayGrid(written, context);
  if (dayGrid) return yield { layout: 'year-grid', read: dayGrid };
  const yearGrid = allows('year-grid') && findYearGrid(written);
  if (yearGrid) yield { layout: 'year-grid', read: () => readYearGrid(yearGrid, context) };

  const axes = findDateAxes(written, context);
  const { column, monthColumn } = axes.at(0) ?? {};
  const grid =
    column === undefined || monthColumn === undefined ? written : withYearsFilledDown(written, { column, monthColumn });
  if (chosen === 'dates-across' || (!chosen && !endsInDatedRows(grid, axes))) {
    const periods = findPeriodColumns(written);
    if (periods) yield { layout: 'dates-across', read: () => readPeriodColumns(periods, context) };
    yield* datesAcross(grid, findDateRow(grid, axes.length > 0 && !chosen), context);
  }
  const hasDateRole = context.choices.roles?.some(({ role }) => role === 'date');
  if (chosen === 'attributes' || (!chosen && !hasDateRole && isAttributeTable(grid, axes)))
    return yield { layout: 'attributes', read: () => readAttributes(grid, context) };
  if (isList && axes.length === 0)
    throw new InputError(
      'The file lists prices, but has no column of dates, nor one date above its header.',
      'Export it with the date of the prices. If it is a table of facts, say so.',
      AS_FACTS,
    );
  if (allows('dates-down')) yield* datesDown(grid, axes, context);
  if (allows('dates-across')) yield* datesAcross(grid, findRowOfFewDates(grid), context);
}

function noTable(grid: Grid | undefined, context: ReadContext): InputError {
  const rows = grid ? rowsOf(grid, 0, ROWS_SEARCHED_FOR_A_HEADER) : [];
  const filled = [...rows.keys()].filter((row) => !rows[row].every(isBlank));
  if (!grid || filled.length === 0) return new InputError('The file is empty.', 'Export or download it again.');
  previewUnread(grid, context);
  if (context.choices.layout)
    return new InputError(
      `No table with the layout ${quoted(context.choices.layout)} was found.`,
      'Leave the layout to be detected.',
    );
  if (filled.length === 1)
    return new InputError(
      'The file has one row only, and no data under it.',
      'Export it again with its rows of dates and values.',
    );
  const example = filled.find((row) => rows[row].some(isNumberCell));
  if (example === undefined || findDateAxes(grid, context).length > 0) {
    return new InputError(
      'No dates with numbers beside them were found.',
      'Choose another sheet, separator or layout, or give a column the role of dates.',
    );
  }
  return new InputError(
    `No column of dates was found; ${grid.place(example)} starts with ${quoted(textOf(rows[example][0]))}.`,
    'Give a column the role of dates, or two the roles of year and month, or choose another separator. For a table without dates, choose the layout "attributes".',
  );
}

function wantedSheets(sheets: readonly Sheet[], context: ReadContext): Sheet[] {
  const { sheet: wanted } = context.choices;
  const names = sheets.map(({ name }) => name).filter(Boolean);
  context.insight.sheets = names;
  if (wanted === undefined) return [...sheets];
  const found = sheets.filter(({ name }) => name.trim().toLowerCase() === wanted.trim().toLowerCase());
  if (found.length > 0) return found;
  throw new InputError(
    `There is no sheet ${quoted(wanted)}.`,
    names.length > 0 ? suggestion(wanted, names) : 'A text file has no sheets: leave the sheet out.',
  );
}

/**
 * The readings of the first sheet that holds a history, the likeliest first. Failing that, a sheet of facts is read, or one of
 * transactions or positions is named as such.
 */
export function* readingsOf(sheets: readonly Sheet[], context: ReadContext): Generator<Reading, void> {
  const given = context.choices;
  const open = (sheet: Sheet): Grid | null => {
    const whole = sheet.grid();
    const fitted = fittedChoices(whole, given);
    if (!fitted) return null;
    [context.sheet, context.choices] = [sheet.name, fitted];
    context.insight.fitted = fitted === given ? null : fitted;
    context.insight.top = rowsOf(whole, 0, isWide(whole) ? 1 : ROWS_KNOWN_BY_A_MAPPING).map((cells) =>
      cells.map(textOf),
    );
    if (fitted.headerRow ?? fitted.firstRow) previewUnread(whole, context);
    return withChosenRows(whole, fitted);
  };
  const settleOn = (sheet: Sheet): void => {
    if (sheets.length === 1 || given.sheet !== undefined) return;
    const others = sheets.filter((other) => other !== sheet).map(({ name }) => quoted(name));
    context.detected('sheet', sheet.name, 'It is the first sheet with a table of data.');
    context.note(`Only the sheet ${quoted(sheet.name)} was read, and not ${listed(others)}.`);
  };

  const candidates = wantedSheets(sheets, context);
  let fallback: { sheet: Sheet; reading: Reading } | undefined;
  for (const sheet of candidates) {
    const grid = open(sheet);
    if (!grid) continue;
    const books = findBooks(grid, context);
    const layouts = layoutsOf(grid, context);
    const first: Reading | undefined = books
      ? { layout: 'attributes', read: () => refuseBooks(books, grid, context) }
      : (layouts.next().value ?? undefined);
    if (first?.layout === 'attributes') fallback ??= { sheet, reading: first };
    if (!first || first.layout === 'attributes') continue;
    settleOn(sheet);
    yield first;
    // Facts are no answer to a history that was rejected.
    for (const next of layouts) if (next.layout !== 'attributes') yield next;
    return;
  }
  const sheet = fallback?.sheet ?? candidates.at(0);
  const grid = sheet && open(sheet);
  if (sheet && !grid) {
    previewUnread(sheet.grid(), context);
    throw lacksHeadings(given.header?.headings ?? []);
  }
  if (!fallback) throw noTable(grid ?? undefined, context);
  settleOn(fallback.sheet);
  yield fallback.reading;
}
