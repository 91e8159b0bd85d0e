// An id is never used again, even after a restore: a study file or a backup may still use it for something else.
import { randomInt } from 'node:crypto';
import type Sqlite from 'better-sqlite3';
import { connect } from './connect';
import { insertSealed, type Row } from './seals';

const NUMBERED_TABLES = [
  'datasets',
  'studies',
  'documents',
  'reports',
  'instruments',
  'strategies',
  'bookings',
] as const;
type NumberedTable = (typeof NUMBERED_TABLES)[number];
type ItemTable = Exclude<NumberedTable, 'instruments' | 'strategies' | 'bookings'>;

const LARGEST_BIRTHMARK = 2 ** 47;

function highestId(database: Sqlite.Database, table: NumberedTable, hasUsedIds = true): number {
  const all = `SELECT * FROM sqlite_sequence ${hasUsedIds ? 'UNION ALL SELECT * FROM used_ids' : ''}`;
  return Number(database.prepare(`SELECT max(seq) FROM (${all}) WHERE name = ?`).pluck().get(table));
}

/** Needs a transaction, or another process may take it first. */
export function nextId(database: Sqlite.Database, table: NumberedTable): number {
  return highestId(database, table) + 1;
}

/**
 * The birthmark is a random number. It tells an item from one with the same id in another library, whose backups may be
 * in the same folder.
 */
export function newIdentity(database: Sqlite.Database, table: ItemTable): { id: number; birthmark: number } {
  return { id: nextId(database, table), birthmark: randomInt(LARGEST_BIRTHMARK) };
}

export function insertItem(database: Sqlite.Database, table: ItemTable, row: Row): number {
  const insert = (): number => insertSealed(database, table, { ...row, ...newIdentity(database, table) });
  return database.inTransaction ? insert() : database.transaction(insert).immediate();
}

/** For each numbered table. Empty for a copy that is too damaged to say. */
function highestIdsIn(path: string): number[] {
  let copy: Sqlite.Database | undefined;
  try {
    const opened = (copy = connect(path, { readonly: true, timeout: 0 }));
    const hasUsedIds = opened.prepare("SELECT 1 FROM sqlite_schema WHERE name = 'used_ids'").get() !== undefined;
    return NUMBERED_TABLES.map((table) => highestId(opened, table, hasUsedIds));
  } catch {
    return [];
  } finally {
    copy?.close();
  }
}

/**
 * Makes new ids start above those used in any of these copies of the library, which include any library that a restore
 * replaced.
 */
export function skipIdsOf(database: Sqlite.Database, copies: readonly string[]): void {
  const known = copies.map(highestIdsIn);
  NUMBERED_TABLES.forEach((table, place) => {
    const highest = Math.max(0, ...known.map((ids) => ids.at(place) ?? 0));
    if (highest > highestId(database, table))
      database.prepare('INSERT OR REPLACE INTO used_ids VALUES (?, ?)').run(table, highest);
  });
}
