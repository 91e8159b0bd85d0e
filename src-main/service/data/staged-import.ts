import type { JobInput, Lane } from '../../compute/jobs';
import type { Progress } from '../../contract/basics/progress';
import type { NewVersion } from '../../store/data/datasets';
import type { Library } from '../../store/library/library';

/**
 * The compute process writes an import's series itself, so that this process stays free and never holds them. Nothing
 * refers to them until `commit` stores the version, so a crash on the way leaves the library as it was.
 */
export async function storeInStages<Value>(
  input: JobInput<'stage'>,
  { library, slow }: { library: Library; slow: Lane },
  commit: (version: NewVersion) => Value,
  progress?: Progress,
): Promise<Value> {
  const version = await slow.run('stage', input, progress);
  if (version.changedTable) return library.transaction(() => commit(version));
  const writtenTable = library.tables.begin(version.dataset.table);
  try {
    await slow.run('writeStaged', { files: input.files, into: writtenTable }, progress);
    return library.transaction(() => commit({ ...version, writtenTable }));
  } catch (error) {
    library.dropUnfinished(writtenTable);
    throw error;
  }
}
