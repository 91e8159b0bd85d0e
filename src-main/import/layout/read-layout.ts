import { InputError } from '../../contract/basics/errors';
import { listed, quoted, suggestion } from '../../contract/basics/wording';
import type { LayoutName } from '../../contract/data/import-choices';
import { rowsOf, type Grid } from '../cells/grid';
import type { Sheet } from '../cells/workbook';
import type { ReadContext } from '../read-context';
import { isBlank, textOf } from '../values/cell';
import { isNumberCell } from '../values/numbers';
import { AS_FACTS, isAttributeTable, readAttributes } from './attributes';
import { findDateAxes, firstColumnAxis } from './date-axis';
import {
  ROWS_SEARCHED_FOR_A_HEADER,
  attributesOfTurned,
  findDateRow,
  findRowOfFewDates,
  turnedTable,
} from './dates-across';
import { readDatesDown } from './dates-down';
import { findPeriodColumns, readPeriodColumns } from './period-columns';
import { previewCells } from './preview-cells';
import { datedByTitle } from './price-lists';
import type { RawTable } from './raw-series';
import { withYearsFilledDown } from './split-dates';
import { findBlocks } from './table-blocks';
import { findYearGrid, readYearGrid } from './year-grid';

/** A layout that a sheet was found to have, ready to be read. */
interface FoundLayout {
  layout: LayoutName;
  read: () => RawTable & { why: string };
}

function findDatesAcross(grid: Grid, dateRow: number, context: ReadContext): FoundLayout | null {
  if (dateRow < 0) return null;
  const turned = turnedTable(grid, dateRow);
  const axes = [firstColumnAxis(turned)];
  const blocks = findBlocks(turned, axes);
  if (blocks.length === 0) return null;
  const read: FoundLayout['read'] = () => {
    context.insight.cells = { rows: [], roles: [], columnCount: 0, isTransposed: true };
    const table = readDatesDown(turned, axes, blocks, context);
    const preamble = rowsOf(grid, 0, dateRow)
      .map((cells) => cells.map(textOf).join('\t'))
      .join('\n');
    const attributes = attributesOfTurned(turned, table.headers, table.series);
    return {
      ...table,
      title: preamble,
      preamble,
      attributes,
      why: `Dates run across ${grid.place(dateRow)}, with a series in each row.`,
    };
  };
  return { layout: 'dates-across', read };
}

function findLayout(sheet: Grid, context: ReadContext): FoundLayout | null {
  const isList = context.choices.layout === 'dates-down' && isAttributeTable(sheet, []);
  const written = (isList && datedByTitle(sheet)) || sheet;
  const allows = (layout: LayoutName): boolean => (context.choices.layout ?? layout) === layout;
  const yearGrid = allows('year-grid') && findYearGrid(written);
  if (yearGrid)
    return {
      layout: 'year-grid',
      read: () => ({
        ...readYearGrid(yearGrid, context),
        why: 'It has a row for each year and a column for each month or quarter.',
      }),
    };
  const periods = allows('dates-across') && findPeriodColumns(written);
  if (periods)
    return {
      layout: 'dates-across',
      read: () => ({
        ...readPeriodColumns(periods, context),
        why: 'It has a row for each fund, with its facts and then a column for each period.',
      }),
    };
  const axes = findDateAxes(written, context);
  const { column, monthColumn } = axes.at(0) ?? {};
  const grid =
    column === undefined || monthColumn === undefined ? written : withYearsFilledDown(written, { column, monthColumn });
  const across =
    allows('dates-across') &&
    findDatesAcross(grid, findDateRow(grid, axes.length > 0 && !context.choices.layout), context);
  if (across) return across;
  if (context.choices.layout === 'attributes' || (allows('attributes') && isAttributeTable(grid, axes))) {
    return {
      layout: 'attributes',
      read: () => ({ ...readAttributes(grid, context), why: 'It has one row for each instrument, and no history.' }),
    };
  }
  if (isList && axes.length === 0)
    throw new InputError(
      'The file lists prices, but has no column of dates, nor one date above its header.',
      'Export it with the date of the prices. If it is a table of facts, say so.',
      AS_FACTS,
    );
  const blocks = allows('dates-down') ? findBlocks(grid, axes) : [];
  if (blocks.length > 0) return { layout: 'dates-down', read: () => readDatesDown(grid, axes, blocks, context) };
  return allows('dates-across') ? findDatesAcross(grid, findRowOfFewDates(grid), context) : null;
}

function noTable(grid: Grid | undefined, context: ReadContext): InputError {
  const rows = grid ? rowsOf(grid, 0, ROWS_SEARCHED_FOR_A_HEADER) : [];
  const filled = [...rows.keys()].filter((row) => !rows[row].every(isBlank));
  if (!grid || filled.length === 0) return new InputError('The file is empty.', 'Export or download it again.');
  const width = Math.max(...filled.map((row) => rows[row].length));
  previewCells(
    grid,
    [],
    filled,
    context,
    Array.from({ length: width }, () => 'ignore'),
  );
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

function chooseSheet(sheets: readonly Sheet[], context: ReadContext): { sheet: Sheet; found: FoundLayout } {
  const { sheet: wanted } = context.choices;
  const names = sheets.map(({ name }) => name).filter(Boolean);
  context.insight.sheets = names;
  const isWanted = ({ name }: Sheet): boolean =>
    wanted === undefined || name.trim().toLowerCase() === wanted.trim().toLowerCase();
  const candidates = sheets.filter(isWanted);
  if (wanted !== undefined && candidates.length === 0) {
    throw new InputError(
      `There is no sheet ${quoted(wanted)}.`,
      names.length > 0 ? suggestion(wanted, names) : 'A text file has no sheets: leave the sheet out.',
    );
  }
  let fallback: { sheet: Sheet; found: FoundLayout } | undefined;
  for (const sheet of candidates) {
    const found = findLayout(sheet.grid(), context);
    if (found && found.layout !== 'attributes') return { sheet, found };
    if (found) fallback ??= { sheet, found };
  }
  if (fallback) return fallback;
  throw noTable(candidates.at(0)?.grid(), context);
}

/** Finds the table in a file's sheets, and reads it as raw series. */
export function readLayout(sheets: readonly Sheet[], context: ReadContext): RawTable {
  const { sheet, found } = chooseSheet(sheets, context);
  context.sheet = sheet.name;
  if (sheets.length > 1 && context.choices.sheet === undefined) {
    const others = sheets.filter((other) => other !== sheet).map(({ name }) => quoted(name));
    context.detected('sheet', sheet.name, 'It is the first sheet with a table of data.');
    context.note(`Only the sheet ${quoted(sheet.name)} was read, and not ${listed(others)}.`);
  }
  context.detected('layout', found.layout, '');
  const table = found.read();
  context.detected('layout', found.layout, table.why);
  return table;
}
