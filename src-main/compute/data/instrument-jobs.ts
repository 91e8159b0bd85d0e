import { isoDay, type Day } from '../../contract/basics/calendar';
import type { Attributes, Column, Table } from '../../contract/data/dataset';
import type { Instrument, Listing, SameIsin } from '../../contract/data/instrument';
import type { DatasetEntry } from '../../contract/library/entries';
import { joinedSeries } from '../../compose/portfolios/choices';
import { isSameItem, itemKey, type SeriesItem } from '../../contract/strategies/library-item';
import { factRows, type NamedSeries } from '../../core/series/attributes';
import { codesOf } from '../../core/series/codes';
import { findColumn } from '../../core/series/columns';
import { isFundColumn } from '../../core/series/members';
import { quotesOf } from '../../core/series/quotes';
import { withFactsByHand } from '../../core/series/series-details';
import { presentSpan } from '../../core/stats/basics/missing';
import { countUpTo } from '../../core/stats/basics/range';
import type { Workspace } from '../workspace/workspace';

type Facts = Record<string, string>;

export interface Quote {
  price: number;
  day: Day;
  item: SeriesItem;
  column: Column;
}

function datasetsIn(workspace: Workspace): DatasetEntry[] {
  return workspace
    .library()
    .datasets.list()
    .filter(({ isDeleted }) => !isDeleted);
}

function storedSeries({ dataset, series }: SeriesItem, workspace: Workspace): { table: Table; column: Column } {
  const { table } = workspace.stored(dataset).dataset;
  return { table, column: findColumn(table, series) };
}

/** It reads none of the dataset's values. */
export function factTableOf({ id, version, outline }: DatasetEntry, workspace: Workspace): Attributes[] {
  if (!outline.attributes) return [];
  const { datasets } = workspace.library();
  const [attributes, adjustments] = [datasets.attributes(id, version), datasets.adjustments(id, version)];
  return [withFactsByHand(attributes, outline.series, adjustments) ?? []].flat();
}

/** The facts of each series. If two tables have a fact, the earlier wins. */
export function factsOf(series: readonly NamedSeries[], tables: readonly Attributes[]): Facts[] {
  const all = series.map((): Facts => ({}));
  for (const table of tables.toReversed())
    factRows(table, series).forEach((row, place) => {
      for (const [column, field] of table.fields.entries()) if (row?.[column]) all[place][field] = row[column];
    });
  return all;
}

/** A table of facts alone describes the series of every dataset. */
export function commonFactTables(datasets: readonly DatasetEntry[], workspace: Workspace): Attributes[] {
  return datasets.flatMap((entry) => (entry.outline.series.length === 0 ? factTableOf(entry, workspace) : []));
}

function listingOf({ dataset, series }: SeriesItem, workspace: Workspace): Listing {
  return { dataset, datasetName: workspace.library().datasets.label(dataset).name, series };
}

/** The series of the instrument that this one is a part of, the main one first. */
export function seriesOfInstrument(item: SeriesItem, datasets: readonly DatasetEntry[]): SeriesItem[] {
  return joinedSeries(datasets).find((own) => own.some((each) => isSameItem(each, item))) ?? [item];
}

/** The latest close up to a day that any of the series has. Of several on one day, it is the first one's. */
export function lastQuoteOf(items: readonly SeriesItem[], day: Day, workspace: Workspace): Quote | undefined {
  const quotes = items.flatMap((item) => {
    const { table, column } = storedSeries(item, workspace);
    const upToDay = quotesOf(column)?.subarray(0, countUpTo(table.dates, day));
    const row = upToDay?.findLastIndex((price) => price > 0) ?? -1;
    return upToDay && row >= 0 ? { price: upToDay[row], day: table.dates[row], item, column } : [];
  });
  return quotes.sort((a, b) => b.day - a.day).at(0);
}

export function instrument({ item }: { item: SeriesItem }, workspace: Workspace): Instrument {
  const datasets = datasetsIn(workspace);
  const items = seriesOfInstrument({ ...item, series: storedSeries(item, workspace).column.name }, datasets);
  const columns = items.map((each) => storedSeries(each, workspace).column);
  const common = commonFactTables(datasets, workspace);
  const ofEach = columns.map((column, place) => {
    const own = workspace.stored(items[place].dataset).dataset.attributes;
    return factsOf([column], [...(own ? [own] : []), ...common])[0];
  });
  const facts = ofEach.reduce((known, more) => ({ ...known, ...more, ...known }));
  const names = columns.flatMap(({ name, aliases = [] }) => [name, ...aliases]);
  const quote = lastQuoteOf(items, Infinity, workspace);
  return {
    id: workspace.library().instruments.idOf(items[0]) ?? null,
    name: columns[0].name,
    codes: codesOf(names, facts),
    currency: columns[0].currency,
    facts,
    listings: items.map((each) => listingOf(each, workspace)),
    lastQuote: quote
      ? {
          price: quote.price,
          date: isoDay(quote.day),
          currency: quote.column.currency,
          from: listingOf(quote.item, workspace),
        }
      : null,
  };
}

/** Returns that may include income come before those that are known not to, and then the longer history. */
function betterFirst(items: readonly SeriesItem[], workspace: Workspace): SeriesItem[] {
  const ranked = items.map((item) => {
    const { table, column } = storedSeries(item, workspace);
    const lacksIncome = column.income === 'left-out' ? 2 : Number(column.kind === 'prices' && !column.income);
    return { item, lacksIncome, first: table.dates[presentSpan(column.values)[0]] };
  });
  return ranked.sort((a, b) => a.lacksIncome - b.lacksIncome || a.first - b.first).map(({ item }) => item);
}

/** The instruments of a dataset that another dataset seems to have too, and that have not been joined yet. */
export function sameIsins({ id }: { id: number }, workspace: Workspace): SameIsin[] {
  const datasets = datasetsIn(workspace);
  const common = commonFactTables(datasets, workspace);
  const codedIn = (entry: DatasetEntry): { isin: string; item: SeriesItem }[] => {
    const funds = entry.outline.series.filter(isFundColumn);
    const facts = funds.length > 0 ? factsOf(funds, [...factTableOf(entry, workspace), ...common]) : [];
    return funds.flatMap(({ name, aliases = [] }, place) => {
      const { isin } = codesOf([name, ...aliases], facts[place]);
      return isin ? { isin, item: { dataset: entry.id, series: name } } : [];
    });
  };
  const own = datasets.filter((entry) => entry.id === id).flatMap(codedIn);
  if (own.length === 0) return [];
  const elsewhere = Map.groupBy(datasets.filter((entry) => entry.id !== id).flatMap(codedIn), ({ isin }) => isin);
  const mains = new Map(joinedSeries(datasets).flatMap((all) => all.map((item) => [itemKey(item), all[0]] as const)));
  return own.flatMap(({ isin, item }) => {
    const all = [...(elsewhere.get(isin)?.map((each) => each.item) ?? []), item];
    const distinct = new Map(all.map((each) => mains.get(itemKey(each)) ?? each).map((each) => [itemKey(each), each]));
    if (distinct.size < 2) return [];
    const [main, ...others] = betterFirst([...distinct.values()], workspace).map((each) => listingOf(each, workspace));
    return others.map((other) => ({ isin, main, other }));
  });
}
