import type { DateOrder } from '../../contract/data/import-choices';
import { median } from '../../core/stats/basics/quantile';
import { cellAt, ROWS_SEARCHED_FOR_A_HEADER, type Grid } from '../cells/grid';
import { textOf, type Cell } from '../values/cell';
import { dayInOrder } from '../values/date-order';
import { readDate } from '../values/dates';
import { isNumberCell, isWordCell } from '../values/numbers';
import { fieldOf, isReturnField } from '../vocabulary/fields';
import { hintsReturn } from '../vocabulary/hints';
import { namesDate } from '../vocabulary/labels';

const FEWEST_PERIODS = 3;
const MOST_FACTS_AS_HEADERS = 8;
const DATE_IN_WORDS = [1, 2, 3];

/** One column of figures for one period. */
interface Period {
  column: number;
  start?: Cell;
  end: Cell;
  /** What is measured, such as "Return (Cumulative)". */
  measure: string;
}

/** A row for each fund, with its facts and then a column for each period, as Morningstar Direct exports it. */
export interface PeriodColumns {
  firstHeaderRow: number;
  labelRow: number;
  periods: Period[];
}

function datedColumns(cells: readonly Cell[] = []): number[] {
  const columns = [...cells.keys()].filter((column) => cells[column] !== '' && readDate(cells[column]));
  return columns.some((column, index) => columns[index + FEWEST_PERIODS - 1] === column + FEWEST_PERIODS - 1)
    ? columns
    : [];
}

/** A label's last date and what stands before it. */
function splitOffDate(label: string): [rest: string, date: string] | null {
  const words = label.split(' ');
  const length = DATE_IN_WORDS.findLast((count) => count < words.length && readDate(words.slice(-count).join(' ')));
  return length ? [words.slice(0, -length).join(' '), words.slice(-length).join(' ')] : null;
}

/** From a label such as "Monthly Return 2024-01" or "Return 2024-01-01 to 2024-01-31". */
function periodInLabel(cell: Cell, column: number): Period[] {
  if (typeof cell !== 'string' || !/\p{L}.*(19|20)\d\d/su.test(cell)) return [];
  // The currency follows the date, as in "Monthly Return 2024-01 Base Currency".
  const [rest, end] =
    splitOffDate(textOf(cell.replace(/[()_]/g, ' ')).replace(/(?<=\d) \D{3,24}$/, '')) ??
    splitOffDate(textOf(cell.replace(/[()_]/g, ' '))) ??
    [];
  if (rest === undefined || end === undefined) return [];
  const [measure, start] = splitOffDate(rest.replace(/ (to|bis|au|[-–])$/, '')) ?? [rest];
  return [{ column, start, end, measure }];
}

/** Good enough to compare periods by: the order of day and month is settled when the dates are read. */
function roughDays(cells: readonly Cell[]): number[] {
  const dates = cells.map(readDate);
  const inOrder = (order: DateOrder): number[] =>
    dates.map((date) => (!date ? NaN : 'day' in date ? date.day : dayInOrder(date, order)));
  return inOrder(inOrder('dmy').some(Number.isNaN) ? 'mdy' : 'dmy');
}

/** The periods of the one measure to read, without the trailing years and quarters that stand beside its months. */
function historyAmong(all: readonly Period[]): Period[] {
  const measures = [...Map.groupBy(all, ({ measure }) => measure).values()].sort((a, b) => b.length - a.length);
  const periods =
    measures.find(([{ measure }, ...rest]) => rest.length > 1 && isMeasureOfGrowth(measure)) ?? measures[0];
  if (periods.some(({ start }) => start === undefined) || !isEachItsOwn(periods)) return periods;
  const days = roughDays(periods.flatMap(({ start = '', end }) => [start, end]));
  const lengths = periods.map((_, index) => Math.abs(days[2 * index + 1] - days[2 * index]));
  const usual = median(lengths);
  return periods.filter((_, index) => lengths[index] <= usual * 1.2 + 4);
}

function isMeasureOfGrowth(measure: string): boolean {
  return (
    (hintsReturn(measure) || isReturnField(fieldOf(measure))) && !/rank|quartile|excess|\d ?(yr|year)/i.test(measure)
  );
}

/** Periods that all start on one day are cumulative. */
export function isEachItsOwn(periods: readonly Period[]): boolean {
  return new Set(periods.map(({ start = '' }) => textOf(start))).size > periods.length / 2;
}

function underDates(rows: readonly Cell[][], row: number, columns: readonly number[]): PeriodColumns | null {
  const isPair = datedColumns(rows[row + 1]).length > 0;
  const lastDateRow = row + Number(isPair);
  const below = rows.at(lastDateRow + 1) ?? [];
  if (datedColumns(below).length > 0) return null;
  const isLabelled = columns.filter((column) => isWordCell(cellAt(below, column))).length > columns.length / 2;
  const dated = columns.filter((column) => readDate(cellAt(rows[lastDateRow], column)));
  const factCount = dated.find((column, index) => dated[index + 1] === column + 1) ?? 0;
  if (factCount === 0 || !(isPair || isLabelled || factCount > MOST_FACTS_AS_HEADERS)) return null;
  const [upper, lower] = roughDays(dated.flatMap((column) => [rows[row][column], rows[lastDateRow][column]])).slice(-2);
  const [startRow, endRow] = upper > lower ? [lastDateRow, row] : [row, lastDateRow];
  const periods = dated.map((column) => ({
    column,
    start: isPair ? rows[startRow][column] : undefined,
    end: rows[endRow][column],
    measure: isLabelled ? textOf(cellAt(below, column)) : '',
  }));
  return { firstHeaderRow: row, labelRow: lastDateRow + Number(isLabelled), periods: historyAmong(periods) };
}

/** Next month's export may have a single period, which its two dates and its label mark well enough. */
function fewPeriods(rows: readonly Cell[][]): PeriodColumns | null {
  for (const [row, starts] of rows.slice(0, -3).entries()) {
    const periods = starts
      .map((start, column) => ({
        column,
        start,
        end: cellAt(rows[row + 1], column),
        measure: textOf(cellAt(rows[row + 2], column)),
      }))
      .filter(
        ({ column, start, end, measure }) =>
          column > 0 && readDate(start) && readDate(end) && isMeasureOfGrowth(measure),
      );
    if (periods.length > 0) return { firstHeaderRow: row, labelRow: row + 2, periods };
  }
  return null;
}

export function findPeriodColumns(grid: Grid): PeriodColumns | null {
  const rows: Cell[][] = [];
  // The header ends at the first row of figures.
  while (rows.length < Math.min(grid.rowCount, ROWS_SEARCHED_FOR_A_HEADER) && !rows.at(-1)?.slice(1).some(isNumberCell))
    rows.push(grid.row(rows.length));
  const dateRow = rows.slice(0, -1).findIndex((cells) => datedColumns(cells).length > 0);
  if (dateRow >= 0) return underDates(rows, dateRow, datedColumns(rows[dateRow]));
  for (const [row, cells] of rows.slice(0, -1).entries()) {
    const labelled = cells.flatMap(periodInLabel).filter(({ measure }) => isMeasureOfGrowth(measure));
    const periods = labelled.length > 0 ? historyAmong(labelled) : [];
    if (periods.length >= FEWEST_PERIODS && !namesDate(textOf(cells[0])))
      return { firstHeaderRow: row, labelRow: row, periods };
  }
  return fewPeriods(rows);
}
