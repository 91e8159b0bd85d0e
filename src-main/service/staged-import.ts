import type { ComputeClient } from '../compute/client';
import type { JobInput } from '../compute/jobs';
import type { Progress } from '../contract/basics/progress';
import type { NewVersion } from '../store/datasets';
import type { Library } from '../store/library';

/**
 * Fetches and writes an import's series a few at a time, so that this process stays free and never holds them all.
 * Nothing refers to them until `commit` stores the version, so a crash on the way leaves the library as it was.
 */
export async function storeInStages<Value>(
  input: JobInput<'stage'>,
  { library, slow }: { library: Library; slow: ComputeClient },
  commit: (version: NewVersion) => Value,
  progress?: Progress,
): Promise<Value> {
  const { version, columnCount } = await slow.run('stage', input, progress);
  if (version.changedTable) return library.transaction(() => commit(version));
  const writtenTable = library.tables.begin(version.dataset.table);
  try {
    for (let from = 0; from < columnCount;) {
      const columns = await slow.run('stagedColumns', { files: input.files, from });
      library.transaction(() => library.tables.append(writtenTable, columns, from));
      from += columns.length;
      progress?.(from / columnCount);
    }
    return library.transaction(() => commit({ ...version, writtenTable }));
  } catch (error) {
    library.dropUnfinished(writtenTable);
    throw error;
  }
}
