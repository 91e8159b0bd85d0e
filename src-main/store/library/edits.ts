import type { ItemKey } from '../../contract/library/items';
import type { Database } from '../database/database';
import { newIdentity } from '../database/ids';
import { BIN_STATES, placeOf } from './items';

/** Who last edited each study and document, so that one editor can be kept from silently undoing another's work. */
export class EditStore {
  constructor(private readonly database: Database) {}

  last({ kind, id }: ItemKey): { editor: string; time: number } | undefined {
    return this.database
      .prepare<[number], { editor: string; time: number }>(
        `SELECT editor, edited_at AS time FROM ${placeOf(kind).table} WHERE id = ? AND editor IS NOT NULL`,
      )
      .get(id);
  }

  record({ kind, id }: ItemKey, editor: string): void {
    this.database
      .prepare(`UPDATE ${placeOf(kind).table} SET editor = ?, edited_at = ? WHERE id = ?`)
      .run(editor, Date.now(), id);
  }

  /** Puts a copy of it as it now stands in the bin, and gives the copy's id. */
  setAside({ kind, id }: ItemKey): number {
    const { table } = placeOf(kind);
    const columns = kind === 'study' ? 'document, updated_at, seal' : 'kind, value, seal';
    const insert = `INSERT INTO ${table} (${columns}, is_deleted, version_of, id, birthmark)
      SELECT ${columns}, ${BIN_STATES.in}, id, :id, :birthmark FROM ${table} WHERE id = :original`;
    return Number(
      this.database.prepare(insert).run({ ...newIdentity(this.database, table), original: id }).lastInsertRowid,
    );
  }
}
