import { MONTHS_PER_YEAR, monthOfDay, yearOf } from '../../contract/basics/calendar';
import { InputError } from '../../contract/basics/errors';
import { quoted } from '../../contract/basics/wording';
import { cellAt, rowsOf, transposed, ROWS_SEARCHED_FOR_A_HEADER, type Grid } from '../cells/grid';
import type { ReadContext } from '../read-context';
import { textOf, type Cell } from '../values/cell';
import { checkedDay, readDate } from '../values/dates';
import { monthNamed } from '../values/month-names';
import { isNumberCell } from '../values/numbers';
import { namesDay } from '../vocabulary/labels';
import { linesAbove } from './chosen-rows';
import { readDatedCells } from './dated-cells';
import { previewCells } from './preview-cells';
import { plainSeries, type RawTable } from './raw-series';

const LARGEST_GRID = 4000;
const FEWEST_DAYS = 15;

/** A row for each day of the month, and a column for each month. A sheet may have one such table for each year. */
interface DayTable {
  headerRow: number;
  months: { column: number; month: number; year?: number }[];
  rows: number[];
}

function dayIn(cell: Cell): number {
  const day = Number(/^(\d\d?)(\.|st|nd|rd|th)?$/.exec(textOf(cell))?.[1]);
  return day >= 1 && day <= 31 ? day : NaN;
}

function monthsIn(cells: readonly Cell[]): DayTable['months'] {
  return cells.slice(1, MONTHS_PER_YEAR * 2).flatMap((cell, place) => {
    const [date, text] = [readDate(cell), textOf(cell)];
    const month = date && 'day' in date ? monthOfDay(date.day) : undefined;
    if (month !== undefined) return { column: place + 1, month: (month % MONTHS_PER_YEAR) + 1, year: yearOf(month) };
    const named = namesDay(textOf(cells[0])) && Number(text) === place + 1 ? place + 1 : monthNamed(text);
    return named !== undefined && named <= MONTHS_PER_YEAR ? { column: place + 1, month: named } : [];
  });
}

function tablesIn(grid: Grid): DayTable[] {
  const daysUpTo = (end: number): number[] =>
    Array.from({ length: Math.min(end, grid.rowCount) }, (_, row) => dayIn(cellAt(grid.row(row, 1), 0)));
  const days = daysUpTo(ROWS_SEARCHED_FOR_A_HEADER).some(Boolean) ? daysUpTo(Infinity) : [];
  return days.flatMap((day, first) => {
    if (first === 0 || !(day <= 4) || days[first - 1] > 0) return [];
    const rows = [first];
    while (days[first + rows.length] > days[first + rows.length - 1]) rows.push(first + rows.length);
    // The years 01 to 25 of a factsheet also count upwards, but not to a month's end.
    const months =
      rows.length >= FEWEST_DAYS && days[first + rows.length - 1] >= 28 ? monthsIn(grid.row(first - 1)) : [];
    return months.length >= 2 ? { headerRow: first - 1, months, rows } : [];
  });
}

/** The first year in the nearest of these lines that names one. */
function yearNamed(lines: readonly string[]): number | undefined {
  const years = lines.flatMap(
    (line) => /(?<![\d.,/-])(?:19|20)\d\d(?![\d.,]\d)/.exec(line.replace(/ - |[_]/g, ' ')) ?? [],
  );
  return years.length > 0 ? Number(years.at(-1)) : undefined;
}

function readDayGrid(grid: Grid, tables: DayTable[], preamble: string, context: ReadContext): RawTable {
  previewCells(grid, [...rowsOf(grid, 0, tables[0].headerRow + 1).keys()], tables[0].rows, context);
  const cells = tables.flatMap(({ headerRow, months, rows }, place) => {
    const since = place === 0 ? 0 : (tables[place - 1].rows.at(-1) ?? 0) + 1;
    const titles = rowsOf(grid, since, headerRow + 1).map((own) => own.slice(0, 2).map(textOf).join(' '));
    const around = place === 0 ? [context.insight.file.replace(/[-.]/g, ' '), context.sheet, preamble] : [];
    const stated = (place === 0 ? context.choices.year : undefined) ?? yearNamed([...around, ...titles]);
    return months.flatMap(({ column, month, year: own }) => {
      const year = own ?? (stated && stated + Number(month < months[0].month));
      if (year === undefined)
        throw new InputError(
          `The table under ${grid.place(headerRow)} has days by months, but does not say of which year.`,
          'Give the year; on the command line, with --year.',
        );
      return rows.map((row) => ({ row, column, day: checkedDay(year, month, dayIn(grid.row(row)[0])) }));
    });
  });
  const stray = cells.find(({ row, column, day }) => Number.isNaN(day) && isNumberCell(cellAt(grid.row(row), column)));
  if (stray)
    context.note(`Left out for standing on a day that its month lacks: ${grid.place(stray.row, stray.column)}.`);
  const dated = cells.filter(({ row, column, day }) => !Number.isNaN(day) && cellAt(grid.row(row), column) !== '');
  const [figures] = readDatedCells(grid, [dated], context);
  context.note(`Only the columns of months were read, from ${quoted(textOf(grid.row(tables[0].headerRow)[1]))} on.`);
  const series = [{ ...plainSeries('Value', true), ...figures, description: preamble }];
  const why = 'It has a cell for each day of each month.';
  return { series, isByMonth: false, title: preamble, preamble, attributes: null, why };
}

/** A way to read a table of days by months, or of months by days, if the sheet has one. */
export function findDayGrid(sheet: Grid, context: ReadContext): (() => RawTable) | null {
  if (sheet.rowCount > LARGEST_GRID) return null;
  const top = Array.from({ length: Math.min(10, sheet.rowCount) }, (_, row) => sheet.row(row, 32));
  const dayRow = top.findIndex(
    (cells) => cells.slice(1, 29).filter((cell, place) => dayIn(cell) === place + 1).length === 28,
  );
  const grid = dayRow < 0 ? sheet : transposed(sheet, [...rowsOf(sheet).keys()].slice(dayRow));
  const tables = tablesIn(grid);
  if (tables.length === 0) return null;
  const preamble = linesAbove(sheet, dayRow < 0 ? tables[0].headerRow : dayRow);
  return () => readDayGrid(grid, tables, preamble, context);
}
