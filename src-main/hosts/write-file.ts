import { copyFile, open, rename, rm } from 'node:fs/promises';
import writeFileAtomic from 'write-file-atomic';
import { InputError, errorCode, messageOf } from '../contract/basics/errors';

const CAUSES: Record<string, string> = {
  ENOENT: 'its folder does not exist',
  ENOSPC: 'the disk is full',
  EISDIR: 'it is a folder',
  EACCES: 'you may not write there',
  EPERM: 'it is open in another program, or you may not write there',
  EBUSY: 'it is open in another program',
  EROFS: 'the disk is read-only',
};

async function writing(path: string, work: () => Promise<void>): Promise<void> {
  try {
    await work();
  } catch (error) {
    const cause = CAUSES[errorCode(error)] ?? messageOf(error);
    throw new InputError(
      `"${path}" cannot be written: ${cause}.`,
      'Choose another place. Any earlier file there is unchanged.',
    );
  }
}

/** Replaces the file only once all of it is written. */
export function writeWhole(path: string, bytes: Uint8Array): Promise<void> {
  return writing(path, () => writeFileAtomic(path, Buffer.from(bytes)));
}

/** The same, for a file that may be too large to hold in memory. */
export function copyWhole(from: string, path: string): Promise<void> {
  const unfinished = `${path}.${process.pid}.part`;
  return writing(path, async () => {
    try {
      await copyFile(from, unfinished);
      const copy = await open(unfinished, 'r+');
      await copy.sync().finally(() => copy.close());
      await rename(unfinished, path);
    } finally {
      await rm(unfinished, { force: true });
    }
  });
}
