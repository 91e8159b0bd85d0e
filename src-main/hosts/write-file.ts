import writeFileAtomic from 'write-file-atomic';
import { InputError, messageOf } from '../contract/errors';

const CAUSES: Record<string, string> = {
  ENOENT: 'its folder does not exist',
  ENOSPC: 'the disk is full',
  EISDIR: 'it is a folder',
  EACCES: 'you may not write there',
  EPERM: 'it is open in another program, or you may not write there',
  EBUSY: 'it is open in another program',
  EROFS: 'the disk is read-only',
};

/** Replaces the file only once all of it is written. */
export async function writeWhole(path: string, bytes: Uint8Array): Promise<void> {
  try {
    await writeFileAtomic(path, Buffer.from(bytes));
  } catch (error) {
    const cause = (error instanceof Error && 'code' in error && CAUSES[String(error.code)]) || messageOf(error);
    throw new InputError(
      `"${path}" cannot be written: ${cause}.`,
      'Choose another place. Any earlier file there is unchanged.',
    );
  }
}
