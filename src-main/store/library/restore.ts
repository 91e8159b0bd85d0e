import { existsSync, rmSync } from 'node:fs';
import { errorCode } from '../../contract/basics/errors';
import { BackupFolder, writeCopy } from '../database/backups';
import { findDamage, type Damage } from './damage';
import { filesOf, holdAlone, makeOneFile, openForReading, replacementOf, requireSound } from '../database/database';
import { connect } from '../database/connect';
import type { Key } from '../database/keys';
import { DamagedLibrary, explained } from '../database/faults';
import { renamePatientlySync } from '../database/patient-rename';

/**
 * Checks a whole library or backup, and then copies it to the path that `placeFor` returns, if any. Checking first
 * means that a damaged library never displaces a good backup. The copy is encrypted with `key`, if one is given.
 */
export function copyChecked(from: string, placeFor: (damage: Damage[]) => string | null, key?: Key | null): Damage[] {
  const source = openForReading(from);
  let to: string | null = null;
  try {
    if (source.pragma('user_version', { simple: true }) === 0) throw new DamagedLibrary(from);
    requireSound(source, from);
    const damage = findDamage(source);
    to = placeFor(damage);
    if (source.inTransaction) source.exec('COMMIT');
    // This is what makes SQLite flush the copy to the disk.
    source.pragma('synchronous = FULL');
    if (to) writeCopy(source, to, key);
    return damage;
  } catch (error) {
    throw explained(error, errorCode(error).startsWith('SQLITE_CORRUPT') ? from : (to ?? from));
  } finally {
    source.close();
  }
}

/** Throws if another program has the library open. */
function isSoundAndOursAlone(path: string): boolean {
  const database = connect(path);
  try {
    holdAlone(database);
    requireSound(database);
    // So that reading it as a backup makes no files beside it.
    makeOneFile(database);
    return database.pragma('user_version', { simple: true }) !== 0;
  } catch (error) {
    if (explained(error, path) instanceof DamagedLibrary) return false;
    throw error;
  } finally {
    database.close();
  }
}

/**
 * Moves the closed library in among its backups, and puts its replacement in its place if there is one.
 * Gives the old library's new path. After a crash between the two moves, the next start makes the second.
 */
export function replaceLibrary(path: string): string | null {
  let aside: string | null = null;
  try {
    // A write-ahead log goes even if its library has gone, or it would be applied to the replacement.
    if (existsSync(path) || existsSync(`${path}-wal`)) {
      aside = new BackupFolder(path).newPath(existsSync(path) && isSoundAndOursAlone(path) ? 'replaced' : 'damaged');
      for (const file of filesOf(path))
        if (existsSync(file)) renamePatientlySync(file, aside + file.slice(path.length));
    }
  } catch (error) {
    rmSync(replacementOf(path), { force: true });
    throw error;
  }
  if (existsSync(replacementOf(path))) renamePatientlySync(replacementOf(path), path);
  return aside;
}
