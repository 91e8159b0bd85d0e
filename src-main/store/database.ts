import { existsSync, mkdirSync, renameSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import Sqlite from 'better-sqlite3';
import { InputError, messageOf } from '../contract/basics/errors';
import { BackupFolder, writeCopy } from './backups';
import { DamagedLibrary, explained } from './faults';
import { MIGRATIONS } from './migrations';

export type Database = Sqlite.Database;

// "BLST", so that another program's database is never taken for a library.
const APPLICATION_ID = 0x424c5354;
const LONGEST_WAIT_FOR_A_WRITER_MS = 15_000;

/** Where a checked copy waits until it takes the library's place. */
export function replacementOf(libraryPath: string): string {
  return `${libraryPath}.restored`;
}

function versionOf(database: Database, newest = MIGRATIONS.length): number {
  const version = Number(database.pragma('user_version', { simple: true }));
  const isBlank = version === 0 && database.prepare('SELECT 1 FROM sqlite_schema').get() === undefined;
  if (!isBlank && database.pragma('application_id', { simple: true }) !== APPLICATION_ID) {
    throw new InputError(
      `"${database.name}" is not a Ballast library.`,
      'Choose another file. This one was not changed.',
    );
  }
  if (version > newest) {
    throw new InputError(
      `The library at "${database.name}" was saved by a newer Ballast.`,
      'Update Ballast to open it. The library was not changed.',
    );
  }
  return version;
}

/** Reads every page of the file. */
export function requireSound(database: Database): void {
  if (database.pragma('quick_check(1)', { simple: true }) !== 'ok') throw new DamagedLibrary(database.name);
}

function migrate(database: Database, migrations: readonly string[]): void {
  database
    .transaction(() => {
      // Read again under the write lock, in case another process has just migrated.
      for (const migration of migrations.slice(versionOf(database, migrations.length))) database.exec(migration);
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
    mkdirSync(dirname(path), { recursive: true });
    if (!existsSync(path) && existsSync(replacementOf(path))) renameSync(replacementOf(path), path);
    // SQLite would take a file that has been cut to nothing for a new one.
    if (statSync(path, { throwIfNoEntry: false })?.size === 0 && backups.list().length > 0)
      throw new DamagedLibrary(path);
    return new Sqlite(path, { timeout: LONGEST_WAIT_FOR_A_WRITER_MS });
  };
  return opening(path, open, (database) => {
    const version = versionOf(database, migrations.length);
    requireSound(database);
    database.pragma('journal_mode = WAL');
    database.pragma('synchronous = FULL');
    database.pragma('foreign_keys = ON');
    if (version === migrations.length) return;
    if (version > 0) writeCopy(database, backups.newPath('upgrade'));
    migrate(database, migrations);
  });
}

export function requireLibraryAt(path: string): void {
  if (!existsSync(path))
    throw new InputError(
      `There is no library at "${path}".`,
      'Start the app once, or name the library with --library.',
    );
}

export function openForReading(path: string): Database {
  requireLibraryAt(path);
  return opening(path, () => new Sqlite(path, { readonly: true }), versionOf);
}

/** Reads a column that this program wrote as JSON. */
export function fromJson<Value>(text: string): Value {
  return JSON.parse(text) as Value;
}
