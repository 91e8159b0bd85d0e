// Which sent orders the custodian's trades have filled. Nothing is stored, so an import that is undone opens them again.
import Big from 'big.js';
import { exact, exactSum, type Exact } from '../../contract/accounts/exact';
import type { FollowedOrder } from '../../contract/calls/orders';
import type { ListedOrder, Sending } from '../../contract/accounts/order-lists';
import type { Transaction } from '../../contract/accounts/transaction';

/** An order for an amount is filled by units within this share of its estimate. */
const AMOUNT_TOLERANCE = 0.1;

type Traded = Pick<ListedOrder, 'instrument' | 'side'>;

function unitsOf(trades: readonly Transaction[], counts: (date: string) => boolean): Exact {
  return exactSum(trades.map(({ date, units }) => (counts(date) ? units : undefined)));
}

export function unitsTradedFrom(rows: readonly Transaction[], { instrument, side }: Traded, from: string): Exact {
  return exactSum(
    rows.map((row) => (row.date >= from && row.instrument === instrument && row.type === side ? row.units : undefined)),
  );
}

/**
 * One account's lists, the oldest first. A trade fills the oldest open order of its instrument and side that was sent on or
 * before its date. `reached` is the last date of the custodian's files.
 */
export function followOrders(
  sendings: readonly Sending[],
  rows: readonly Transaction[],
  reached: string,
  codeOf: (code: string) => string,
): FollowedOrder[][] {
  const keyOf = (side: string, instrument = ''): string => `${side} ${instrument}`;
  const [first = '~'] = sendings.map(({ sentOn }) => sentOn).sort();
  const trades = Map.groupBy(
    rows.filter(({ date }) => date >= first),
    ({ type, instrument }) => keyOf(type, instrument),
  );
  // How far along each instrument's purchases, or its sales, earlier orders have got.
  const claimed = new Map<string, Big>();
  return sendings.map(({ orders, sentOn, cancelledOn }) =>
    orders.map((order): FollowedOrder => {
      const [key, wanted] = [keyOf(order.side, codeOf(order.instrument)), new Big(order.units)];
      const own = trades.get(key) ?? [];
      const earlier = new Big(unitsOf(own, (date) => date < sentOn)).plus(order.bookedBefore ?? 0);
      const [start] = [earlier, claimed.get(key) ?? earlier].sort((a, b) => b.cmp(a));
      const free = new Big(unitsOf(own, (date) => date <= (cancelledOn ?? '~'))).minus(start);
      const slack = wanted.times(order.isAmount ? AMOUNT_TOLERANCE : 0);
      const [, filled] = [new Big(0), free, wanted.plus(slack)].sort((a, b) => a.cmp(b));
      claimed.set(key, start.plus(filled));
      const isFilled = filled.gte(wanted.minus(slack));
      return {
        ...order,
        state: isFilled ? 'filled' : filled.gt(0) ? 'partly' : reached > sentOn || cancelledOn ? 'unfilled' : 'waiting',
        filled: exact(filled),
        open: isFilled || cancelledOn ? '0' : exact(wanted.minus(filled)),
      };
    }),
  );
}
