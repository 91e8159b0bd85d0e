import { mkdirSync } from 'node:fs';
import { dirname } from 'node:path';
import Sqlite from 'better-sqlite3';
import { InputError, messageOf } from '../contract/errors';
import { MIGRATIONS } from './migrations';

export type Database = Sqlite.Database;

// "BLST", so that another program's database is never taken for a library.
const APPLICATION_ID = 0x424c5354;

function versionOf(database: Database): number {
  const version = Number(database.pragma('user_version', { simple: true }));
  const isBlank = version === 0 && database.prepare('SELECT 1 FROM sqlite_schema').get() === undefined;
  if (!isBlank && database.pragma('application_id', { simple: true }) !== APPLICATION_ID) {
    throw new InputError(
      `"${database.name}" is not a Ballast library.`,
      'Choose another place for the library. The file was not changed.',
    );
  }
  if (version > MIGRATIONS.length) {
    throw new InputError(
      `The library at "${database.name}" was saved by a newer Ballast.`,
      'Update Ballast to open it. The library was not changed.',
    );
  }
  return version;
}

function migrate(database: Database): void {
  database
    .transaction(() => {
      // Read again under the write lock, in case another process has just migrated.
      for (const migration of MIGRATIONS.slice(versionOf(database))) database.exec(migration);
      database.pragma(`user_version = ${MIGRATIONS.length}`);
      database.pragma(`application_id = ${APPLICATION_ID}`);
    })
    .immediate();
}

function opening(path: string, open: () => Database, prepare: (database: Database) => void): Database {
  let database: Database | undefined;
  try {
    database = open();
    prepare(database);
    return database;
  } catch (error) {
    database?.close();
    if (error instanceof InputError) throw error;
    throw new InputError(
      `The library at "${path}" cannot be opened: ${messageOf(error)}.`,
      'Check the path and your right to write there. The file was not changed.',
    );
  }
}

export function openForWriting(path: string): Database {
  const open = (): Database => {
    mkdirSync(dirname(path), { recursive: true });
    return new Sqlite(path);
  };
  return opening(path, open, (database) => {
    const version = versionOf(database);
    database.pragma('journal_mode = WAL');
    database.pragma('synchronous = FULL');
    database.pragma('foreign_keys = ON');
    if (version < MIGRATIONS.length) migrate(database);
  });
}

export function openForReading(path: string): Database {
  return opening(path, () => new Sqlite(path, { readonly: true, fileMustExist: true }), versionOf);
}

/** Reads a column that this program wrote as JSON. */
export function fromJson<Value>(text: string): Value {
  return JSON.parse(text) as Value;
}
