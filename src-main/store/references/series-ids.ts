import { importedName, type Adjustments } from '../../contract/data/adjustments';
import type { DatasetOutline } from '../../contract/data/dataset';
import type { Database } from '../database/database';
import { nextId } from '../database/ids';
import { sealedInserter } from '../database/seals';

/** A series, by the name that it was imported under. No rename, update or repair changes that one. */
export interface ImportedColumn {
  dataset: number;
  column: string;
}

/** The imported names of a version's series, including the excluded ones. */
export function importedNames({ series }: DatasetOutline, adjustments: Adjustments): string[] {
  const names = [...series.map(({ name }) => name), ...adjustments.exclusions.map((each) => each.series)];
  return [...new Set(names.map((name) => importedName(adjustments, name)))];
}

/** Gives an id to each series of a version that has none yet. */
export function identifySeries(
  database: Database,
  dataset: number,
  outline: DatasetOutline,
  adjustments: Adjustments,
): void {
  const known = new Set(database.prepare('SELECT series FROM instruments WHERE dataset_id = ?').pluck().all(dataset));
  const insert = sealedInserter(database, 'instruments', ['id', 'dataset_id', 'series']);
  let id = nextId(database, 'instruments');
  for (const series of importedNames(outline, adjustments))
    if (!known.has(series)) insert({ id: id++, dataset_id: dataset, series });
}
