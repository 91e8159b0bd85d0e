import { isCompositeOwner } from '../../contract/accounts/firm';
import type { SeriesOwner } from '../../contract/accounts/kept-series';
import { today } from '../../contract/basics/calendar';
import { InputError } from '../../contract/basics/errors';
import { quoted } from '../../contract/basics/wording';
import { EMPTY_TABLE, type Table } from '../../contract/data/dataset';
import { accountTable } from '../../core/accounts/account-series';
import { latestOpenStretch } from '../../core/accounts/performance';
import { accountProblems } from '../../views/accounts/account-problems';
import type { Workspace } from '../workspace/workspace';
import { lastDayOfBooks, ownedIn } from './account-view';
import { compositeSeries } from './composite-series';
import { booksIn, priceBookIn } from './library-accounts';
import { valueAccounts } from './valuation';

/** The name that the series is stored under, whatever its account is called. */
const COLUMN = 'Time-weighted return';

export interface AccountSeries {
  table: Table;
  doubts: string[];
  /** Its prices or rates are made up. */
  isSimulated: boolean;
}

function seriesOf(owner: SeriesOwner, workspace: Workspace): AccountSeries {
  if (isCompositeOwner(owner)) return compositeSeries(owner, COLUMN, workspace);
  const { name, currency, accounts, pricing } = ownedIn(workspace, owner);
  const prices = priceBookIn(workspace, pricing);
  const books = accounts.map((account) => booksIn(workspace, account, prices));
  const valued = valueAccounts(books, currency, prices, lastDayOfBooks(books, prices, today()));
  const { daily, returns } = valued;
  const stretch = latestOpenStretch(daily, returns, daily.end);
  if (!stretch) throw new InputError(`${quoted(name)} has had no money, and so no return.`, 'Add its transactions.');
  return {
    table: accountTable(COLUMN, daily, returns, stretch),
    doubts: accountProblems(valued, stretch).flatMap(({ holds, message }) => (holds ? message : [])),
    isSimulated: daily.holdings.some(({ instrument }) => prices.describe(instrument).quoted?.isSimulated),
  };
}

/**
 * Books that cannot be valued give a series with no figures, and the reason, so that no outdated figure is left on
 * show.
 */
export function accountSeries(owners: SeriesOwner[], workspace: Workspace): AccountSeries[] {
  return owners.map((owner) => {
    try {
      return seriesOf(owner, workspace);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const column = { name: COLUMN, kind: 'prices', basis: 'total', values: new Float64Array(0) } as const;
      const doubt = `${error.problem.message} ${error.problem.remedy}`;
      return { table: { ...EMPTY_TABLE, columns: [column] }, doubts: [doubt], isSimulated: false };
    }
  });
}
