import { availableParallelism } from 'node:os';
import type { Day } from '../../contract/basics/calendar';
import type { DraftAccount } from '../../contract/calls/orders';
import type { ServiceContext } from '../context';

// A second process takes about as long to start as this many accounts take to read.
const MANY_ACCOUNTS = 100;
const BY_NAME = new Intl.Collator('en', { numeric: true });

/**
 * The orders of some accounts in the draft. Two processes share a long draft. An account goes to the same one each time,
 * since each keeps what it has read of the books.
 */
export async function draftOf(
  accounts: number[],
  today: Day,
  { quick, issuing }: Pick<ServiceContext, 'quick' | 'issuing'>,
): Promise<DraftAccount[]> {
  if (accounts.length < MANY_ACCOUNTS || availableParallelism() < 2)
    return quick.run('draftOrders', { accounts, today });
  // Ids often go up in steps of two, as a client is added with each account, so their parity would not split them evenly.
  const halfOf = (account: number): number => Math.floor(2 * ((account * Math.SQRT2) % 1));
  const halves = await Promise.all(
    [quick, issuing].map((lane, half) =>
      lane.run('draftOrders', { accounts: accounts.filter((account) => halfOf(account) === half), today }),
    ),
  );
  return halves.flat().sort((a, b) => BY_NAME.compare(a.label, b.label) || a.account - b.account);
}
