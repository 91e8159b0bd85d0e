import { importedName, type Adjustments, type SeriesDetails } from '../../contract/data/adjustments';
import type { Attributes, Column } from '../../contract/data/dataset';
import { factRows, identifierFields, nameKey, type NamedSeries } from './attributes';

const CURRENCY_FIELD = /\b(currency|ccy|währung|devise|valuta)\b/i;

/** The adjustments with `details` in place of those that the series had. Its earlier names go on resolving. */
export function withSeriesDetails(adjustments: Adjustments, name: string, details: SeriesDetails): Adjustments {
  const series = importedName(adjustments, name);
  const others = adjustments.details?.filter((each) => each.series !== series) ?? [];
  const before = adjustments.details?.find((each) => each.series === series);
  const newName = details.name ?? before?.name;
  const formerNames = [...(before?.formerNames ?? []), before?.name]
    .filter((each) => each !== undefined && each !== newName)
    .map(String);
  const entry = { ...details, series, name: newName === series ? undefined : newName, formerNames };
  return { ...adjustments, details: [...others, entry] };
}

/** The table of facts with each renamed series under its new name, and with the facts that were set by hand. */
export function withFactsByHand(
  attributes: Attributes | null,
  series: readonly NamedSeries[],
  adjustments: Adjustments,
): Attributes | null {
  const { details = [] } = adjustments;
  const byHand = new Set(details.flatMap(({ facts = {} }) => Object.keys(facts)));
  if (details.length === 0 || (!attributes && byHand.size === 0)) return attributes;
  const known = attributes ?? { fields: ['Name'], rows: [] };
  const fields = [...known.fields, ...[...byHand].filter((field) => !known.fields.includes(field))];
  const table = { fields, rows: known.rows.map((row) => fields.map((_, place) => row[place] ?? '')) };
  const rows = factRows(table, series);
  for (const { series: imported, name = imported, facts = {} } of details) {
    let row = rows[series.findIndex((each) => each.name === name)];
    if (!row && Object.keys(facts).length === 0) continue;
    if (!row) table.rows.push((row = fields.map((_, place) => (place === 0 ? name : ''))));
    // A code stays, since other tables are joined by it.
    if (nameKey(row[0]) === nameKey(imported) && !/isin|ticker|symbol|code/i.test(fields[0])) row[0] = name;
    for (const [field, text] of Object.entries(facts)) if (fields.indexOf(field) > 0) row[fields.indexOf(field)] = text;
  }
  return table;
}

/** The columns with the currency that their facts state, and with their codes as other names. */
export function describedByFacts(columns: readonly Column[], attributes: Attributes): Column[] {
  const currencyField = attributes.fields.findIndex((field) => CURRENCY_FIELD.test(field));
  const codeFields = identifierFields(attributes);
  return factRows(attributes, columns).map((row, place) => {
    const column = columns[place];
    if (!row) return column;
    const stated = currencyField < 0 ? '' : row[currencyField].trim().toUpperCase();
    const aliases = new Set([...(column.aliases ?? []), ...codeFields.map((field) => row[field])]);
    return {
      ...column,
      currency: column.currency ?? (/^[A-Z]{3}$/.test(stated) ? stated : undefined),
      aliases: [...aliases].filter((alias) => alias && alias !== column.name),
    };
  });
}
