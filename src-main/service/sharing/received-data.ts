// The datasets that come in a colleague's file.
import { CAME_WITH } from '../../contract/library/entries';
import type { NewDataset, NewVersion } from '../../store/data/datasets';
import type { Library } from '../../store/library/library';
import { sameDatasetIn } from '../data/same-dataset';
import { freeDatasetName } from '../stored-work/dataset-names';
import { shownName } from '../../contract/data/adjustments';
import type { Column } from '../../contract/data/dataset';

/** One that the library holds already is used as it is, if `mayBeUsed`. */
export function storeDataset(
  { label, version }: NewDataset,
  library: Library,
  mayBeUsed: (id: number) => boolean = () => true,
): number {
  return (
    sameDatasetIn(library, version, mayBeUsed) ??
    library.datasets.create({ ...label, name: freeDatasetName(label.name, library) }, version)
  );
}

/** The user's own datasets keep being updated, so they cannot be used in place of shared data. */
export function wasReceived(id: number, { datasets }: Library): boolean {
  return datasets.detail(id).versions[0].summary.startsWith(CAME_WITH);
}

/**
 * Whether the new data has all the series of a dataset that was received earlier, each for at least as long. It can
 * then replace that dataset without loss.
 */
export function continues({ dataset, outline }: NewVersion, id: number, library: Library): boolean {
  const own = library.datasets.entry(id);
  if (own.isDeleted || own.outline.frequency !== outline.frequency || !wasReceived(id, library)) return false;
  const { table } = library.datasets.read(id, own.version).dataset;
  const [first, last] = [
    (dates: Int32Array): number => dates[0],
    (dates: Int32Array): number => dates[dates.length - 1],
  ];
  return (
    first(dataset.table.dates) <= first(table.dates) &&
    last(dataset.table.dates) >= last(table.dates) &&
    table.columns.every(({ name, kind }) =>
      dataset.table.columns.some((each) => each.name === name && each.kind === kind),
    )
  );
}

/**
 * Whether a dataset has all the incoming series, with the same values on the dates that both have. A model on the
 * user's own data then stays on that data, and keeps being updated. A dataset that was received earlier must also reach
 * the same last date.
 */
export function covers(id: number, { dataset, adjustments }: NewVersion, library: Library): boolean {
  const own = library.datasets.label(id);
  if (own.isDeleted) return false;
  const [{ table }, directory] = [library.datasets.read(id, own.version).dataset, library.directory()];
  const { dates, columns, frequency } = dataset.table;
  if (wasReceived(id, library) && table.dates[table.dates.length - 1] < dates[dates.length - 1]) return false;
  const rows = new Map(Array.from(table.dates, (day, row) => [day, row]));
  const agrees = ({ name, kind, values }: Column): boolean => {
    const column = directory.columnNamed(id, shownName(adjustments, name), true);
    const stored = table.columns.find((each) => each.name === column && each.kind === kind)?.values;
    const gaps = Array.from(values, (value, row) => value - (stored?.[rows.get(dates[row]) ?? -1] ?? NaN));
    return gaps.includes(0) && gaps.every((gap) => !gap);
  };
  return table.frequency === frequency && columns.length > 0 && columns.every(agrees);
}
