import { InputError } from '../contract/basics/errors';
import type { StudyEntry } from '../contract/library/entries';
import type { Study } from '../contract/study/study';
import { fromJson, type Database } from './database';
import { insertSealed, isIntact, updateSealed } from './seals';

function requireRow(isFound: boolean, id: number): void {
  if (!isFound) throw new InputError(`The library has no study ${id}.`, 'Choose another study.');
}

export class StudyStore {
  constructor(private readonly database: Database) {}

  /** The one last worked on comes first. A damaged one is left out. */
  list(): StudyEntry[] {
    return this.database
      .prepare<[], { id: number; document: string }>(
        `SELECT id, document FROM studies WHERE NOT is_deleted AND ${isIntact('studies')}
         ORDER BY updated_at DESC, id DESC`,
      )
      .all()
      .map(({ id, document }) => ({ id, study: fromJson<Study>(document) }));
  }

  save(study: Study, id?: number): number {
    const row = { document: JSON.stringify(study), updated_at: new Date().toISOString() };
    if (id === undefined) return insertSealed(this.database, 'studies', row);
    requireRow(updateSealed(this.database, 'studies', { id }, row), id);
    return id;
  }

  /** A change that the user did not make, which leaves the study's place in the list as it is. */
  rewrite(id: number, study: Study): void {
    updateSealed(this.database, 'studies', { id }, { document: JSON.stringify(study) });
  }

  setDeleted(id: number, isDeleted: boolean): void {
    requireRow(
      this.database.prepare('UPDATE studies SET is_deleted = ? WHERE id = ?').run(Number(isDeleted), id).changes > 0,
      id,
    );
  }
}
