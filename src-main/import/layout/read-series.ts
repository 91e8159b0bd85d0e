import { InputError } from '../../contract/basics/errors';
import { quoted } from '../../contract/basics/wording';
import type { Role } from '../../contract/data/import-choices';
import { cellAt, type Grid } from '../cells/grid';
import { NumberColumn, settleNumbers } from '../cells/number-column';
import { requireWithin } from '../limits';
import type { ReadContext } from '../read-context';
import { isBlank, textOf, type Cell } from '../values/cell';
import { isNumberCell } from '../values/numbers';
import type { DateAxis } from './date-axis';
import type { Headers } from './headers';
import { NO_DAY, type RawSeries, type RawTable } from './raw-series';

export interface TablePlan {
  grid: Grid;
  rows: readonly number[];
  axes: readonly DateAxis[];
  /** For each axis, the day of each of `rows`. */
  days: readonly Int32Array[];
  roles: readonly Role[];
  headers: Headers;
}

const ROWS_BETWEEN_REPORTS = 512;

function columnsWith(roles: readonly Role[], ...wanted: Role[]): number[] {
  return [...roles.keys()].filter((column) => wanted.includes(roles[column]));
}

/** Values belong to the date column on their left, or on their right where the table puts dates last. */
function axisOf(column: number, { axes, roles }: TablePlan): number {
  const datesComeLast = roles.lastIndexOf('value') < axes[axes.length - 1].column;
  return Math.max(
    0,
    datesComeLast ? axes.findIndex((axis) => axis.column > column) : axes.findLastIndex((axis) => axis.column < column),
  );
}

/** A separator inside a number, such as an unquoted 1,234.5, shifts the cells after it. */
function refuseOverlongRow(
  { grid, headers }: TablePlan,
  row: number,
  cells: readonly Cell[],
  headerWidth: number,
): void {
  if (headers.rows.length === 0 || cells.length <= headerWidth) return;
  const extra = cells.findIndex((cell, column) => column >= headerWidth && isNumberCell(cell));
  if (extra < 0 || typeof cells[extra] !== 'string') return;
  throw new InputError(
    `${quoted(textOf(cells[extra]))} at ${grid.place(row, extra)} is under no header: the row has more cells than the header has.`,
    'If numbers contain the separator, put them in quotes or save the file with semicolons. Otherwise give the column a header.',
  );
}

interface ReadCells {
  numbers: Map<number, NumberColumn>;
  /** The places in `rows` of each instrument; empty where the table is not long. */
  instruments: Map<string, number[]>;
}

function readCells(plan: TablePlan, context: ReadContext): ReadCells {
  const { grid, rows, roles, headers } = plan;
  const { scanner } = grid;
  const idColumns = columnsWith(roles, 'id');
  const columns = columnsWith(roles, 'value', 'distribution');
  const readers = columns.map(
    (column) => new NumberColumn(rows.length, (index) => grid.place(rows[index], column), context),
  );
  const headerWidth = Math.max(0, ...headers.rows.map((row) => grid.row(row).length));
  const instruments = new Map<string, number[]>();
  const widest = headers.rows.length > 0 ? headerWidth : roles.length;

  /** Gives the row's cells by column. */
  function readRow(row: number, index: number): (column: number) => Cell {
    if (scanner?.scan(row, widest + 1) && scanner.count <= widest) {
      for (let which = 0; which < columns.length && columns[which] < scanner.count; which++)
        readers[which].setScanned(index, scanner, columns[which]);
      return (column) => scanner.text(column);
    }
    const cells = grid.row(row);
    refuseOverlongRow(plan, row, cells, headerWidth);
    for (let which = 0; which < columns.length; which++) readers[which].set(index, cellAt(cells, columns[which]));
    return (column) => cellAt(cells, column);
  }

  rows.forEach((row, index) => {
    if (index % ROWS_BETWEEN_REPORTS === 0) context.progress(index / rows.length);
    const cellIn = readRow(row, index);
    if (idColumns.length === 0) return;
    const id = idColumns
      .map((column) => textOf(cellIn(column)))
      .join(' ')
      .trim();
    if (id === '' && columns.every((column) => isBlank(cellIn(column)))) return;
    if (id === '')
      throw new InputError(
        `The cell at ${grid.place(row, idColumns[0])} does not say whose row this is.`,
        'Fill it in, or delete the row.',
      );
    if (!instruments.get(id)?.push(index)) requireWithin('series', instruments.set(id, [index]).size);
  });
  settleNumbers(readers, grid.isCommaSeparated, context);
  return { numbers: new Map(columns.map((column, which) => [column, readers[which]])), instruments };
}

