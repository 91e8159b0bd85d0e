import { monthOfDay, type Day } from '../../contract/basics/calendar';
import {
  hasReturns,
  isByMonth,
  isoDate,
  recordOfColumn,
  type Column,
  type Dataset,
  type SeriesKind,
  type Table,
} from '../../contract/data/dataset';
import type { ChartExhibit, Exhibit, NoteExhibit, TableExhibit, TableRow } from '../../contract/exhibits/exhibit';
import { datedReturns } from '../../core/series/columns';
import { compact, type DailySeries } from '../../core/series/daily';
import { returnSeriesOf } from '../../core/series/imported-series';
import { presentMonths, valuesAt } from '../../core/series/monthly';
import { calendarYears } from '../../core/stats/returns/calendar-years';
import { presentSpan } from '../../core/stats/basics/missing';
import { figure } from '../../core/stats/returns/performance';
import { wealthPath } from '../../core/stats/returns/wealth';
import { dayLabel, monthLabel } from '../../display/languages/reader';
import { basisNote } from '../building/basis-note';
import { accountExhibits } from './statement-exhibits';

const MOST_STRETCHES_DRAWN = 800;

const MEASURES: Record<SeriesKind, string> = {
  prices: 'Price, log scale',
  returns: 'Growth of 1, log scale',
  yield: 'Yearly yield',
  levels: 'Level',
  'exchange-rates': 'Exchange rate',
};

/** The rows worth drawing: the ends, and the lowest and highest of each stretch, so that no spike is lost. */
function rowsToDraw(values: Float64Array): number[] {
  const stretch = Math.ceil(values.length / MOST_STRETCHES_DRAWN);
  const rows = new Set([0, values.length - 1]);
  for (let start = 0; start < values.length; start += stretch) {
    let [low, high] = [start, start];
    for (let row = start; row < Math.min(start + stretch, values.length); row++) {
      if (values[row] < values[low]) low = row;
      if (values[row] > values[high]) high = row;
    }
    rows.add(low).add(high);
  }
  return [...rows].sort((a, b) => a - b);
}

function drawnPath(table: Table, column: Column): DailySeries {
  if (column.kind !== 'returns') return compact(table.dates, column.values);
  const { days, values } = datedReturns(table, column);
  return { days, values: wealthPath(values) };
}

export function seriesChart(table: Table, column: Column): ChartExhibit | null {
  const { days, values } = drawnPath(table, column);
  if (days.length === 0) return null;
  const label = (day: Day): string => (isByMonth(table.frequency) ? monthLabel(monthOfDay(day)) : dayLabel(day));
  const rows = rowsToDraw(values);
  return {
    type: 'chart',
    id: 'series',
    title: column.name,
    subtitle: `${column.account ? 'Time-weighted index, log scale' : MEASURES[column.kind]}, ${label(days[0])} to ${label(days[days.length - 1])}`,
    dates: rows.map((row) => isoDate(days[row], table.frequency)),
    unit: column.kind === 'yield' ? 'percent' : 'ratio',
    scale: column.kind === 'prices' || column.kind === 'returns' ? 'log' : 'linear',
    width: 'full',
    series: [{ name: column.name, colour: 0, style: 'line', values: rows.map((row) => values[row]) }],
  };
}

const YEARS_SHOWN = 8;

function recentYears(dataset: Dataset, column: Column): TableExhibit | null {
  if (!hasReturns(column.kind) || ['quarterly', 'yearly'].includes(dataset.table.frequency)) return null;
  const { monthly, partial, stale, basis } = returnSeriesOf(dataset, column);
  const months = presentMonths(monthly);
  const years = calendarYears(months, valuesAt(monthly, months), { partial, stale }).slice(-YEARS_SHOWN);
  if (years.length === 0) return null;
  const row: TableRow = {
    label: basis === 'excess' ? 'Return over cash' : 'Return',
    unit: 'percent',
    values: years.map(({ total }) => figure(total)),
  };
  return {
    type: 'table',
    id: 'series-years',
    title: 'Calendar years',
    subtitle: `${years[0].year} to ${years[years.length - 1].year}`,
    columns: years.map(({ year, isPartial }) => ({ label: isPartial ? `${year} (partial)` : String(year) })),
    rows: [row],
    footnotes: [],
  };
}

function seriesBasis({ table }: Dataset, column: Column): NoteExhibit[] {
  const last = presentSpan(column.values)[1];
  if (last < 0 || !hasReturns(column.kind)) return [];
  const subjects = [{ name: column.name, record: recordOfColumn(column) }];
  return [{ ...basisNote({ subjects, currency: column.currency ?? null, lastDay: table.dates[last] }), advice: [] }];
}

/** One imported series, as the library shows it. */
export function seriesExhibits(dataset: Dataset, column: Column): Exhibit[] {
  return [
    seriesChart(dataset.table, column),
    recentYears(dataset, column),
    ...accountExhibits(dataset.table, column),
    ...seriesBasis(dataset, column),
  ].filter((exhibit) => exhibit !== null);
}
