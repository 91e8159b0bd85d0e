import type { Basis, Column, Frequency, Income, SeriesKind, Table } from '../contract/dataset';
import type { Database } from './database';

interface SeriesRow {
  name: string;
  kind: SeriesKind;
  basis: Basis;
  income: Income | null;
  first_row: number;
  numbers: Buffer;
}

function bytesOf(values: Int32Array | Float64Array): Buffer {
  return Buffer.from(values.buffer, values.byteOffset, values.byteLength);
}

export function writeTable(database: Database, { frequency, dates, columns }: Table): number {
  const id = Number(
    database.prepare('INSERT INTO tables (frequency, dates) VALUES (?, ?)').run(frequency, bytesOf(dates))
      .lastInsertRowid,
  );
  const insert = database.prepare('INSERT INTO series VALUES (?, ?, ?, ?, ?, ?, ?, ?)');
  columns.forEach(({ name, kind, basis, income, values }, position) => {
    const first = Math.max(
      0,
      values.findIndex((value) => !Number.isNaN(value)),
    );
    const end = values.findLastIndex((value) => !Number.isNaN(value)) + 1;
    insert.run(id, position, name, kind, basis, income ?? null, first, bytesOf(values.subarray(first, end)));
  });
  return id;
}

export function readTable(database: Database, id: number): Table {
  const [table] = database
    .prepare<[number], { frequency: Frequency; dates: Buffer }>('SELECT frequency, dates FROM tables WHERE id = ?')
    .all(id);
  const dates = new Int32Array(table.dates.length / Int32Array.BYTES_PER_ELEMENT);
  table.dates.copy(bytesOf(dates));
  const rows = database
    .prepare<[number], SeriesRow>('SELECT * FROM series WHERE table_id = ? ORDER BY position')
    .iterate(id);
  const columns = Array.from(rows, ({ name, kind, basis, income, first_row, numbers }): Column => {
    const values = new Float64Array(dates.length).fill(NaN);
    numbers.copy(bytesOf(values.subarray(first_row)));
    return { name, kind, basis, income: income ?? undefined, values };
  });
  return { frequency: table.frequency, dates, columns };
}
