import { benchmarkStudy } from '../../compose/accounts/benchmark-study';
import { mandateTerms } from '../../compose/accounts/mandate-terms';
import { joinedSeries } from '../../compose/portfolios/choices';
import { ratesIn } from '../../compute/accounts/library-accounts';
import { pinComposites } from '../../compute/accounts/pin-composites';
import type { PinnedAccount, PinnedBooks, PinnedOwner } from '../../contract/accounts/pinned-books';
import { isSameOwner } from '../../contract/accounts/kept-series';
import type { AccountOwner } from '../../contract/accounts/subject';
import { InputError } from '../../contract/basics/errors';
import { itemIn } from '../../contract/portfolios/contents';
import type { Snapshot } from './snapshot';

function benchmarkOf(
  accounts: readonly PinnedAccount[],
  currency: string,
  { contents, pricing }: Snapshot,
): PinnedOwner['benchmark'] {
  const item = accounts.find(({ value }) => value.benchmark)?.value.benchmark;
  try {
    return item && benchmarkStudy(item, currency, ratesIn(contents.datasets, pricing), contents);
  } catch (error) {
    if (error instanceof InputError) return error.problem;
    throw error;
  }
}

function pinAccount(
  { id, value }: Snapshot['accounts'][number],
  { bookedIn, mandates, contents }: Snapshot,
): PinnedAccount {
  const client = itemIn(contents.clients, value.client);
  return { id, value, booked: bookedIn(id), terms: mandateTerms(mandates, value, client), clientName: client?.name };
}

function pinOwner(of: AccountOwner, snapshot: Snapshot): PinnedOwner[] {
  const accounts = snapshot.accounts
    .filter(({ id, value }) => ('account' in of ? id === of.account : value.client === of.client))
    .map((account) => pinAccount(account, snapshot));
  const owner = 'account' in of ? accounts.at(0)?.value : itemIn(snapshot.contents.clients, of.client);
  if (!owner || accounts.length === 0) return [];
  const { name, currency } = owner;
  return [{ of, name, currency, accounts, benchmark: benchmarkOf(accounts, currency, snapshot) }];
}

/** With the pricing of every instrument, since only the books can tell which are used. */
export function pinBooks(owners: readonly AccountOwner[], snapshot: Snapshot): PinnedBooks {
  const { pricing, contents } = snapshot;
  return {
    owners: owners
      .filter((of, place) => owners.findIndex((other) => isSameOwner(of, other)) === place)
      .flatMap((of) => pinOwner(of, snapshot)),
    pricing: { ...pricing, rates: ratesIn(contents.datasets, pricing) },
    joined: joinedSeries(contents.datasets),
  };
}

/** With every other account, and the firm's composites. */
export function withFirm(books: PinnedBooks, snapshot: Snapshot): PinnedBooks {
  const pinned = new Set(books.owners.flatMap(({ of }) => ('account' in of ? of.account : [])));
  const others = snapshot.accounts
    .filter(({ id }) => !pinned.has(id))
    .map(({ id, value }): PinnedOwner => {
      const accounts = [pinAccount({ id, value }, snapshot)];
      return { of: { account: id }, name: value.name, currency: value.currency, accounts };
    });
  return { ...books, owners: [...books.owners, ...others], composites: pinComposites(snapshot) };
}
