import { InputError } from '../../contract/basics/errors';
import { fromJson, type Database } from '../database/database';
import { preparedOnce } from '../database/prepared';
import { DamagedItem } from '../database/faults';
import { insertSealed, isIntact, updateSealed } from '../database/seals';
import { changesBetween, piecesOf, withChanges, type TextChanges } from './text-changes';

const TEXTS = ['attributes', 'adjustments', 'notes'] as const;
type Text = (typeof TEXTS)[number];

export interface VersionRow extends Record<Text, string> {
  /** Now, unless it is given. */
  created_at?: string;
  summary: string;
  table_id: number;
  monthly_table_id: number | null;
  /**
   * Only the latest version keeps its outline. It can be derived from the rest, and for a large universe it is bigger
   * than an update.
   */
  outline: string;
}

export const NO_OUTLINE = 'null';
/** No JSON starts with this. It marks a text that is stored as changes to the text of the version before. */
const CHANGES_MARK = '~';

/** The rows of datasets' versions, whose long texts are stored as changes. */
export class VersionStore {
  constructor(private readonly database: Database) {}

  /** Its texts are as they are stored: `text` gives them whole. */
  row(id: number, version: number): VersionRow {
    const row = preparedOnce<[number, number], VersionRow & { is_intact: number }>(
      this.database,
      `SELECT *, ${isIntact('versions')} AS is_intact FROM versions WHERE dataset_id = ? AND number = ?`,
    ).get(id, version);
    if (!row)
      throw new InputError(`Dataset ${id} has no version ${version}.`, 'Leave the version out to use the latest.');
    if (!row.is_intact) throw new DamagedItem(`Version ${version}`);
    return row;
  }

  text(id: number, version: number, name: Text): string {
    return this.pieces(id, version, name).join('');
  }

  /** 0 if it has none yet. */
  latest(id: number): number {
    return Number(preparedOnce(this.database, 'SELECT max(number) FROM versions WHERE dataset_id = ?').pluck().get(id));
  }

  add(id: number, row: VersionRow): void {
    const number = this.latest(id) + 1;
    const stored = { ...row, ...this.shortened(id, number, row) };
    insertSealed(this.database, 'versions', {
      dataset_id: id,
      number,
      created_at: new Date().toISOString(),
      ...stored,
    });
    this.dropOutline(id, number - 1);
  }

  /** Stores a version of format 1 as `add` would have. */
  shrink(id: number, number: number): void {
    const texts = Object.fromEntries(TEXTS.map((name) => [name, this.text(id, number, name)])) as Record<Text, string>;
    updateSealed(this.database, 'versions', { dataset_id: id, number }, this.shortened(id, number, texts));
    if (number < this.latest(id)) this.dropOutline(id, number);
  }

  /** A damaged row is left as it is, or it would be sealed as sound. */
  private dropOutline(id: number, number: number): void {
    const intact = `SELECT 1 FROM versions WHERE dataset_id = ? AND number = ? AND ${isIntact('versions')}`;
    if (this.database.prepare(intact).get(id, number))
      updateSealed(this.database, 'versions', { dataset_id: id, number }, { outline: NO_OUTLINE });
  }

  private shortened(id: number, number: number, texts: Record<Text, string>): Record<Text, string> {
    const shortest = (name: Text): string => {
      if (number === 1) return texts[name];
      try {
        const changes = JSON.stringify(changesBetween(this.pieces(id, number - 1, name), piecesOf(texts[name])));
        return changes.length + 100 < texts[name].length ? CHANGES_MARK + changes : texts[name];
      } catch (error) {
        if (error instanceof DamagedItem) return texts[name];
        throw error;
      }
    };
    return { attributes: shortest('attributes'), adjustments: shortest('adjustments'), notes: shortest('notes') };
  }

  private pieces(id: number, version: number, name: Text): string[] {
    const chain = [this.row(id, version)[name]];
    while (chain[0].startsWith(CHANGES_MARK)) chain.unshift(this.row(id, version - chain.length)[name]);
    const [whole, ...changes] = chain;
    return changes.reduce((pieces, text) => withChanges(pieces, fromJson<TextChanges>(text.slice(1))), piecesOf(whole));
  }
}
