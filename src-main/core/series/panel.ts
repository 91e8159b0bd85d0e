import { lastDayOf, monthOfDay, type Day, type Month } from '../../contract/basics/calendar';
import { InputError } from '../../contract/basics/errors';
import { byCodePoint } from '../../contract/basics/wording';
import { isByMonth, type Column, type Table } from '../../contract/data/dataset';
import { lazy, memoised } from '../caching';
import { isPresent, presentSpan } from '../stats/basics/missing';
import { countUpTo, range } from '../stats/basics/range';
import { countPresent, dropQuietEnds } from '../stats/basics/series-passes';
import { compact } from './daily';
import type { Gap } from './gaps';
import { lastMonthOf, valueAt, valuesAt, valuesFrom } from './monthly';
import { sharedCurrency } from './origin';
import { stopsShort } from './partial-months';
import type { ImportedSeries, Origin } from './return-series';
import { lastOfEachMonth } from './returns';
import { sharedDates } from './shared-dates';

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
  /** For each asset, its return in each month from `first` at whose end it is trading, and NaN in the others. */
  trading: Float64Array[];
  /** The assets that were trading at the end of the month before, and no longer are. */
  stoppingIn: (month: Month) => readonly number[];
  /** The assets that are trading at a month's end. */
  tradingIn: (month: Month) => readonly number[];
  /**
   * Caches work on one asset's `rows`, for any panel that has the same rows and months. Each `kind` keeps only its
   * latest `variant`.
   */
  keepFor: <Value>(asset: number, kind: string, variant: unknown, compute: () => Value) => Value;
  /** The moves across suspensions, which `rows` leave out. */
  suspensions: () => { asset: number; from: Day; to: Day; move: number }[];
}

type Returns = Omit<Panel, 'trading' | 'stoppingIn' | 'tradingIn' | 'keepFor'>;

interface KeptWork {
  first: Month;
  last: Month;
  variant: unknown;
  value: unknown;
}

// A panel with one series repaired shares all the others' rows, and so the work on them.
const WORK_ON_ROWS = new WeakMap<Float64Array, Map<string, KeptWork>>();

function keeperFor({ rows, first, last }: Returns): Panel['keepFor'] {
  return <Value>(asset: number, kind: string, variant: unknown, compute: () => Value): Value => {
    const work = WORK_ON_ROWS.get(rows[asset]) ?? new Map<string, KeptWork>();
    const kept = work.get(kind);
    if (kept?.first === first && kept.last === last && kept.variant === variant) return kept.value as Value;
    const value = compute();
    WORK_ON_ROWS.set(rows[asset], work.set(kind, { first, last, variant, value }));
    return value;
  };
}

/** It has a return in the month and, in daily data, in one of that month's last rows. */
export function isTrading({ trading, first }: Panel, asset: number, month: Month): boolean {
  const own = trading[asset];
  return month >= first && month - first < own.length && isPresent(own[month - first]);
}

function tradingMonths(
  { monthly, isDaily }: ImportedSeries,
  returns: Float64Array,
  first: Month,
  cuts: Int32Array,
): Float64Array {
  const months = valuesFrom(monthly, first, cuts.length - 1);
  // A month with no rows stays, since a paired monthly file may cover months that the daily one does not.
  if (isDaily) dropQuietEnds(returns, cuts, LAST_ROWS_OF_A_MONTH, months);
  return months;
}

/** Adds what follows from the returns. */
export function completed(panel: Returns): Panel {
  const { assets, rows, rowsIn, first, last } = panel;
  const keepFor = keeperFor(panel);
  const cuts = Int32Array.from(range(first, last + 1), (month) => rowsIn(month)[0]);
  const trading = assets.map((series, asset) =>
    keepFor(asset, 'trading', series.monthly, () => tradingMonths(series, rows[asset], first, cuts)),
  );
  const tradingIn = memoised((month: Month) => presentAt(trading, month - first));
  const stops = lazy(() => {
    const all = trading.flatMap((own, asset) =>
      keepFor(asset, 'stops', own, () => stopsIn(own)).map((index) => ({ asset, month: first + index })),
    );
    return Map.groupBy(all, ({ month }) => month);
  });
  const stoppingIn = (month: Month): number[] =>
    stops()
      .get(month)
      ?.map(({ asset }) => asset) ?? [];
  return { ...panel, trading, stoppingIn, tradingIn, keepFor };
}

