import { crc32 } from 'node:zlib';
import type { Basis, Column, Frequency, Income, SeriesKind, Table } from '../contract/data/dataset';
import { presentSpan } from '../core/stats/missing';
import type { Database } from './database';
import { DamagedLibrary } from './faults';

interface SeriesRow {
  name: string;
  kind: SeriesKind;
  basis: Basis;
  income: Income | null;
  first_row: number;
  numbers: Buffer;
  checksum: number;
}

function bytesOf(values: Int32Array | Float64Array): Buffer {
  return Buffer.from(values.buffer, values.byteOffset, values.byteLength);
}

/** The dates and values that versions refer to. */
export class TableStore {
  constructor(private readonly database: Database) {}

  /** Writes all but the columns. */
  begin({ frequency, dates }: Table): number {
    const insert = this.database.prepare('INSERT INTO tables (frequency, dates) VALUES (?, ?)');
    return Number(insert.run(frequency, bytesOf(dates)).lastInsertRowid);
  }

  append(id: number, columns: readonly Column[], firstPosition: number): void {
    const insert = this.database.prepare('INSERT INTO series VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)');
    columns.forEach(({ name, kind, basis, income, values }, index) => {
      const [start, last] = presentSpan(values);
      const first = Math.max(0, start);
      const numbers = bytesOf(values.subarray(first, last + 1));
      insert.run(id, firstPosition + index, name, kind, basis, income ?? null, first, numbers, crc32(numbers));
    });
  }

  write(table: Table): number {
    const id = this.begin(table);
    this.append(id, table.columns, 0);
    return id;
  }

  read(id: number): Table {
    const [table] = this.database
      .prepare<[number], { frequency: Frequency; dates: Buffer }>('SELECT frequency, dates FROM tables WHERE id = ?')
      .all(id);
    const dates = new Int32Array(table.dates.length / Int32Array.BYTES_PER_ELEMENT);
    table.dates.copy(bytesOf(dates));
    const rows = this.database
      .prepare<[number], SeriesRow>('SELECT * FROM series WHERE table_id = ? ORDER BY position')
      .iterate(id);
    const columns = Array.from(rows, (row): Column => {
      const { name, kind, basis, income, first_row, numbers } = this.checked(row);
      const values = new Float64Array(dates.length).fill(NaN);
      numbers.copy(bytesOf(values.subarray(first_row)));
      return { name, kind, basis, income: income ?? undefined, values };
    });
    return { frequency: table.frequency, dates, columns };
  }

  verify(): void {
    for (const row of this.database.prepare<[], SeriesRow>('SELECT * FROM series').iterate()) this.checked(row);
  }

  /** Those of imports that are under way, or never finished. */
  unused(): number[] {
    return this.database
      .prepare<[], number>(
        'SELECT id FROM tables EXCEPT SELECT table_id FROM versions EXCEPT SELECT monthly_table_id FROM versions',
      )
      .pluck()
      .all();
  }

  drop(id: number): void {
    this.database.prepare('DELETE FROM series WHERE table_id = ?').run(id);
    this.database.prepare('DELETE FROM tables WHERE id = ?').run(id);
  }

  private checked(row: SeriesRow): SeriesRow {
    if (crc32(row.numbers) !== row.checksum) throw new DamagedLibrary(this.database.name);
    return row;
  }
}
