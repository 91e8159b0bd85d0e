import { hasReturns, type Column, type Table } from '../../../contract/data/dataset';
import { datedReturns } from '../../series/columns';
import { isPresent, presentSpan } from '../../stats/basics/missing';
import { duplicateSeries } from './duplicates';
import { seriesGaps, stalePrices, tableGaps } from './stale-and-gaps';
import { suddenMoves } from './sudden-moves';
import type { Suspicion } from './suspicion';

const UNIVERSE = { fewestSeries: 20, fewestDays: 3 * 365, endedDaysBefore: 95 };

/** Quoted prices are in whole cents; prices adjusted for dividends almost never are. */
export function looksUnadjusted({ kind, income, values }: Column): boolean {
  if (kind !== 'prices' || income) return income === 'left-out';
  let priced = 0;
  let inCents = 0;
  for (let row = 0; row < values.length; row++) {
    priced += Number(isPresent(values[row]));
    inCents += Number(Math.abs(values[row] * 100 - Math.round(values[row] * 100)) < 1e-3);
  }
  return inCents > priced * 0.9;
}

function missingDividends(columns: readonly Column[]): Suspicion[] {
  const series = columns.filter(looksUnadjusted).map(({ name }) => name);
  return series.length > 0 ? [{ check: 'dividends', series }] : [];
}

function survivorship({ dates }: Table, columns: readonly Column[]): Suspicion[] {
  const last = dates[dates.length - 1];
  if (columns.length < UNIVERSE.fewestSeries || last - dates[0] < UNIVERSE.fewestDays) return [];
  const ended = columns.filter(({ values }) => last - dates[presentSpan(values)[1]] > UNIVERSE.endedDaysBefore).length;
  if (ended > columns.length / 100) return [];
  return [{ check: 'survivorship', endedCount: ended, seriesCount: columns.length }];
}

function zeroPrices({ dates }: Table, { name, values, zeroDays = [] }: Column): Suspicion[] {
  if (zeroDays.length === 0) return [];
  const isLast = zeroDays[zeroDays.length - 1] > dates[presentSpan(values)[1]];
  return [{ check: 'zero', series: name, days: zeroDays, isLast }];
}

/** Everything suspect in a table. Nothing is changed. */
export function checkData(table: Table): Suspicion[] {
  const columns = table.columns.filter(({ kind }) => hasReturns(kind));
  const assets = columns.filter(({ kind }) => kind !== 'exchange-rates');
  const scratch = new Float64Array(table.dates.length);
  const bySeries = columns.flatMap((column) => {
    const returns = datedReturns(table, column, scratch);
    return [
      ...suddenMoves(table, column, returns),
      ...zeroPrices(table, column),
      ...stalePrices(table, column, returns),
      ...seriesGaps(table, column),
    ];
  });
  const longOnly = assets.filter(({ basis }) => basis === 'total');
  return [
    ...survivorship(table, longOnly),
    ...missingDividends(assets),
    ...duplicateSeries(table, assets),
    ...tableGaps(table),
    ...bySeries,
  ];
}
