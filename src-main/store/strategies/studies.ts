import { InputError } from '../../contract/basics/errors';
import type { StudyEntry } from '../../contract/library/entries';
import type { Study } from '../../contract/strategies/study';
import { fromJson, type Database } from '../database/database';
import { insertItem } from '../database/ids';
import { Directory } from '../references/directory';
import { withNames } from '../references/stand-ins';
import { storedForm } from '../references/stored-form';
import { identifyStrategies } from '../references/strategy-ids';
import { isIntact, updateSealed } from '../database/seals';

function requireRow(isFound: boolean, id: number): void {
  if (!isFound) throw new InputError(`The library has no study ${id}.`, 'Choose another study.');
}

export class StudyStore {
  constructor(private readonly database: Database) {}

  /** The one last worked on comes first. A damaged one is left out. */
  list(): StudyEntry[] {
    const directory = new Directory(this.database);
    return this.database
      .prepare<[], { id: number; document: string }>(
        `SELECT id, document FROM studies WHERE NOT is_deleted AND ${isIntact('studies')}
         ORDER BY updated_at DESC, id DESC`,
      )
      .all()
      .map(({ id, document }) => ({ id, study: fromJson<Study>(withNames(document, directory)) }));
  }

  save(study: Study, id?: number): number {
    const save = (): number => {
      const stored = storedForm('study', study, new Directory(this.database));
      const row = { document: JSON.stringify(stored), updated_at: new Date().toISOString() };
      const saved = id ?? insertItem(this.database, 'studies', row);
      if (id !== undefined) requireRow(updateSealed(this.database, 'studies', { id }, row), id);
      identifyStrategies(this.database, saved, stored);
      return saved;
    };
    return this.database.transaction(save).immediate();
  }

  setDeleted(id: number, isDeleted: boolean): void {
    requireRow(
      this.database.prepare('UPDATE studies SET is_deleted = ? WHERE id = ?').run(Number(isDeleted), id).changes > 0,
      id,
    );
  }
}
