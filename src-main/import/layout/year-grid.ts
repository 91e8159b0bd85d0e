import { MONTHS_PER_YEAR } from '../../contract/basics/calendar';
import { InputError } from '../../contract/basics/errors';
import { cellAt, rowsOf, transposed, type Grid } from '../cells/grid';
import { NumberColumn, settleNumbers } from '../cells/number-column';
import type { ReadContext } from '../read-context';
import { isBlank, textOf, type Cell } from '../values/cell';
import { checkedDay, readNumericDate } from '../values/dates';
import { monthNamed } from '../values/month-names';
import { isNumberCell, isWordCell } from '../values/numbers';
import { ROWS_SEARCHED_FOR_A_HEADER } from './dates-across';
import { keyLayout, previewCells } from './preview-cells';
import type { RawTable } from './raw-series';
import { namesYear } from './vocabulary';

/** A factsheet's table: a row for each year, and a column for each month. */
export interface YearGrid {
  grid: Grid;
  headerRow: number;
  /** The column of each month, January first. */
  monthColumns: number[];
}

const LARGEST_GRID = 2000;
const UNNAMED = 'Return';

function monthColumnsOf(cells: readonly Cell[]): number[] | null {
  if (cells.length < MONTHS_PER_YEAR || cells.length > MONTHS_PER_YEAR * 2) return null;
  const labels = cells.map(textOf);
  const initials = labels
    .map((label) => (label.length === 1 ? label : '?'))
    .join('')
    .indexOf('JFMAMJJASOND');
  const monthAt = (label: string, column: number): number | undefined => {
    if (initials >= 0) return column - initials + 1;
    return /^\d+$/.test(label)
      ? labels.some(namesYear)
        ? Number(label)
        : undefined
      : /^\p{L}+\.?$/u.test(label)
        ? monthNamed(label)
        : undefined;
  };
  const months = labels.map(monthAt);
  const columns = Array.from({ length: MONTHS_PER_YEAR }, (_, index) => months.indexOf(index + 1));
  return columns.includes(-1) ? null : columns;
}

function findUpright(grid: Grid): YearGrid | null {
  for (const [headerRow, cells] of rowsOf(grid, 0, ROWS_SEARCHED_FOR_A_HEADER).entries()) {
    const monthColumns = monthColumnsOf(cells);
    if (monthColumns) return { grid, headerRow, monthColumns };
  }
  return null;
}

export function findYearGrid(grid: Grid): YearGrid | null {
  if (grid.rowCount > LARGEST_GRID) return null;
  const upright = findUpright(grid);
  if (upright || grid.rowCount > MONTHS_PER_YEAR * 2) return upright;
  const hasYearsAcross = rowsOf(grid).some(
    (cells) => cells.length > 1 && cells.slice(1, 3).every((cell) => readNumericDate(cell, 'yyyy')),
  );
  return hasYearsAcross ? findUpright(transposed(grid, [...rowsOf(grid).keys()])) : null;
}

/** Each row's year and name. Where rows are named, such as Fund and Benchmark, a year holds until the next one. */
function yearRows(
  { grid, headerRow, monthColumns }: YearGrid,
  context: ReadContext,
): { row: number; year: number; name: string }[] {
  const found: { row: number; year: number; name: string }[] = [];
  const namesBefore = (cells: Cell[]): Cell[] => cells.slice(0, Math.min(...monthColumns));
  let heading = '';
  for (let row = headerRow + 1; row < grid.rowCount; row++) {
    const cells = grid.row(row);
    const others = cells.filter((_, column) => !monthColumns.includes(column));
    if (!monthColumns.some((column) => isNumberCell(cellAt(cells, column)))) {
      if (cells.filter((cell) => !isBlank(cell)).length === 1 && isWordCell(cells[0])) heading = textOf(cells[0]);
      continue;
    }
    const written = others.find((cell) => readNumericDate(textOf(cell).replace(/\*+$/, ''), 'yyyy'));
    const label = namesBefore(cells)
      .filter((cell) => cell !== written && isWordCell(cell))
      .map(textOf)
      .join(' ');
    const continuesYear =
      label !== '' && !/^(average|mean|avg|total|median)/i.test(label) && found.at(-1)?.row === row - 1;
    const year =
      written === undefined ? (continuesYear ? found[found.length - 1].year : null) : parseInt(textOf(written));
    if (year === null) context.note(`Left out for want of a year: ${grid.place(row)}.`);
    else found.push({ row, year, name: label || heading || UNNAMED });
  }
  return found;
}

export function readYearGrid(found: YearGrid, context: ReadContext): RawTable {
  const { grid, headerRow, monthColumns } = found;
  const rows = yearRows(found, context);
  keyLayout(grid.row(headerRow).map(textOf), context);
  previewCells(
    grid,
    [headerRow],
    rows.map(({ row }) => row),
    context,
  );
  if (rows.length === 0)
    throw new InputError('No row under the months has a year and figures.', 'Start each row with its four-digit year.');

  const parts = Array.from(
    Map.groupBy(rows, ({ name }) => name),
    ([name, own]) => {
      const cells = own.flatMap(({ row, year }) =>
        monthColumns.map((column, index) => ({ row, column, day: checkedDay(year, index + 1) })),
      );
      const reader = new NumberColumn(
        cells.length,
        (index) => grid.place(cells[index].row, cells[index].column),
        context,
      );
      cells.forEach(({ row, column }, index) => reader.set(index, cellAt(grid.row(row), column)));
      return { name, reader, days: Int32Array.from(cells, ({ day }) => day) };
    },
  );
  settleNumbers(
    parts.map(({ reader }) => reader),
    grid.isCommaSeparated,
    context,
  );
  const preamble = rowsOf(grid, 0, headerRow)
    .map((cells) => cells.map(textOf).join(' '))
    .join('\n');
  const series = parts.map(({ name, days, reader: { values, isPercent, place } }) => {
    return { name, hasGenericName: name === UNNAMED, hints: '', days, values, isPercent, place, distributions: [] };
  });
  return { series, isByMonth: true, title: preamble, preamble, attributes: null };
}
