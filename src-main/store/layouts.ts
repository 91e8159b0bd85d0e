import type { ImportChoices } from '../contract/import-choices';
import { fromJson, type Database } from './database';

/** The import choices last made for each layout of file. */
export class LayoutStore {
  constructor(private readonly database: Database) {}

  recall(key: string): ImportChoices | null {
    const row = this.database
      .prepare<[string], { choices: string }>('SELECT choices FROM layouts WHERE key = ?')
      .get(key);
    return row ? fromJson(row.choices) : null;
  }

  remember(key: string, choices: ImportChoices): void {
    // How to pass over one file's faults is decided anew for each file.
    const lasting = JSON.stringify({ ...choices, duplicates: undefined, unreadable: undefined });
    if (lasting === '{}') this.database.prepare('DELETE FROM layouts WHERE key = ?').run(key);
    else this.database.prepare('INSERT OR REPLACE INTO layouts VALUES (?, ?)').run(key, lasting);
  }
}
