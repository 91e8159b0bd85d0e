import { isDistributionRole, type Role } from '../../contract/data/import-choices';
import { cellAt, widthOf, sampleOfRows, type Grid } from '../cells/grid';
import type { ReadContext } from '../read-context';
import { isBlank, textOf, type Cell } from '../values/cell';
import { orderliness } from '../values/date-order';
import {
  NUMERIC_DATE_FORMS,
  readDateOrPeriod,
  readNumericDate,
  type NumericDateForm,
  type WrittenDate,
} from '../values/dates';
import { isNumberCell } from '../values/numbers';
import { namesDate, namesPeriodEnd, namesCode } from '../vocabulary/labels';
import { findDateParts, readDateParts, type DateParts } from './split-dates';

/** One column of dates, or a year column with its month column. */
export interface DateAxis {
  column: number;
  monthColumn?: number;
  dayColumn?: number;
  read: (cells: readonly Cell[]) => WrittenDate | null;
}

interface ColumnSample {
  column: number;
  cells: Cell[];
  /** The last words above the first figure or date. */
  label: string;
  numbers: Cell[];
  dates: Cell[];
}

const FEWEST_DATES_DOWN = 3;

function sampleColumns(grid: Grid): ColumnSample[] {
  const rows = sampleOfRows(grid).map((row) => grid.row(row));
  return Array.from({ length: widthOf(rows) }, (_, column) => {
    const [cells, numbers]: Cell[][] = [[], []];
    for (let row = 0; row < rows.length; row++) {
      const cell = cellAt(rows[row], column);
      if (isNumberCell(cell)) numbers.push(cell);
      else if (isBlank(cell)) continue;
      cells.push(cell);
    }
    const dates = numbers.length > cells.length * 0.9 ? [] : cells.filter((cell) => readDateOrPeriod(cell));
    const start = cells.findIndex((cell) => cell === numbers[0] || cell === dates[0]);
    const above = cells.slice(0, start < 0 ? 1 : start).map(textOf);
    return { column, cells, numbers, dates, label: above.findLast(namesDate) ?? above.at(-1) ?? '' };
  });
}

function axisAt(column: number, forms: readonly NumericDateForm[]): DateAxis {
  return {
    column,
    read(cells) {
      const cell = cellAt(cells, column);
      return (
        forms.reduce<WrittenDate | null>((date, form) => date ?? readNumericDate(cell, form), null) ??
        readDateOrPeriod(cell)
      );
    },
  };
}

function axisOfParts(parts: DateParts): DateAxis {
  return { ...parts, read: (cells) => readDateParts(parts, cells) };
}

/** The forms in which a column's numbers are dates, if they are. Kenneth French's files mix months and years. */
function numericFormsOf({ numbers, label, column }: ColumnSample, isTrusted = namesDate(label)): NumericDateForm[] {
  const daysIn = (form: NumericDateForm): number[] =>
    numbers.flatMap((cell) => {
      const date = readNumericDate(cell, form);
      return date && 'day' in date && !Number.isNaN(date.day) ? [date.day] : [];
    });
  if (numbers.length === 0 || !NUMERIC_DATE_FORMS.some((form) => readNumericDate(numbers[numbers.length >> 1], form)))
    return [];
  const covers = (forms: NumericDateForm[]): boolean => forms.flatMap(daysIn).length >= numbers.length * 0.8;
  const calendarForms = (['yyyymmdd', 'yyyymm'] as const).filter((form) => daysIn(form).length > 0);
  if (calendarForms.length > 0 && covers([...calendarForms, 'yyyy'])) return [...calendarForms, 'yyyy'];
  const form = (['yyyy', 'serial', 'unix', 'yyyy.mm', 'mm.yyyy'] as const).find((each) => covers([each]));
  if (!form) return [];
  // Such numbers could just as well be prices. So they need a header that says date, or must be the first column and in
  // order.
  const areWhole = numbers.every((cell) => /^\d+$/.test(textOf(cell)));
  return isTrusted || (column === 0 && areWhole && numbers.length > 2 && orderliness(daysIn(form)) === 1) ? [form] : [];
}

function writtenAxis(sample: ColumnSample): DateAxis {
  // A workbook's date column may have lost its format in places.
  return axisAt(sample.column, sample.dates.some((cell) => typeof cell === 'object') ? ['serial'] : []);
}

function trustedAxis(sample: ColumnSample): DateAxis {
  return sample.dates.length >= sample.numbers.length
    ? writtenAxis(sample)
    : axisAt(sample.column, numericFormsOf(sample, true));
}

/** The axis of a grid whose first column is known to hold its dates. */
export function firstColumnAxis(grid: Grid): DateAxis {
  return trustedAxis(sampleColumns({ ...grid, row: (index) => grid.row(index, 1).slice(0, 1) })[0]);
}

