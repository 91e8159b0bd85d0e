import type { Attributes, Column } from '../../contract/data/dataset';

/** A series, as far as facts are concerned. */
export type NamedSeries = Pick<Column, 'name' | 'aliases'>;

const IDENTIFIER_FIELD =
  /\b(isin|ticker|symbol|cusip|sedol|wkn|valor|ric|secid)\b|^(fund |scheme |share class )?(name|code|id)$/i;

/** Names that differ only in case, spacing or the encoding of accents are the same name. */
export function nameKey(name: string): string {
  return name
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[\s_]+/g, '');
}

/** The places of the first field, and of others that tell instruments apart, such as ISIN and ticker. */
export function identifierFields({ fields }: Attributes): number[] {
  return [...fields.keys()].filter((place) => place === 0 || IDENTIFIER_FIELD.test(fields[place]));
}

/** Finds a row by its cell in one field: by an exact match, or else by a loose match if there is only one. */
function rowFinder(rows: readonly string[][], field: number): (text: string) => string[] | undefined {
  const filled = rows.filter((row) => row[field]);
  const exact = new Map(filled.map((row) => [row[field], row]));
  const loose = Map.groupBy(filled, (row) => nameKey(row[field]));
  return (text) => {
    const alike = exact.has(text) ? undefined : loose.get(nameKey(text));
    return alike?.length === 1 ? alike[0] : exact.get(text);
  };
}

/** The field that holds most of the names. In a tie, the first. */
function keyField(rows: Attributes['rows'], names: readonly string[]): number {
  const wanted = new Set(names);
  const hits = (rows.at(0) ?? ['']).map((_, field) => rows.filter((row) => wanted.has(row[field])).length);
  return hits.indexOf(Math.max(...hits));
}

/** Each series' row of facts, found by its name or any other that it has, in any field that identifies an instrument. */
export function factRows(attributes: Attributes, series: readonly NamedSeries[]): (string[] | undefined)[] {
  const key = keyField(
    attributes.rows,
    series.map(({ name }) => name),
  );
  const finders = [...new Set([key, ...identifierFields(attributes)])].map((field) =>
    rowFinder(attributes.rows, field),
  );
  return series.map(({ name, aliases = [] }) => {
    for (const text of [name, ...aliases]) for (const find of finders) if (find(text)) return find(text);
    return undefined;
  });
}

export function unmatchedFacts(
  attributes: Attributes,
  series: readonly NamedSeries[],
): { series: string[]; rows: string[] } {
  const rows = factRows(attributes, series);
  const used = new Set(rows);
  return {
    series: series.filter((_, place) => !rows[place]).map(({ name }) => name),
    rows: attributes.rows.filter((row) => !used.has(row)).map(([name]) => name),
  };
}

/** Rows are the same instrument if their first cells agree, or else a code that both tables have and neither repeats. */
function mergedWith(known: Attributes, added: Attributes): Attributes {
  const placeIn = (fields: string[], field: string): number =>
    fields.findIndex((each) => nameKey(each) === nameKey(field));
  const fields = [...known.fields, ...added.fields.slice(1).filter((field) => placeIn(known.fields, field) < 0)];
  const rows = known.rows.map((row) => fields.map((_, place) => row[place] ?? ''));
  const isUnique = (table: Attributes, field: number): boolean => {
    const cells = table.rows.flatMap((row) => row[field] || []);
    return new Set(cells).size === cells.length;
  };
  const codesOf = (table: Attributes): number[] =>
    identifierFields(table).filter((field) => field === 0 || isUnique(table, field));
  const links = codesOf(added).flatMap((from) =>
    codesOf(known)
      .filter((to) => from === 0 || to === 0 || nameKey(known.fields[to]) === nameKey(added.fields[from]))
      .map((to) => ({ from, find: rowFinder(rows, to) })),
  );
  const places = added.fields.map((field) => placeIn(fields, field));
  for (const cells of added.rows) {
    let row = links.map(({ from, find }) => (cells[from] ? find(cells[from]) : undefined)).find(Boolean);
    if (!row) rows.push((row = fields.map((_, place) => (place === 0 ? cells[0] : ''))));
    for (const [field, cell] of cells.entries()) if (cell !== '' && places[field] > 0) row[places[field]] = cell;
  }
  return { fields, rows };
}

/** One table from several. A later table's value replaces an earlier one, unless it is blank. */
export function mergeAttributes(tables: readonly Attributes[]): Attributes | null {
  return tables.length > 0 ? tables.reduce(mergedWith) : null;
}

/** NaN unless the text is a plain number, with a point or a comma for its decimals. */
export function attributeNumber(text = ''): number {
  return /^[-+]?\d+([.,]\d+)? ?%?$/.test(text) ? parseFloat(text.replace(',', '.')) : NaN;
}
