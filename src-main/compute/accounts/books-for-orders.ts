// What orders need of an account's books. Reading and valuing years of them is most of a draft's work, so this is kept.
import type { Transaction } from '../../contract/accounts/transaction';
import { parseIsoDay, type Day } from '../../contract/basics/calendar';
import { InputError } from '../../contract/basics/errors';
import type { OrderProblem } from '../../contract/accounts/order-lists';
import type { Stored } from '../../contract/library/plain-items';
import { weightsOn } from '../../core/accounts/breaches';
import { splitsIn, type Split } from '../../core/accounts/fills';
import type { Weights } from '../../core/accounts/limits';
import { countUpTo } from '../../core/stats/basics/range';
import { booksProblems, lastDateOf } from '../../views/accounts/order-problems';
import { closingOf, type Closing } from '../../views/accounts/order-request';
import type { AccountBooks } from '../../views/accounts/valued';
import type { Workspace } from '../workspace/workspace';
import { foundInBooks } from './kept-findings';
import type { PriceBook } from './price-book';
import { valueAccounts } from './valuation';

export interface BooksForOrders {
  closing: Closing;
  value: number;
  weights: Weights | null;
  /** The last date that the books reach. */
  lastDate: string;
  /** Those that could fill an order, or withdraw cash that was raised. */
  recentRows: Transaction[];
  splits: Split[];
  problems: OrderProblem[];
}

/**
 * The books' last day, or the day of the latest close since then of any instrument in them. If there are no closes at
 * all, today.
 */
function pricingDay(books: AccountBooks, prices: PriceBook, today: Day): Day {
  const codes = new Set(books.rows.map(({ instrument }) => instrument));
  const closes = Array.from(codes, (code) => {
    const days = (code && prices.quotes(code)?.days) || new Int32Array();
    return days[countUpTo(days, today) - 1] ?? -Infinity;
  });
  const hasNone = closes.every((day) => day === -Infinity);
  return Math.max(parseIsoDay(lastDateOf(books)), ...(hasNone ? [today] : closes));
}

function workOut(books: AccountBooks, prices: PriceBook, today: Day, since: string): BooksForOrders {
  if (books.rows.length === 0) throw new InputError('It has no transactions.', "Import the custodian's files.");
  const valued = valueAccounts([books], books.currency, prices, pricingDay(books, prices, today));
  const { daily } = valued;
  return {
    closing: closingOf(valued),
    value: daily.value[daily.end - daily.start],
    weights: weightsOn(daily, daily.end),
    lastDate: lastDateOf(books),
    recentRows: books.rows.filter(({ date }) => date >= since),
    splits: splitsIn(books.rows, since),
    problems: booksProblems(valued, today),
  };
}

/** `since` is the first date of the recent rows. */
export function booksForOrders(
  workspace: Workspace,
  prices: PriceBook,
  today: Day,
): (account: Stored<'clientAccount'>, since: string) => BooksForOrders {
  return (account, since) =>
    foundInBooks(workspace, account, prices, ['orders', today, since], (books) => workOut(books, prices, today, since));
}
