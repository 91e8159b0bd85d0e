import { existsSync, renameSync, rmSync } from 'node:fs';
import Sqlite from 'better-sqlite3';
import { errorCode } from '../contract/basics/errors';
import { BackupFolder, writeCopy } from './backups';
import { openForReading, replacementOf, requireSound } from './database';
import { DamagedLibrary, explained } from './faults';
import { TableStore } from './tables';

const LONGEST_WAIT_FOR_READERS_MS = 3000;

/** Copies a library or a backup, if all of it can be read. So a damaged library never displaces a good backup. */
export function copyChecked(from: string, to: string): void {
  const source = openForReading(from);
  try {
    if (source.pragma('user_version', { simple: true }) === 0) throw new DamagedLibrary(from);
    requireSound(source);
    new TableStore(source).verify();
    // This is what makes SQLite flush the copy to the disk.
    source.pragma('synchronous = FULL');
    writeCopy(source, to);
  } catch (error) {
    throw explained(error, errorCode(error).startsWith('SQLITE_CORRUPT') ? from : to);
  } finally {
    source.close();
  }
}

/** Throws if another program has the library open. */
function isSoundAndOursAlone(path: string): boolean {
  const database = new Sqlite(path, { timeout: LONGEST_WAIT_FOR_READERS_MS });
  try {
    // Closing it may write its log into it.
    database.pragma('fullfsync = ON');
    database.exec('PRAGMA locking_mode = EXCLUSIVE; BEGIN EXCLUSIVE; ROLLBACK');
    requireSound(database);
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
      for (const ending of ['-wal', '-shm', ''])
        if (existsSync(path + ending)) renameSync(path + ending, aside + ending);
    }
  } catch (error) {
    rmSync(replacementOf(path), { force: true });
    throw error;
  }
  if (existsSync(replacementOf(path))) renameSync(replacementOf(path), path);
  return aside;
}
