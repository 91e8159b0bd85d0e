import { InputError } from '../../contract/basics/errors';
import { quoted } from '../../contract/basics/wording';
import { cellAt, type Grid } from '../cells/grid';
import type { ReadContext } from '../read-context';
import { textOf, type Cell } from '../values/cell';
import { dayInOrder, decideDateOrder } from '../values/date-order';
import { FIRST_SHORT_YEAR, type WrittenDate } from '../values/dates';
import { axisColumns, type DateAxis } from './date-axis';
import { NO_DAY } from './raw-series';

const NEARLY_A_CENTURY_IN_DAYS = 95 * 365;

function checkShortYears(days: Int32Array, describe: (index: number) => string, context: ReadContext): void {
  context.note(`Two-digit years were read as ${FIRST_SHORT_YEAR} to ${FIRST_SHORT_YEAR + 99}.`);
  const leap = days.findIndex(
    (day, index) =>
      index > 0 &&
      Math.min(day, days[index - 1]) !== NO_DAY &&
      Math.abs(day - days[index - 1]) > NEARLY_A_CENTURY_IN_DAYS,
  );
  if (leap >= 0)
    throw new InputError(
      `The century of ${describe(leap)} is unclear.`,
      'Export the file again with four-digit years.',
    );
}

/** The day of each of `rows`, for each axis. Day against month is decided once, from all of them. */
export function readDays(
  grid: Grid,
  rows: readonly number[],
  axes: readonly DateAxis[],
  context: ReadContext,
): { days: Int32Array[]; isByMonth: boolean } {
  const width = Math.max(...axisColumns(axes)) + 1;
  // Long tables repeat their dates, so each distinct text is read, and kept, once.
  const distinct = new Map<string, WrittenDate | null>();
  const written = axes.map((): (WrittenDate | null)[] => []);
  const columnsOfAxes = axes.map((axis) => axisColumns([axis]));
  const writtenIn = (cells: readonly Cell[], which: number): string =>
    columnsOfAxes[which].length === 1
      ? textOf(cellAt(cells, axes[which].column))
      : columnsOfAxes[which].map((column) => textOf(cellAt(cells, column))).join(' ');
  rows.forEach((row) => {
    const cells = grid.row(row, width);
    axes.forEach((axis, which) => {
      const key = writtenIn(cells, which);
      let date = distinct.get(key);
      if (date === undefined) distinct.set(key, (date = axis.read(cells)));
      written[which].push(date);
    });
  });
  const describe = (which: number, index: number): string => {
    const text = writtenIn(grid.row(rows[index], width), which);
    return `${quoted(text)} at ${grid.place(rows[index], axes[which].column)}`;
  };

  const dates = [...distinct.values()].filter((date) => date !== null);
  const open = dates.filter((date) => 'parts' in date);
  const openAxis = written.findIndex((own) => own.includes(open[0]));
  const order =
    open.length > 0 ? decideDateOrder(open, describe(openAxis, written[openAxis].indexOf(open[0])), context) : 'dmy';
  const days = written.map((own, which) =>
    Int32Array.from(own, (date, index) => {
      const day = date === null ? NO_DAY : 'parts' in date ? dayInOrder(date, order) : date.day;
      if (!Number.isNaN(day)) return day;
      const reading = date && 'parts' in date ? ` when read as ${order}, like the other dates` : '';
      throw new InputError(
        `${describe(which, index)} is not a date that exists${reading}.`,
        'Correct the cell, and write all the dates in one way.',
      );
    }),
  );
  if (dates.some(({ hasShortYear }) => hasShortYear))
    days.forEach((own, which) => checkShortYears(own, (index) => describe(which, index), context));
  return { days, isByMonth: dates.every((date) => 'isMonth' in date && date.isMonth) };
}
