// Unfinished files and folders carry their process's id in their name, so that those of a killed process can be
// recognised.
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { errorCode } from '../../contract/basics/errors';

const LEFTOVER = /^(?:\.ballast-(\d+)-\w+\.part(?:-journal)?|ballast-(\d+)-work-\w{6})$/;

export function isAnotherProcess(pid: number): boolean {
  try {
    return pid !== process.pid && process.kill(pid, 0);
  } catch (error) {
    return errorCode(error) === 'EPERM';
  }
}

/** Where to write a file until it is whole. */
export function unfinishedPathFor(path: string): string {
  return join(dirname(path), `.ballast-${process.pid}-${process.hrtime.bigint().toString(36)}.part`);
}

/** Only the user can read it. */
export function temporaryFolder(): string {
  return mkdtempSync(join(tmpdir(), `ballast-${process.pid}-work-`));
}

/** Removes what processes that have ended left in a folder. */
export function sweep(folder: string): void {
  try {
    for (const name of readdirSync(folder)) {
      const [, ofFile, ofFolder] = LEFTOVER.exec(name) ?? [];
      const pid = Number(ofFile ?? ofFolder);
      if (pid > 0 && pid !== process.pid && !isAnotherProcess(pid)) removeIfAllowed(join(folder, name));
    }
  } catch {
    // There is no such folder.
  }
}

function removeIfAllowed(path: string): void {
  try {
    rmSync(path, { recursive: true, force: true });
  } catch {
    // It is another user's, or the disk is read-only.
  }
}
