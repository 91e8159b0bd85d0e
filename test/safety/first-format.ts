import { crc32 } from 'node:zlib';
import { NO_ADJUSTMENTS } from '../../src-main/contract/data/adjustments';
import { outlineOf } from '../../src-main/core/series/summary';
import { openForWriting } from '../../src-main/store/database/database';
import { MIGRATIONS } from '../../src-main/store/database/migrations';
import { priceAt } from '../support/calls';

const FIRST_DAY = 10_959;

/** The table that `pricesCsv` is read as. */
function pricesTable(rows, count) {
  const dates = Int32Array.from({ length: rows }, (_, row) => FIRST_DAY + row);
  const columns = Array.from({ length: count }, (_, column) => ({
    name: `Fund ${column} NAV`,
    kind: 'prices',
    basis: 'total',
    values: Float64Array.from(dates, (_, row) => priceAt(row, column)),
  }));
  return { frequency: 'daily', dates, columns };
}

/** A library as release 0.1.0 stored it, whose dataset "Old" has a whole copy for each number of rows. */
export function writeFirstFormat(path, rowCounts, columnCount) {
  const database = openForWriting(path, MIGRATIONS.slice(0, 1));
  const insert = (table, ...values) =>
    database.prepare(`INSERT INTO ${table} VALUES (${values.map(() => '?').join()})`).run(values);
  database.transaction(() => {
    insert('datasets', 1, 'Old', '', '[]', 1, 0);
    rowCounts.forEach((rows, at) => {
      const table = pricesTable(rows, columnCount);
      insert('tables', at + 1, 'daily', Buffer.from(table.dates.buffer));
      table.columns.forEach(({ name, values }, position) => {
        const numbers = Buffer.from(values.buffer);
        insert('series', at + 1, position, name, 'prices', 'total', null, 0, numbers, crc32(numbers));
      });
      const texts = [null, NO_ADJUSTMENTS, outlineOf({ table, monthly: null, attributes: null }), []];
      insert(
        'versions',
        1,
        at + 1,
        '2024-01-01T00:00:00.000Z',
        '',
        at + 1,
        null,
        ...texts.map((each) => JSON.stringify(each)),
      );
    });
  })();
  database.close();
}

/** The rows and columns of each version, or null for one with a price that is not its place's. */
export function shapesOf(library, id) {
  return Array.from({ length: library.datasets.label(id).version }, (_, at) => {
    const { dates, columns } = library.datasets.read(id, at + 1).dataset.table;
    const isRight = columns.every(({ values }, column) => values.every((value, row) => value === priceAt(row, column)));
    return isRight ? [dates.length, columns.length] : null;
  });
}
