import { InputError } from '../contract/basics/errors';
import type { StudyEntry } from '../contract/library/entries';
import type { Study } from '../contract/study/study';
import { fromJson, type Database } from './database';

function requireRow({ changes }: { changes: number }, id: number): void {
  if (changes === 0) throw new InputError(`The library has no study ${id}.`, 'Choose another study.');
}

export class StudyStore {
  constructor(private readonly database: Database) {}

  /** The one last worked on comes first. */
  list(): StudyEntry[] {
    return this.database
      .prepare<[], { id: number; document: string }>(
        'SELECT id, document FROM studies WHERE NOT is_deleted ORDER BY updated_at DESC, id DESC',
      )
      .all()
      .map(({ id, document }) => ({ id, study: fromJson<Study>(document) }));
  }

  save(study: Study, id?: number): number {
    const values = [JSON.stringify(study), new Date().toISOString()];
    if (id === undefined)
      return Number(
        this.database.prepare('INSERT INTO studies (document, updated_at) VALUES (?, ?)').run(...values)
          .lastInsertRowid,
      );
    requireRow(
      this.database.prepare('UPDATE studies SET document = ?, updated_at = ? WHERE id = ?').run(...values, id),
      id,
    );
    return id;
  }

  /** A change that the user did not make, which leaves the study's place in the list as it is. */
  rewrite(id: number, study: Study): void {
    this.database.prepare('UPDATE studies SET document = ? WHERE id = ?').run(JSON.stringify(study), id);
  }

  setDeleted(id: number, isDeleted: boolean): void {
    requireRow(this.database.prepare('UPDATE studies SET is_deleted = ? WHERE id = ?').run(Number(isDeleted), id), id);
  }
}
