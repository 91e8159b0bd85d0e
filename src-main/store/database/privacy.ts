// On Windows these modes mean nothing, and the library's folder in the user's profile keeps others out.
import { accessSync, chmodSync, constants, existsSync, mkdirSync, statSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';

export const PRIVATE_FILE = 0o600;
const PRIVATE_FOLDER = 0o700;

export function makePrivateFolder(path: string): void {
  mkdirSync(path, { recursive: true, mode: PRIVATE_FOLDER });
}

/** SQLite keeps the mode of an empty file that it is given, and passes it on to the files beside it. */
export function makePrivateFile(path: string): void {
  writeFileSync(path, '', { flag: 'a', mode: PRIVATE_FILE });
}

/** Makes private a file that an earlier release created. */
export function keepPrivate(path: string): void {
  try {
    chmodSync(path, statSync(path).isDirectory() ? PRIVATE_FOLDER : PRIVATE_FILE);
  } catch {
    // It is not there, is another user's, or lies on a disk that has no modes.
  }
}

/** Whether the file is there, and the system would refuse this user a write to it or beside it. */
export function isReadOnly(path: string): boolean {
  if (!existsSync(path)) return false;
  try {
    for (const each of [path, dirname(path)]) accessSync(each, constants.W_OK);
    return false;
  } catch {
    return true;
  }
}
