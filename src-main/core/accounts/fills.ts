// Which sent orders the custodian's trades have filled. Nothing is stored, so an import that is undone opens them again.
import Big from 'big.js';
import { exact, exactSum, type Exact } from '../../contract/accounts/exact';
import type { FollowedOrder } from '../../contract/calls/orders';
import type { ListedOrder, Sending } from '../../contract/accounts/order-lists';
import type { Transaction } from '../../contract/accounts/transaction';
import { isoDay } from '../../contract/basics/calendar';
import { memoised } from '../caching';
import { entryOf } from './entries';
import { splitRatios } from './unit-prices';

/** An order for an amount is filled by units within this share of its estimate. */
const AMOUNT_TOLERANCE = 0.1;
const SPLIT_DECIMALS = 6;

type Traded = Pick<ListedOrder, 'instrument' | 'side'>;

export interface Split {
  instrument: string;
  date: string;
  /** The units after it, for each unit before. */
  ratio: number;
}

/** Custodians drop the fraction of a unit that a split leaves, both of an order and of the holding that gives its ratio. */
function splitSlack(wanted: Big): Big {
  return wanted.mod(1).eq(0) ? new Big(0) : wanted.times(0.005).plus(1);
}

export function unitsTradedFrom(rows: readonly Transaction[], { instrument, side }: Traded, from: string): Exact {
  return exactSum(
    rows.map((row) => (row.date >= from && row.instrument === instrument && row.type === side ? row.units : undefined)),
  );
}

/** Those after a date, from all of an account's rows in booking order. */
export function splitsIn(rows: readonly Transaction[], after: string): Split[] {
  const split = new Set(
    rows.flatMap(({ type, date, instrument }) => (type === 'split' && date > after && instrument) || []),
  );
  return [...split].flatMap((instrument) =>
    Array.from(splitRatios(rows.filter((row) => row.instrument === instrument).map(entryOf)), ([day, ratio]) => ({
      instrument,
      date: isoDay(day),
      ratio,
    })),
  );
}

/** An order, and the stretch that it takes of its instrument's purchases or sales. All are in today's units. */
interface Claim {
  followed: FollowedOrder;
  /** The running total of those trades. */
  totals: Big[];
  start: Big;
  end: Big;
}

/** A day's trades that go beyond the order which they complete, and that no later order takes, overfill it. */
function withOverfill({ followed, totals, start, end }: Claim, later: readonly Claim[]): FollowedOrder {
  if (followed.state !== 'filled') return followed;
  const dayEnd = totals.find((total) => total.gte(end)) ?? end;
  const next = later.find((each) => each.totals === totals && each.end.gt(each.start))?.start ?? dayEnd;
  const reach = next.lt(dayEnd) ? next : dayEnd;
  return reach.gt(end) ? { ...followed, state: 'overfilled', filled: exact(reach.minus(start)) } : followed;
}

/**
 * One account's lists, the oldest first. A trade fills the oldest open order of its instrument and side that was sent on or
 * before its date. A split after the day of sending multiplies the order, as custodians do. `reached` is the last date of the
 * custodian's files.
 */
export function followOrders(
  sendings: readonly Sending[],
  { rows, splits }: { rows: readonly Transaction[]; splits: readonly Split[] },
  reached: string,
  codeOf: (code: string) => string,
): FollowedOrder[][] {
  const keyOf = (side: string, instrument = ''): string => `${side} ${instrument}`;
  const inTodaysUnits = (units: Exact, instrument: string | undefined, date: string): Big =>
    splits
      .filter((split) => split.instrument === instrument && split.date > date)
      .reduce((count, { ratio }) => count.times(ratio).round(SPLIT_DECIMALS), new Big(units));
  const [first = '~'] = sendings.map(({ sentOn }) => sentOn).sort();
  const trades = Map.groupBy(
    rows.filter(({ date }) => date >= first),
    ({ type, instrument }) => keyOf(type, instrument),
  );
  const runningTotals = memoised((key: string) => {
    const [byDate, dates, totals] = [
      Map.groupBy(trades.get(key) ?? [], ({ date }) => date),
      [] as string[],
      [] as Big[],
    ];
    for (const [date, own] of byDate) {
      const units = inTodaysUnits(exactSum(own.map((row) => row.units)), own[0].instrument, date);
      dates.push(date);
      totals.push(units.plus(totals.at(-1) ?? 0));
    }
    return { dates, totals };
  });
  // How much of each instrument's purchases, or sales, earlier orders have already claimed.
  const claimed = new Map<string, Big>();
  const claims = sendings.map(({ orders, sentOn, cancelledOn }) =>
    orders.map((order): Claim => {
      const code = codeOf(order.instrument);
      const [key, wanted] = [keyOf(order.side, code), inTodaysUnits(order.units, code, sentOn)];
      const { dates, totals } = runningTotals(key);
      const tradedWhile = (counts: (date: string) => boolean): Big => totals[dates.findLastIndex(counts)] ?? new Big(0);
      const earlier = tradedWhile((date) => date < sentOn).plus(inTodaysUnits(order.bookedBefore ?? '0', code, sentOn));
      const [start] = [earlier, claimed.get(key) ?? earlier].sort((a, b) => b.cmp(a));
      const free = tradedWhile((date) => date <= (cancelledOn ?? '~')).minus(start);
      const isSplit = !wanted.eq(order.units);
      const slack = order.isAmount ? wanted.times(AMOUNT_TOLERANCE) : isSplit ? splitSlack(wanted) : new Big(0);
      const [, filled] = [new Big(0), free, wanted.plus(slack)].sort((a, b) => a.cmp(b));
      const end = start.plus(filled);
      claimed.set(key, end);
      const isFilled = filled.gt(0) && filled.gte(wanted.minus(slack));
      const followed: FollowedOrder = {
        ...order,
        ...(isSplit && { unitsAfterSplits: exact(wanted) }),
        state: isFilled ? 'filled' : filled.gt(0) ? 'partly' : reached > sentOn || cancelledOn ? 'unfilled' : 'waiting',
        filled: exact(filled),
        open: isFilled || cancelledOn ? '0' : exact(wanted.minus(filled)),
      };
      return { followed, totals, start, end };
    }),
  );
  return claims.map((own, place) => {
    const later = claims.slice(place + 1).flat();
    return own.map((claim) => withOverfill(claim, later));
  });
}
