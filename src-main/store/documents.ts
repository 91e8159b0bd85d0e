import { InputError } from '../contract/basics/errors';
import type { DocumentKind, DocumentOf, Stored } from '../contract/library/documents';
import { fromJson, type Database } from './database';
import { insertItem } from './ids';
import { Directory } from './references/directory';
import { withNames } from './references/stand-ins';
import { storedForm } from './references/stored-form';
import { isIntact, updateSealed } from './seals';

function requireRow(isFound: boolean, kind: DocumentKind, id: number): void {
  if (!isFound) throw new InputError(`The library has no ${kind} ${id}.`, 'Choose another.');
}

/** Universes, saved reports and the like, each a JSON value of its kind. */
export class DocumentStore {
  constructor(private readonly database: Database) {}

  /** The oldest comes first. A damaged one is left out. */
  list<Kind extends DocumentKind>(kind: Kind): Stored<Kind>[] {
    const directory = new Directory(this.database);
    return this.database
      .prepare<[string], { id: number; value: string }>(
        `SELECT id, value FROM documents WHERE kind = ? AND NOT is_deleted AND ${isIntact('documents')} ORDER BY id`,
      )
      .all(kind)
      .map(({ id, value }) => ({ id, value: fromJson<DocumentOf<Kind>>(withNames(value, directory)) }));
  }

  save<Kind extends DocumentKind>(kind: Kind, value: DocumentOf<Kind>, id?: number): number {
    const text = JSON.stringify(storedForm(kind, value, new Directory(this.database)));
    if (id === undefined) return insertItem(this.database, 'documents', { kind, value: text });
    requireRow(updateSealed(this.database, 'documents', { kind, id }, { value: text }), kind, id);
    return id;
  }

  setDeleted(kind: DocumentKind, id: number, isDeleted: boolean): void {
    requireRow(
      this.database
        .prepare('UPDATE documents SET is_deleted = ? WHERE kind = ? AND id = ?')
        .run(Number(isDeleted), kind, id).changes > 0,
      kind,
      id,
    );
  }
}
