import type { Problem } from '../basics/errors';
import type { SeriesItem } from '../strategies/library-item';
import type { DataSource, Study } from '../strategies/study';
import type { Account, PricingSettings } from './account';
import type { MandateTerm } from './mandate';
import type { AccountOwner } from './subject';

export interface PinnedAccount {
  id: number;
  value: Account;
  /** The bookings that stood. They are never rewritten, so their ids fix the books. */
  booked: number[];
  /** Its own mandates and its client's, as they were. */
  terms?: MandateTerm[];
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

/** With the versions of the datasets, it is all that a document's accounts are made from. */
export interface PinnedBooks {
  /** One that had been deleted is not among them. */
  owners: PinnedOwner[];
  pricing: PricingSettings;
  /** The instruments that have several series. */
  joined: SeriesItem[][];
}

export function accountIdsIn(books: PinnedBooks | undefined): number[] {
  return books?.owners.flatMap(({ accounts }) => accounts.map(({ id }) => id)) ?? [];
}

export function benchmarkSources(books: PinnedBooks | undefined): DataSource[] {
  return (
    books?.owners.flatMap(({ benchmark }) => (benchmark && 'data' in benchmark ? Object.values(benchmark.data) : [])) ??
    []
  );
}
