import { InputError } from '../../contract/basics/errors';
import type { PlainKind, PlainItem, Stored } from '../../contract/library/plain-items';
import { fromJson, type Database } from '../database/database';
import { preparedOnce } from '../database/prepared';
import { insertItem } from '../database/ids';
import { Directory } from '../references/directory';
import { withNames } from '../references/stand-ins';
import { storedForm } from '../references/stored-form';
import { isIntact, updateSealed } from '../database/seals';

function requireRow(isFound: boolean, kind: PlainKind, id: number): void {
  if (!isFound) throw new InputError(`The library has no ${kind} ${id}.`, 'Choose another.');
}

/** Universes, saved reports and the like, each a JSON value of its kind. */
export class PlainItemStore {
  constructor(private readonly database: Database) {}

  /** The oldest comes first. A damaged one is left out. */
  list<Kind extends PlainKind>(kind: Kind): Stored<Kind>[] {
    const directory = new Directory(this.database);
    return preparedOnce<[string], { id: number; value: string }>(
      this.database,
      `SELECT id, value FROM documents WHERE kind = ? AND NOT is_deleted AND ${isIntact('documents')} ORDER BY id`,
    )
      .all(kind)
      .map(({ id, value }) => ({ id, value: fromJson<PlainItem<Kind>>(withNames(value, directory)) }));
  }

  save<Kind extends PlainKind>(kind: Kind, value: PlainItem<Kind>, id?: number): number {
    const text = JSON.stringify(storedForm(kind, value, new Directory(this.database)));
    if (id === undefined) return insertItem(this.database, 'documents', { kind, value: text });
    requireRow(updateSealed(this.database, 'documents', { kind, id }, { value: text }), kind, id);
    return id;
  }

  setDeleted(kind: PlainKind, id: number, isDeleted: boolean): void {
    requireRow(
      this.database
        .prepare('UPDATE documents SET is_deleted = ? WHERE kind = ? AND id = ?')
        .run(Number(isDeleted), kind, id).changes > 0,
      kind,
      id,
    );
  }
}
