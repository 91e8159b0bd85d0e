import { lastDayOf, type Day, type Month } from '../../contract/basics/calendar';
import { InputError, within } from '../../contract/basics/errors';
import { quoted } from '../../contract/basics/wording';
import { recordOfColumn, type Column, type Dataset, type Table } from '../../contract/data/dataset';
import { lazy } from '../caching';
import { isPresent, presentSpan } from '../stats/basics/missing';
import { countUpTo } from '../stats/basics/range';
import { convertMonths, convertRows, type Conversion } from './currency';
import { compact } from './daily';
import { frequencyOf, longGaps, suspensionsOf, withStaleMonths, withoutMoves } from './gaps';
import { NO_MONTHS, lastMonthOf } from './monthly';
import type { Asset } from './panel';
import { partialMonths } from './partial-months';
import { NO_SUCH_MONTHS, type ImportedSeries, type ReturnSeries } from './return-series';
import { monthlyReturnsOfRows, returnsFromYields, rowReturns } from './returns';
import { withoutBrokenHistory } from './statement-breaks';

/** Where a column stands in a study. */
export interface Placement {
  datasetKey: string;
  /** The currency of the columns that state none. */
  currency?: string;
  isSimulated?: boolean;
  /** Returns null for a currency that needs no conversion. */
  conversionFrom?: (currency: string) => Conversion | null;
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

type Months = Pick<ReturnSeries, 'monthly' | 'partial' | 'stale'>;

function monthsOf(table: Table, column: Column, rows: Float64Array): Months {
  const [start, last] = presentSpan(rows);
  if (start < 0) return { monthly: NO_MONTHS, partial: NO_SUCH_MONTHS, stale: NO_SUCH_MONTHS };
  return {
    monthly: monthlyReturnsOfRows(table, rows, start, last),
    partial: partialMonths(table, column, frequencyOf(table, column), table.dates[start], table.dates[last]),
    stale: NO_SUCH_MONTHS,
  };
}

/** A paired monthly file gives the months, where it has the column. */
export function monthlySource({ table, monthly }: Dataset, column: Column): [Table, Column] {
  const published = monthly?.columns.find(({ name }) => name === column.name);
  return monthly && published ? [monthly, published] : [table, column];
}

/** The day of a column's last value up to the end of a month. */
function lastValueDay({ dates }: Table, { values }: Column, month: Month): Day {
  let row = countUpTo(dates, lastDayOf(month)) - 1;
  while (row > 0 && !isPresent(values[row])) row--;
  return row < 0 ? lastDayOf(month) : dates[row];
}

function conversionOf(column: Column, { currency, conversionFrom }: Placement): Conversion | null {
  const own = column.currency ?? currency;
  return (own && conversionFrom && within(quoted(column.name), () => conversionFrom(own))) || null;
}

// Thousands of funds share these.
const NONE: readonly never[] = [];
const noDays = (): null => null;
const whole = (): number => 1;

/** `rowsOf` gives the column's return in each row, as converted. */
function assemble(
  dataset: Dataset,
  column: Column,
  placement: Placement,
  own: Months,
  rowsOf: () => Float64Array,
): ImportedSeries {
  const { table } = dataset;
  const conversion = conversionOf(column, placement);
  const pricedOn = (month: Month): Day =>
    column.kind === 'yield' ? lastDayOf(month) : lastValueDay(...monthlySource(dataset, column), month);
  const converted =
    conversion && own.monthly.values.length > 0
      ? convertMonths(own.monthly, column.basis, conversion.rate, pricedOn(lastMonthOf(own.monthly)))
      : null;
  const isDaily = column.kind !== 'yield' && frequencyOf(table, column) === 'daily' && (conversion?.isDaily ?? true);
  const isWeekly = column.kind !== 'yield' && table.frequency === 'weekly' && !conversion;

  const series: ImportedSeries = {
    monthly: converted?.monthly ?? own.monthly,
    partial: own.partial,
    stale: converted ? new Set([...own.stale, ...converted.stale]) : own.stale,
    name: column.name,
    asset: column.name,
    basis: column.basis,
    isDaily,
    datasetKey: placement.datasetKey,
    reference: `${placement.datasetKey}/${column.name}`,
    dataset,
    column,
    convertedFrom: (conversion && (column.currency ?? placement.currency)) ?? null,
    rate: conversion?.rate ?? null,
    monthsWithoutRate: converted?.monthsWithoutRate ?? NONE,
    daily: isDaily ? lazy(() => compact(table.dates, withoutMoves(rowsOf(), longGaps(table, column)))) : noDays,
    weekly: isWeekly ? () => compact(table.dates, rowsOf()) : undefined,
    dailyPath: isDaily ? () => compact(table.dates, rowsOf()) : noDays,
    lookAhead: false,
    origin: {
      currency: conversion?.to ?? column.currency ?? placement.currency ?? null,
      record: placement.isSimulated ? 'backtest' : recordOfColumn(column),
      layers: NONE,
      sources: () => [series],
    },
    pricedOn,
    positionsAt: () => [{ series, weight: 1 }],
    grossAt: whole,
  };
  return series;
}

function convertedRows(table: Table, column: Column, placement: Placement, rows: Float64Array): Float64Array {
  const conversion = conversionOf(column, placement);
  return conversion ? convertRows(table, column, rows, conversion.rate) : rows;
}

/** A column's returns as a holder earns them: the move across any gap counts, and the months in the gap are stale. */
export function returnSeriesOf(
  dataset: Dataset,
  column: Column,
  placement: Placement = { datasetKey: '' },
): ImportedSeries {
  requireMonthlyReturns(dataset.table, column);
  const unbroken = withoutBrokenHistory(dataset.table, column);
  const [table, source] = monthlySource(dataset, unbroken);
  // Not kept, since most funds of a large universe are only ever wanted by month.
  const rowsOf = (): Float64Array => convertedRows(dataset.table, column, placement, rowReturns(unbroken));
  if (column.kind === 'yield') {
    const monthly = returnsFromYields(compact(dataset.table.dates, column.values));
    return assemble(dataset, column, placement, { monthly, partial: NO_SUCH_MONTHS, stale: NO_SUCH_MONTHS }, rowsOf);
  }
  const { monthly: priced, partial } = monthsOf(table, source, rowReturns(source));
  const { monthly, stale } = withStaleMonths(table, source, priced);
  return assemble(dataset, column, placement, { monthly, partial, stale }, rowsOf);
}

/**
 * A column as a selection sees it, with its return in each row. A suspended asset cannot be traded, so its move across
 * the suspension is not used.
 */
export function assetOf(dataset: Dataset, column: Column, placement: Placement): Asset {
  requireMonthlyReturns(dataset.table, column);
  const returns = rowReturns(withoutBrokenHistory(dataset.table, column));
  const suspensions = suspensionsOf(dataset.table, column);
  const own = withoutMoves(returns, suspensions);
  const [table, source] = monthlySource(dataset, column);
  const months = monthsOf(table, source, source === column ? own : rowReturns(source));
  const rows = convertedRows(dataset.table, column, placement, own);
  const series = assemble(dataset, column, placement, months, () => rows);
  // A whole month's move in one row would look like an extreme day.
  const lacksDays = dataset.table.frequency === 'daily' && !series.isDaily;
  return { series, suspensions, rows: lacksDays ? new Float64Array(rows.length).fill(NaN) : rows };
}
