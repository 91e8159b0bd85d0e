// Locking a library, changing its key and taking its lock off. Each writes a whole new file, and then swaps it in at one stroke.
import { rmSync } from 'node:fs';
import { basename } from 'node:path';
import { InputError } from '../../contract/basics/errors';
import { BackupFolder, writeCopy } from '../database/backups';
import { connect, opens } from '../database/connect';
import { holdAlone, makeOneFile, openForReading, requireSound } from '../database/database';
import { DamagedLibrary, LockedLibrary, explained } from '../database/faults';
import { keysFrom, knownKeys, saltOf, useKeys, withKeys, type Key } from '../database/keys';
import { unfinishedPathFor } from '../database/leftovers';
import { renamePatientlySync } from '../database/patient-rename';
import { formerKeysIn } from '../database/rekey';

export class WrongPassphrase extends InputError {
  /** `more` is added to the remedy. */
  constructor(more = '') {
    super(
      'That is neither the passphrase nor the recovery key.',
      `Check Caps Lock, and try again. Nothing was changed. ${more}`.trim(),
    );
  }
}

/** The key of a locked file that this process does not have open. */
export async function keyFor(path: string, typed: string): Promise<Key> {
  const salt = saltOf(path);
  const candidates = salt ? await keysFrom(typed, salt) : [];
  // A wrong key and a damaged first page look alike, but a backup with the same salt has the same key.
  const backups = new BackupFolder(path).allPaths().filter((each) => saltOf(each) === salt);
  const key = candidates.find((each) => [path, ...backups].some((file) => opens(each, file)));
  if (key) return key;
  // A backup with the same salt shows that the salt is sound. Without one, damage cannot be ruled out.
  throw new WrongPassphrase(
    backups.length > 0
      ? ''
      : `If you are sure of it, the start of "${path}" may be damaged. Close Ballast and move that file to another folder. ` +
          'Then restore a backup, under Backups in the app or with "ballast restore".',
  );
}

/** Makes `key` the library's own in this process, with the earlier keys that the library keeps. */
export function useLibraryKey(path: string, key: Key): void {
  useKeys([key]);
  try {
    const database = openForReading(path);
    try {
      useKeys([key, ...formerKeysIn(database)]);
    } finally {
      database.close();
    }
  } catch {
    // The fault is reported when the library is next opened.
  }
}

function requireSoundUnder(key: Key | null, path: string): void {
  withKeys(key ? [key] : knownKeys(), () => {
    const copy = connect(path, { readonly: true });
    try {
      requireSound(copy);
    } finally {
      copy.close();
    }
  });
}

/** Rewrites a library or a backup under `key`, or in the clear. It is refused while another program has the file open. */
export function rekeyFile(path: string, key: Key | null): void {
  const [database, rewritten] = [connect(path), unfinishedPathFor(path)];
  try {
    holdAlone(database);
    if (database.pragma('user_version', { simple: true }) === 0) throw new DamagedLibrary(path);
    // No log may be left to be applied to the new file.
    makeOneFile(database);
    database.pragma('synchronous = FULL');
    writeCopy(database, rewritten, key);
    requireSoundUnder(key, rewritten);
    // On other systems it stays open until the swap, so that no other program can write to the old file in between.
    if (process.platform === 'win32') database.close();
    renamePatientlySync(rewritten, path);
  } finally {
    database.close();
    rmSync(rewritten, { force: true });
  }
}

/** The copies in the library's folder of backups that open with no passphrase, or with an earlier one. */
export function weakerBackups(libraryPath: string, { salt }: Key): { plain: string[]; older: string[] } {
  const paths = new BackupFolder(libraryPath).allPaths();
  const namesOf = (isOne: (own: string | null) => boolean): string[] =>
    paths.filter((path) => isOne(saltOf(path))).map((path) => basename(path));
  return { plain: namesOf((own) => own === null), older: namesOf((own) => own !== null && own !== salt) };
}

/** Puts each backup under the library's key. One that is damaged, or whose key is not known, stays as it is. */
export function lockBackups(libraryPath: string, key: Key): void {
  for (const path of new BackupFolder(libraryPath).allPaths().filter((each) => saltOf(each) !== key.salt)) {
    try {
      rekeyFile(path, key);
    } catch (error) {
      if (!isBeyondReach(error)) throw error;
    }
  }
}

function isBeyondReach(error: unknown): boolean {
  return [DamagedLibrary, LockedLibrary].some((kind) => explained(error, '') instanceof kind);
}
