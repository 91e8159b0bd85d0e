import type { Day } from '../../contract/basics/calendar';
import { cellAt, type Grid } from '../cells/grid';
import { NumberColumn, settleNumbers } from '../cells/number-column';
import { ReadContext } from '../read-context';
import type { RawSeries } from './raw-series';

/** A cell whose row and column together give its date, as in a table of years by months. */
export interface DatedCell {
  row: number;
  column: number;
  day: Day;
}

/** Reads each list of cells as the figures of one series, with one decimal mark for all. */
export function readDatedCells(
  grid: Grid,
  lists: readonly DatedCell[][],
  context: ReadContext,
): Pick<RawSeries, 'days' | 'values' | 'isPercent' | 'place'>[] {
  const readers = lists.map((cells) => {
    const place = (index: number): string => grid.place(cells[index].row, cells[index].column);
    const reader = new NumberColumn(cells.length, place, context.choices.unreadable);
    cells.forEach(({ row, column }, index) => reader.set(index, cellAt(grid.row(row), column)));
    return reader;
  });
  settleNumbers(readers, grid.isCommaSeparated, context);
  return readers.map(({ values, isPercent, place }, which) => {
    return { values, isPercent, place, days: Int32Array.from(lists[which], ({ day }) => day) };
  });
}
