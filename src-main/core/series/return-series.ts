import type { Month } from '../../contract/calendar';
import type { Basis, Column, Dataset, Table } from '../../contract/dataset';
import { InputError } from '../../contract/errors';
import { quoted, suggestion } from '../../contract/wording';
import { lazy } from '../lazy';
import { compact, type DailySeries } from './daily';
import type { MonthlySeries } from './monthly';
import { partialMonths } from './partial-months';
import { monthlyReturns, returnsFromYields, rowReturns } from './returns';

/** What a strategy is built on, and what it gives: so strategies nest. */
export interface ReturnSeries {
  name: string;
  basis: Basis;
  monthly: MonthlySeries;
  /** Null where the data is not daily. */
  daily: () => DailySeries | null;
  partial: ReadonlySet<Month>;
  lookAhead: boolean;
  /** The sum of the absolute weights held in a month. */
  grossAt: (month: Month) => number;
}

export function findColumn(table: Table, name: string): Column {
  const column = table.columns.find((each) => each.name === name);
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

export function returnSeriesOf({ table, monthly: paired }: Dataset, column: Column): ReturnSeries {
  requireMonthlyReturns(table, column);
  const common = { name: column.name, basis: column.basis, lookAhead: false, grossAt: () => 1 };
  if (column.kind === 'yield') {
    const monthly = returnsFromYields(compact(table.dates, column.values));
    return { ...common, monthly, daily: () => null, partial: new Set() };
  }
  const returns = lazy(() => datedReturns(table, column));
  const daily = table.frequency === 'daily' ? returns : () => null;
  const published = paired?.columns.find(({ name }) => name === column.name);
  if (paired && published) {
    const months = datedReturns(paired, published);
    return {
      ...common,
      daily,
      monthly: monthlyReturns(months),
      partial: partialMonths(paired, published, months.days),
    };
  }
  return {
    ...common,
    daily,
    monthly: monthlyReturns(returns()),
    partial: partialMonths(table, column, returns().days),
  };
}
