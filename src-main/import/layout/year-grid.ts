import { MONTHS_PER_YEAR, type Day } from '../../contract/basics/calendar';
import { InputError } from '../../contract/basics/errors';
import { cellAt, rowsOf, transposed, ROWS_SEARCHED_FOR_A_HEADER, filledIn, type Grid } from '../cells/grid';
import type { ReadContext } from '../read-context';
import { textOf, type Cell } from '../values/cell';
import { checkedDay } from '../values/dates';
import { monthNamed } from '../values/month-names';
import { isNumberCell, isWordCell } from '../values/numbers';
import { hintsBasisPoints, hintsPercent } from '../vocabulary/hints';
import { namesYear, saysFinancialYear } from '../vocabulary/labels';
import { linesAbove } from './chosen-rows';
import { readDatedCells, type DatedCell } from './dated-cells';
import { firstMonthOf, readYearLabel, startYearFinder, type YearLabel } from './financial-years';
import { checkYearTotals } from './own-totals';
import { keyLayout, noteHeader, previewCells } from './preview-cells';
import { plainSeries, type RawTable } from './raw-series';

/** A factsheet's table: a row for each year, and a column for each month. */
export interface YearGrid {
  grid: Grid;
  headerRow: number;
  /** The column of each month, January first; or of each quarter. */
  monthColumns: number[];
}

const LARGEST_GRID = 2000;
const INITIALS = 'JFMAMJJASOND';
const UNNAMED = 'Return';

function monthColumnsOf(cells: readonly Cell[], below: readonly Cell[] = []): number[] | null {
  if (cells.length < MONTHS_PER_YEAR || cells.length > MONTHS_PER_YEAR * 2) return null;
  const labels = cells.map(textOf);
  const letters = labels.map((label) => (label.length === 1 ? label : '?')).join('');
  const [run] = /[JFMASOND]{12}/.exec(letters) ?? [];
  const skipped = run ? INITIALS.repeat(2).indexOf(run) : -1;
  const isOverYears = /^(19|20)\d\d$/.test(textOf(cellAt(below, 0))) && !labels.includes('13');
  const monthAt = (label: string, column: number): number | undefined => {
    const place = column - letters.indexOf(run ?? '');
    if (skipped >= 0)
      return place >= 0 && place < MONTHS_PER_YEAR ? ((place + skipped) % MONTHS_PER_YEAR) + 1 : undefined;
    if (/^\d+[月월]$/.test(label)) return parseInt(label);
    if (/^\d+$/.test(label))
      return isOverYears || labels.some((each) => namesYear(each) || saysFinancialYear(each))
        ? Number(label)
        : undefined;
    return /^\p{L}+\.?$/u.test(label) ? monthNamed(label) : undefined;
  };
  const months = labels.map(monthAt);
  const columns = Array.from({ length: MONTHS_PER_YEAR }, (_, index) => months.indexOf(index + 1));
  return columns.includes(-1) ? null : columns;
}

/** Only beside calendar years: the quarters of a financial year do not say in which month it starts. */
function quarterColumnsOf(grid: Grid, headerRow: number): number[] | null {
  const labels = grid.row(headerRow, MONTHS_PER_YEAR).slice(0, MONTHS_PER_YEAR).map(textOf);
  const quarters = labels.map((label) =>
    Number(/^(?:[QKT]|Qtr ?|Quarter )([1-4])$|^([1-4])\.? ?[QT]$/i.exec(label)?.slice(1).join('')),
  );
  const columns = [1, 2, 3, 4].map((quarter) => quarters.indexOf(quarter));
  if (columns.includes(-1) || !(labels[0] === '' || namesYear(labels[0]))) return null;
  // Quintile portfolios are headed Q1 to Q5, beside their years.
  const isSorted = labels.some((label) => /^Q5$/i.test(label));
  const [first] = rowsOf(grid, headerRow + 1, headerRow + 2);
  return !isSorted && /^\d{4}$/.test(textOf(cellAt(first ?? [], 0))) ? columns : null;
}

function findUpright(grid: Grid): YearGrid | null {
  const rows = rowsOf(grid, 0, ROWS_SEARCHED_FOR_A_HEADER);
  for (const [headerRow, cells] of rows.entries()) {
    const monthColumns = monthColumnsOf(cells, rows[headerRow + 1]) ?? quarterColumnsOf(grid, headerRow);
    if (monthColumns) return { grid, headerRow, monthColumns };
  }
  return null;
}