function stopsIn(months: Float64Array): number[] {
  const [first, last] = presentSpan(months);
  const places = countPresent(months) === last - first + 1 ? [last + 1] : range(first + 1, last + 1);
  return places.filter(
    (index) => index > 0 && index < months.length && isPresent(months[index - 1]) && !isPresent(months[index]),
  );
}

function presentAt(all: readonly Float64Array[], index: number): number[] {
  if (index < 0 || index >= all[0].length) return [];
  const places = new Array<number>(all.length);
  let count = 0;
  for (let place = 0; place < all.length; place++) if (isPresent(all[place][index])) places[count++] = place;
  places.length = count;
  return places;
}

/** A column as a selection sees it, with its return in each row of its own table. */
export interface Asset {
  series: ImportedSeries;
  rows: Float64Array;
  suspensions: readonly Gap[];
}

type Calendar = Pick<Panel, 'table' | 'columns' | 'rows'>;

/** Tables of different frequencies have only their months in common. */
function byMonths(all: readonly Asset[]): Calendar {
  const lives = all.map(({ series }) => series.monthly).filter(({ values }) => values.length > 0);
  const months = range(
    lives.reduce((least, { start }) => Math.min(least, start), Infinity),
    lives.reduce((most, life) => Math.max(most, lastMonthOf(life)), -Infinity),
  );
  const columns = all.map(({ series: { dataset, column } }) => ({
    ...column,
    values: valuesAt(lastOfEachMonth(compact(dataset.table.dates, column.values)), months),
  }));
  // An asset that stops within a month has that month's return, and is not trading at its end.
  const rows = all.map(({ series: { monthly, partial } }) =>
    Float64Array.from(months, (month) =>
      month === lastMonthOf(monthly) && partial.has(month) ? NaN : valueAt(monthly, month),
    ),
  );
  return { table: { frequency: 'monthly', dates: Int32Array.from(months, lastDayOf), columns }, columns, rows };
}

function onOneCalendar(all: readonly Asset[]): Calendar {
  const tables = [...new Set(all.map(({ series }) => series.dataset.table))];
  if (tables.every(({ dates }) => dates === tables[0].dates))
    return {
      table: tables[0],
      columns: all.map(({ series: { column } }) => column),
      rows: all.map(({ rows }) => rows),
    };
  if (tables.some(({ frequency }) => frequency !== tables[0].frequency || frequency === 'weekly')) return byMonths(all);
  const { dates, move } = sharedDates(tables);
  const columns = all.map(({ series: { dataset, column } }) => ({
    ...column,
    values: move(dataset.table, column.values),
  }));
  return {
    table: { frequency: tables[0].frequency, dates, columns },
    columns,
    rows: all.map(({ series, rows }) => move(series.dataset.table, rows)),
  };
}

/** Each asset comes from its own dataset, so that its returns do not depend on the other assets in the panel. */
export function panelOf(unordered: readonly Asset[]): Panel {
  const all = unordered.toSorted((a, b) => byCodePoint(a.series.name, b.series.name));
  const assets = all.map(({ series }) => series);
  const lives = assets.map(({ monthly }) => monthly).filter(({ values }) => values.length > 0);
  if (lives.length === 0)
    throw new InputError('It holds no prices or returns, so it is not a universe.', 'Choose another dataset.');

  const { table, columns, rows } = onOneCalendar(all);
  const last = lives.reduce((latest, life) => Math.max(latest, lastMonthOf(life)), -Infinity);
  // A month is cut short if the data of any dataset that reaches it is.
  const cutShort = [...new Set(assets.map(({ dataset }) => dataset.monthly ?? dataset.table))].flatMap(
    ({ dates, frequency }) => {
      const lastDay = dates[countUpTo(dates, lastDayOf(last)) - 1];
      return monthOfDay(lastDay) === last && stopsShort(lastDay, frequency) ? last : [];
    },
  );
  return completed({
    table,
    columns,
    assets,
    origin: { currency: sharedCurrency(assets), record: 'backtest', layers: [], sources: () => assets },
    rows,
    first: lives.reduce((earliest, { start }) => Math.min(earliest, start), Infinity),
    last,
    partial: new Set(cutShort),
    suspensions: lazy(() =>
      assets.flatMap(({ dataset: { table: own }, column }, asset) =>
        all[asset].suspensions.map(({ from, row }) => ({
          asset,
          from,
          to: own.dates[row],
          move: column.values[row] / column.values[countUpTo(own.dates, from) - 1] - 1,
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
