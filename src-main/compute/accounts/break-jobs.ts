import type { PinnedBooks } from '../../contract/accounts/pinned-books';
import type { Day } from '../../contract/basics/calendar';
import type { DocumentProblem } from '../../contract/documents/document-check';
import type { DatasetPin } from '../../contract/library/entries';
import { breakProblems } from '../../views/accounts/account-problems';
import type { Workspace } from '../workspace/workspace';
import { booksIn, priceBookIn } from './library-accounts';

/** The unexplained breaks. They hold back every document of the accounts' client. */
export function breaksHolding(
  { books, pins, day }: { books: PinnedBooks; pins: DatasetPin[]; day: Day },
  workspace: Workspace,
): DocumentProblem[] {
  const prices = priceBookIn(workspace, books.pricing, pins, books.joined);
  return books.owners
    .flatMap(({ accounts }) => accounts)
    .flatMap((account) =>
      breakProblems(booksIn(workspace, account, prices, account.booked), (code) => prices.describe(code).name, day),
    );
}
