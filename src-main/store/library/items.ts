import type { ItemKey, ItemKind, ListedItem, SavedKind } from '../../contract/library/items';
import type { Study } from '../../contract/strategies/study';
import type { Database } from '../database/database';
import { preparedOnce } from '../database/prepared';
import { Directory } from '../references/directory';
import { withNames } from '../references/stand-ins';
import { storedForm } from '../references/stored-form';
import { identifyStrategies } from '../references/strategy-ids';
import { isIntact, updateSealed } from '../database/seals';

export interface StoredItem extends ListedItem {
  /** Its JSON value; null for a dataset, and for what is damaged. */
  value: object | null;
  /** For a version that another window or a shared file replaced: the id of the current item. */
  versionOf: number | null;
  /** It went to the bin with what it belongs to, and comes back with that. */
  isWithOwner: boolean;
}

/** A sound study or document. */
export type SavedItem = StoredItem & { kind: SavedKind; value: object };

export function isSaved(item: StoredItem): item is SavedItem {
  return item.kind !== 'issued' && item.value !== null;
}

interface ItemRow {
  kind: ItemKind;
  id: number;
  text: string;
  is_deleted: number;
  is_intact: number;
  version_of: number | null;
}

const PLACES = {
  dataset: { table: 'datasets', column: 'name', kind: "'dataset'", versionOf: 'NULL' },
  study: { table: 'studies', column: 'document', kind: "'study'", versionOf: 'version_of' },
  issued: { table: 'reports', column: 'recipe', kind: "'issued'", versionOf: 'NULL' },
  document: { table: 'documents', column: 'value', kind: 'kind', versionOf: 'version_of' },
} as const;
type Place = (typeof PLACES)[keyof typeof PLACES];
const PLACES_IN_ORDER: Place[] = Object.values(PLACES);

/** The values of `is_deleted`. */
export const BIN_STATES = { out: 0, in: 1, withOwner: 2 };

export function placeOf(kind: ItemKind): Place {
  return kind === 'dataset' || kind === 'study' || kind === 'issued' ? PLACES[kind] : PLACES.document;
}

/** Sorts datasets first, then studies, then issued reports, and then the rest. */
export function byKind(a: ItemKey, b: ItemKey): number {
  return PLACES_IN_ORDER.indexOf(placeOf(a.kind)) - PLACES_IN_ORDER.indexOf(placeOf(b.kind));
}

/** One key space serves all plain items, since their ids come from one sequence. */
export function keyOf({ kind, id }: ItemKey): string {
  return `${placeOf(kind).table} ${id}`;
}

function itemOf({ kind, id, text, is_deleted, is_intact, version_of }: ItemRow): StoredItem {
  const value = kind !== 'dataset' && is_intact ? (JSON.parse(text) as Record<string, unknown>) : null;
  const { title, name, strategy, genre, client } = (value?.report ?? value ?? {}) as Record<string, unknown>;
  const guessed = value ? '' : (/"(?:title|name)":"([^"\\]*)"/.exec(text)?.[1] ?? '');
  const words = (...all: unknown[]): string[] => all.filter((each) => typeof each === 'string').filter(Boolean);
  const issuedOn = kind === 'issued' && words(value?.createdAt).at(0)?.slice(0, 10);
  return {
    kind,
    id,
    name: kind === 'dataset' ? text : (words(title, name, strategy).at(0) ?? guessed),
    detail: words(genre, client, issuedOn, version_of !== null && 'an earlier version').join(', '),
    isInBin: is_deleted !== BIN_STATES.out,
    isWithOwner: is_deleted === BIN_STATES.withOwner,
    value,
    versionOf: version_of,
  };
}

/** Datasets, studies, documents and issued reports alike, whether in the bin or not, and whether damaged or not. */
export class ItemStore {
  constructor(private readonly database: Database) {}

  /** All but the archive, which may be far larger. */
  working(): StoredItem[] {
    return [PLACES.dataset, PLACES.study, PLACES.document].flatMap((place) => this.select(place, '1'));
  }

  /** The `keyOf` each of those, without reading them. */
  workingKeys(): Set<string> {
    const selects = [PLACES.dataset, PLACES.study, PLACES.document].map(
      ({ table }) => `SELECT '${table} ' || id FROM ${table}`,
    );
    return new Set(this.database.prepare<[], string>(selects.join(' UNION ALL ')).pluck().all());
  }

