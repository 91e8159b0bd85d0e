import { lastDayOf, monthOfDay, type Month } from '../../contract/calendar';
import { isByMonth, type Column, type Dataset, type Table } from '../../contract/dataset';
import { InputError } from '../../contract/errors';
import { byCodePoint } from '../../contract/wording';
import { memoised } from '../lazy';
import { countUpTo } from '../series/daily';
import { isPresent, lastMonthOf, valueAt } from '../series/monthly';
import { stopsShort } from '../series/partial-months';
import { returnSeriesOf, type ReturnSeries } from '../series/return-series';
import { rowReturns } from '../series/returns';

const LAST_ROWS_OF_A_MONTH = 5;

/** A universe. Its assets are in the order of their names, so that the order of a file's columns never matters. */
export interface Panel {
  table: Table;
  columns: Column[];
  assets: ReturnSeries[];
  /** Each asset's return in each row of the table. */
  rows: Float64Array[];
  first: Month;
  last: Month;
  partial: ReadonlySet<Month>;
  /** The table's rows in a month, as `[start, end)`. */
  rowsIn: (month: Month) => [number, number];
}

/** It has a return in the month and, in daily data, in one of that month's last rows. */
export function isTrading({ table, assets, rows, rowsIn }: Panel, asset: number, month: Month): boolean {
  if (!isPresent(valueAt(assets[asset].monthly, month))) return false;
  if (table.frequency !== 'daily') return true;
  const [start, end] = rowsIn(month);
  for (let row = end - 1; row >= Math.max(start, end - LAST_ROWS_OF_A_MONTH); row--)
    if (isPresent(rows[asset][row])) return true;
  // A paired monthly file may cover months that the daily one does not.
  return end === start;
}

export function panelOf(dataset: Dataset): Panel {
  const { table } = dataset;
  const columns = table.columns
    .filter(({ kind }) => kind === 'prices' || kind === 'returns')
    .sort((a, b) => byCodePoint(a.name, b.name));
  const rows = columns.map((column) => rowReturns(table, column));
  const assets = columns.map((column, asset) => returnSeriesOf(dataset, column, rows[asset]));
  const lives = assets.map(({ monthly }) => monthly).filter(({ values }) => values.length > 0);
  if (lives.length === 0)
    throw new InputError('It holds no prices or returns, so it is not a universe.', 'Choose another dataset.');

  const last = lives.reduce((latest, life) => Math.max(latest, lastMonthOf(life)), -Infinity);
  const { dates, frequency } = dataset.monthly ?? table;
  const lastDay = dates[countUpTo(dates, lastDayOf(last)) - 1];
  return {
    table,
    columns,
    assets,
    rows,
    first: lives.reduce((earliest, { start }) => Math.min(earliest, start), Infinity),
    last,
    partial: new Set(stopsShort(lastDay, frequency) ? [monthOfDay(lastDay)] : []),
    rowsIn: memoised((month) => [
      countUpTo(table.dates, lastDayOf(month - 1)),
      countUpTo(table.dates, lastDayOf(month)),
    ]),
  };
}

export function hasWeeks({ table }: Panel): boolean {
  return !isByMonth(table.frequency);
}
