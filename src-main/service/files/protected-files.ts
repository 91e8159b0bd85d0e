// No output may take the place of a library, its backups, or a file that this process has read.
import { closeSync, openSync, readSync, realpathSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { InputError } from '../../contract/basics/errors';
import { identityOf, wasRead } from '../../import/read-paths';
import { BackupFolder } from '../../store/database/backups';
import { APPLICATION_ID, filesOf, replacementOf } from '../../store/database/database';
import { saltOf } from '../../store/database/keys';
import { sweep, unfinishedPathFor } from '../../store/database/leftovers';
import { Log } from './log';

const APPLICATION_ID_AT = 68;
const libraries = new Set<string>();

export function protectLibrary(path: string): void {
  libraries.add(path);
}

/** Where the path leads through any links, even if there is no file there yet. */
function destinationOf(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    const whole = resolve(path);
    return dirname(whole) === whole ? whole : join(destinationOf(dirname(whole)), basename(whole));
  }
}

function isSameFile(a: string, b: string): boolean {
  return destinationOf(a) === destinationOf(b) || (identityOf(a) ?? 'none') === identityOf(b);
}

function isLibrary(path: string): boolean {
  const header = Buffer.alloc(APPLICATION_ID_AT + 4);
  try {
    const file = openSync(path, 'r');
    readSync(file, header);
    closeSync(file);
  } catch {
    return false;
  }
  if (saltOf(path)) return true;
  return header.includes('SQLite format 3') && header.readUInt32BE(APPLICATION_ID_AT) === APPLICATION_ID;
}

function whatIsAt(path: string, isBackup: boolean): string | undefined {
  for (const library of libraries) {
    if (isSameFile(path, library)) return 'the library itself';
    const own = [...filesOf(destinationOf(library)), replacementOf(library), new Log(library).path];
    if (own.some((file) => isSameFile(path, file))) return "one of the library's own files";
    if (new BackupFolder(library).allPaths().some((file) => isSameFile(path, file)))
      return "one of the library's backups";
  }
  if (wasRead(path)) return 'a file that this command reads';
  // Checked last, since opening and closing a library that this process is using would release its locks.
  return !isBackup && identityOf(path) && isLibrary(path) ? 'a Ballast library or backup' : undefined;
}

export interface OutputPlace {
  path: string;
  /** Where the path leads. */
  destination: string;
  /** Where to write until the file is whole. */
  unfinished: string;
}

/** Refuses a protected file. A backup may replace an earlier one that the user keeps elsewhere. */
export function placeForOutput(path: string, isBackup = false): OutputPlace {
  const found = whatIsAt(path, isBackup);
  if (found) throw new InputError(`"${path}" is ${found}.`, 'Name another file. Nothing was written there.');
  const destination = destinationOf(path);
  sweep(dirname(destination));
  return { path, destination, unfinished: unfinishedPathFor(destination) };
}
