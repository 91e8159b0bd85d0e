import type Sqlite from 'better-sqlite3';
import { cipherDriver, keyOf, setKey } from './connect';
import { knownKeys, type Key } from './keys';

/** A locked library keeps its earlier keys inside it, so that its earlier backups open without their passphrases. */
export function formerKeysIn(database: Sqlite.Database): Key[] {
  const hasAny = database.prepare("SELECT 1 FROM main.sqlite_schema WHERE name = 'former_keys'").get();
  return hasAny ? database.prepare<[], Key>('SELECT secret, salt FROM main.former_keys').all() : [];
}

/** Puts a fresh copy of `source` under another key, or under none. It must not be in use, since a kill leaves it half done. */
export function rekeyCopy(source: Sqlite.Database, copyPath: string, key: Key | null): void {
  const old = keyOf(source);
  if (old?.secret === key?.secret) return;
  const copy = new (cipherDriver())(copyPath);
  try {
    if (old) setKey(copy, 'key', old);
    for (const setting of ['journal_mode = OFF', 'synchronous = FULL', 'fullfsync = ON', 'secure_delete = ON'])
      copy.pragma(setting);
    const former = [...formerKeysIn(copy), ...knownKeys()].filter(({ secret }) => secret !== key?.secret);
    // A key must never be in an unencrypted file, even for a moment.
    copy.exec('DROP TABLE IF EXISTS former_keys');
    setKey(copy, 'rekey', key);
    if (!key || former.length === 0) return;
    copy.exec('CREATE TABLE former_keys (secret TEXT PRIMARY KEY, salt TEXT NOT NULL)');
    const insert = copy.prepare<Key>('INSERT OR IGNORE INTO former_keys VALUES (:secret, :salt)');
    copy.transaction(() => former.forEach((each) => insert.run(each)))();
  } finally {
    copy.close();
  }
}
