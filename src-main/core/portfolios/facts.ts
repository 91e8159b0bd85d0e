import { isSameText } from '../../contract/basics/wording';
import type { Attributes } from '../../contract/data/dataset';
import { factRows } from '../series/attributes';
import type { Holding, ImportedSeries, Position } from '../series/return-series';

const CURRENCY_FACT = 'Currency';

/** What is known about series, from their own datasets and from tables of facts alone. */
export interface Facts {
  fields: string[];
  /** Where a separate table gives another currency than the one that a series' prices are taken in. */
  otherCurrencies: { series: ImportedSeries; taken: string; stated: string }[];
  /** Empty where it is not stated. */
  of: (series: ImportedSeries, field: string) => string;
}

/** A dataset's own Currency fact was already used when the series' currency was settled. */
function isOwnFact({ dataset }: ImportedSeries): boolean {
  return dataset.attributes?.fields.includes(CURRENCY_FACT) ?? false;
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
  const otherCurrencies: Facts['otherCurrencies'] = [];
  for (const series of all) {
    const { reference, convertedFrom, origin } = series;
    const currency = convertedFrom ?? origin.currency;
    const stated = known.get(reference)?.get(CURRENCY_FACT)?.toUpperCase() ?? '';
    if (currency && /^[A-Z]{3}$/.test(stated) && stated !== currency && !isOwnFact(series))
      otherCurrencies.push({ series, taken: currency, stated });
    if (currency) known.get(reference)?.set(CURRENCY_FACT, currency);
  }
  return {
    fields: [...new Set([...known.values()].flatMap((facts) => [...facts.keys()]))],
    otherCurrencies,
    of({ reference }, field) {
      const own = known.get(reference) ?? new Map<string, string>();
      return own.get(field) ?? [...own].find(([name]) => isSameText(name, field))?.[1] ?? '';
    },
  };
}

const LIKELY_GROUPS = [/asset class/i, /category|class$/i, /sector|region/i];

/** The fact asked for; by default, the one most like an asset class. */
export function groupingFact({ fields }: Pick<Facts, 'fields'>, wanted?: string): string | undefined {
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
