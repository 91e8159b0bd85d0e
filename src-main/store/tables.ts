import { crc32 } from 'node:zlib';
import type { AccountHistory, Basis, Column, Frequency, Income, SeriesKind, Table } from '../contract/data/dataset';
import { presentSpan } from '../core/stats/missing';
import { fromJson, type Database } from './database';
import { DamagedLibrary } from './faults';

interface SeriesRow {
  name: string;
  kind: SeriesKind;
  basis: Basis;
  income: Income | null;
  first_row: number;
  numbers: Buffer;
  checksum: number;
  /** Both are absent from a library of format 1, which is read as it is until something writes to it. */
  details?: string | null;
  account?: Buffer | null;
}

type Details = Pick<Column, 'currency' | 'aliases' | 'source' | 'record'> & Pick<AccountHistory, 'entries'>;

function checksumOf(numbers: Buffer, account?: Buffer | null): number {
  return account ? crc32(account, crc32(numbers)) : crc32(numbers);
}

function accountOf(bytes: Buffer, length: number): AccountHistory {
  const both = new Float64Array(2 * length);
  bytes.copy(bytesOf(both));
  return { values: both.slice(0, length), flows: both.slice(length) };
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
    const insert = this.database.prepare('INSERT INTO series VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)');
    columns.forEach(({ name, kind, basis, income, values, account, currency, aliases, source, record }, index) => {
      const [start, last] = presentSpan(values);
      const first = Math.max(0, start);
      const numbers = bytesOf(values.subarray(first, last + 1));
      const details = JSON.stringify({
        currency,
        aliases,
        source,
        record,
        entries: account?.entries,
      } satisfies Details);
      const statement = account ? Buffer.concat([account.values, account.flows].map(bytesOf)) : null;
      const checksum = checksumOf(numbers, statement);
      insert.run(
        id,
        firstPosition + index,
        name,
        kind,
        basis,
        income ?? null,
        first,
        numbers,
        checksum,
        details,
        statement,
      );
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
      const { name, kind, basis, income, first_row, numbers, details, account } = this.checked(row);
      const values = new Float64Array(dates.length).fill(NaN);
      numbers.copy(bytesOf(values.subarray(first_row)));
      const { entries, ...described } = fromJson<Details>(details ?? '{}');
      return {
        name,
        kind,
        basis,
        income: income ?? undefined,
        values,
        ...described,
        ...(account && { account: { ...accountOf(account, dates.length), ...(entries && { entries }) } }),
      };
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
    if (checksumOf(row.numbers, row.account) !== row.checksum) throw new DamagedLibrary(this.database.name);
    return row;
  }
}
