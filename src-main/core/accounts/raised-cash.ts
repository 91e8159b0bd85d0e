// Cash that was raised for a withdrawal looks like any other cash until the withdrawal is booked. Orders must not
// invest it again.
import type { OrderWish, Sending } from '../../contract/accounts/order-lists';
import type { Transaction } from '../../contract/accounts/transaction';

/** A sum counts as paid once less than this share of it is left, since withdrawals are often rounded. */
const NEARLY_PAID = 0.1;

type Sent = Pick<OrderWish, 'aim' | 'raise'> & { sent: Pick<Sending, 'sentOn' | 'cancelledOn'> };

/**
 * For each of one account's lists, the oldest first, what it raised that has not been withdrawn since. A withdrawal in another
 * currency is taken to pay a whole sum.
 */
export function awaitedSums(lists: readonly Sent[], rows: readonly Transaction[]): OrderWish['raise'][] {
  const withdrawals = rows
    .filter(({ type }) => type === 'withdrawal')
    .map(({ date, currency, amount }) => ({ date, currency, left: -Number(amount) }));
  return lists.map(({ aim, raise, sent: { sentOn, cancelledOn } }) => {
    if (aim !== 'raise' || !raise || cancelledOn) return undefined;
    let { amount } = raise;
    const isPaid = (): boolean => amount < NEARLY_PAID * raise.amount;
    for (const each of withdrawals.filter(({ date, left }) => date >= sentOn && left > 0)) {
      if (isPaid()) break;
      const paid = Math.min(amount, each.left);
      [amount, each.left] = each.currency === raise.currency ? [amount - paid, each.left - paid] : [0, 0];
    }
    return isPaid() ? undefined : { amount, currency: raise.currency };
  });
}
