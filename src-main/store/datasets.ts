import { InputError } from '../contract/basics/errors';
import type { Adjustments } from '../contract/data/adjustments';
import type { Dataset, DatasetOutline } from '../contract/data/dataset';
import type { DatasetDetail, DatasetEntry, DatasetLabel, VersionEntry } from '../contract/library/entries';
import { fromJson, type Database } from './database';
import type { TableStore } from './tables';

export interface NewVersion {
  dataset: Dataset;
  adjustments: Adjustments;
  outline: DatasetOutline;
  notes: string[];
  summary: string;
  /** The version that it updates, which must still be the latest. */
  basedOn?: number;
  /** Stands for the dataset's table, where that is stored already. */
  writtenTable?: number;
}

export interface NewDataset {
  label: DatasetLabel;
  version: NewVersion;
}

interface EntryRow {
  id: number;
  name: string;
  description: string;
  tags: string;
  is_simulated: number;
  is_deleted: number;
  number: number;
  outline: string;
}

interface VersionRow {
  table_id: number;
  monthly_table_id: number | null;
  attributes: string;
  adjustments: string;
  notes: string;
}

const LATEST_VERSIONS = `
  SELECT datasets.*, number, outline FROM datasets JOIN versions ON dataset_id = id
  WHERE number = (SELECT max(number) FROM versions WHERE dataset_id = id)`;
const NEXT_NUMBER = '(SELECT coalesce(max(number), 0) + 1 FROM versions WHERE dataset_id = :id)';

function entryOf(row: EntryRow): DatasetEntry {
  const { id, name, description, number: version } = row;
  return {
    id,
    name,
    description,
    version,
    tags: fromJson(row.tags),
    isSimulated: row.is_simulated === 1,
    isDeleted: row.is_deleted === 1,
    outline: fromJson(row.outline),
  };
}

function notInLibrary(id: number): InputError {
  return new InputError(
    `The library has no dataset ${id}.`,
    'Choose another dataset, or open the library that the study was made with.',
  );
}

export class DatasetStore {
  constructor(
    private readonly database: Database,
    private readonly tables: TableStore,
  ) {}

  list(): DatasetEntry[] {
    return this.database.prepare<[], EntryRow>(`${LATEST_VERSIONS} ORDER BY name COLLATE NOCASE`).all().map(entryOf);
  }

  entry(id: number): DatasetEntry {
    const row = this.database.prepare<[number], EntryRow>(`${LATEST_VERSIONS} AND id = ?`).get(id);
    if (!row) throw notInLibrary(id);
    return entryOf(row);
  }

  /** The entry without its outline, which is large for a large universe. */
  label(id: number): DatasetLabel & Pick<DatasetEntry, 'version' | 'isDeleted'> {
    const row = this.database
      .prepare<[number], EntryRow>(
        "SELECT *, 'null' AS outline, (SELECT max(number) FROM versions WHERE dataset_id = id) AS number FROM datasets WHERE id = ?",
      )
      .get(id);
    if (!row) throw notInLibrary(id);
    return entryOf(row);
  }

  /** Its facts are as they were imported. */
  detail(id: number): Omit<DatasetDetail, 'factRows' | 'unmatched'> {
    const entry = this.entry(id);
    const { notes, adjustments, attributes } = this.versionRow(id, entry.version);
    const versions = this.database
      .prepare<[number], VersionEntry>(
        'SELECT number, created_at AS createdAt, summary FROM versions WHERE dataset_id = ? ORDER BY number DESC',
      )
      .all(id);
    return {
      ...entry,
      versions,
      notes: fromJson(notes),
      adjustments: fromJson(adjustments),
      attributes: fromJson(attributes),
    };
  }

  adjustments(id: number, version: number): Adjustments {
    return fromJson(this.versionRow(id, version).adjustments);
  }

  notes(id: number, version: number): string[] {
    return fromJson(this.versionRow(id, version).notes);
  }

  /** The values as imported, and the adjustments that go on top. */
  read(id: number, version: number): { dataset: Dataset; adjustments: Adjustments } {
    const row = this.versionRow(id, version);
    const monthly = row.monthly_table_id === null ? null : this.tables.read(row.monthly_table_id);
    return {
      dataset: { table: this.tables.read(row.table_id), monthly, attributes: fromJson(row.attributes) },
      adjustments: fromJson(row.adjustments),
    };
  }

  create({ name, description, isSimulated }: DatasetLabel, first: NewVersion): number {
    return this.database.transaction(() => {
      const insert = this.database.prepare('INSERT INTO datasets (name, description, is_simulated) VALUES (?, ?, ?)');
      const id = Number(insert.run(name, description, Number(isSimulated)).lastInsertRowid);
      this.addVersion(id, first);
      return id;
    })();
  }

  addVersion(id: number, { dataset, adjustments, outline, notes, summary, basedOn, writtenTable }: NewVersion): void {
    const insert = this.database.prepare(`INSERT INTO versions VALUES (:id, ${NEXT_NUMBER}, ?, ?, ?, ?, ?, ?, ?, ?)`);
    this.database
      .transaction(() => {
        if (basedOn !== undefined) this.requireLatest(id, basedOn);
        const tables = [
          writtenTable ?? this.tables.write(dataset.table),
          dataset.monthly && this.tables.write(dataset.monthly),
        ];
        const documents = [dataset.attributes, adjustments, outline, notes].map((value) => JSON.stringify(value));
        insert.run({ id }, new Date().toISOString(), summary, ...tables, ...documents);
      })
      .immediate();
  }

  requireLatest(id: number, version: number): void {
    if (this.label(id).version !== version)
      throw new InputError('The dataset changed in the meantime.', 'Nothing more was changed. Make the change again.');
  }

  /** A new version with the values of an earlier one, and other adjustments if they are given. */
  copyVersion(
    id: number,
    version: number,
    summary: string,
    changed?: Pick<NewVersion, 'adjustments' | 'outline'>,
  ): void {
    this.versionRow(id, version);
    const [adjustments, outline] = [changed?.adjustments, changed?.outline].map((value) =>
      value ? JSON.stringify(value) : null,
    );
    this.database
      .prepare(
        `INSERT INTO versions SELECT :id, ${NEXT_NUMBER}, :now, :summary, table_id, monthly_table_id, attributes,
           coalesce(:adjustments, adjustments), coalesce(:outline, outline), notes
         FROM versions WHERE dataset_id = :id AND number = :version`,
      )
      .run({ id, version, summary, adjustments, outline, now: new Date().toISOString() });
  }

  edit(id: number, changes: Partial<Pick<DatasetEntry, 'name' | 'description' | 'tags' | 'isDeleted'>>): void {
    const known = this.entry(id);
    const {
      name = known.name,
      description = known.description,
      tags = known.tags,
      isDeleted = known.isDeleted,
    } = changes;
    this.database
      .prepare('UPDATE datasets SET name = ?, description = ?, tags = ?, is_deleted = ? WHERE id = ?')
      .run(name, description, JSON.stringify([...new Set(tags)]), Number(isDeleted), id);
  }

  private versionRow(id: number, version: number): VersionRow {
    const row = this.database
      .prepare<[number, number], VersionRow>(
        'SELECT table_id, monthly_table_id, attributes, adjustments, notes FROM versions WHERE dataset_id = ? AND number = ?',
      )
      .get(id, version);
    if (row) return row;
    throw new InputError(`Dataset ${id} has no version ${version}.`, 'Leave the version out to use the latest.');
  }
}
