// Opens a library or a backup with the right driver and key, whether it is locked or not.
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import Sqlite from 'better-sqlite3';
import { errorCode } from '../../contract/basics/errors';
import { LockedLibrary } from './faults';
import { knownKeys, saltOf, type Key } from './keys';

/** It has the interface of better-sqlite3, and is loaded only once there is a key. */
export function cipherDriver(): typeof Sqlite {
  return createRequire(import.meta.url)('better-sqlite3-multiple-ciphers') as typeof Sqlite;
}

/** With no key, `rekey` takes the encryption off. */
export function setKey(database: Sqlite.Database, pragma: 'key' | 'rekey', key: Key | null): void {
  database.pragma("cipher = 'chacha20'");
  // What SQLite would otherwise spill to a temporary file is not encrypted.
  database.pragma('temp_store = MEMORY');
  database.pragma(`${pragma} = '${key ? `raw:${key.secret}${key.salt}` : ''}'`);
}

function isUnreadable(database: Sqlite.Database): boolean {
  try {
    database.pragma('schema_version');
    return false;
  } catch (error) {
    // Any other fault is reported by the code that goes on to use the file.
    return errorCode(error) === 'SQLITE_NOTADB';
  }
}

const keys = new WeakMap<Sqlite.Database, Key>();

/** Null for a file that is not locked. */
export function keyOf(database: Sqlite.Database): Key | null {
  return keys.get(database) ?? null;
}

function withKey(path: string, key: Key | null, options: Sqlite.Options): Sqlite.Database {
  // Two copies of SQLite in one process do not see each other's locks, so once any key is known, the cipher driver
  // opens every file.
  const database = new (key || knownKeys().length > 0 ? cipherDriver() : Sqlite)(path, options);
  if (key) setKey(database, 'key', key);
  if (key) keys.set(database, key);
  return database;
}

/** It opens the file read-only, so a wrong key cannot harm a pending write-ahead log. */
export function opens(key: Key | null, path: string): boolean {
  const database = withKey(path, key, { readonly: true, timeout: 0 });
  try {
    return !isUnreadable(database);
  } finally {
    database.close();
  }
}

/** Throws `LockedLibrary` if it is locked, and no known key opens it. */
export function connect(path: string, options: Sqlite.Options = {}): Sqlite.Database {
  if (!existsSync(path) || opens(null, path)) return withKey(path, null, options);
  const key = knownKeys().find((each) => opens(each, path)) ?? null;
  const salt = key ? null : saltOf(path);
  // If its own key is known and it still does not open, it is damaged and not locked.
  if (salt && !knownKeys().some((each) => each.salt === salt)) throw new LockedLibrary(path);
  return withKey(path, key, options);
}
