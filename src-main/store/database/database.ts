import { existsSync, readFileSync, rmSync, statSync, statfsSync } from 'node:fs';
import { dirname } from 'node:path';
import Sqlite from 'better-sqlite3';
import { InputError, errorCode, messageOf } from '../../contract/basics/errors';
import { BackupFolder, writeCopy } from './backups';
import { connect } from './connect';
import { DamagedLibrary, diskIsFull, explained } from './faults';
import { saltOf } from './keys';
import { sweep } from './leftovers';
import { MIGRATIONS } from './migrations';
import { showAsCurrent } from './older-format';
import { renamePatientlySync } from './patient-rename';
import { isReadOnly, keepPrivate, makePrivateFile, makePrivateFolder } from './privacy';
import { addChecksFor } from './seals';

export type Database = Sqlite.Database;

// "BLST", so that another program's database is never taken for a library.
export const APPLICATION_ID = 0x424c5354;
const LONGEST_WAIT_FOR_A_WRITER_MS = 15_000;
const LONGEST_WAIT_FOR_READERS_MS = 3000;
const PAGES_BETWEEN_FLUSHES = 4000;
/** Where the header says whether there is a write-ahead log. */
const JOURNAL_BYTES = [18, 20];

/** The library, and the two files that SQLite keeps beside it while it is open. */
export function filesOf(libraryPath: string): string[] {
  return ['-wal', '-shm', ''].map((ending) => libraryPath + ending);
}

/** Where a checked copy waits until it takes the library's place. */
export function replacementOf(libraryPath: string): string {
  return `${libraryPath}.restored`;
}

function versionOf(database: Database, path: string, newest = MIGRATIONS.length): number {
  const version = Number(database.pragma('user_version', { simple: true }));
  const isBlank = version === 0 && database.prepare('SELECT 1 FROM sqlite_schema').get() === undefined;
  if (!isBlank && database.pragma('application_id', { simple: true }) !== APPLICATION_ID) {
    throw new InputError(`"${path}" is not a Ballast library.`, 'Choose another file. This one was not changed.');
  }
  if (version > newest) {
    throw new InputError(
      `The library at "${path}" was saved by a newer Ballast.`,
      'Update Ballast to open it. The library was not changed.',
    );
  }
  return version;
}

/** Reads every page of the file. */
export function requireSound(database: Database, path = database.name): void {
  if (database.pragma('main.quick_check(1)', { simple: true }) !== 'ok') throw new DamagedLibrary(path);
}

/** Moves all of the write-ahead log into the library's own file. False if a reader or a full disk prevents it. */
export function emptyLog(database: Database): boolean {
  try {
    database.pragma(`busy_timeout = ${LONGEST_WAIT_FOR_READERS_MS}`);
    return database.pragma('wal_checkpoint(TRUNCATE)', { simple: true }) === 0;
  } catch {
    return false;
  } finally {
    database.pragma(`busy_timeout = ${LONGEST_WAIT_FOR_A_WRITER_MS}`);
  }
}

/** Keeps every other program out until this connection closes. Throws if one has the file open. */
export function holdAlone(database: Database): void {
  database.pragma(`busy_timeout = ${LONGEST_WAIT_FOR_READERS_MS}`);
  // Closing the connection may write the log into the file.
  database.pragma('fullfsync = ON');
  database.exec('PRAGMA locking_mode = EXCLUSIVE; BEGIN EXCLUSIVE; ROLLBACK');
}

function migrate(database: Database, migrations: readonly string[]): void {
  database
    .transaction(() => {
      // Read again under the write lock, in case another process has just migrated.
      for (const migration of migrations.slice(versionOf(database, database.name, migrations.length)))
        database.exec(migration);
      database.pragma(`user_version = ${migrations.length}`);
      database.pragma(`application_id = ${APPLICATION_ID}`);
    })
    .immediate();
}

function opening(path: string, open: () => Database, prepare: (database: Database) => void): Database {
  let database: Database | undefined;
  try {
    database = open();
    // On macOS a plain flush leaves the data in the drive's own cache. Other systems ignore this.
    database.pragma('fullfsync = ON');
    addChecksFor(database);
    prepare(database);
    return database;
  } catch (error) {
    database?.close();
    const known = explained(error, path);
    if (known instanceof InputError) throw known;
    throw new InputError(
      `The library at "${path}" cannot be opened: ${messageOf(error)}.`,
      'Check the path and your right to write there. The file was not changed.',
    );
  }
}

