import type { ImportChoices } from '../../contract/data/import-choices';
import type { FileInsight } from '../../contract/library/import-preview';
import { fromJson, type Database } from '../database/database';
import { insertSealed, isIntact } from '../database/seals';

/** A universe's prices and its sizes have the same headers, so what the numbers mean is kept under a narrower key. */
export interface LayoutKeys {
  headers: string;
  content: string;
}

/** From a reading with no choices made. */
export function layoutKeysOf({ layoutKey, detections }: FileInsight): LayoutKeys | null {
  const found = detections
    .filter(({ choice }) => choice === 'frequency' || choice === 'values')
    .map(({ value }) => value);
  return layoutKey === null ? null : { headers: layoutKey, content: [layoutKey, 'content', ...found].join(' ') };
}

/** The import choices last made for each layout of file. */
export class LayoutStore {
  constructor(private readonly database: Database) {}

  recall({ headers, content }: LayoutKeys): ImportChoices | null {
    const select = this.database.prepare<[string], { choices: string }>(
      `SELECT choices FROM layouts WHERE key = ? AND ${isIntact('layouts')}`,
    );
    const rows = [headers, content].flatMap((key) => select.get(key) ?? []);
    return rows.length > 0
      ? rows.reduce((all, { choices }) => ({ ...all, ...fromJson<ImportChoices>(choices) }), {})
      : null;
  }

  remember(
    { headers, content }: LayoutKeys,
    { values, basis, frequency, series, ...rest }: ImportChoices,
    datasetId: number,
  ): void {
    // How to pass over one file's faults is decided anew for each file.
    this.store(headers, { ...rest, duplicates: undefined, unreadable: undefined }, datasetId);
    this.store(content, { values, basis, frequency, series }, datasetId);
  }

  /** `isUnwanted` is given each layout's choices as JSON. */
  forget(isUnwanted: (choices: string) => boolean): void {
    const rows = this.database.prepare<[], { key: string; choices: string }>('SELECT key, choices FROM layouts').all();
    for (const { key, choices } of rows)
      if (isUnwanted(choices)) this.database.prepare('DELETE FROM layouts WHERE key = ?').run(key);
  }

  private store(key: string, choices: ImportChoices, datasetId: number): void {
    const text = JSON.stringify(choices);
    this.database.prepare('DELETE FROM layouts WHERE key = ?').run(key);
    if (text !== '{}') insertSealed(this.database, 'layouts', { key, choices: text, dataset_id: datasetId });
  }
}
