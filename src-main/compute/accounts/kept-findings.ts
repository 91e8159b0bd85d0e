// Reading years of an account's books is slow, so what was found in them is kept until they or the prices change.
import type { Stored } from '../../contract/library/plain-items';
import { RecentValues } from '../../core/caching';
import type { AccountBooks } from '../../views/accounts/valued';
import type { Workspace } from '../workspace/workspace';
import { booksIn } from './library-accounts';
import type { PriceBook } from './price-book';

const FINDINGS_KEPT = 10_000;

/** A price book is replaced whenever any price changes, and what was kept under it goes with it. */
const kept = new WeakMap<PriceBook, RecentValues>();

/** `question` must name the work, and hold all else that it depends on. */
export function foundInBooks<Found>(
  workspace: Workspace,
  account: Stored<'clientAccount'>,
  prices: PriceBook,
  question: unknown[],
  find: (books: AccountBooks) => Found,
): Found {
  const own = kept.get(prices) ?? new RecentValues(FINDINGS_KEPT);
  kept.set(prices, own);
  const standing = workspace
    .library()
    .bookings.list(account.id)
    .flatMap(({ id, isUndone }) => (isUndone ? [] : id));
  return own.keep(JSON.stringify([account, standing, question]), () => find(booksIn(workspace, account, prices)));
}
