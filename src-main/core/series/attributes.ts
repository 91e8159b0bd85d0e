import type { Attributes } from '../../contract/data/dataset';

/** One table from several, matched on the first field. A later table's value replaces an earlier one, unless it is blank. */
export function mergeAttributes(tables: readonly Attributes[]): Attributes | null {
  if (tables.length < 2) return tables.at(0) ?? null;
  const fields = [tables[0].fields[0], ...new Set(tables.flatMap((table) => table.fields.slice(1)))];
  const rows = new Map<string, string[]>();
  for (const table of tables) {
    for (const [key, ...cells] of table.rows) {
      const row = rows.get(key) ?? fields.map((_, index) => (index === 0 ? key : ''));
      cells.forEach((cell, index) => {
        if (cell !== '') row[fields.indexOf(table.fields[index + 1], 1)] = cell;
      });
      rows.set(key, row);
    }
  }
  return { fields, rows: [...rows.values()] };
}

/** The column that holds most of the names; the first of those that hold as many. */
export function keyColumn(rows: Attributes['rows'], names: readonly string[]): number {
  const wanted = new Set(names);
  const hits = (rows.at(0) ?? ['']).map((_, column) => rows.filter((row) => wanted.has(row[column])).length);
  return hits.indexOf(Math.max(...hits));
}

/** NaN unless the text is a plain number, with a point or a comma for its decimals. */
export function attributeNumber(text = ''): number {
  return /^[-+]?\d+([.,]\d+)? ?%?$/.test(text) ? parseFloat(text.replace(',', '.')) : NaN;
}
