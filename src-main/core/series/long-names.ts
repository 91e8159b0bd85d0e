import type { Attributes, Column } from '../../contract/data/dataset';
import { factRows, identifierFields } from './attributes';

const NAME_FIELDS = [/^(long|full|legal)[ _]?name$/i, /^(fund |security |instrument )?(name|nom|navn|bezeichnung)$/i];

/** A ticker or an ISIN, with or without its exchange. */
function isCode(name: string): boolean {
  return /^[\^A-Z\d][A-Z\d.:=_-]*( [A-Z]{2})?$/.test(name);
}

/**
 * The long name of each series that goes by a code, where a table of facts gives one. A later table wins. A code that
 * is also some other fact, as "USD" or "EM" may be, is left alone, since a row of that name may be either.
 */
export function longNames(columns: readonly Column[], tables: readonly Attributes[]): Map<string, string> {
  const coded = columns.filter(({ name }) => isCode(name));
  const found = new Map<string, string>();
  const otherFacts = new Set(columns.map(({ currency }) => currency));
  for (const table of coded.length > 0 ? tables : []) {
    const field = NAME_FIELDS.map((pattern) => table.fields.findIndex((each) => pattern.test(each))).find(
      (place) => place >= 0,
    );
    const identifiers = identifierFields(table);
    for (const row of table.rows) row.forEach((cell, place) => identifiers.includes(place) || otherFacts.add(cell));
    if (field === undefined) continue;
    factRows(table, coded).forEach((row, place) => {
      const name = row?.[field]?.trim();
      if (name && name !== coded[place].name) found.set(coded[place].name, name);
    });
  }
  const kept = [...found].filter(([code]) => !otherFacts.has(code));
  // Several share classes may have the same name.
  const byName = Map.groupBy(kept, ([, name]) => name);
  return new Map(kept.map(([code, name]) => [code, byName.get(name)?.length === 1 ? name : `${name} (${code})`]));
}
