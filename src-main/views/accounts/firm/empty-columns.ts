import { partOf, type TableExhibit } from '../../../contract/exhibits/exhibit';

/** A column goes if it applies to no row. */
export function withoutEmptyColumns(table: TableExhibit): TableExhibit {
  const filled = [...table.columns.keys()].filter((place) => table.rows.some(({ values }) => values[place] !== ''));
  return partOf(table, undefined, filled);
}
