import { InputError } from '../../contract/basics/errors';
import { isFlowRole, type Role } from '../../contract/data/import-choices';
import { widthOf, type Grid } from '../cells/grid';
import { requireWithin } from '../limits';
import type { ReadContext } from '../read-context';
import { contentsIn } from './column-contents';
import { axisColumns, firstColumnAxis, type DateAxis } from './date-axis';
import { readHeaders, type Headers } from './headers';
import { keyLayout, noteHeader, previewCells } from './preview-cells';
import type { RawTable } from './raw-series';
import { readSeries } from './read-series';
import { assignRoles, idColumnsAmong } from './roles/assign-roles';
import { columnsWith } from './roles/candidates';
import { layoutToRemember } from './roles/known-roles';
import { readDays } from './row-dates';
import { joinedSections, repeatDates, sectionTitles } from './sections';
import { blockTitle, chooseBlock, reportUndatedRows, findBlocks, type Block } from './table-blocks';

function describeShape(roles: readonly Role[], axes: readonly DateAxis[], headers: Headers): string {
  if (roles.some(isFlowRole)) return 'Dates run down the rows, with an account’s values and the money paid in and out.';
  if (roles.includes('id')) return 'Dates run down the rows, and a column says whose row each is.';
  if (axes.length > 1) return 'Each series has its own column of dates.';
  const isOneOfSeveralFields = headers.columns.some(({ field }, column) => field && roles[column] !== 'value');
  return isOneOfSeveralFields
    ? 'Dates run down the rows, with several fields for an instrument. Total return is preferred, then adjusted close, then close.'
    : 'Dates run down the rows, with a series in each column.';
}

/** Reads every layout in which dates run down a column: wide, long, one instrument's fields, and date and value pairs. */
function readDatesDown(
  grid: Grid,
  axes: readonly DateAxis[],
  blocks: readonly Block[],
  context: ReadContext,
): RawTable & { headers: Headers } {
  const block = chooseBlock(
    grid,
    context.choices.block === undefined ? joinedSections(grid, blocks, axes) : blocks,
    context,
  );
  const usualWidth = widthOf([...block.above.slice(-1), block.rows[0]].map((row) => grid.row(row)));
  const dateColumns = new Set(axisColumns(axes));
  const contents = contentsIn(grid, block.rows, usualWidth).map((content, column) =>
    dateColumns.has(column) ? 'empty' : content,
  );
  const width = contents.length;
  requireWithin('cells', block.rows.length * width);
  const columnsHolding = (content: string): number[] =>
    [...contents.keys()].filter((column) => contents[column] === content);
  const numberColumns = columnsHolding('numbers');
  const headers = readHeaders(
    grid,
    block,
    width,
    numberColumns.length > 0 ? numberColumns : columnsHolding('words'),
    axes[0].column,
  );
  keyLayout(
    headers.columns.map(({ label }) => label),
    context,
  );
  noteHeader(grid, headers.namingRow, context);

  // Provisional roles, so that the cells can be shown beside any question about the dates.
  const provisional = contents.map((content, column): Role =>
    dateColumns.has(column) ? 'date' : content === 'words' ? 'ignore' : 'value',
  );
  previewCells(grid, block.above, block.rows, context, provisional);
  const { days, isByMonth } = readDays(grid, block.rows, axes, context);
  const table = { grid, rows: block.rows, days };
  const roles = assignRoles({ ...table, contents, axes, headers }, context, (known) =>
    previewCells(grid, block.above, block.rows, context, known),
  );
  const sections = sectionTitles(grid, block, headers.rows.at(-1) ?? -1);
  const areSectionsInstruments =
    idColumnsAmong(roles).length === 0 && axes.length === 1 && repeatDates(sections, days[0]);

  const valueColumns = columnsWith(roles, 'value');
  if (valueColumns.length === 0)
    throw new InputError('No column beside the dates holds values.', 'Give one column the role of values.');
  requireWithin('series', valueColumns.length);
  reportUndatedRows(
    grid,
    { ...block, above: block.above.filter((row) => row > (headers.rows.at(-1) ?? -1)) },
    axes[0],
    valueColumns,
    context,
  );
  return {
    ...readSeries({ ...table, axes, roles, headers, sections, areSectionsInstruments, undated: block.stray }, context),
    isByMonth,
    layout: layoutToRemember(roles, contents, context),
    title: blockTitle(grid, block),
    preamble: headers.preamble,
    headers,
    why: describeShape(roles, axes, headers),
  };
}

/** A way to read a table whose dates run down `axes`, if it has figures beside them. A turned table has its dates first. */
export function findDatesDown(
  grid: Grid,
  context: ReadContext,
  axes: readonly DateAxis[] = [firstColumnAxis(grid)],
): (() => RawTable & { headers: Headers }) | null {
  const blocks = findBlocks(grid, axes);
  return blocks.length > 0 ? () => readDatesDown(grid, axes, blocks, context) : null;
}
