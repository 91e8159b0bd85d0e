import { isDeepStrictEqual } from 'node:util';
import type { Column, Table } from '../../contract/data/dataset';
import type { NewVersion } from '../../store/data/datasets';
import type { Library } from '../../store/library/library';

function numbersOf(table: Table | null): unknown {
  const lanesOf = ({ values, account }: Column): number[][] =>
    [values, ...(account ? [account.values, account.flows] : [])].map((lane) => Array.from(lane, (value) => value + 0));
  return table && [Array.from(table.dates), table.columns.map((column) => [column.name, lanesOf(column)])];
}

/** The id of a dataset in use that holds just these values and facts, with no other repairs, whatever it is now called. */
export function sameDatasetIn(
  { datasets }: Library,
  { dataset, outline, adjustments }: NewVersion,
  mayBeUsed: (id: number) => boolean,
): number | undefined {
  return datasets.list().find((entry) => {
    if (entry.isDeleted || JSON.stringify(entry.outline) !== JSON.stringify(outline)) return false;
    if (!mayBeUsed(entry.id)) return false;
    const stored = datasets.read(entry.id, entry.version);
    return (
      isDeepStrictEqual(stored.adjustments, adjustments) &&
      isDeepStrictEqual(stored.dataset.attributes, dataset.attributes) &&
      isDeepStrictEqual(numbersOf(stored.dataset.table), numbersOf(dataset.table)) &&
      isDeepStrictEqual(numbersOf(stored.dataset.monthly), numbersOf(dataset.monthly))
    );
  })?.id;
}
