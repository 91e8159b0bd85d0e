import { InputError } from '../../contract/basics/errors';
import type { LayoutName } from '../../contract/data/import-choices';
import { rowsOf, cellAt, type Grid } from '../cells/grid';
import { AS_FACTS } from '../questions';
import { ReadContext } from '../read-context';
import { isNumberCell } from '../values/numbers';
import { isAttributeTable, readAttributes } from './attributes';
import { findDateAxes, type DateAxis } from './date-axis';
import { findDateRow, findRowOfFewDates } from './date-row';
import { findDatesAcross, findPeriodsAcross } from './dates-across';
import { findDatesDown } from './dates-down';
import { findDayGrid } from './day-grid';
import { findPeriodColumns } from './period-columns';
import { datedByTitle } from './price-lists';
import type { RawTable } from './raw-series';
import { withYearsFilledDown } from './split-dates';
import { findYearGrid, readYearGrid } from './year-grid';

/** A way in which a sheet can be read. */
export interface Reading {
  layout: LayoutName;
  read: () => RawTable;
}

function offered(layout: LayoutName, read: Reading['read'] | null): Reading[] {
  return read ? [{ layout, read }] : [];
}

/** Where the first cell of the last rows is a date and figures follow, dates above the table are only remarks on its columns. */
function endsInDatedRows(grid: Grid, axes: readonly DateAxis[]): boolean {
  if (axes.at(0)?.column !== 0) return false;
  const rows = rowsOf(grid, grid.rowCount >> 1, (grid.rowCount >> 1) + 3);
  return rows.every((cells) => axes[0].read(cells) && !isNumberCell(cellAt(cells, 0)));
}

/** The layouts that a sheet may have, the likeliest first. Each is looked for only if those before it are rejected. */
export function* layoutsOf(sheet: Grid, context: ReadContext): Generator<Reading, void, void> {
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
    yield* offered('dates-across', periods && findPeriodsAcross(written, periods, context));
    yield* offered('dates-across', findDatesAcross(grid, findDateRow(grid, axes.length > 0 && !chosen), context));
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
  if (allows('dates-down')) yield* offered('dates-down', findDatesDown(grid, context, axes));
  if (allows('dates-across')) yield* offered('dates-across', findDatesAcross(grid, findRowOfFewDates(grid), context));
}
