import { setImmediate } from 'node:timers/promises';
import { mappingText } from '../../contract/data/mapping';
import type { NamedPath } from '../../import/read-paths';
import { stemOf } from '../../import/unpack';
import type { NewVersion } from '../../store/data/datasets';
import { continueSampleAccounts } from '../accounts/sample-accounts';
import type { HandlersOf, ServiceContext } from '../context';
import { storeInStages } from './staged-import';
import { producedFile } from '../files/produced-file';
import { parseMapping } from '../files/read-mapping';
import type { LocalFile } from '../files/uploads';
import { freeDatasetName } from '../stored-work/dataset-names';

const LONGEST_SUGGESTED_NAME = 120;
const LARGE_IMPORT_BYTES = 10_000_000;

/** The folder that the files came from, or else the first file's name. */
export function nameFor(files: readonly NamedPath[]): string {
  const [folder, ...rest] = files[0].name.split('/');
  return (
    (rest.length > 0 && files.length > 1 ? folder : stemOf(files[0].name)).slice(0, LONGEST_SUGGESTED_NAME) ||
    'Imported data'
  );
}

/** Makes them the current uploads, and returns their ids. */
export async function takeFiles(files: readonly LocalFile[], { uploads, slow }: ServiceContext): Promise<number[]> {
  uploads.discard();
  slow.warmUp();
  const ids: number[] = [];
  // A folder may hold thousands, so other calls get a turn after each.
  for (const file of files) ids.push(await setImmediate(uploads.take(file)));
  return ids;
}

export const importHandlers: HandlersOf<'upload' | 'import' | 'jobs'> = {
  'upload.begin'({ name, size }, { uploads, slow }) {
    const id = uploads.begin(name, size);
    slow.warmUp();
    return { id };
  },

  async 'upload.appendBytes'({ id, bytes }, { uploads }) {
    await uploads.append(id, bytes);
    return null;
  },

  'upload.discard'(_, { uploads }) {
    uploads.discard();
    return null;
  },

  'import.match': ({ files }, { uploads, slow }, progress) =>
    slow.run('findContinuations', { files: uploads.paths(files) }, progress),

  async 'import.preview'({ files: ids, ...input }, { uploads, slow, library }, progress) {
    const files = uploads.paths(ids);
    const { layoutKeys, ...preview } = await slow.run('preview', { files, ...input }, progress);
    if (layoutKeys) uploads.layoutKeys.set(ids[0], layoutKeys);
    return { ...preview, suggestedName: freeDatasetName(nameFor(files), library) };
  },

  'import.shareMapping': ({ mapping }) =>
    producedFile(`${mapping.name} mapping`, 'json', Buffer.from(mappingText(mapping))),

  'import.openMapping': ({ name, text }) => parseMapping(name, text),

  async 'import.commit'({ files, choices, into, answers, name, keepsUploads }, context, progress) {
    const { uploads, slow, library } = context;
    function commit(version: NewVersion): number {
      // Throws if a file has changed while it was being read.
      uploads.paths(files);
      const layoutKeys = uploads.layoutKeys.get(files[0]);
      const label = { name: freeDatasetName(name, library), description: '', isSimulated: false };
      if (into !== undefined) library.datasets.addVersion(into, version);
      const id = into ?? library.datasets.create(label, version);
      if (layoutKeys) library.layouts.remember(layoutKeys, choices, id);
      return id;
    }
    const id = await storeInStages({ files: uploads.paths(files), choices, into, answers }, context, commit, progress);
    uploads.noteStored(files);
    if (into !== undefined) await continueSampleAccounts(into, context);
    if (keepsUploads) return { id };
    if (uploads.totalSize > LARGE_IMPORT_BYTES) slow.retire();
    uploads.discard();
    return { id };
  },

  'jobs.cancel'(_, { slow }) {
    slow.cancel();
    return null;
  },
};