function chosenAxes(samples: ColumnSample[], context: ReadContext): DateAxis[] {
  const withRole = (role: string): ColumnSample[] =>
    samples.filter(({ column }) =>
      context.choices.roles?.some((choice) => choice.column === column + 1 && choice.role === role),
    );
  const [year, month, day] = ['year', 'month', 'day'].map((role) => withRole(role).at(0));
  if (year && month) return [axisOfParts({ column: year.column, monthColumn: month.column, dayColumn: day?.column })];
  return withRole('date').map(trustedAxis);
}

/** Keeps the date columns that each head their own values; others, such as a payment date, are not axes. */
function ownAxes(candidates: ColumnSample[], samples: ColumnSample[]): ColumnSample[] {
  const varied = candidates.filter(({ cells }) => new Set(cells.slice(-20).map(textOf)).size > 2 || cells.length < 4);
  const pool = varied.length > 0 ? varied : candidates;
  const holdsNumbers = (from: number, to: number): boolean =>
    samples.slice(from + 1, to).some(({ numbers }) => numbers.length > 0);
  const kept: ColumnSample[] = [];
  for (const candidate of pool) {
    const previous = kept.at(-1);
    if (!previous || holdsNumbers(previous.column, candidate.column)) kept.push(candidate);
    else if (namesPeriodEnd(candidate.label)) kept[kept.length - 1] = candidate;
  }
  // A table with a row for each instrument and date has one axis.
  const isLong = samples
    .slice(0, kept.at(0)?.column ?? 0)
    .some(({ label, numbers, cells }) => namesCode(label) && numbers.length === 0 && cells.length > 2);
  if (isLong && new Set(kept[0].dates.map(textOf)).size < kept[0].dates.length) return kept.slice(0, 1);
  const valuesComeFirst = kept.length > 0 && holdsNumbers(-1, kept[0].column);
  const lastHeadsNothing = kept.length > 1 && !holdsNumbers(kept[kept.length - 1].column, samples.length);
  return lastHeadsNothing && !valuesComeFirst ? kept.slice(0, -1) : kept;
}

/** The columns of dates that could not be mistaken for numbers, and the highest count of dates in any of them. */
function writtenDatesIn(samples: readonly ColumnSample[]): { datedColumns: ColumnSample[]; most: number } {
  const written = samples.filter(({ dates, numbers }) => dates.length > 0 && dates.length >= numbers.length * 0.5);
  const most = Math.max(0, ...written.map(({ dates }) => dates.length));
  const datedColumns = written.filter(
    ({ dates, label }) => dates.length >= FEWEST_DATES_DOWN || dates.length === most || namesDate(label),
  );
  return { datedColumns, most };
}

export function findDateAxes(grid: Grid, context: ReadContext): DateAxis[] {
  const all = sampleColumns(grid);
  const chosen = chosenAxes(all, context);
  const overridden = new Set(context.choices.roles?.map(({ column }) => column - 1));
  const samples = all.filter(({ column }) => !overridden.has(column));
  if (chosen.length > 0) return chosen;

  const { datedColumns, most } = writtenDatesIn(samples);
  if (most >= FEWEST_DATES_DOWN) return ownAxes(datedColumns, all).map(writtenAxis);

  const numeric = samples
    .map((sample) => ({ sample, forms: numericFormsOf(sample) }))
    .filter(({ forms }) => forms.length > 0);
  const byDay = numeric.filter(({ forms }) => forms[0] !== 'yyyy');
  const parts = findDateParts(grid, new Map(samples.map(({ column, label }) => [column, label])));
  if (parts && !byDay.some(({ sample }) => namesDate(sample.label) || sample.column < parts.column))
    return [axisOfParts(parts)];
  const pool = byDay.length > 0 ? byDay : numeric;
  const named = pool.filter(({ sample }) => namesDate(sample.label));
  const axes = named.length > 0 ? named : pool.slice(0, 1);
  // One or two written dates beside a long column of numeric ones belong to a title.
  if (axes.length === 0 || axes[0].sample.numbers.length <= most) return ownAxes(datedColumns, all).map(writtenAxis);
  const kept = ownAxes(
    axes.map(({ sample }) => sample),
    all,
  );
  return axes.filter(({ sample }) => kept.includes(sample)).map(({ sample, forms }) => axisAt(sample.column, forms));
}

export function axisColumns(axes: readonly DateAxis[]): number[] {
  return axes.flatMap(({ column, monthColumn, dayColumn }) => [column, monthColumn ?? [], dayColumn ?? []].flat());
}

/** Values belong to the date column on their left, or on their right where the table puts dates last. */
export function axisOf(column: number, axes: readonly DateAxis[], roles: readonly Role[]): number {
  if (axes.length === 1) return 0;
  const datesComeLast =
    roles.findLastIndex((role) => role === 'value' || isDistributionRole(role)) < axes[axes.length - 1].column;
  return Math.max(
    0,
    datesComeLast ? axes.findIndex((axis) => axis.column > column) : axes.findLastIndex((axis) => axis.column < column),
  );
}
