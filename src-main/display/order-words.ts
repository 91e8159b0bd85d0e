// What the Orders screen and the order list both say.
import { exactSum, type Exact } from '../contract/accounts/exact';
import type { FillState, Named } from '../contract/calls/orders';
import type { CheckedOrders, ListedOrder, OrderProblem, OrderWish } from '../contract/accounts/order-lists';
import { byCodePoint, counted, listed, withCommas } from '../contract/basics/wording';

export type ListedAccount = Named & Pick<OrderWish, 'aim' | 'raise'> & CheckedOrders;

export const SIDE_LABELS = { buy: 'Buy', sell: 'Sell' };
export const WEIGHTS: OrderProblem['weight'][] = ['stops', 'warns', 'note'];

export function aimLabel({ aim, raise }: Pick<OrderWish, 'aim' | 'raise'>): string {
  if (aim === 'raise' && raise)
    return `Raise ${raise.currency} ${withCommas(raise.amount.toFixed(raise.amount % 1 ? 2 : 0))}`;
  return aim === 'invest' ? 'Invest cash' : 'Rebalance';
}

/** With all the decimals that it has. */
export function unitsLabel(units: Exact): string {
  return withCommas(units).replace('-', '−');
}

export function isStopped({ problems }: Pick<CheckedOrders, 'problems'>): boolean {
  return problems.some(({ weight }) => weight === 'stops');
}

export function mandateCheck({ mandate, problems }: CheckedOrders): string {
  if (mandate === undefined) return 'No mandate';
  const has = (wanted: OrderProblem['about']): boolean => problems.some(({ about }) => about === wanted);
  return has('mandate') ? 'Not met' : has('unjudged') ? 'Checked only in part' : 'Met';
}

export interface InstrumentTotal extends Pick<
  ListedOrder,
  'instrument' | 'name' | 'isin' | 'side' | 'units' | 'amount' | 'currency'
> {
  accounts: number;
}

/** Purchases and sales are never netted, since they are different clients'. */
export function totalsByInstrument(accounts: readonly Pick<CheckedOrders, 'orders'>[]): InstrumentTotal[] {
  const groups = Map.groupBy(
    accounts.flatMap(({ orders }) => orders),
    ({ instrument, side, currency }) => `${side} ${currency} ${instrument}`,
  );
  return Array.from(groups.values(), (own) => {
    const [{ instrument, name, isin, side, currency }] = own;
    const [units, amount] = [
      exactSum(own.map((each) => each.units)),
      own.reduce((total, each) => total + each.amount, 0),
    ];
    return { instrument, name, isin, side, currency, units, amount, accounts: own.length };
  }).sort((a, b) => byCodePoint(a.name, b.name) || byCodePoint(b.side, a.side));
}

/** Each text once, the gravest first, with the accounts that it is about. */
export function sharedProblems<Account extends ListedAccount>(
  accounts: readonly Account[],
): (OrderProblem & { accounts: Account[]; whose: string })[] {
  const all = accounts.flatMap((account) => account.problems.map((problem) => ({ problem, account })));
  return Array.from(Map.groupBy(all, ({ problem }) => problem.text).values(), (same) => {
    const own = same.map(({ account }) => account);
    const isAll = own.length === accounts.length && own.length > 1;
    const whose = isAll
      ? `All ${counted(own.length, 'account')}`
      : listed(
          own.map(({ label }) => label),
          3,
        );
    return { ...same[0].problem, accounts: own, whose };
  }).sort((a, b) => WEIGHTS.indexOf(a.weight) - WEIGHTS.indexOf(b.weight));
}

export const FILL_LABELS: Record<FillState, string> = {
  filled: 'Filled',
  overfilled: 'Overfilled',
  partly: 'Partly filled',
  unfilled: 'Not filled',
  waiting: 'Not reported yet',
};

/** "3 filled and 1 partly filled". */
export function fillWords(counts: Record<FillState, number>): string {
  const states = Object.keys(FILL_LABELS) as FillState[];
  return listed(
    states.flatMap((state) =>
      counts[state] > 0 ? `${withCommas(String(counts[state]))} ${FILL_LABELS[state].toLowerCase()}` : [],
    ),
  );
}
