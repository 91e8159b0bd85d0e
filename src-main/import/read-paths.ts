import { readdirSync, realpathSync, statSync } from 'node:fs';
import { basename, join, sep } from 'node:path';
import { InputError, errorCode, messageOf } from '../contract/basics/errors';
import { LargeFile } from './large-file';
import { requireWithin } from './limits';
import { SEALED_ENDING, readWhole } from './sealed-files';
import { isDataFile, type Source } from './unpack';

export interface NamedPath {
  name: string;
  path: string;
}

const LARGE_FILE_BYTES = 1 << 26;

/** Shared by the whole process, so that no command's output can overwrite a file that it has read. */
const inputs = new Set<string | undefined>();

/** The same for every name and link that a file has; undefined if there is no file. */
export function identityOf(path: string): string | undefined {
  try {
    const stats = statSync(path, { bigint: true });
    return stats.isFile() ? (stats.ino ? `${stats.dev} ${stats.ino}` : realpathSync.native(path)) : undefined;
  } catch {
    return undefined;
  }
}

export function noteInput(path: string): void {
  inputs.add(identityOf(path));
}

export function wasRead(path: string): boolean {
  return inputs.has(identityOf(path) ?? 'none');
}

/** Runs a read of `path`, and explains a failure in the user's terms. */
export function accessingFile<Value>(path: string, work: () => Value): Value {
  noteInput(path);
  return explainingFailure(path, work);
}

function explainingFailure<Value>(path: string, work: () => Value): Value {
  try {
    return work();
  } catch (error) {
    const code = errorCode(error);
    if (code === 'ENOENT' || code === 'ENOTDIR')
      throw new InputError(`There is no file at "${path}".`, 'Check its name and its folder.');
    if (code === 'EISDIR') throw new InputError(`"${path}" is a folder.`, 'Name a file.');
    throw new InputError(
      `"${path}" cannot be read (${code || messageOf(error)}).`,
      'Close any program that has it open, and check that you may read it.',
    );
  }
}

/** The file at `path`, or the data files in the folder there. */
export function filesAt(path: string): NamedPath[] {
  if (!accessingFile(path, () => statSync(path)).isDirectory()) return [{ name: basename(path), path }];
  const names = accessingFile(path, () => readdirSync(path, { recursive: true, encoding: 'utf8' })).map((name) =>
    name.replaceAll(sep, '/'),
  );
  return names
    .filter(isDataFile)
    .sort()
    .map((name) => ({ name, path: join(path, name) }))
    .filter((file) => accessingFile(file.path, () => statSync(file.path)).isFile());
}

/** Checks the size before reading a byte, so that a refusal is quick. */
export function loadSources(files: readonly NamedPath[]): Source[] {
  const found = files.map(({ path }) => accessingFile(path, () => statSync(path)));
  requireWithin(
    'bytes',
    found.reduce((total, { size }) => total + size, 0),
  );
  return files.map(({ name, path }, place) => ({
    name,
    bytes:
      found[place].size >= LARGE_FILE_BYTES && !path.endsWith(SEALED_ENDING)
        ? new LargeFile(path, found[place], (work) => explainingFailure(path, work))
        : explainingFailure(path, () => readWhole(path)),
  }));
}
