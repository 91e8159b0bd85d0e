// SQLite cannot tell that a value has changed on the disk, so each row carries a checksum of its content: its seal.
import { crc32 } from 'node:zlib';
import type Sqlite from 'better-sqlite3';

type Value = string | number | Uint8Array | null;
export type Row = Record<string, Value>;

interface Sealed {
  key: string[];
  /** Part of the format: a change needs a migration. */
  content: string[];
  /** The columns that must parse in a row of format 1, which has no seal. */
  json: string[];
}

export const SEALED = {
  datasets: { key: ['id'], content: ['name', 'description', 'tags', 'is_simulated'], json: ['tags'] },
  versions: {
    key: ['dataset_id', 'number'],
    content: ['created_at', 'summary', 'table_id', 'monthly_table_id', 'attributes', 'adjustments', 'outline', 'notes'],
    json: ['attributes', 'adjustments', 'outline', 'notes'],
  },
  tables: { key: ['id'], content: ['frequency', 'dates', 'base_id', 'changes', 'numbers'], json: [] },
  series: {
    key: ['table_id', 'position'],
    content: ['table_id', 'position', 'name', 'kind', 'basis', 'income', 'first_row', 'checksum', 'details'],
    json: [],
  },
  studies: { key: ['id'], content: ['document'], json: ['document'] },
  documents: { key: ['id'], content: ['kind', 'value'], json: ['value'] },
  reports: { key: ['id'], content: ['recipe'], json: ['recipe'] },
  layouts: { key: ['key'], content: ['key', 'choices'], json: ['choices'] },
  instruments: { key: ['id'], content: ['id', 'dataset_id', 'series', 'same_as'], json: [] },
  strategies: { key: ['id'], content: ['id', 'study_id', 'name', 'type', 'rules', 'place'], json: [] },
  bookings: { key: ['id'], content: ['id', 'account_id', 'batch', 'created_at', 'summary', 'content'], json: [] },
} satisfies Record<string, Sealed>;
export type SealedTable = keyof typeof SEALED;
export const SEALED_TABLES = Object.keys(SEALED) as SealedTable[];

/** The line break keeps one value from running into the next. */
export function checksum(...values: Value[]): number {
  return values.reduce<number>((sum, value) => {
    const bytes = value instanceof Uint8Array ? value : String(value);
    return crc32('\n', bytes.length > 0 ? crc32(bytes, sum) : sum);
  }, 0);
}

/** Of a series' values, which have had a checksum of their own since format 1. */
export function checksumOfValues(numbers: Uint8Array, ...others: (Uint8Array | null)[]): number {
  return others.reduce((sum, bytes) => (bytes ? crc32(bytes, sum) : sum), crc32(numbers));
}

function areAscending(bytes: Buffer): boolean {
  if (bytes.length % 4 !== 0) return false;
  for (let at = 4; at < bytes.length; at += 4) if (bytes.readInt32LE(at) <= bytes.readInt32LE(at - 4)) return false;
  return true;
}

function isWholePdf(pdf: Buffer): boolean {
  return pdf.subarray(0, 5).includes('%PDF-') && pdf.subarray(-32).includes('%%EOF');
}

export function addChecksFor(database: Sqlite.Database): void {
  const options = { deterministic: true, varargs: true };
  database.function('checksum', options, checksum);
  database.function('checksum_of_values', options, checksumOfValues);
  database.function('are_ascending', options, (dates: Buffer) => Number(areAscending(dates)));
  database.function('is_whole_pdf', options, (pdf: Buffer) => Number(isWholePdf(pdf)));
}

export function sealOf(table: SealedTable): string {
  return `checksum(${SEALED[table].content.map((column) => `${table}.${column}`).join()})`;
}

/** An SQL condition: the row is as it was written, leaving aside a series' values and a report's PDF. */
export function isIntact(table: SealedTable): string {
  const plausible = SEALED[table].json.map((column) => `json_valid(${table}.${column})`);
  if (table === 'tables') plausible.push('are_ascending(dates)');
  return `iif(${table}.seal IS NULL, ${plausible.join(' AND ') || 1}, ${table}.seal = ${sealOf(table)})`;
}

/** The same for the whole row, which means reading all of it. */
export function isWhollyIntact(table: SealedTable): string {
  if (table === 'series') return `(${isIntact(table)} AND checksum = checksum_of_values(numbers, account, quotes))`;
  if (table !== 'reports') return isIntact(table);
  return `(${isIntact(table)} AND iif(pdf_seal IS NULL, is_whole_pdf(pdf), pdf_seal = checksum(pdf)))`;
}

/** Gives a function that stores a row with these columns, and gives its id. */
export function sealedInserter(
  database: Sqlite.Database,
  table: SealedTable,
  columns: readonly string[],
): (row: Row) => number {
  const insert = database.prepare(
    `INSERT INTO ${table} (${columns.join()}, seal) VALUES (${columns.map((column) => `:${column}`).join()}, :seal)`,
  );
  return (row) => {
    const seal = checksum(...SEALED[table].content.map((column) => row[column] ?? null));
    return Number(insert.run({ ...row, seal }).lastInsertRowid);
  };
}

export function insertSealed(database: Sqlite.Database, table: SealedTable, row: Row): number {
  return sealedInserter(database, table, Object.keys(row))(row);
}

export function matching(key: Row): string {
  return Object.keys(key)
    .map((column) => `${column} = :${column}`)
    .join(' AND ');
}

/** Returns false if no row has the key. The rest of the row must be known to be intact, since it is sealed again. */
export function updateSealed(database: Sqlite.Database, table: SealedTable, key: Row, changes: Row): boolean {
  const content = SEALED[table].content.map((column) => (column in changes ? `:${column}` : column));
  const settings = Object.keys(changes).map((column) => `${column} = :${column}`);
  const update = `UPDATE ${table} SET ${settings.join()}, seal = checksum(${content.join()}) WHERE ${matching(key)}`;
  return database.prepare(update).run({ ...key, ...changes }).changes > 0;
}