export function openForWriting(path: string, migrations = MIGRATIONS): Database {
  const backups = new BackupFolder(path);
  const open = (): Database => {
    if (isReadOnly(path)) throw Object.assign(new Error(), { code: 'EROFS' });
    makePrivateFolder(dirname(path));
    if (!existsSync(path) && existsSync(replacementOf(path))) renamePatientlySync(replacementOf(path), path);
    // SQLite would take a file that has been cut to nothing for a new one.
    if (statSync(path, { throwIfNoEntry: false })?.size === 0 && backups.list().length > 0)
      throw new DamagedLibrary(path);
    if (!existsSync(path)) makePrivateFile(path);
    return connect(path, { timeout: LONGEST_WAIT_FOR_A_WRITER_MS });
  };
  return opening(path, open, (database) => {
    const version = versionOf(database, path, migrations.length);
    filesOf(path).forEach(keepPrivate);
    sweep(dirname(path));
    backups.tidy();
    requireSound(database);
    database.pragma('journal_mode = WAL');
    database.pragma('foreign_keys = ON');
    database.pragma('synchronous = FULL');
    // Each change is copied from the log into the library's own file at once, so that a copy of that file alone is
    // complete.
    database.pragma('wal_autocheckpoint = 1');
    database.pragma('journal_size_limit = 0');
    if (version === migrations.length) return;
    if (version > 0) writeCopy(database, backups.newPath('upgrade'));
    migrate(database, migrations);
  });
}

/**
 * Checks for room first. Rows that reach the log but do not fit in the file would keep the disk full, even after they
 * are dropped.
 */
function requireRoom(database: Database, bytes: number): void {
  const [pageSize, freePages] = ['page_size', 'freelist_count'].map((name) =>
    Number(database.pragma(name, { simple: true })),
  );
  const needed = Math.max(0, bytes - freePages * pageSize) + Math.min(bytes, PAGES_BETWEEN_FLUSHES * pageSize);
  const { bavail, bsize, blocks } = statfsSync(database.name);
  // Some file systems give no size.
  if (blocks > 0 && bavail * bsize < needed) throw diskIsFull();
}

/**
 * A second connection to a library that is open, for rows that nothing refers to yet. They need not reach the disk before
 * the transaction that does refer to them, and the log keeps that order.
 */
export function openForStaging(path: string, bytes: number): Database {
  return opening(
    path,
    () => connect(path, { fileMustExist: true, timeout: LONGEST_WAIT_FOR_A_WRITER_MS }),
    (database) => {
      database.pragma('foreign_keys = ON');
      database.pragma('synchronous = NORMAL');
      database.pragma(`wal_autocheckpoint = ${PAGES_BETWEEN_FLUSHES}`);
      requireRoom(database, bytes);
    },
  );
}

export function requireLibraryAt(path: string): void {
  if (!existsSync(path))
    throw new InputError(
      `There is no library at "${path}".`,
      'Start the app once, or name the library with --library.',
    );
}

/**
 * SQLite makes files beside a library even to read it. If the folder is read-only and no log holds later work, a copy
 * is read in memory.
 */
function connectToRead(path: string): Database {
  const database = connect(path, { readonly: true });
  try {
    database.pragma('schema_version');
    return database;
  } catch (error) {
    database.close();
    const hasLog = Boolean(statSync(`${path}-wal`, { throwIfNoEntry: false })?.size);
    if (hasLog || !/^SQLITE_(CANTOPEN|READONLY|FULL|IOERR_SHM)/.test(errorCode(error))) throw error;
    // A locked library cannot be read in memory.
    if (saltOf(path)) throw error;
    return new Sqlite(readFileSync(path).fill(1, ...JOURNAL_BYTES), { readonly: true });
  }
}

/** A library of an older format is read without being migrated. */
export function openForReading(path: string): Database {
  requireLibraryAt(path);
  return opening(
    path,
    () => connectToRead(path),
    (database) => {
      if (versionOf(database, path) < MIGRATIONS.length) showAsCurrent(database);
    },
  );
}

/** Reads a column that this program wrote as JSON. */
export function fromJson<Value>(text: string): Value {
  return JSON.parse(text) as Value;
}

/** For a connection that has the file to itself. It empties the log of writes into the file, and leaves nothing beside it. */
export function makeOneFile(database: Sqlite.Database): void {
  database.pragma('journal_mode = DELETE');
  // An exclusive connection never uses the log's index, and so does not remove one that a reader left.
  rmSync(`${database.name}-shm`, { force: true });
}
