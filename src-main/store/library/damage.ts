import { InputError } from '../../contract/basics/errors';
import type { ItemKey, NamedItem } from '../../contract/library/items';
import type { BackupFolder } from '../database/backups';
import { openForReading, type Database } from '../database/database';
import { ItemStore, keyOf, named } from './items';
import {
  SEALED,
  SEALED_TABLES,
  isIntact,
  isWhollyIntact,
  matching,
  sealOf,
  type Row,
  type SealedTable,
} from '../database/seals';

/** A row that is not as it was written, and the item that it is a part of. */
export interface Damage {
  table: SealedTable;
  key: Row;
  item: NamedItem;
}

/**
 * Rows of these tables are edited, so an older row from a backup is acceptable. In other tables it must be exactly the
 * row that was lost.
 */
const EDITED: readonly SealedTable[] = ['datasets', 'studies', 'documents', 'instruments', 'strategies'];
const HOLDING_VALUES: readonly SealedTable[] = ['tables', 'series', 'bookings'];

function ownerOf(database: Database, table: SealedTable, key: Row): ItemKey | undefined {
  if (table === 'layouts') return undefined;
  if (table === 'bookings')
    return {
      kind: 'clientAccount',
      id: Number(database.prepare('SELECT account_id FROM bookings WHERE id = :id').pluck().get(key)),
    };
  if (table === 'instruments' || table === 'strategies') {
    const kind = table === 'instruments' ? 'dataset' : 'study';
    return { kind, id: Number(database.prepare(`SELECT ${kind}_id FROM ${table} WHERE id = :id`).pluck().get(key)) };
  }
  if (!HOLDING_VALUES.includes(table)) {
    const kinds = { studies: 'study', reports: 'issued', documents: 'report' } as const;
    return {
      kind: table in kinds ? kinds[table as keyof typeof kinds] : 'dataset',
      id: Number(key.id ?? key.dataset_id),
    };
  }
  const id = database
    .prepare<[Row], number>('SELECT dataset_id FROM versions WHERE :id IN (table_id, monthly_table_id)')
    .pluck()
    .get({ id: key.id ?? key.table_id });
  return id === undefined ? undefined : { kind: 'dataset', id };
}

/**
 * Reads everything, or with `isQuick` all but values and PDFs. Rows that belong to no item are skipped, so a damaged
 * remembered layout is simply forgotten.
 */
export function findDamage(database: Database, isQuick = false): Damage[] {
  const items = new ItemStore(database);
  return SEALED_TABLES.filter((table) => !isQuick || !HOLDING_VALUES.includes(table)).flatMap((table) => {
    const isSound = isQuick ? isIntact(table) : isWhollyIntact(table);
    const keys = database.prepare<[], Row>(`SELECT ${SEALED[table].key.join()} FROM ${table} WHERE NOT ${isSound}`);
    return keys.all().flatMap((key) => {
      const owner = ownerOf(database, table, key);
      const item = owner && items.find(owner);
      return item ? { table, key, item: named(item) } : [];
    });
  });
}

export function damagedItems(damage: readonly Damage[]): NamedItem[] {
  return [...new Map(damage.map(({ item }) => [keyOf(item), item])).values()];
}

function mendFrom(backup: Database, database: Database, { table, key }: Damage): boolean {
  const rowIn = (source: Database, condition: string): Row | undefined =>
    source
      .prepare<[Row], Row>(`SELECT *, ${sealOf(table)} AS found FROM ${table} WHERE ${matching(key)} AND ${condition}`)
      .get(key);
  const lost = rowIn(database, `NOT ${isWhollyIntact(table)}`);
  const kept = lost && rowIn(backup, isWhollyIntact(table));
  if (!lost || !kept) return false;
  // The seal itself may be what was damaged. Also, a version's seal changes when its outline is dropped.
  const isSame =
    [lost.seal, lost.found].includes(kept.found) || (table === 'versions' && lost.created_at === kept.created_at);
  if (!isSame && !(EDITED.includes(table) && lost.birthmark === kept.birthmark)) return false;
  const columns = Object.keys(kept).filter((column) => !['found', 'is_deleted', 'is_undone'].includes(column));
  const settings = columns.map((column) => `${column} = :${column}`);
  database.prepare(`UPDATE ${table} SET ${settings.join()} WHERE ${matching(key)}`).run(kept);
  return true;
}

/** Replaces each damaged row from the newest backup that has a sound copy, and returns those that no backup has. */
export function mend(database: Database, damage: readonly Damage[], backups: BackupFolder): Damage[] {
  let left = [...damage];
  for (const { name } of backups.list()) {
    if (left.length === 0) break;
    let backup: Database | undefined;
    try {
      const opened = (backup = openForReading(backups.pathOf(name)));
      left = left.filter((each) => !mendFrom(opened, database, each));
    } catch (error) {
      if (!(error instanceof InputError) && !String(error).includes('malformed')) throw error;
    } finally {
      backup?.close();
    }
  }
  return left;
}
