// Ballast's side of the rows on accounts. Each is given the folder of the books, whose library has them booked.
import { join } from 'node:path';
import { booksIn, priceBookIn } from '../src-main/compute/accounts/library-accounts';
import { accountPage } from '../src-main/compute/accounts/page-jobs';
import type { PriceBook } from '../src-main/compute/accounts/price-book';
import { valueAccounts } from '../src-main/compute/accounts/valuation';
import { Workspace } from '../src-main/compute/workspace/workspace';
import { linked } from '../src-main/core/accounts/performance';
import { orZero } from '../src-main/core/stats/basics/missing';
import { median } from '../src-main/core/stats/basics/quantile';
import type { AccountBooks } from '../src-main/views/accounts/valued';
import { BOOKED_LIBRARY, LAST_DAY } from './books-data';
import { clock, timed, type Case } from './timing';

const PAGES = 21;

function workspaceOf(folder: string): Workspace {
  return new Workspace({ libraryPath: join(folder, BOOKED_LIBRARY), resources: 'out/resources' });
}

/** The sum of its daily returns and their compounded total, as in peers/accounts.py. */
function totalsOf(books: AccountBooks, prices: PriceBook): number[] {
  const { daily, returns } = valueAccounts([books], books.currency, prices, LAST_DAY);
  let total = 0;
  for (let place = 0; place < returns.length; place++) total += orZero(returns[place]);
  return [total, linked(daily, returns, { from: daily.start, to: daily.end })];
}

export const ACCOUNT_CASES: Record<string, Case> = {
  accountReturns(folder) {
    const workspace = workspaceOf(folder);
    const prices = priceBookIn(workspace);
    const accounts = workspace.library().plainItems.list('clientAccount');
    const all = accounts.map((account) => booksIn(workspace, account, prices));
    return timed(() => () => all.flatMap((books) => totalsOf(books, prices)));
  },

  /** Once, with nothing read or compiled beforehand. */
  storedAccountReturns(folder) {
    const [start, workspace] = [clock(), workspaceOf(folder)];
    const prices = priceBookIn(workspace);
    const accounts = workspace.library().plainItems.list('clientAccount');
    const totals = accounts.flatMap((account) => totalsOf(booksIn(workspace, account, prices), prices));
    return [clock() - start, totals];
  },

  /** The median of accounts that are each opened for the first time. */
  accountPage(folder) {
    const workspace = workspaceOf(folder);
    const accounts = workspace.library().plainItems.list('clientAccount').slice(0, PAGES);
    const times = accounts.map(({ id }) => {
      const start = clock();
      const { unvalued } = accountPage(
        { subject: { of: { account: id }, period: { span: 'all' } }, today: LAST_DAY },
        workspace,
      );
      if (unvalued) throw new Error(unvalued.message);
      return clock() - start;
    });
    return [median(times), []];
  },
};
