// An issued document's accounts, set against today's books and pricing.
import { joinedSeries } from '../../compose/portfolios/choices';
import type { PinnedAccount, PinnedBooks } from '../../contract/accounts/pinned-books';
import { currentRows, statedPositions } from '../../core/accounts/bookings';
import { bookingsIn, priceBookIn, pricingIn } from '../accounts/library-accounts';
import type { Workspace } from '../workspace/workspace';
import { settled } from './account-pins';

/** Names, benchmarks and the members of a household stay as they were, since changing those is not a correction. */
export function booksToday({ owners, pricing, composites }: PinnedBooks, workspace: Workspace): PinnedBooks {
  const { bookings, datasets } = workspace.library();
  const standing = (id: number): number[] => bookings.list(id).flatMap((each) => (each.isUndone ? [] : each.id));
  const { securities, rates = pricing.rates } = pricingIn(workspace);
  return {
    owners: owners.map((owner) => ({
      ...owner,
      accounts: owner.accounts.map((account) => ({ ...account, booked: standing(account.id) })),
    })),
    pricing: { securities, rates },
    joined: joinedSeries(datasets.list()),
    composites,
  };
}

function booksUpTo(date: string, { id, value, booked }: PinnedAccount, workspace: Workspace): string {
  const bookings = bookingsIn(workspace, id, booked);
  const all = [...currentRows(bookings, value.currency), ...statedPositions(bookings)];
  return JSON.stringify(all.filter((each) => each.date <= date));
}

/**
 * Whether a row up to the date, or the pricing of an instrument, has changed. Adding later months' files does not
 * count.
 */
export function areBooksCorrected(sent: PinnedBooks, now: PinnedBooks, date: string, workspace: Workspace): boolean {
  const [before, after] = [sent, now].map(({ owners }) => owners.flatMap(({ accounts }) => accounts));
  const differ = (...both: [unknown, unknown]): boolean => JSON.stringify(both[0]) !== JSON.stringify(both[1]);
  const prices = priceBookIn(workspace, now.pricing);
  const securities = new Map(now.pricing.securities.map((each) => [each.code, each]));
  return (
    (sent.pricing.rates !== undefined && differ(sent.pricing.rates, now.pricing.rates)) ||
    sent.pricing.securities.some((each) => differ(each, settled(securities.get(each.code) ?? each, prices))) ||
    before.some(
      (account, place) =>
        differ(account.booked, after[place].booked) &&
        booksUpTo(date, account, workspace) !== booksUpTo(date, after[place], workspace),
    )
  );
}
