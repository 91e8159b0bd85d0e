import { cellAt, sampleIndices, type Grid } from '../cells/grid';
import { textOf } from '../values/cell';
import { fieldOf } from '../vocabulary/fields';
import { namesCode, namesName } from '../vocabulary/labels';
import type { Headers } from './headers';

const DATES_PROBED = 12;

/** Rows that share a date, for a few of the dates that have several. */
function rowsSharingDates(rows: readonly number[], days: Int32Array): number[][] {
  const counts = new Map<number, number>();
  for (const day of days) counts.set(day, (counts.get(day) ?? 0) + 1);
  const repeated = [...counts.keys()].filter((day) => (counts.get(day) ?? 0) > 1);
  const step = Math.ceil(repeated.length / DATES_PROBED);
  const probed = new Map(repeated.filter((_, index) => index % step === 0).map((day): [number, number[]] => [day, []]));
  days.forEach((day, index) => probed.get(day)?.push(rows[index]));
  return [...probed.values()];
}

/** The columns that say whose row it is, in a table with one row for each instrument and date. Empty for any other table. */
export function findIdColumns(
  grid: Grid,
  rows: readonly number[],
  days: Int32Array,
  headers: Headers,
  textColumns: readonly number[],
): number[] {
  const labelOf = (column: number): string => headers.columns[column].label;
  const coded = [...headers.columns.keys()].filter(
    (column) => namesCode(labelOf(column)) && fieldOf(labelOf(column)) !== 'statistical',
  );
  const width = Math.max(0, ...coded, ...textColumns) + 1;
  const sample = sampleIndices(rows.length).map((index) => grid.row(rows[index], width));
  const distinctIn = (column: number): number => new Set(sample.map((cells) => textOf(cellAt(cells, column)))).size;
  const isWholeNumbers = (column: number): boolean =>
    sample.every((cells) => /^\d+$/.test(textOf(cellAt(cells, column))));
  const codes = coded.filter((column) => textColumns.includes(column) || isWholeNumbers(column));
  const names = textColumns.filter((column) => namesName(labelOf(column)));
  const isTimeOfDay = (column: number): boolean => /^\d\d?:\d\d/.test(textOf(cellAt(sample[0], column)));
  const texts = textColumns.filter((column) => !isTimeOfDay(column));
  const candidates = [...new Set([...codes, ...names, ...texts, ...(isWholeNumbers(0) ? [0] : [])])];
  if (candidates.length === 0) return [];

  const groups = rowsSharingDates(rows, days).map((shared) => shared.map((row) => grid.row(row)));
  const isHeadedAsName = (column: number): boolean => codes.includes(column) || names.includes(column);
  const separates = (columns: number[]): boolean => {
    const keys = groups.map((group) =>
      group.map((cells) => columns.map((column) => textOf(cellAt(cells, column))).join('\n')),
    );
    const [total, distinctWithinDates] = [keys.flat().length, keys.reduce((sum, own) => sum + new Set(own).size, 0)];
    // A row number also differs within a date, but unlike a name it never repeats.
    const comesBack =
      new Set(keys.flat()).size < total || (groups.length === 1 && distinctIn(columns[0]) < sample.length);
    // In a list of one day's prices, a name does not repeat either.
    const isList = groups.length <= 2 && total >= rows.length / 2 && isHeadedAsName(columns[0]);
    return distinctWithinDates >= total * 0.9 && (comesBack || isList);
  };
  const pairs = candidates
    .slice(0, 6)
    .flatMap((first, index) => candidates.slice(index + 1, 6).map((second) => [first, second]));
  const separating = groups.length > 0 && [...candidates.map((column) => [column]), ...pairs].find(separates);
  if (separating) return separating;
  // In a list of one day's prices, a fund that is late has a date to itself.
  const listed = rows.length === 2 ? names.find((column) => distinctIn(column) === 2) : undefined;
  const constant =
    listed ??
    [...codes, ...names].find((column) => distinctIn(column) === 1 && textOf(cellAt(sample[0], column)) !== '');
  const code =
    constant ?? codes.find((column) => textColumns.includes(column) && distinctIn(column) <= sample.length / 2);
  return code === undefined ? [] : [code];
}
