// On Windows, a virus scanner or an indexer opens each new file for a moment, and a rename fails while it does.
import { renameSync } from 'node:fs';
import { rename } from 'node:fs/promises';
import { setTimeout } from 'node:timers/promises';
import { errorCode } from '../../contract/basics/errors';

const PAUSES_MS = [20, 50, 100, 200, 400, 800, 1500, 2000];
const CODES_OF_A_HELD_FILE = ['EPERM', 'EACCES', 'EBUSY'];

/** Throws the error unless waiting may help. */
function pauseAfter(error: unknown, failures: number): number {
  const mayBeHeld = process.platform === 'win32' && CODES_OF_A_HELD_FILE.includes(errorCode(error));
  if (mayBeHeld && failures < PAUSES_MS.length) return PAUSES_MS[failures];
  throw error;
}

export async function renamePatiently(from: string, to: string): Promise<void> {
  for (let failures = 0; ; failures++) {
    try {
      return await rename(from, to);
    } catch (error) {
      await setTimeout(pauseAfter(error, failures));
    }
  }
}

/** For the library's own files. It is synchronous, so that nothing can open them between two moves. */
export function renamePatientlySync(from: string, to: string): void {
  for (let failures = 0; ; failures++) {
    try {
      return renameSync(from, to);
    } catch (error) {
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pauseAfter(error, failures));
    }
  }
}
