import { cellAt, rowsOf, filledIn, ROWS_SEARCHED_FOR_A_HEADER, type Grid } from '../cells/grid';
import { isBlank, type Cell } from '../values/cell';
import { orderliness } from '../values/date-order';
import { NUMERIC_DATE_FORMS, readDate, readNumericDate } from '../values/dates';
import { isNumberCell, isWordCell } from '../values/numbers';

const FEWEST_DATES_ACROSS = 3;

function holdsWrittenDates(cells: readonly Cell[]): boolean {
  const filled = filledIn(cells);
  // Date and value pairs also have many dates in a row, but never three side by side.
  const isDateAt = (index: number): boolean => index < filled.length && readDate(filled[index]) !== null;
  for (let third = 2; third < filled.length; third += isDateAt(third) ? 1 : 3)
    if (isDateAt(third) && isDateAt(third - 1) && isDateAt(third - 2))
      return filled.filter((cell) => readDate(cell)).length >= filled.length / 3;
  return false;
}

function holdsNumericDates(cells: readonly Cell[]): boolean {
  const numbers = cells.filter(isNumberCell);
  if (numbers.length < FEWEST_DATES_ACROSS) return false;
  return NUMERIC_DATE_FORMS.slice(0, 4).some((form) => {
    const days = numbers
      .map((cell) => readNumericDate(cell, form))
      .map((date) => (date && 'day' in date ? date.day : NaN));
    return !days.some(Number.isNaN) && new Set(days).size === days.length && orderliness(days) === 1;
  });
}

/** The row that holds dates across the top; -1 if there is none. */
export function findDateRow(grid: Grid, hasDateColumn: boolean): number {
  const rows = rowsOf(grid, 0, ROWS_SEARCHED_FOR_A_HEADER);
  const written = rows.findIndex(holdsWrittenDates);
  const below = rows.slice(written + 1).find((cells) => !cells.every(isBlank));
  if (written >= 0) return below && !holdsWrittenDates(below) ? written : -1;
  const numeric = rows.findIndex(
    (cells) => !isNumberCell(cellAt(cells, 0)) && !readDate(cellAt(cells, 0)) && holdsNumericDates(cells),
  );
  return hasDateColumn && rows.slice(0, numeric).some((cells) => cells.some(isNumberCell)) ? -1 : numeric;
}

/** The header of next month's export, which ends in only one or two dates; -1 if there is none. */
export function findRowOfFewDates(grid: Grid): number {
  const rows = rowsOf(grid, 0, ROWS_SEARCHED_FOR_A_HEADER).map((cells) =>
    cells.slice(0, cells.findLastIndex((cell) => !isBlank(cell)) + 1),
  );
  return rows.findIndex((cells, row) => {
    const [last, below] = [cells.length - 1, rows.at(row + 1) ?? []];
    return (
      last > 0 &&
      readDate(cells[last]) &&
      !readDate(cells[0]) &&
      isWordCell(cellAt(below, 0)) &&
      isNumberCell(cellAt(below, last))
    );
  });
}
