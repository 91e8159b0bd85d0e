import { InputError } from '../../contract/basics/errors';
import { quoted } from '../../contract/basics/wording';
import { importedName, type Adjustments } from '../../contract/data/adjustments';
import type { Column, Dataset, DatasetOutline, Table } from '../../contract/data/dataset';
import type { DatasetDetail, DatasetEntry, DatasetLabel, VersionEntry } from '../../contract/library/entries';
import type { Stored } from '../../contract/library/plain-items';
import { applyAdjustments } from '../../core/series/adjustments';
import { outlineOf } from '../../core/series/summary';
import { keptSeriesIn } from '../accounts/kept-series';
import { fromJson, type Database } from '../database/database';
import { preparedOnce } from '../database/prepared';
import { DamagedItem } from '../database/faults';
import { insertItem } from '../database/ids';
import { InstrumentStore } from './instruments';
import { identifySeries } from '../references/series-ids';
import { isIntact, updateSealed } from '../database/seals';
import type { ChangedTable, TableStore } from '../tables/tables';
import { NO_OUTLINE, VersionStore } from '../tables/versions';

export interface NewVersion {
  dataset: Dataset;
  adjustments: Adjustments;
  outline: DatasetOutline;
  notes: string[];
  summary: string;
  /** The version that it updates, which must still be the latest. */
  basedOn?: number;
  /** The id of the dataset's table, if it has been stored already. */
  writtenTable?: number;
  /** The table as changes to an earlier one, if those have been worked out already. */
  changedTable?: ChangedTable;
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
  is_intact: number;
}

const LATEST_VERSIONS = `
  SELECT datasets.*, number, outline, ${isIntact('datasets')} AND ${isIntact('versions')} AS is_intact
  FROM datasets JOIN versions ON dataset_id = id
  WHERE number = (SELECT max(number) FROM versions WHERE dataset_id = id)`;

function entryOf(row: EntryRow): DatasetEntry {
  const { id, name, description, number: version } = row;
  if (!row.is_intact) throw new DamagedItem(`The dataset ${quoted(name)}`);
  return {
    id,
    name,
    description,
    version,
    tags: fromJson(row.tags),
    isSimulated: row.is_simulated === 1,
    isDeleted: row.is_deleted > 0,
    outline: fromJson(row.outline),
  };
}

function notInLibrary(id: number): InputError {
  return new InputError(
    `The library has no dataset ${id}. It has been erased, or is in another library.`,
    'Choose another dataset, or open the library that the study was made with.',
  );
}

export class DatasetStore {
  private readonly versions: VersionStore;

  constructor(
    private readonly database: Database,
    private readonly tables: TableStore,
  ) {
    this.versions = new VersionStore(database);
  }

  /** A damaged one is left out. */
  list(): DatasetEntry[] {
    const rows = preparedOnce<[], EntryRow>(this.database, `${LATEST_VERSIONS} ORDER BY name COLLATE NOCASE`).all();
    const joined = new InstrumentStore(this.database).joined();
    const kept = new Map(
      this.kept().map(({ value: { dataset, of, client, doubts } }) => [dataset, { of, client, doubts }]),
    );
    return rows
      .filter((row) => row.is_intact)
      .map((row) => {
        const own = joined.filter(([main]) => main.dataset === row.id);
        return {
          ...entryOf(row),
          ...(own.length > 0 && { joined: own }),
          ...(kept.has(row.id) && { keptFor: kept.get(row.id) }),
        };
      });
  }

  /** The datasets that hold accounts' returns. */
  kept(): Stored<'keptSeries'>[] {
    return keptSeriesIn(this.database);
  }

  requireImported(id: number): void {
    if (this.kept().some(({ value }) => value.dataset === id))
      throw new InputError(
        `${quoted(this.label(id).name)} is worked out from an account's books, and follows them.`,
        'Change the account, its transactions or its prices under Clients.',
      );
  }

  entry(id: number): DatasetEntry {
    const row = this.database.prepare<[number], EntryRow>(`${LATEST_VERSIONS} AND id = ?`).get(id);
    if (!row) throw notInLibrary(id);
    return entryOf(row);
  }

  /** The entry without its outline, which is large for a large universe. */
  label(id: number): DatasetLabel & Pick<DatasetEntry, 'version' | 'isDeleted'> {
    const row = preparedOnce<[number], EntryRow>(
      this.database,
      `SELECT *, 'null' AS outline, (SELECT max(number) FROM versions WHERE dataset_id = id) AS number,
           ${isIntact('datasets')} AS is_intact FROM datasets WHERE id = ?`,
    ).get(id);
    if (!row) throw notInLibrary(id);
    return entryOf(row);
  }

  /** Its facts are as they were imported. */
  detail(id: number): Omit<DatasetDetail, 'factRows' | 'unmatched'> {
    const entry = this.entry(id);
    const versions = this.database
      .prepare<[number], VersionEntry>(
        'SELECT number, created_at AS createdAt, summary FROM versions WHERE dataset_id = ? ORDER BY number DESC',
      )
      .all(id);
    return {
      ...entry,
      versions,
      notes: this.notes(id, entry.version),
      adjustments: this.adjustments(id, entry.version),
      attributes: this.attributes(id, entry.version),
    };
  }

  /** Only the latest version stores its outline, so an earlier one's is worked out again. */
  outline(id: number, version: number): DatasetEntry['outline'] {
    const { outline } = this.versions.row(id, version);
    if (outline !== NO_OUTLINE) return fromJson(outline);
    const { dataset, adjustments } = this.read(id, version);
    return outlineOf(applyAdjustments(dataset, adjustments));
  }

  attributes(id: number, version: number): DatasetDetail['attributes'] {
    return fromJson(this.versions.text(id, version, 'attributes'));
  }

