import type { Adjustments } from '../../../contract/data/adjustments';
import type { Column, Dataset, Table } from '../../../contract/data/dataset';
import { applyAdjustments } from '../../series/adjustments';
import { presentSpan } from '../../stats/basics/missing';

/** A series of a newer file. */
export interface IncomingSeries {
  /** The file's name, without its folder or ending. */
  file: string;
  heading: string;
  /** The names and codes that its file gives beside the one that it was named by. */
  otherNames: string[];
  table: Table;
  column: Column;
}

/** A series of the dataset, as it was imported. */
export interface KnownSeries {
  column: Column;
  /** The name that the user sees. */
  name: string;
  /** That name, and all the others that it has or had. */
  names: string[];
  currency: string | undefined;
  isExcluded: boolean;
}

export function knownSeries(dataset: Dataset, table: Table, adjustments: Adjustments): KnownSeries[] {
  const excluded = new Set(adjustments.exclusions.flatMap(({ series, date }) => (date === undefined ? series : [])));
  const described = applyAdjustments(dataset, { ...adjustments, exclusions: [], rescales: [] }).table.columns;
  const byImportedName = new Map(dataset.table.columns.map(({ name }, place) => [name, described[place]]));
  return table.columns.map((column) => {
    const { name, aliases = [], currency } = byImportedName.get(column.name) ?? column;
    const names = [
      name,
      column.name,
      ...aliases,
      ...(column.aliases ?? []),
      ...(column.source ? [column.source.heading] : []),
    ];
    return { column, name, names: [...new Set(names)], currency, isExcluded: excluded.has(column.name) };
  });
}

/** Whether a series ran until lately, so that a newer file should have it. */
export function isLive({ dates, frequency }: Table, { values }: Column): boolean {
  const longestSilence = frequency === 'quarterly' || frequency === 'yearly' ? 400 : 95;
  return dates[dates.length - 1] - dates[presentSpan(values)[1]] <= longestSilence;
}
