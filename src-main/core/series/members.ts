import { InputError } from '../../contract/basics/errors';
import { quoted, suggestion, unusedName } from '../../contract/basics/wording';
import type { Attributes, Column, Dataset } from '../../contract/data/dataset';
import type { Members } from '../../contract/strategies/members';
import { factRows } from './attributes';
import { findColumn } from './columns';

/** A column that a universe picks, with what is known of it. */
export interface Member {
  /** Unique within the universe. */
  name: string;
  datasetKey: string;
  column: Column;
  currency: string | undefined;
  fact: (field: string) => string | undefined;
}

/** What picking members needs of a study's data. */
export interface MemberSources {
  dataset: (key: string) => Dataset;
  /** The currency that the study gives a dataset's series. */
  currencyOf: (key: string) => string | undefined;
}

export function isFundColumn({ kind }: Pick<Column, 'kind'>): boolean {
  return kind === 'prices' || kind === 'returns';
}

/** A vendor's "Currency exposure (%)" or "Currency hedged" is no currency. */
export function namesCurrency(field: string): boolean {
  return /\b(currency|ccy)\b/i.test(field) && !/exposure|hedg|allocation|risk|%/i.test(field);
}

/** Where several have a fact, the one by which the members are picked wins. */
function factTables({ dataset, where, facts }: Members, sources: MemberSources): Attributes[] {
  const keys = new Set([where?.dataset, facts?.dataset, dataset].filter((key) => key !== undefined));
  return [...keys].flatMap((key) => sources.dataset(key).attributes ?? []);
}

export function factFieldsOf(parts: readonly Members[], sources: MemberSources): string[] {
  return [...new Set(parts.flatMap((part) => factTables(part, sources).flatMap(({ fields }) => fields.slice(1))))];
}

function pickedBy(part: Members, sources: MemberSources): Member[] {
  const { dataset: datasetKey, names, where } = part;
  const { table } = sources.dataset(datasetKey);
  const columns = names?.map((name) => findColumn(table, name)) ?? table.columns.filter(isFundColumn);
  const known = where && (sources.dataset(where.dataset).attributes?.fields ?? []);
  if (where && known && !known.includes(where.field))
    throw new InputError(
      `${quoted(where.dataset)} has no attribute ${quoted(where.field)}.`,
      suggestion(where.field, known),
    );
  const tables = factTables(part, sources).map((attributes) => ({
    places: new Map(attributes.fields.map((field, place) => [field, place])),
    rows: factRows(attributes, columns),
  }));
  const currencyField = factFieldsOf([part], sources).find(namesCurrency) ?? '';
  const members = columns.map((column, place): Member => {
    const fact = (field: string): string | undefined => {
      for (const { places, rows } of tables) {
        const value = rows[place]?.[places.get(field) ?? -1];
        if (value) return value;
      }
      return undefined;
    };
    const currency =
      column.currency ?? fact(currencyField)?.toUpperCase() ?? sources.currencyOf(datasetKey) ?? part.currency;
    return { name: column.name, datasetKey, column, currency, fact };
  });
  return where ? members.filter(({ fact }) => where.values.includes(fact(where.field) ?? '')) : members;
}

/** Lists each column once. If a column's name is taken, its dataset's name is added to it. */
export function membersOf(parts: readonly Members[], sources: MemberSources): Member[] {
  const [seen, names] = [new Set<Column>(), new Set<string>()];
  const members: Member[] = [];
  for (const member of parts.flatMap((part) => pickedBy(part, sources))) {
    if (seen.has(member.column)) continue;
    const name = names.has(member.name)
      ? unusedName(`${member.name} (${member.datasetKey})`, (each) => names.has(each))
      : member.name;
    seen.add(member.column);
    names.add(name);
    members.push(name === member.name ? member : { ...member, name });
  }
  return members;
}
