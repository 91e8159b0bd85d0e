import type { Day } from '../../../contract/basics/calendar';
import { isPresent } from '../../../core/stats/basics/missing';
import { range } from '../../../core/stats/basics/range';
import { cellAt, type Grid } from '../../cells/grid';
import { roughNumbers } from '../../cells/number-column';
import { textOf } from '../../values/cell';
import { NO_DAY } from '../raw-series';

/** Enough rows to judge a column by, without reading a large file twice. */
const MOST_ROWS = 8000;
const ROWS_SEARCHED_FOR_INSTRUMENTS = 60_000;

/** Some columns' numbers in order of date, one instrument after another, for seeing how the columns move together. */
export interface History {
  /** NaN where a cell holds no number. Empty for a column that was not read. */
  values: (column: number) => Float64Array;
  /** True on the first row of each instrument. */
  starts: boolean[];
  days: Day[];
  /** How many rows an instrument has in a year; NaN with a single date. */
  rowsPerYear: number;
}

export const NO_HISTORY: History = { values: () => new Float64Array(0), starts: [], days: [], rowsPerYear: NaN };

export interface DatedRows {
  grid: Grid;
  rows: readonly number[];
  /** For each axis, the day of each of `rows`. */
  days: readonly Int32Array[];
}

/** Places in `rows`, for each of the first instruments. */
function sampledInstruments({ grid, rows }: DatedRows, idColumns: readonly number[]): number[][] {
  const places = range(0, Math.min(rows.length, idColumns.length > 0 ? ROWS_SEARCHED_FOR_INSTRUMENTS : MOST_ROWS) - 1);
  if (idColumns.length === 0) return [places];
  const width = Math.max(...idColumns) + 1;
  const byId = Map.groupBy(places, (place) => {
    const cells = grid.row(rows[place], width);
    return idColumns.map((column) => textOf(cellAt(cells, column))).join('\n');
  });
  let count = 0;
  return [...byId.values()]
    .filter((own) => (count += own.length) - own.length < MOST_ROWS)
    .map((own) => own.slice(0, MOST_ROWS));
}

/** `axisOf` says which of the table's date columns a column goes by. */
export function readHistory(
  table: DatedRows,
  idColumns: readonly number[],
  columns: readonly number[],
  axisOf: (column: number) => number,
): History {
  const instruments = sampledInstruments(table, idColumns);
  const { grid, rows } = table;
  const width = Math.max(...columns) + 1;
  const cells = instruments.flat().map((place) => grid.row(rows[place], width));
  const numbers = roughNumbers(cells, columns, grid.isCommaSeparated);
  const calendars = instruments.map((own) =>
    [...new Set(table.days.flatMap((days) => own.map((place) => days[place])))]
      .filter((day) => day !== NO_DAY)
      .sort((a, b) => a - b),
  );
  const starts = calendars.flatMap((calendar) => calendar.map((_, index) => index === 0));
  const ordered = new Map(columns.map((column) => [column, new Float64Array(starts.length).fill(NaN)]));
  let [firstRow, firstIndex] = [0, 0];
  instruments.forEach((own, instrument) => {
    const rowOfDay = new Map(calendars[instrument].map((day, index) => [day, firstRow + index]));
    const rowsByAxis = table.days.map((days) => own.map((place) => rowOfDay.get(days[place]) ?? -1));
    [...ordered].forEach(([column, values], which) =>
      rowsByAxis[axisOf(column)].forEach((row, index) => {
        const value = numbers[which][firstIndex + index];
        if (row >= 0 && (value || Number.isNaN(values[row]))) values[row] = value;
      }),
    );
    firstRow += rowOfDay.size;
    firstIndex += own.length;
  });
  const [calendar] = calendars;
  return {
    values: (column) => ordered.get(column) ?? new Float64Array(0),
    starts,
    days: calendars.flat(),
    rowsPerYear: ((calendar.length - 1) * 365.25) / (calendar[calendar.length - 1] - calendar[0]),
  };
}

/** Each pair of rows on which `values` has one number after another of the same instrument, up to `most` pairs. */
export function stepsOf(values: Float64Array, { starts }: History, most = Infinity): [before: number, after: number][] {
  const steps: [number, number][] = [];
  for (let row = 0, before = -1; row < values.length && steps.length < most; row++) {
    if (starts[row]) before = -1;
    if (!isPresent(values[row])) continue;
    if (before >= 0) steps.push([before, row]);
    before = row;
  }
  return steps;
}
