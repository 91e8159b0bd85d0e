import { join } from 'node:path';
import type { ReadBooks } from '../../contract/accounts/read-books';
import { SAMPLE_CLIENTS } from '../../contract/accounts/sample-accounts';
import { SAMPLE_NEXT_MONTH } from '../../contract/library/sample';
import { readDataset } from '../../import/read-dataset';
import { filesAt, loadSources } from '../../import/read-paths';
import type { Workspace } from '../workspace/workspace';
import { madeUpBooks } from './made-up-books';
import { planImport, type BooksPlan } from './plan-import';

const PRICE_FILES = ['tsp_share_prices.csv', `tsp_share_prices_${SAMPLE_NEXT_MONTH}.csv`];

export interface SampleBooksWanted {
  /** By each account's number, the date after which its rows are wanted. */
  after: Record<string, string>;
  until: string;
}

/** Plans the import of what a custodian would send for the sample's accounts. */
export function sampleBooks({ after, until }: SampleBooksWanted, workspace: Workspace): BooksPlan {
  const paths = PRICE_FILES.flatMap((file) => filesAt(join(workspace.environment.resources, 'sample', file)));
  const { table } = readDataset(loadSources(paths), { values: 'prices' }).dataset;
  const plans = SAMPLE_CLIENTS.flatMap(({ accounts, feeBps }) => accounts.map((plan) => ({ plan, feeBps })));
  const accounts = plans.flatMap(({ plan, feeBps }, place) => {
    if (!Object.hasOwn(after, plan.number)) return [];
    const { number, transactions, positions } = madeUpBooks(plan, feeBps, table, place + 1);
    const isWanted = ({ date }: { date: string }): boolean => date > after[number] && date <= until;
    return { number, transactions: transactions.filter(isWanted), positions: positions.filter(isWanted) };
  });
  let line = 1;
  const read: ReadBooks = {
    file: `Made-up custodian's file to ${until}`,
    layout: 'Ballast',
    accounts: accounts
      .filter(({ positions }) => positions.length > 0)
      .map((each) => ({ ...each, transactions: each.transactions.map((row) => ({ ...row, line: ++line })) })),
    securities: [...new Set(plans.flatMap(({ plan }) => Object.keys(plan.weights)))].map((code) => ({ code })),
    leftOut: [],
    checks: [],
    notes: [],
  };
  return planImport([read], {}, workspace);
}
