import type { Month } from '../../contract/basics/calendar';
import { InputError } from '../../contract/basics/errors';
import { quoted, suggestion } from '../../contract/basics/wording';
import { isByMonth, type Basis, type Column, type Dataset, type Table } from '../../contract/data/dataset';
import { lazy } from '../caching';
import { presentSpan } from '../stats/missing';
import { compact, type DailySeries } from './daily';
import { NO_MONTHS, type MonthlySeries } from './monthly';
import { partialMonths } from './partial-months';
import { monthlyReturns, returnsFromYields, rowReturns } from './returns';

export interface Holding {
  name: string;
  weight: number;
}

/** What a strategy is built on, and what it gives: so strategies nest. */
export interface ReturnSeries {
  name: string;
  /** The imported series that it holds, where it holds only one. */
  asset?: string;
  basis: Basis;
  monthly: MonthlySeries;
  /** Null where the data is not daily. */
  daily: () => DailySeries | null;
  partial: ReadonlySet<Month>;
  lookAhead: boolean;
  /** The sum of the absolute weights held in a month. */
  grossAt: (month: Month) => number;
  /** What is held in a month, where that is more than one thing. */
  holdingsAt?: (month: Month) => Holding[];
}

export function findColumn(table: Table, name: string): Column {
  const column =
    table.columns.find((each) => each.name === name) ?? table.columns.find(({ aliases }) => aliases?.includes(name));
  if (column) return column;
  const names = table.columns.map((each) => each.name);
  throw new InputError(`There is no column ${quoted(name)}.`, suggestion(name, names));
}

export function datedReturns(table: Table, column: Column): DailySeries {
  return compact(table.dates, rowReturns(table, column));
}

function requireMonthlyReturns({ frequency }: Table, { name, kind }: Column): void {
  if (kind === 'levels') {
    throw new InputError(
      `${quoted(name)} holds levels, which have no return.`,
      'Choose a series of prices or returns, or import this one again as such.',
    );
  }
  if (frequency === 'quarterly' || frequency === 'yearly') {
    throw new InputError(
      `${quoted(name)} is ${frequency}, and strategies work month by month.`,
      'Import monthly or daily data for it.',
    );
  }
}

function monthsOf(table: Table, column: Column, rows: Float64Array): Pick<ReturnSeries, 'monthly' | 'partial'> {
  const [start, last] = presentSpan(rows);
  const end = last + 1;
  if (start < 0) return { monthly: NO_MONTHS, partial: new Set() };
  return {
    monthly: monthlyReturns(
      { days: table.dates.subarray(start, end), values: rows.subarray(start, end) },
      isByMonth(table.frequency),
    ),
    partial: partialMonths(table, column, table.dates[start], table.dates[end - 1]),
  };
}

/** `rows` are the column's returns, where the caller has them already. */
export function returnSeriesOf({ table, monthly: paired }: Dataset, column: Column, rows?: Float64Array): ReturnSeries {
  requireMonthlyReturns(table, column);
  const common = { name: column.name, asset: column.name, basis: column.basis, lookAhead: false, grossAt: () => 1 };
  if (column.kind === 'yield') {
    const monthly = returnsFromYields(compact(table.dates, column.values));
    return { ...common, monthly, daily: () => null, partial: new Set() };
  }
  // Not kept, since most funds of a large universe are only ever wanted by month.
  const rowsOf = (): Float64Array => rows ?? rowReturns(table, column);
  const published = paired?.columns.find(({ name }) => name === column.name);
  return {
    ...common,
    ...(paired && published
      ? monthsOf(paired, published, rowReturns(paired, published))
      : monthsOf(table, column, rowsOf())),
    daily: lazy(() => (table.frequency === 'daily' ? compact(table.dates, rowsOf()) : null)),
  };
}
