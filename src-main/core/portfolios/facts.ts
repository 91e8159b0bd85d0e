import type { Attributes } from '../../contract/data/dataset';
import { factRows } from '../series/attributes';
import type { Holding, ImportedSeries, Position } from '../series/return-series';

const CURRENCY_FACT = 'Currency';

/** What is known about series, from their own datasets and from tables of facts alone. */
export interface Facts {
  fields: string[];
  /** Empty where it is not stated. */
  of: (series: ImportedSeries, field: string) => string;
}

export function factsAbout(all: readonly ImportedSeries[], tables: readonly Attributes[]): Facts {
  const known = new Map(all.map(({ reference }) => [reference, new Map<string, string>()]));
  const own = Map.groupBy(all, ({ dataset }) => dataset.attributes);
  // A series' own facts come last, and so win.
  for (const [table, series] of [...tables.map((each) => [each, all] as const), ...own]) {
    if (!table) continue;
    factRows(
      table,
      series.map(({ column }) => column),
    ).forEach((cells, place) => {
      for (const [field, cell] of cells?.entries() ?? [])
        if (field > 0 && cell.trim()) known.get(series[place].reference)?.set(table.fields[field], cell.trim());
    });
  }
  for (const { reference, convertedFrom, origin } of all) {
    const currency = convertedFrom ?? origin.currency;
    if (currency) known.get(reference)?.set(CURRENCY_FACT, currency);
  }
  return {
    fields: [...new Set([...known.values()].flatMap((facts) => [...facts.keys()]))],
    of: ({ reference }, field) => known.get(reference)?.get(field) ?? '',
  };
}

const LIKELY_GROUPS = [/asset class/i, /category|class$/i, /sector|region/i];

/** The fact asked for; by default, the one most like an asset class. */
export function groupingFact({ fields }: Facts, wanted?: string): string | undefined {
  return wanted ?? LIKELY_GROUPS.map((likely) => fields.find((field) => likely.test(field))).find(Boolean);
}

/** The weights of the positions that share each group, largest first. */
export function weightsByGroup(positions: readonly Position[], groupOf: (series: ImportedSeries) => string): Holding[] {
  const totals = new Map<string, number>();
  for (const { series, weight } of positions) {
    const name = groupOf(series);
    totals.set(name, (totals.get(name) ?? 0) + weight);
  }
  return Array.from(totals, ([name, weight]) => ({ name, weight })).sort((a, b) => b.weight - a.weight);
}
