import { readdir, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { InputError } from '../../contract/basics/errors';
import { byCodePoint } from '../../contract/basics/wording';
import type { NamedPath } from '../../import/read-paths';
import { isDataFile } from '../../import/unpack';

export interface FoundFile extends NamedPath {
  size: number;
  changedAt: number;
}

/** The files that lie directly in a folder and could be imported, the oldest first. */
export async function dataFilesIn(folder: string): Promise<FoundFile[]> {
  const names = await readdir(folder).catch(() => {
    throw new InputError(`The folder "${folder}" cannot be read.`, 'Connect its drive, or choose another folder.');
  });
  const found = await Promise.all(
    names.filter(isDataFile).map(async (name) => {
      const path = join(folder, name);
      const stats = await stat(path).catch(() => null);
      // A download starts as an empty file.
      return stats?.isFile() && stats.size > 0 ? { name, path, size: stats.size, changedAt: stats.mtimeMs } : [];
    }),
  );
  return found.flat().sort((a, b) => a.changedAt - b.changedAt || byCodePoint(a.name, b.name));
}
