import { isDeepStrictEqual } from 'node:util';
import type { Table } from '../../contract/data/dataset';
import type { NewVersion } from '../../store/data/datasets';
import type { Library } from '../../store/library/library';

function numbersOf(table: Table | null): unknown {
  return table && [Array.from(table.dates), table.columns.map(({ name, values }) => [name, Array.from(values)])];
}

/** The id of a dataset in use that holds just these values, with no other repairs, whatever it is now called. */
export function sameDatasetIn(
  { datasets }: Library,
  { dataset, outline, adjustments }: NewVersion,
): number | undefined {
  return datasets.list().find((entry) => {
    if (entry.isDeleted || JSON.stringify(entry.outline) !== JSON.stringify(outline)) return false;
    const stored = datasets.read(entry.id, entry.version);
    return (
      isDeepStrictEqual(stored.adjustments, adjustments) &&
      isDeepStrictEqual(numbersOf(stored.dataset.table), numbersOf(dataset.table)) &&
      isDeepStrictEqual(numbersOf(stored.dataset.monthly), numbersOf(dataset.monthly))
    );
  })?.id;
}
