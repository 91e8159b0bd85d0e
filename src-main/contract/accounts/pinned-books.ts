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
  /** The bookings that were in force. Bookings are never rewritten, so their ids are enough to rebuild the books. */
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
  /** The benchmark of its first account that has one, or the reason why that cannot be built. */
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

/**
 * A composite with the studies of its benchmark and its model. A study that cannot be built is replaced by the reason.
 */
export interface PinnedComposite extends CompositeTerms {
  benchmarkStudy?: Study | Problem;
  modelStudy?: Study | Problem;
}

/** Together with the versions of the datasets, this is all that is needed to rebuild a document's accounts. */
export interface PinnedBooks {
  /** An owner that had been deleted is left out. */
  owners: PinnedOwner[];
  pricing: PricingSettings;
  /** The instruments that have several series. */
  joined: SeriesItem[][];
  /** For a report on the firm. Each of its accounts is then listed separately in `owners`. */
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
