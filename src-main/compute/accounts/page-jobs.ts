import type { Reconciliation } from '../../contract/calls/account-page';
import type { AccountOwner, AccountSubject } from '../../contract/accounts/subject';
import { isoDay, parseIsoDay, type Day } from '../../contract/basics/calendar';
import { InputError } from '../../contract/basics/errors';
import type { CallOutputs } from '../../contract/calls/calls';
import type { Break } from '../../contract/accounts/figures';
import { inBookingOrder } from '../../core/accounts/balances';
import { currentRows } from '../../core/accounts/bookings';
import { remedyFor } from '../../core/accounts/break-remedies';
import { breaksOf, excessOf } from '../../core/accounts/breaks';
import { writeTransactions } from '../../report/csv';
import { UNSETTLED, accountExhibits, problemsOf } from '../../views/accounts/account-exhibits';
import { breakProblems } from '../../views/accounts/account-problems';
import { causeWords, explanationOf } from '../../views/accounts/break-words';
import { balancesTable, factsKnown } from '../../views/accounts/position-tables';
import { libraryContext } from '../workspace/view-context';
import type { Workspace } from '../workspace/workspace';
import { lastDayOfBooks, ownedIn, shownAccount } from './account-view';
import { accountIn, booksIn, priceBookIn } from './library-accounts';
import type { PriceBook } from './price-book';

function nameIn(prices: PriceBook, { instrument, currency }: Pick<Break, 'instrument' | 'currency'>): string {
  return instrument === null ? `Cash in ${currency}` : prices.describe(instrument).name;
}

export function accountPage(
  { subject, today }: { subject: AccountSubject; today: Day },
  workspace: Workspace,
): CallOutputs['accounts.page'] {
  const owned = ownedIn(workspace, subject.of);
  try {
    const shown = shownAccount(subject, libraryContext(workspace, today));
    const problems = problemsOf(shown);
    return {
      exhibits: accountExhibits(shown, 'overview', problems).filter(({ id }) => id !== UNSETTLED),
      problems,
      period: { from: isoDay(shown.period.from), to: isoDay(shown.period.to) },
      facts: factsKnown(shown),
    };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const market = priceBookIn(workspace, owned.pricing);
    const accounts = owned.accounts.map((account) => booksIn(workspace, account, market));
    const day = subject.period.to ? parseIsoDay(subject.period.to) : lastDayOfBooks(accounts, market, today);
    return {
      exhibits: [balancesTable({ accounts, market }, day)].filter(({ rows }) => rows.length > 0),
      problems: accounts.flatMap((each) => breakProblems(each, (code) => market.describe(code).name, day)),
      unvalued: error.problem,
      facts: [],
    };
  }
}

/** On one of the custodian's dates, or else on the latest. */
export function reconciliation({ id, date }: { id: number; date?: string }, workspace: Workspace): Reconciliation {
  const prices = priceBookIn(workspace);
  const books = booksIn(workspace, accountIn(workspace, id), prices);
  const dates = books.positions.map((each) => each.date);
  const positions = books.positions.slice(0, dates.indexOf(date ?? '') + 1 || undefined);
  const [all, last] = [breaksOf(books.rows, positions), positions.at(-1)];
  const breaks = all.map((found) => ({
    ...found,
    name: nameIn(prices, found),
    excess: excessOf(found),
    likelyCause: causeWords(found, (code) => prices.describe(code).name),
    remedy: remedyFor(found, all, books, prices),
    explanation: explanationOf(found, books.explained),
  }));
  return {
    dates,
    date: last?.date ?? null,
    stated: {
      holdings: new Set(last?.holdings.map(({ instrument }) => instrument)).size,
      currencies: last?.cash ? Object.keys(last.cash).length : null,
    },
    breaks,
    idle: books.explained
      .filter((each) => !breaks.some(({ explanation }) => explanation === each))
      .map((each) => ({ ...each, name: nameIn(prices, each) })),
  };
}

/** Under each account's number and each row's own code, so that the file imports again as the same rows. */
export function transactionsFile(
  { of }: { of: AccountOwner },
  workspace: Workspace,
): { name: string; bytes: Uint8Array } {
  const { name, accounts } = ownedIn(workspace, of);
  const rows = accounts.flatMap(({ id, value }) =>
    currentRows(workspace.library().bookings.read(id), value.currency).map((row) => ({
      ...row,
      account: value.number,
    })),
  );
  return { name, bytes: writeTransactions(inBookingOrder(rows)) };
}
