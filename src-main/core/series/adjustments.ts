import { parseIsoDay } from '../../contract/basics/calendar';
import { InputError } from '../../contract/basics/errors';
import { quoted } from '../../contract/basics/wording';
import type { Adjustments, Exclusion } from '../../contract/data/adjustments';
import type { Column, Dataset, Table } from '../../contract/data/dataset';
import { countUpTo } from '../stats/range';
import { findColumn } from './return-series';

function excludeRows(table: Table, column: Column, exclusions: Exclusion[]): Column {
  const values = column.values.slice();
  const breaks: number[] = [];
  for (const { date = '', until = date, returnOnly } of exclusions) {
    const start = countUpTo(table.dates, parseIsoDay(date) - 1);
    const end = countUpTo(table.dates, parseIsoDay(until));
    if (end <= start) {
      throw new InputError(
        `${quoted(column.name)} has nothing on ${date} to exclude.`,
        'Give a date that the data has.',
      );
    }
    if (returnOnly && column.kind !== 'returns') for (let row = start; row < end; row++) breaks.push(row);
    else values.fill(NaN, start, end);
  }
  return { ...column, values, breaks };
}

/** A copy without what the user excluded. The dataset itself is left whole, so that an exclusion can be undone. */
export function applyExclusions(dataset: Dataset, exclusions: readonly Exclusion[]): Dataset {
  const { table } = dataset;
  const bySeries = Map.groupBy(exclusions, ({ series }) => findColumn(table, series).name);
  const columns = table.columns.flatMap((column) => {
    const own = bySeries.get(column.name);
    if (!own) return [column];
    return own.some(({ date }) => date === undefined) ? [] : [excludeRows(table, column, own)];
  });
  return { ...dataset, table: { ...table, columns } };
}

/** The dataset as studies see it. */
export function applyAdjustments(dataset: Dataset, { exclusions, bases }: Adjustments): Dataset {
  const chosen = new Map(bases.map(({ series, basis }) => [findColumn(dataset.table, series).name, basis]));
  const table: Table = {
    ...dataset.table,
    columns: dataset.table.columns.map((column) => ({ ...column, basis: chosen.get(column.name) ?? column.basis })),
  };
  return applyExclusions({ ...dataset, table }, exclusions);
}