  /**
   * Undefined if there is no such item. Among items from an older format, only a dataset can be told from another with
   * the same id.
   */
  birthmarkOf({ kind, id }: ItemKey): string | undefined {
    const place = placeOf(kind);
    const imported = kind === 'dataset' ? '(SELECT min(created_at) FROM versions WHERE dataset_id = id)' : 'NULL';
    const select = `SELECT coalesce(birthmark, ${imported}, '') || '' FROM ${place.table} WHERE id = ? AND ${place.kind} = ?`;
    return this.database.prepare<[number, string], string>(select).pluck().get(id, kind);
  }

  /** The birthmark that goes into a shared file with the item. An item from an older format has none. */
  ownBirthmark(key: ItemKey): number | undefined {
    return Number(this.birthmarkOf(key)) || undefined;
  }

  /**
   * Gives an item the birthmark that it had in a shared file, so that its next version is recognised. A second copy
   * keeps its own.
   */
  adoptBirthmark({ kind, id }: ItemKey, birthmark: number): void {
    const { table } = placeOf(kind);
    const update = `UPDATE ${table} SET birthmark = :birthmark WHERE id = :id
      AND NOT EXISTS (SELECT 1 FROM ${table} WHERE birthmark = :birthmark AND NOT is_deleted)`;
    this.database.prepare(update).run({ id, birthmark });
  }

  find({ kind, id }: ItemKey): StoredItem | undefined {
    return this.select(placeOf(kind), 'id = ?', id).at(0);
  }

  setBinState({ kind, id }: ItemKey, state: number): void {
    this.database.prepare(`UPDATE ${placeOf(kind).table} SET is_deleted = ? WHERE id = ?`).run(state, id);
  }

  /** A change that the user did not make, which leaves the item's place in its list as it is. Needs a transaction. */
  rewrite({ kind, id }: { kind: SavedKind; id: number }, value: object): void {
    const { table, column } = placeOf(kind);
    const stored = storedForm(kind, value, new Directory(this.database));
    updateSealed(this.database, table, { id }, { [column]: JSON.stringify(stored) });
    if (kind === 'study') identifyStrategies(this.database, id, stored as Study);
  }

  /** Needs a transaction. */
  remove({ kind, id }: ItemKey): void {
    if (kind === 'dataset') this.removeVersions(id);
    if (kind === 'clientAccount') this.database.prepare('DELETE FROM bookings WHERE account_id = ?').run(id);
    if (kind === 'study') this.database.prepare('DELETE FROM strategies WHERE study_id = ?').run(id);
    this.database.prepare(`DELETE FROM ${placeOf(kind).table} WHERE id = ?`).run(id);
  }

  private removeVersions(id: number): void {
    const tables = `SELECT table_id FROM versions WHERE dataset_id = ${id}
      UNION SELECT monthly_table_id FROM versions WHERE dataset_id = ${id}`;
    this.database.exec(`
      PRAGMA defer_foreign_keys = ON;
      DELETE FROM series WHERE table_id IN (${tables});
      DELETE FROM tables WHERE id IN (${tables});
      DELETE FROM versions WHERE dataset_id = ${id};
      DELETE FROM instruments WHERE dataset_id = ${id};
      DELETE FROM layouts WHERE dataset_id = ${id}`);
  }

  private select({ table, column, kind, versionOf }: Place, condition: string, ...values: number[]): StoredItem[] {
    const directory = new Directory(this.database);
    const holdsIds = table === 'studies' || table === 'documents';
    return preparedOnce<number[], ItemRow>(
      this.database,
      `SELECT ${kind} AS kind, id, ${column} AS text, is_deleted, ${versionOf} AS version_of,
           ${isIntact(table)} AS is_intact FROM ${table} WHERE ${condition} ORDER BY id`,
    )
      .all(...values)
      .map((row) => itemOf(holdsIds ? { ...row, text: withNames(row.text, directory) } : row));
  }
}

export function named({ kind, id, name, detail }: StoredItem): Omit<ListedItem, 'isInBin'> {
  return { kind, id, name, detail };
}