function refuseUndatedValues({ name, days, values, place }: RawSeries): void {
  const index = days.findIndex((day, at) => day === NO_DAY && !Number.isNaN(values[at]));
  if (index >= 0)
    throw new InputError(
      `The value of ${quoted(name)} at ${place(index)} has no readable date beside it.`,
      'Correct the date, or delete the value.',
    );
}

function wideSeries(plan: TablePlan, { numbers }: ReadCells): RawSeries[] {
  const { roles, headers, days } = plan;
  const valueColumns = columnsWith(roles, 'value');
  const byInstrument = Map.groupBy(valueColumns, (column) => headers.columns[column].instrument);
  const distributions = columnsWith(roles, 'distribution');
  const payerOf = (column: number): number | undefined => {
    const own = byInstrument.get(headers.columns[column].instrument) ?? valueColumns;
    return own.find((each) => headers.columns[each].field) ?? own.findLast((each) => each < column) ?? own[0];
  };
  return valueColumns.flatMap((column) => {
    const reader = numbers.get(column);
    if (!reader) return [];
    const { label, instrument, field, hints } = headers.columns[column];
    const isOnlyField = byInstrument.get(instrument)?.length === 1;
    const series: RawSeries = {
      name: instrument === null ? label : isOnlyField ? instrument : `${instrument} ${label}`,
      hasGenericName: instrument === null && (field !== undefined || /^Column [A-Z]+$/.test(label)),
      field,
      hints,
      days: days[axisOf(column, plan)],
      values: reader.values,
      isPercent: reader.isPercent,
      place: reader.place,
      distributions: distributions
        .filter((each) => payerOf(each) === column)
        .map((each) => ({ days: days[axisOf(each, plan)], values: numbers.get(each)?.values ?? new Float64Array(0) })),
    };
    if (plan.axes.length > 1) refuseUndatedValues(series);
    return [series];
  });
}

function pick<Values extends Int32Array | Float64Array>(values: Values, indices: readonly number[]): Values {
  const picked = values.slice(0, indices.length) as Values;
  indices.forEach((index, at) => (picked[at] = values[index]));
  return picked;
}

export function readSeries(plan: TablePlan, context: ReadContext): Pick<RawTable, 'series' | 'attributes'> {
  const cells = readCells(plan, context);
  const fields = wideSeries(plan, cells);
  if (cells.instruments.size === 0) return { series: fields, attributes: null };

  requireWithin('series', cells.instruments.size * fields.length);
  const series = [...cells.instruments].flatMap(([id, indices]) => {
    const days = pick(plan.days[0], indices);
    return fields.map((field) => ({
      ...field,
      name: fields.length === 1 ? id : `${id} ${field.name}`,
      hasGenericName: false,
      days,
      values: pick(field.values, indices),
      place: (index: number) => field.place(indices[index]),
      distributions: field.distributions.map(({ values }) => ({ days, values: pick(values, indices) })),
    }));
  });
  const described = columnsWith(plan.roles, 'attribute');
  const labels = [plan.roles.indexOf('id'), ...described].map((column) => plan.headers.columns[column].label);
  const latest = Array.from(cells.instruments, ([id, indices]) => {
    const last = indices.reduce((best, index) => (plan.days[0][index] > plan.days[0][best] ? index : best));
    const row = plan.grid.row(plan.rows[last]);
    return [id, ...described.map((column) => textOf(cellAt(row, column)))];
  });
  return { series, attributes: described.length > 0 ? { fields: labels, rows: latest } : null };
}
