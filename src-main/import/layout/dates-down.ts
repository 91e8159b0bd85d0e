import { InputError } from '../../contract/basics/errors';
import { isFlowRole, type Role } from '../../contract/data/import-choices';
import { sampleIndices, widthOf, type Grid } from '../cells/grid';
import { requireWithin } from '../limits';
import type { ReadContext } from '../read-context';
import { fieldOf, isFlowField } from '../vocabulary/fields';
import { namesAccount } from '../vocabulary/labels';
import { contentsIn } from './column-contents';
import { axisColumns, type DateAxis } from './date-axis';
import { readHeaders, type Headers } from './headers';
import { findIdColumns } from './identifiers';
import { keyLayout, previewCells } from './preview-cells';
import type { RawTable } from './raw-series';
import { readSeries } from './read-series';
import { assignRoles, namesKindsOfFlow } from './roles/assign-roles';
import { layoutToRemember } from './roles/known-roles';
import { readDays } from './row-dates';
import { joinedSections, repeatDates, sectionTitles } from './sections';
import { blockTitle, chooseBlock, reportUndatedRows, type Block } from './table-blocks';

const WIDEST_STATEMENT = 20;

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
export function readDatesDown(
  grid: Grid,
  axes: readonly DateAxis[],
  blocks: readonly Block[],
  context: ReadContext,
): RawTable & { headers: Headers; why: string } {
  const block = chooseBlock(
    grid,
    context.choices.block === undefined ? joinedSections(grid, blocks, axes) : blocks,
    context,
  );
  const usualWidth = widthOf([...block.above.slice(-1), block.rows[0]].map((row) => grid.row(row)));
  const sampled = sampleIndices(block.rows.length).map((index) => block.rows[index]);
  const dateColumns = new Set(axisColumns(axes));
  const contents = contentsIn(grid, sampled, usualWidth).map((content, column) =>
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

  // Provisional roles, so that the cells can be shown beside any question about the dates.
  const provisional = contents.map((content, column): Role =>
    dateColumns.has(column) ? 'date' : content === 'words' ? 'ignore' : 'value',
  );
  previewCells(grid, block.above, block.rows, context, provisional);
  const { days, isByMonth } = readDays(grid, block.rows, axes, context);
  const isChosen = (column: number): boolean =>
    context.choices.roles?.some((choice) => choice.column === column + 1) ?? false;
  const table = { grid, rows: block.rows, days };
  const textColumns = columnsHolding('words').filter((column) => fieldOf(headers.columns[column].label) !== 'splits');
  // A statement has several rows for a day, and its words describe them; only a name or a number says whose they are.
  const isStatement =
    headers.columns.length < WIDEST_STATEMENT &&
    (headers.columns.some(({ label }) => isFlowField(fieldOf(label))) ||
      textColumns.some((column) => namesKindsOfFlow(table, column)));
  const mayName = textColumns.filter((column) => !isStatement || namesAccount(headers.columns[column].label));
  const found = axes.length > 1 ? [] : findIdColumns(grid, block.rows, days[0], headers, mayName);
  const idColumns = found.filter((column) => !isChosen(column) && !dateColumns.has(column));
  const roles = assignRoles({ ...table, contents, axes, idColumns, headers }, context, (known) =>
    previewCells(grid, block.above, block.rows, context, known),
  );
  const sections = sectionTitles(grid, block, headers.rows.at(-1) ?? -1);
  const areSectionsInstruments = !roles.includes('id') && axes.length === 1 && repeatDates(sections, days[0]);

  const valueColumns = [...roles.keys()].filter((column) => roles[column] === 'value');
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
    ...readSeries({ ...table, axes, roles, headers, sections, areSectionsInstruments }, context),
    isByMonth,
    layout: layoutToRemember(roles, contents, context),
    title: blockTitle(grid, block),
    preamble: headers.preamble,
    headers,
    why: describeShape(roles, axes, headers),
  };
}