  adjustments(id: number, version: number): Adjustments {
    return fromJson(this.versions.text(id, version, 'adjustments'));
  }

  notes(id: number, version: number): string[] {
    return fromJson(this.versions.text(id, version, 'notes'));
  }

  /**
   * All the dataset's text. `ofSeries` has the names, facts and notes of its versions. A damaged dataset gives none.
   */
  texts(id: number): { label: string[]; ofSeries: string[] } {
    try {
      const { description, tags, outline, versions, adjustments, attributes } = this.detail(id);
      const details = adjustments.details ?? [];
      const ofSeries = [
        ...outline.series.flatMap(({ name, aliases = [] }) => [name, ...aliases]),
        ...adjustments.exclusions.map(({ series }) => series),
        ...details.map(({ series, name = series, facts = {} }) => [name, ...Object.values(facts)].join(', ')),
        ...(attributes?.rows.map((row) => row.join(', ')) ?? []),
        ...versions.flatMap(({ number, summary }) => [summary, ...this.notes(id, number)]),
      ];
      return { label: [description, ...tags], ofSeries };
    } catch (error) {
      if (error instanceof DamagedItem) return { label: [], ofSeries: [] };
      throw error;
    }
  }

  /** Under their imported names. Values are read only where there are statements, so this is quick for a large universe. */
  columnsInBrief(id: number): Pick<Column, 'name' | 'account'>[] {
    const { version, outline } = this.entry(id);
    const statements = `SELECT 1 FROM series WHERE account IS NOT NULL
      AND table_id IN (SELECT table_id FROM versions WHERE dataset_id = ?)`;
    if (this.database.prepare(statements).get(id)) return this.read(id, version).dataset.table.columns;
    const adjustments = this.adjustments(id, version);
    return outline.series.map(({ name }) => ({ name: importedName(adjustments, name) }));
  }

  /** The values as imported, and the adjustments that go on top. */
  read(id: number, version: number): { dataset: Dataset; adjustments: Adjustments } {
    // One transaction, since another process may be shrinking or erasing the tables.
    const read = this.database.transaction(() => {
      const row = this.versions.row(id, version);
      const monthly = row.monthly_table_id === null ? null : this.tables.read(row.monthly_table_id);
      const attributes = fromJson<Dataset['attributes']>(this.versions.text(id, version, 'attributes'));
      return {
        dataset: { table: this.tables.read(row.table_id), monthly, attributes },
        adjustments: this.adjustments(id, version),
      };
    });
    try {
      return read();
    } catch (error) {
      throw error instanceof DamagedItem ? new DamagedItem(`The dataset ${quoted(this.label(id).name)}`) : error;
    }
  }

  create({ name, description, isSimulated }: DatasetLabel, first: NewVersion): number {
    return this.database
      .transaction(() => {
        const row = { name, description, tags: '[]', is_simulated: Number(isSimulated) };
        const id = insertItem(this.database, 'datasets', row);
        this.addVersion(id, first);
        return id;
      })
      .immediate();
  }

  /** How a table would be stored after this version's; null if whole. */
  changesTo(id: number, version: number, table: Table): ChangedTable | null {
    return this.tables.changesTo(this.versions.row(id, version).table_id, table);
  }

  addVersion(id: number, version: NewVersion): void {
    this.requireImported(id);
    this.writeVersion(id, version);
  }

  /** Adds a version to a dataset that holds an account's returns. Needs a transaction. */
  addKeptVersion(id: number, { name, isSimulated }: DatasetLabel, version: NewVersion): void {
    updateSealed(this.database, 'datasets', { id }, { name, is_simulated: Number(isSimulated) });
    this.writeVersion(id, version);
  }

  private writeVersion(id: number, version: NewVersion): void {
    const { dataset, summary, basedOn, writtenTable, changedTable } = version;
    this.database
      .transaction(() => {
        if (basedOn !== undefined) this.requireLatest(id, basedOn);
        const latest = this.versions.latest(id);
        const base = latest > 0 ? this.versions.row(id, latest) : { table_id: null, monthly_table_id: null };
        this.versions.add(id, {
          summary,
          table_id:
            writtenTable ??
            (changedTable ? this.tables.writeChanges(changedTable) : this.tables.write(dataset.table, base.table_id)),
          monthly_table_id: dataset.monthly && this.tables.write(dataset.monthly, base.monthly_table_id),
          attributes: JSON.stringify(dataset.attributes),
          adjustments: JSON.stringify(version.adjustments),
          outline: JSON.stringify(version.outline),
          notes: JSON.stringify(version.notes),
        });
        identifySeries(this.database, id, version.outline, version.adjustments);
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
    this.requireImported(id);
    const { table_id, monthly_table_id } = this.versions.row(id, version);
    const row = {
      summary,
      table_id,
      monthly_table_id,
      attributes: this.versions.text(id, version, 'attributes'),
      adjustments: JSON.stringify(changed?.adjustments ?? this.adjustments(id, version)),
      outline: JSON.stringify(changed?.outline ?? this.outline(id, version)),
      notes: this.versions.text(id, version, 'notes'),
    };
    this.database
      .transaction(() => {
        this.versions.add(id, row);
        identifySeries(this.database, id, fromJson(row.outline), fromJson(row.adjustments));
      })
      .immediate();
  }

  edit(id: number, changes: Partial<Pick<DatasetEntry, 'name' | 'description' | 'tags' | 'isDeleted'>>): void {
    const known = this.entry(id);
    const {
      name = known.name,
      description = known.description,
      tags = known.tags,
      isDeleted = known.isDeleted,
    } = changes;
    const row = { name, description, tags: JSON.stringify([...new Set(tags)]), is_deleted: Number(isDeleted) };
    updateSealed(this.database, 'datasets', { id }, row);
  }
}
