import { MONTHS_PER_YEAR } from '../../contract/basics/calendar';
import { InputError } from '../../contract/basics/errors';
import { quoted } from '../../contract/basics/wording';
import {
  cellAt,
  columnLetters,
  sampleIndices,
  rowsOf,
  ROWS_SEARCHED_FOR_A_HEADER,
  filledIn,
  textAt,
  type Grid,
} from '../cells/grid';
import { requireWithin } from '../limits';
import { AS_FACTS } from '../questions';
import type { ReadContext } from '../read-context';
import { isBlank, textOf } from '../values/cell';
import { orderliness } from '../values/date-order';
import { readDate } from '../values/dates';
import { monthNamed } from '../values/month-names';
import { isNumberCell, isWordCell } from '../values/numbers';
import { namesAttribute, namesCode, namesDate, namesName } from '../vocabulary/labels';
import type { DateAxis } from './date-axis';
import { keyLayout, noteHeader, previewCells } from './preview-cells';
import { numbered, type RawTable } from './raw-series';
import { columnsWith } from './roles/candidates';

/** The first row of nothing but words that is nearly as full as any near the top; -1 if there is none. */
export function findHeaderRow(grid: Grid): number {
  if (grid.marks?.headerRow !== undefined) return grid.marks.headerRow;
  const rows = rowsOf(grid, 0, ROWS_SEARCHED_FOR_A_HEADER);
  const ofWords = [...rows.keys()].filter((row) => !rows[row].some((cell) => isNumberCell(cell) || readDate(cell)));
  const isAsFull = (row: number, share: number): boolean => {
    const count = filledIn(rows[row]).length;
    return (
      count >= 2 && rows.every((cells) => count >= cells.length * share || count >= filledIn(cells).length * share)
    );
  };
  // A broker leaves the unit or the currency beside each figure without a heading.
  return ofWords.find((row) => isAsFull(row, 0.8)) ?? ofWords.find((row) => isAsFull(row, 0.7)) ?? -1;
}

function keyColumnOf(labels: readonly string[]): number {
  return labels.findIndex((label) => !namesDate(label) && (namesCode(label) || namesName(label)));
}

/** A list of instruments: one row for each, under known headers. A date column, such as the launch, does not make it a history. */
export function isAttributeTable(grid: Grid, axes: readonly DateAxis[]): boolean {
  const headerRow = findHeaderRow(grid);
  if (headerRow < 0) return false;
  const labels = grid.row(headerRow).map(textOf);
  const key = keyColumnOf(labels);
  if (key < 0 && !labels.some(namesAttribute)) return false;
  const rows = sampleIndices(grid.rowCount - headerRow - 1)
    .map((index) => grid.row(headerRow + 1 + index))
    .filter((cells) => filledIn(cells).length > 1);
  const keys = rows.map((cells) => cellAt(cells, Math.max(key, 0)));
  const areNames = keys.filter((cell) => isWordCell(cell) && !readDate(cell)).length > keys.length / 2;
  if (!areNames || new Set(keys.map(textOf)).size < keys.length * 0.9) return false;
  if (axes.length === 0) return !namesDate(labels[0]) || key === 0;
  const days = rows.map(axes[0].read).map((date) => (!date ? NaN : 'day' in date ? date.day : date.parts[2]));
  return (
    key >= 0 &&
    (new Set(days).size === 1 || orderliness(days) < 0.9 || labels.some(namesAttribute)) &&
    (key < axes[0].column || new Set(days).size === 1)
  );
}

const FEWEST_PERIOD_LABELS = 6;

/** A year with a month or another number beside it, in a way that could not be read as a date. */
function resemblesDate(text: string): boolean {
  if (text.length > 40 || !/(?<!\d)(19|20)\d\d(?!\d)|^\d\d?\D\d\d?\D\d/.test(text)) return false;
  return (text.match(/\d+/g) ?? []).length > 1 || (text.match(/\p{L}{3,}/gu) ?? []).some((word) => monthNamed(word));
}

/** Refuses to read a file as facts if it looks like returns whose dates were not understood. */
function refuseUnreadHistory(grid: Grid, headerRow: number, keys: readonly string[]): void {
  const labels = grid.row(headerRow).map(textOf).filter(Boolean);
  const shapes = Map.groupBy(labels, (label) =>
    resemblesDate(label) ? 'date' : label.replace(/^(\D{1,7})\d+$/, '$1'),
  );
  const across = [...shapes.values()].find(
    (same) =>
      same.length >= FEWEST_PERIOD_LABELS &&
      (resemblesDate(same[0]) ? same.length > labels.length / 2 : same.length >= MONTHS_PER_YEAR),
  );
  const down = keys.filter((key) => resemblesDate(key) && !/\p{L}{4}.*\p{L}{4}|%/u.test(key));
  const example = across?.[0] ?? (down.length > keys.length * 0.8 ? down[0] : undefined);
  if (example !== undefined)
    throw new InputError(
      `The file seems to hold a history, but its dates, such as ${quoted(example)}, cannot be read.`,
      'Give its columns the roles of dates, or export it with plain ones, such as 2024-01-31. If it is a table of facts, say so.',
      AS_FACTS,
    );
}

export function readAttributes(grid: Grid, context: ReadContext): RawTable {
  const headerRow = findHeaderRow(grid);
  if (headerRow < 0) throw new InputError('No row of headers was found.', 'Choose another sheet, separator or layout.');
  const labels = grid.row(headerRow).map(textOf);
  const chosen = new Map(context.choices.roles?.map(({ column, role }) => [column - 1, role]));
  const key = [...chosen].find(([, role]) => role === 'id')?.[0] ?? Math.max(0, keyColumnOf(labels));
  const roles = labels.map((label, column) =>
    column === key ? 'id' : chosen.get(column) === 'ignore' || !label ? 'ignore' : 'attribute',
  );
  const columns = [key, ...columnsWith(roles, 'attribute')];

  const rows: number[] = [];
  for (let row = grid.marks?.firstRow ?? headerRow + 1; row < grid.rowCount; row++) {
    const cells = grid.row(row);
    if (filledIn(cells).length > 1 && !isBlank(cellAt(cells, key))) requireWithin('series', rows.push(row));
  }
  keyLayout(labels, context);
  noteHeader(grid, headerRow, context);
  previewCells(grid, [headerRow], rows, context, roles);
  if (rows.length === 0)
    throw new InputError('There is a header, but no rows under it.', 'Export the table again with its rows.');
  if (!context.choices.layout && !context.choices.kind)
    refuseUnreadHistory(
      grid,
      headerRow,
      rows.slice(0, 100).map((row) => textAt(grid, row, key)),
    );
  const fields = numbered(columns.map((column) => labels[column] || `Column ${columnLetters(column)}`));
  context.note(`The table has no history. It was read as facts about each ${quoted(fields[0])}.`);
  const table = rows.map((row) => grid.row(row)).map((cells) => columns.map((column) => textOf(cellAt(cells, column))));
  const why = 'It has one row for each instrument, and no history.';
  return { series: [], isByMonth: true, title: '', preamble: '', attributes: { fields, rows: table }, why };
}
