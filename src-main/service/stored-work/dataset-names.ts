import { unusedName } from '../../contract/basics/wording';
import type { Library } from '../../store/library/library';

/** The dataset `own` may keep the name that it has. */
export function freeDatasetName(name: string, library: Library, own?: number): string {
  const taken = new Set(
    library.datasets.list().flatMap((entry) => (entry.isDeleted || entry.id === own ? [] : entry.name)),
  );
  return unusedName(name, (candidate) => taken.has(candidate));
}
