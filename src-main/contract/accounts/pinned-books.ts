import type { Problem } from '../basics/errors';
import type { LibraryItem, SeriesItem } from '../strategies/library-item';
import type { DataSource, Study } from '../strategies/study';
import type { Account, PricingSettings } from './account';
import type { CompositeOwner } from './firm';
import type { MandateTerm } from './mandate';
import type { AccountOwner } from './subject';

export interface PinnedAccount {
  id: number;
  value: Account;
  /** The bookings that stood. They are never rewritten, so their ids fix the books. */
  booked: number[];
  /** Its own mandates and its client's, as they were. */
  terms?: MandateTerm[];
  clientName?: string;
}

/** An account or a household as it was. */
export interface PinnedOwner {
  of: AccountOwner;
  name: string;
  currency: string;
  accounts: PinnedAccount[];
  /** That of its first account that has one, or why that cannot be built. */
  benchmark?: Study | Problem;
}

/** What a composite is made of, and what it is shown beside. */
export interface CompositeTerms {
  of: CompositeOwner;
  name: string;
  currency: string;
  /** Every account that may count in some month. */
  accounts: number[];
  benchmark?: LibraryItem;
}

/** With the studies of its benchmark and its model. One that cannot be built gives way to the reason. */
export interface PinnedComposite extends CompositeTerms {
  benchmarkStudy?: Study | Problem;
  modelStudy?: Study | Problem;
}

/** With the versions of the datasets, it is all that a document's accounts are made from. */
export interface PinnedBooks {
  /** One that had been deleted is not among them. */
  owners: PinnedOwner[];
  pricing: PricingSettings;
  /** The instruments that have several series. */
  joined: SeriesItem[][];
  /** Of a report on the firm. Each of its accounts is then among the `owners` by itself. */
  composites?: PinnedComposite[];
}

export function accountIdsIn(books: PinnedBooks | undefined): number[] {
  return books?.owners.flatMap(({ accounts }) => accounts.map(({ id }) => id)) ?? [];
}

/** The benchmarks and the models that its accounts are set against. */
export function pinnedStudies(books: PinnedBooks | undefined): Study[] {
  const all = [
    ...(books?.owners.map(({ benchmark }) => benchmark) ?? []),
    ...(books?.composites?.flatMap(({ benchmarkStudy, modelStudy }) => [benchmarkStudy, modelStudy]) ?? []),
  ];
  return all.flatMap((each) => (each && 'data' in each ? each : []));
}

export function benchmarkSources(books: PinnedBooks | undefined): DataSource[] {
  return pinnedStudies(books).flatMap(({ data }) => Object.values(data));
}