export function findYearGrid(grid: Grid): YearGrid | null {
  if (grid.rowCount > LARGEST_GRID) return null;
  const upright = findUpright(grid);
  if (upright || grid.rowCount > MONTHS_PER_YEAR * 2) return upright;
  const hasYearsAcross = rowsOf(grid).some((cells) => cells.length > 1 && cells.slice(1, 3).every(readYearLabel));
  return hasYearsAcross ? findUpright(transposed(grid, [...rowsOf(grid).keys()])) : null;
}

interface YearRow {
  row: number;
  year: YearLabel;
  name: string;
}

/** Each row's year and name. Where rows are named, such as Fund and Benchmark, a year holds until the next one. */
function yearRows({ grid, headerRow, monthColumns }: YearGrid, context: ReadContext): YearRow[] {
  const found: YearRow[] = [];
  const namesBefore = (cells: Cell[]): Cell[] => cells.slice(0, Math.min(...monthColumns));
  let heading = '';
  for (let row = headerRow + 1; row < grid.rowCount; row++) {
    const cells = grid.row(row);
    const others = cells.filter((_, column) => !monthColumns.includes(column));
    if (!monthColumns.some((column) => isNumberCell(cellAt(cells, column)))) {
      if (filledIn(cells).length === 1 && isWordCell(cells[0])) heading = textOf(cells[0]);
      continue;
    }
    const written = others.find(readYearLabel);
    const label = namesBefore(cells)
      .filter((cell) => cell !== written && isWordCell(cell))
      .map(textOf)
      .join(' ');
    const continuesYear =
      label !== '' && !/^(average|mean|avg|total|median)/i.test(label) && found.at(-1)?.row === row - 1;
    const year = written === undefined ? (continuesYear ? found[found.length - 1].year : null) : readYearLabel(written);
    if (year === null) context.note(`Left out for want of a year: ${grid.place(row)}.`);
    else found.push({ row, year, name: label || heading || UNNAMED });
  }
  return found;
}

export function readYearGrid(found: YearGrid, context: ReadContext): RawTable {
  const { grid, headerRow, monthColumns } = found;
  const rows = yearRows(found, context);
  keyLayout(grid.row(headerRow).map(textOf), context);
  noteHeader(grid, headerRow, context);
  previewCells(
    grid,
    [...rowsOf(grid, 0, headerRow + 1).keys()],
    rows.map(({ row }) => row),
    context,
  );
  if (rows.length === 0)
    throw new InputError(
      'No row under the months has a year and figures.',
      'Choose another layout, or export the table with its years.',
    );

  const preamble = linesAbove(grid, headerRow);
  const corner = grid
    .row(headerRow)
    .slice(0, Math.min(...monthColumns))
    .map(textOf)
    .join(' ');
  const monthsInEach = MONTHS_PER_YEAR / monthColumns.length;
  const firstMonth = monthsInEach === 1 ? firstMonthOf(monthColumns) : 1;
  if (monthsInEach > 1)
    context.note(
      'The four columns were read as quarters. If they are four series, choose dates down a column as the layout.',
    );
  const startYearOf = startYearFinder(firstMonth, corner, preamble, context);
  const dayIn = (year: YearLabel, month: number): Day =>
    checkedDay(startYearOf(year) + Number(month < firstMonth), month);
  const named = [...Map.groupBy(rows, ({ name }) => name)];
  const cellsOf = ({ row, year }: YearRow): DatedCell[] =>
    monthColumns.map((column, index) => ({ row, column, day: dayIn(year, (index + 1) * monthsInEach) }));
  const figures = readDatedCells(
    grid,
    named.map(([, own]) => own.flatMap(cellsOf)),
    context,
  );
  const years = named.flatMap(([, own], which) =>
    own.map(({ row }, place) => {
      const { values, isPercent } = figures[which];
      return {
        row,
        isPercent,
        returns: values.subarray(place * monthColumns.length, (place + 1) * monthColumns.length),
      };
    }),
  );
  checkYearTotals(grid, headerRow, Math.max(...monthColumns) + 1, years, context);
  const hints = hintsPercent(corner) || hintsBasisPoints(corner) ? corner : '';
  const series = named.map(([name], which) => ({ ...plainSeries(name, name === UNNAMED), ...figures[which], hints }));
  const why = 'It has a row for each year and a column for each month or quarter.';
  return { series, isByMonth: true, title: preamble, preamble, attributes: null, why };
}
