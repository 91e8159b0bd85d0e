import { lastDayOf, monthOfDay, type Day, type Month } from '../../contract/basics/calendar';
import { InputError } from '../../contract/basics/errors';
import { byCodePoint } from '../../contract/basics/wording';
import { isByMonth, type Column, type Dataset, type Table } from '../../contract/data/dataset';
import { lazy, memoised } from '../caching';
import { isPresent } from '../stats/missing';
import { countUpTo, range } from '../stats/range';
import { suspensionsOf } from './gaps';
import { assetOf } from './imported-series';
import { monthSumsOf } from './month-sums';
import { lastMonthOf, valueAt } from './monthly';
import { sharedCurrency } from './origin';
import { stopsShort } from './partial-months';
import type { ImportedSeries, Origin } from './return-series';

const LAST_ROWS_OF_A_MONTH = 5;

/** A universe. Its assets are in the order of their names, so that the order of a file's columns never matters. */
export interface Panel {
  table: Table;
  columns: Column[];
  assets: ImportedSeries[];
  origin: Origin;
  /** Each asset's return in each row of the table. */
  rows: Float64Array[];
  first: Month;
  last: Month;
  partial: ReadonlySet<Month>;
  /** The table's rows in a month, as `[start, end)`. */
  rowsIn: (month: Month) => [number, number];
  /** By month, and within it by asset: see `isTrading`. */
  trading: Uint8Array;
  monthSums: () => Float64Array;
  /** The moves across suspensions, which `rows` leave out. */
  suspensions: () => { asset: number; from: Day; to: Day; move: number }[];
}

type Returns = Omit<Panel, 'trading' | 'monthSums'>;

/** It has a return in the month and, in daily data, in one of that month's last rows. */
export function isTrading({ trading, assets, first }: Panel, asset: number, month: Month): boolean {
  return trading[(month - first) * assets.length + asset] === 1;
}

function tradingFlags({ table, assets, rows, rowsIn, first, last }: Returns): Uint8Array {
  const flags = new Uint8Array((last - first + 1) * assets.length);
  const bounds = range(first, last).map(rowsIn);
  assets.forEach(({ monthly, isDaily }, asset) => {
    const returns = rows[asset];
    for (let index = 0; index < bounds.length; index++) {
      if (!isPresent(valueAt(monthly, first + index))) continue;
      const start = bounds[index][0];
      const end = bounds[index][1];
      // A paired monthly file may cover months that the daily one does not.
      let isLate = !isDaily || end === start;
      for (let row = end - 1; !isLate && row >= Math.max(start, end - LAST_ROWS_OF_A_MONTH); row--)
        isLate = isPresent(returns[row]);
      if (isLate) flags[index * assets.length + asset] = 1;
    }
  });
  return flags;
}

/** Adds what follows from the returns. */
export function completed(panel: Returns): Panel {
  return { ...panel, trading: tradingFlags(panel), monthSums: lazy(() => monthSumsOf(panel)) };
}

export function panelOf(dataset: Dataset, assetFor: (column: Column) => ReturnType<typeof assetOf>): Panel {
  const { table } = dataset;
  const columns = table.columns
    .filter(({ kind }) => kind === 'prices' || kind === 'returns')
    .sort((a, b) => byCodePoint(a.name, b.name));
  const read = columns.map(assetFor);
  const [assets, rows] = [read.map(({ series }) => series), read.map((each) => each.rows)];
  const lives = assets.map(({ monthly }) => monthly).filter(({ values }) => values.length > 0);
  if (lives.length === 0)
    throw new InputError('It holds no prices or returns, so it is not a universe.', 'Choose another dataset.');

  const last = lives.reduce((latest, life) => Math.max(latest, lastMonthOf(life)), -Infinity);
  const { dates, frequency } = dataset.monthly ?? table;
  const lastDay = dates[countUpTo(dates, lastDayOf(last)) - 1];
  return completed({
    table,
    columns,
    assets,
    origin: { currency: sharedCurrency(assets), record: 'backtest', layers: [], sources: () => assets },
    rows,
    first: lives.reduce((earliest, { start }) => Math.min(earliest, start), Infinity),
    last,
    partial: new Set(stopsShort(lastDay, frequency) ? [monthOfDay(lastDay)] : []),
    suspensions: lazy(() =>
      columns.flatMap((column, asset) =>
        suspensionsOf(table, column).map(({ from, row }) => ({
          asset,
          from,
          to: table.dates[row],
          move: column.values[row] / column.values[countUpTo(table.dates, from) - 1] - 1,
        })),
      ),
    ),
    rowsIn: memoised((month) => [
      countUpTo(table.dates, lastDayOf(month - 1)),
      countUpTo(table.dates, lastDayOf(month)),
    ]),
  });
}

export function hasWeeks({ table }: Panel): boolean {
  return !isByMonth(table.frequency);
}
