import { constants, copyFile, open, rm, stat, writeFile } from 'node:fs/promises';
import { InputError, errorCode, messageOf } from '../../contract/basics/errors';
import { renamePatiently } from '../../store/database/patient-rename';
import { placeForOutput, type OutputPlace } from './protected-files';

const CAUSES: Record<string, string> = {
  ENOENT: 'its folder does not exist',
  ENOSPC: 'the disk is full',
  EEXIST: 'a file has the name of its folder',
  ENOTDIR: 'a file has the name of its folder',
  EISDIR: 'it is a folder',
  EACCES: 'you may not write there',
  EPERM: 'it is open in another program, or you may not write there',
  EBUSY: 'it is open in another program',
  EROFS: 'the disk is read-only',
};

export function notWritten(path: string, error: unknown): InputError {
  return new InputError(
    `"${path}" cannot be written: ${CAUSES[errorCode(error)] ?? messageOf(error)}.`,
    'Put that right, or choose another place. Any earlier file there is unchanged.',
  );
}

async function replacing(
  { path, destination, unfinished }: OutputPlace,
  write: (unfinished: string) => Promise<void>,
): Promise<void> {
  try {
    await write(unfinished);
    const written = await open(unfinished, 'r+');
    await written.sync().finally(() => written.close());
    await renamePatiently(unfinished, destination);
  } catch (error) {
    await rm(unfinished, { force: true }).catch(() => {});
    throw notWritten(path, error);
  }
}

/** Replaces the file only once all of it is written, and keeps it as private as it was. */
export async function writeWhole(path: string, bytes: Uint8Array): Promise<void> {
  const mode = (await stat(path).catch(() => null))?.mode;
  await replacing(placeForOutput(path), (unfinished) =>
    writeFile(unfinished, bytes, { mode: mode && mode | constants.S_IWUSR }),
  );
}

/** The same for a backup, which may be too large to hold in memory. */
export async function copyBackup(from: string, path: string): Promise<void> {
  await replacing(placeForOutput(path, true), (unfinished) => copyFile(from, unfinished));
}
