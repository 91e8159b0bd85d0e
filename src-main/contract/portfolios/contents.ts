import type { Account } from '../accounts/account';
import type { KeptFor } from '../accounts/kept-series';
import { InputError } from '../basics/errors';
import type { DatasetOutline, SeriesSummary } from '../data/dataset';
import type { LibraryItem, SeriesItem } from '../strategies/library-item';
import type { Study } from '../strategies/study';
import type { Client } from '../accounts/client';
import type { Mandate } from '../accounts/mandate';
import type { ExpectedReturns } from './design';
import type { Benchmark, Portfolio } from './saved-portfolios';

interface Numbered<Value> {
  id: number;
  value: Value;
}

/** All of the library that a portfolio can be made from. */
export interface LibraryContents {
  /** Deleted ones too, so that an error can name them. */
  datasets: readonly {
    keptFor?: KeptFor;
    id: number;
    name: string;
    isDeleted: boolean;
    outline: DatasetOutline;
    joined?: SeriesItem[][];
  }[];
  studies: readonly { id: number; study: Study }[];
  clients: readonly Numbered<Client>[];
  portfolios: readonly Numbered<Portfolio>[];
  benchmarks: readonly Numbered<Benchmark>[];
  accounts?: readonly Numbered<Account>[];
  mandates?: readonly Numbered<Mandate>[];
  /** There is at most one. */
  expectedReturns?: readonly Numbered<ExpectedReturns>[];
}

/** A dataset of facts alone, which describes the series of others. */
export function isTableOfFacts({ isDeleted, outline }: LibraryContents['datasets'][number]): boolean {
  return !isDeleted && Boolean(outline.attributes) && outline.series.length === 0;
}

export function itemIn<Value>(documents: readonly Numbered<Value>[], id: number | undefined): Value | undefined {
  return documents.find((each) => each.id === id)?.value;
}

export function requireItem<Value>(documents: readonly Numbered<Value>[], id: number, noun: string): Value {
  const value = itemIn(documents, id);
  if (value) return value;
  throw new InputError(`A ${noun} that this is built on has been deleted.`, 'Remove it here, or choose another.');
}

/** Undefined where it has been deleted. */
export function itemName(contents: LibraryContents, item: LibraryItem): string | undefined {
  if ('dataset' in item) return item.series;
  if ('study' in item) return item.strategy;
  return (
    'portfolio' in item ? itemIn(contents.portfolios, item.portfolio) : itemIn(contents.benchmarks, item.benchmark)
  )?.name;
}

export function summaryOfItem(contents: LibraryContents, { dataset, series }: SeriesItem): SeriesSummary | undefined {
  return contents.datasets.find(({ id }) => id === dataset)?.outline.series.find(({ name }) => name === series);
}

/** Its name, with its client's where it has one. */
export function portfolioTitle(contents: LibraryContents, { name, client }: Portfolio): string {
  const owner = itemIn(contents.clients, client);
  return owner ? `${owner.name}: ${name}` : name;
}

/** The portfolio whose holdings it has: the model that it follows, or itself. */
export function holderOf(contents: LibraryContents, portfolio: Portfolio): Portfolio {
  const seen = new Set([portfolio]);
  let holder = portfolio;
  for (let model; (model = itemIn(contents.portfolios, holder.follows)) && !seen.has(model); holder = model)
    seen.add(model);
  return holder;
}
