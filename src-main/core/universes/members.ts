import { InputError } from '../../contract/basics/errors';
import { quoted, suggestion } from '../../contract/basics/wording';
import type { Attributes, Column, Dataset } from '../../contract/data/dataset';
import type { Members } from '../../contract/study/universe';
import { factRows } from '../series/attributes';
import { findColumn } from '../series/columns';

export interface Member {
  column: Column;
  currency: string | undefined;
}

function entriesOf(attributes: Attributes, field: number, columns: readonly Column[]): Map<string, string> {
  return new Map(
    factRows(attributes, columns).flatMap((row, place) => (row ? [[columns[place].name, row[field]]] : [])),
  );
}

function currencies(tables: (Attributes | null)[], columns: readonly Column[]): Map<string, string> {
  const fieldOf = ({ fields }: Attributes): number => fields.findIndex((field) => /\b(currency|ccy)\b/i.test(field));
  const known = tables.find((attributes) => attributes && fieldOf(attributes) >= 0);
  return known ? entriesOf(known, fieldOf(known), columns) : new Map<string, string>();
}

/** The columns that one part of a universe picks. */
export function membersOf({ dataset, names, where, currency }: Members, datasetOf: (key: string) => Dataset): Member[] {
  const { table, attributes } = datasetOf(dataset);
  let columns =
    names?.map((name) => findColumn(table, name)) ??
    table.columns.filter(({ kind }) => kind === 'prices' || kind === 'returns');
  const described = where ? datasetOf(where.dataset).attributes : null;
  if (where) {
    const field = described?.fields.indexOf(where.field) ?? -1;
    if (!described || field < 0)
      throw new InputError(
        `${quoted(where.dataset)} has no attribute ${quoted(where.field)}.`,
        suggestion(where.field, described?.fields ?? []),
      );
    const entries = entriesOf(described, field, columns);
    columns = columns.filter(({ name }) => where.values.includes(entries.get(name) ?? ''));
  }
  const own = currencies([attributes, described], columns);
  return columns.map((column) => ({ column, currency: own.get(column.name)?.toUpperCase() || currency }));
}
