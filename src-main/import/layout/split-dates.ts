import { MONTHS_PER_YEAR } from '../../contract/basics/calendar';
import { isPresent } from '../../core/stats/basics/missing';
import { cellAt, rowsOf, type Grid } from '../cells/grid';
import { isBlank, textOf, type Cell } from '../values/cell';
import { orderliness } from '../values/date-order';
import { checkedDay, readNumericDate, type WrittenDate } from '../values/dates';
import { monthNamed } from '../values/month-names';
import { namesCode, namesDay, namesMonth, namesQuarter, namesYear } from '../vocabulary/labels';
import type { LabelTest } from '../vocabulary/matching';

const ROWS_JUDGED = 80;
const COLUMNS_SEARCHED = 6;
const LONGEST_FILLED = 5000;

/** The columns of a date that is written in parts. */
export interface DateParts {
  column: number;
  monthColumn: number;
  dayColumn?: number;
  /** The month's column counts quarters. */
  isQuarterly?: boolean;
}

function monthIn(cell: Cell, isQuarterly = false): number {
  const text = textOf(cell);
  const [, quarter] = /^[QTK]([1-4])$/i.exec(text) ?? [];
  if (quarter) return Number(quarter) * 3;
  const [, digits] = /^M?(\d\d?)(?:[月월]|\.0*)?$/i.exec(text) ?? [];
  return digits
    ? Number(digits) * (isQuarterly ? 3 : 1)
    : ((/^\p{L}{3}/u.test(text) ? monthNamed(text) : undefined) ?? NaN);
}

function yearIn(cell: Cell): number {
  const text = textOf(cell).replace(/[年년]$/, '');
  return readNumericDate(text, 'yyyy') ? parseInt(text) : NaN;
}

export function readDateParts(
  { column, monthColumn, dayColumn, isQuarterly }: DateParts,
  cells: readonly Cell[],
): WrittenDate | null {
  const [year, month] = [yearIn(cellAt(cells, column)), monthIn(cellAt(cells, monthColumn), isQuarterly)];
  // Statistical offices give the year's average as a thirteenth month.
  if (Number.isNaN(year + month) || textOf(cells[monthColumn]) === 'M13') return null;
  const dayOfMonth = dayColumn === undefined ? undefined : parseInt(textOf(cellAt(cells, dayColumn)));
  return { day: checkedDay(year, month, dayOfMonth), isMonth: dayColumn === undefined, hasShortYear: false };
}

/** Fills in the year where it is written only on its first row. */
function filledDown(rows: readonly Cell[][], { column, monthColumn }: DateParts): Cell[][] {
  let year: Cell = '';
  return rows.map((cells) => {
    if (!isBlank(cellAt(cells, column))) year = cells[column];
    const lacksYear = isBlank(cellAt(cells, column)) && monthIn(cellAt(cells, monthColumn)) <= MONTHS_PER_YEAR;
    return lacksYear ? cells.with(column, year) : cells;
  });
}

export function withYearsFilledDown(grid: Grid, parts: DateParts): Grid {
  if (grid.rowCount > LONGEST_FILLED || parts.column > parts.monthColumn) return grid;
  const rows = filledDown(rowsOf(grid), parts);
  return { ...grid, row: (index) => rows[index] };
}

/** Whether these columns give real dates that run in order, with the year repeating as the month moves. */
function runsInOrder(rows: readonly Cell[][], parts: DateParts): boolean {
  const filled = parts.column < parts.monthColumn ? filledDown(rows, parts) : rows;
  const withYear = filled.filter((cells) => yearIn(cellAt(cells, parts.column)) > 0);
  const days = withYear
    .map((cells) => readDateParts(parts, cells))
    .flatMap((date) => (date && 'day' in date ? date.day : []));
  if (days.length < 3 || days.length < withYear.length * 0.9 || days.some(Number.isNaN)) return false;
  const isWhole = (cells: readonly Cell[]): boolean =>
    parts.dayColumn === undefined || /^\d\d?日?$/.test(textOf(cellAt(cells, parts.dayColumn)));
  const years = new Set(withYear.map((cells) => yearIn(cells[parts.column])));
  return withYear.every(isWhole) && orderliness(days) >= 0.9 && new Set(days).size > years.size;
}

function countsQuarters(rows: readonly Cell[][], { column, monthColumn }: DateParts): boolean {
  const parts = rows.map((cells) => monthIn(cellAt(cells, monthColumn))).filter(isPresent);
  const years = new Set(rows.map((cells) => yearIn(cellAt(cells, column))).filter(isPresent));
  return Math.max(...parts) === 4 && years.size > 1;
}

/** Columns of years, months and perhaps days: by their `labels`, or with no header by their numbers. */
export function findDateParts(grid: Grid, labels: ReadonlyMap<number, string>): DateParts | undefined {
  const headed = (test: LabelTest): number | undefined => [...labels].find(([, label]) => test(label))?.[0];
  const [year, month, day, quarter] = [namesYear, namesMonth, namesDay, namesQuarter].map(headed);
  const rows = rowsOf(grid, 0, ROWS_JUDGED);
  if (year !== undefined && month !== undefined) {
    const withDay = { column: year, monthColumn: month, dayColumn: day };
    return day !== undefined && rows.some((cells) => /^\d\d?$/.test(textOf(cellAt(cells, day))))
      ? withDay
      : { column: year, monthColumn: month };
  }
  if (year !== undefined && quarter !== undefined) return { column: year, monthColumn: quarter, isQuarterly: true };

  const open = [...labels.keys()].filter((column) => column < COLUMNS_SEARCHED && !namesCode(labels.get(column) ?? ''));
  for (const column of open.filter((each) => rows.some((cells) => yearIn(cellAt(cells, each)) > 0))) {
    const orders = [[1, 2], [-1, -2], [-2, -1], [1], [-1]].map((offsets) => offsets.map((offset) => column + offset));
    const found = orders
      .filter((columns) => columns.every((each) => open.includes(each)))
      .map(([monthColumn, dayColumn]): DateParts => ({ column, monthColumn, dayColumn }))
      .find((parts) => runsInOrder(rows, parts) && (parts.dayColumn === undefined || open.length > 3));
    if (found) return { ...found, isQuarterly: found.dayColumn === undefined && countsQuarters(rows, found) };
  }
  return undefined;
}
