import type { Basis, Column, Income, SeriesKind, Table } from '../../contract/data/dataset';
import { presentSpan } from '../../core/stats/basics/missing';
import type { Database } from '../database/database';
import { DamagedItem } from '../database/faults';
import { bytesOf, daysIn, descriptionOf, detailsOf, doublesIn, flattened, tableOf, type FlatTable } from './flat-table';
import { isAnotherProcess } from '../database/leftovers';
import { SEALED, checksumOfValues, insertSealed, isIntact, sealedInserter, updateSealed } from '../database/seals';
import { afterChanges, tableChanges, type Stretch, type TableChanges } from './table-changes';

interface SeriesRow {
  position: number;
  name: string;
  kind: SeriesKind;
  basis: Basis;
  income: Income | null;
  first_row: number;
  numbers: Buffer;
  checksum: number;
  details: string | null;
  account: Buffer | null;
  quotes: Buffer | null;
  is_intact: number;
}

type TableRow = TableChanges & { id: number; base_id: number | null; is_intact: number };
export type ChangedTable = TableChanges & { base_id: number };

/**
 * Once the changes since the last whole table are this many times its size, the next table is stored whole, so that
 * opening stays quick.
 */
const MOST_CHANGES_TO_A_WHOLE = 2;
const LARGEST_CHANGES_BYTES = 200_000_000;

export function storedBytes(values: Float64Array): number {
  const [first, last] = presentSpan(values);
  return (last - first + 1) * values.BYTES_PER_ELEMENT;
}

function quoteBytes(quotes: Float64Array): Buffer {
  const [start, last] = presentSpan(quotes);
  const first = Math.max(0, start);
  return Buffer.concat([Float64Array.of(first), quotes.subarray(first, last + 1)].map(bytesOf));
}

function damaged(): DamagedItem {
  return new DamagedItem('A stored series');
}

/** The dates and values that versions refer to: each table whole, or as changes to an earlier one. */
export class TableStore {
  constructor(private readonly database: Database) {}

  /** Writes all but the columns. */
  begin({ frequency, dates }: Table): number {
    return insertSealed(this.database, 'tables', { frequency, dates: bytesOf(dates), writer: process.pid });
  }

  append(id: number, columns: readonly Column[], firstPosition: number): void {
    const insert = sealedInserter(this.database, 'series', [...SEALED.series.content, 'numbers', 'account', 'quotes']);
    columns.forEach((column, index) => {
      const { name, kind, basis, income = null, values } = column;
      const [start, last] = presentSpan(values);
      const first = Math.max(0, start);
      const numbers = bytesOf(values.subarray(first, last + 1));
      const account = column.account ? Buffer.concat([column.account.values, column.account.flows].map(bytesOf)) : null;
      const quotes = column.quotes ? quoteBytes(column.quotes) : null;
      insert({
        table_id: id,
        position: firstPosition + index,
        name,
        kind,
        basis,
        income,
        first_row: first,
        numbers,
        checksum: checksumOfValues(numbers, account, quotes),
        details: detailsOf(column),
        account,
        quotes,
      });
    });
  }

  /** As changes to the table `baseId`, where that saves space. */
  write(table: Table, baseId: number | null): number {
    const changed = baseId !== null && this.changesTo(baseId, table);
    if (changed) return this.writeChanges(changed);
    const id = this.begin(table);
    this.append(id, table.columns, 0);
    return id;
  }

  writeChanges(changed: ChangedTable): number {
    return insertSealed(this.database, 'tables', { ...changed });
  }

  /** Null where the table is better stored whole. */
  changesTo(baseId: number, table: Table): ChangedTable | null {
    const after = flattened(table);
    const chain = this.chainOf(baseId);
    const wholeBytes = after.lanes.reduce(
      (total, lane) => total + storedBytes(lane),
      after.dates.byteLength + after.descriptions.length,
    );
    const chainBytes = chain.slice(1).reduce((total, { numbers }) => total + numbers.length, 0);
    const room = Math.min(wholeBytes, MOST_CHANGES_TO_A_WHOLE * wholeBytes - chainBytes, LARGEST_CHANGES_BYTES);
    const changes = tableChanges(this.readChain(chain), after, room);
    return changes && { ...changes, base_id: baseId };
  }

  read(id: number): Table {
    return tableOf(this.readChain(this.chainOf(id)));
  }

  /** Replaces a whole table by its changes to an earlier one, where that saves space. */
  shrink(id: number, baseId: number): void {
    const changed = baseId < id && this.chainOf(id).length === 1 && this.changesTo(baseId, this.read(id));
    if (!changed) return;
    this.database.prepare('DELETE FROM series WHERE table_id = ?').run(id);
    updateSealed(this.database, 'tables', { id }, { ...changed });
  }

  /** The tables of imports that never finished, or that this process has under way. */
  unused(): number[] {
    return this.database
      .prepare<[], { id: number; writer: number | null }>(
        `SELECT id, writer FROM tables WHERE id IN
           (SELECT id FROM tables EXCEPT SELECT table_id FROM versions EXCEPT SELECT monthly_table_id FROM versions)`,
      )
      .all()
      .flatMap(({ id, writer }) => (writer !== null && isAnotherProcess(writer) ? [] : id));
  }

  drop(id: number): void {
    this.database.prepare('DELETE FROM series WHERE table_id = ?').run(id);
    this.database.prepare('DELETE FROM tables WHERE id = ?').run(id);
  }

  /** A whole table, and then each set of changes up to this one. */
  private chainOf(id: number): TableRow[] {
    const select = this.database.prepare<[number], TableRow>(
      `SELECT *, ${isIntact('tables')} AS is_intact FROM tables WHERE id = ?`,
    );
    const chain: TableRow[] = [];
    for (let next: number | null = id; next !== null; next = chain[0].base_id) {
      const row = select.get(next);
      if (!row?.is_intact) throw damaged();
      chain.unshift(row);
    }
    return chain;
  }

  private readChain([whole, ...changes]: TableRow[]): FlatTable {
    const dates = daysIn(whole.dates);
    return afterChanges(
      { frequency: whole.frequency, dates },
      (laneOf) => this.readSeries(whole.id, dates.length, laneOf),
      changes,
    );
  }

  private readSeries(
    id: number,
    rowCount: number,
    laneOf: (stretch: Stretch) => Float64Array,
  ): Pick<FlatTable, 'descriptions' | 'lanes'> {
    const rows = this.database
      .prepare<[number], SeriesRow>(
        `SELECT *, ${isIntact('series')} AS is_intact FROM series WHERE table_id = ? ORDER BY position`,
      )
      .iterate(id);
    const descriptions: string[] = [];
    const lanes: Float64Array[] = [];
    for (const row of rows) {
      const { first_row: firstRow, numbers, account, quotes, details } = row;
      const values = doublesIn(numbers);
      const fits = row.position === descriptions.length && firstRow >= 0 && firstRow + values.length <= rowCount;
      if (!fits || !row.is_intact || checksumOfValues(numbers, account, quotes) !== row.checksum) throw damaged();
      descriptions.push(descriptionOf(row, account !== null, details ?? '{}'));
      lanes.push(laneOf({ firstRow, values }));
      if (account)
        for (const start of [0, rowCount])
          lanes.push(laneOf({ firstRow: 0, values: doublesIn(account).slice(start, start + rowCount) }));
      if (quotes) lanes.push(laneOf({ firstRow: doublesIn(quotes)[0], values: doublesIn(quotes).subarray(1) }));
    }
    return { descriptions: `[${descriptions.join()}]`, lanes };
  }
}
