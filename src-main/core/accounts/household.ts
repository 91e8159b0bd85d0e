import { exactSum, negated } from '../../contract/accounts/exact';
import type { Transaction } from '../../contract/accounts/transaction';
import { parseIsoDay } from '../../contract/basics/calendar';
import { inBookingOrder } from './balances';
import type { Books } from './daily-books';

/** Money that leaves one account may reach the other up to this many days later. */
const DAYS_IN_TRANSIT = 5;

interface Flow {
  account: number;
  row: Transaction;
  isInward: boolean;
  /** The same for both ends of a transfer. */
  what: string;
}

function flowOf(row: Transaction, account: number): Flow[] {
  const { type, instrument, units, amount, fee, tax, currency } = row;
  if (type === 'transfer-in' || type === 'transfer-out')
    return [{ account, row, isInward: type === 'transfer-in', what: `${units} ${instrument}` }];
  if (type !== 'deposit' && type !== 'withdrawal') return [];
  const gross = exactSum([amount, fee, tax]);
  return [{ account, row, isInward: !gross.startsWith('-'), what: `${currency} ${gross.replace('-', '')}` }];
}

/** The rows at both ends of each transfer between the accounts: the same money or units out of one and into another. */
export function transfersBetween(accounts: readonly Books[]): [Transaction, Transaction][] {
  const flows = accounts.flatMap(({ rows }, account) => rows.flatMap((row) => flowOf(row, account)));
  return [...Map.groupBy(flows, ({ what }) => what).values()].flatMap((alike) => {
    const arrivals = new Set(alike.filter(({ isInward }) => isInward));
    const pairs: [Transaction, Transaction][] = [];
    for (const departure of alike.filter(({ isInward }) => !isInward)) {
      const wait = ({ row }: Flow): number => parseIsoDay(row.date) - parseIsoDay(departure.row.date);
      const [arrival] = [...arrivals]
        .filter((each) => each.account !== departure.account && wait(each) >= 0 && wait(each) <= DAYS_IN_TRANSIT)
        .sort((a, b) => wait(a) - wait(b));
      if (arrival && arrivals.delete(arrival)) pairs.push([departure.row, arrival.row]);
    }
    return pairs;
  });
}

/** Several accounts as one set of books. A transfer between them cancels out, except for its costs. */
export function householdBooks(accounts: readonly Books[], currency: string): Books {
  if (accounts.length === 1 && accounts[0].currency === currency) return accounts[0];
  const internal = new Set(transfersBetween(accounts).flat());
  const costsOf = ({ date, currency: own, fee, tax }: Transaction): Transaction[] =>
    fee || tax ? [{ date, type: 'exchange', amount: negated(exactSum([fee, tax])), currency: own, fee, tax }] : [];
  return {
    currency,
    rows: inBookingOrder(
      accounts.flatMap(({ rows }) => rows.flatMap((row) => (internal.has(row) ? costsOf(row) : row))),
    ),
    // Only their prices are used. Each account is reconciled by itself.
    positions: accounts.flatMap(({ positions, currency: own }) =>
      positions.map((each) => ({
        ...each,
        holdings: each.holdings.map((held) => ({ ...held, currency: held.currency ?? own })),
      })),
    ),
  };
}
