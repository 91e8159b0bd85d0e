// The check of one account's orders before they go out. No text names the account, so that identical problems can be
// reported once.
import type { FollowedOrder } from '../../contract/calls/orders';
import {
  NAMING_COLUMNS,
  type ListedOrder,
  type OrderFile,
  type OrderProblem,
  type OrderWish,
} from '../../contract/accounts/order-lists';
import type { Limits } from '../../contract/accounts/mandate';
import { dateLabel, dayLabel, parseIsoDay, type Day } from '../../contract/basics/calendar';
import { counted, listed, quoted } from '../../contract/basics/wording';
import { signedUnits, type SignedUnits } from '../../core/accounts/edited-orders';
import { isBroken, readingsOf, unstatedFacts, type Known, type Weights } from '../../core/accounts/limits';
import type { OrderPlan, OrderRequest } from '../../core/accounts/orders';
import { countUpTo } from '../../core/stats/basics/range';
import { reader } from '../../display/languages/reader';
import { accountProblems } from './account-problems';
import { readingWords, unjudgedWords } from './mandate-words';
import type { Closing } from './order-request';
import type { AccountBooks, Valued } from './valued';
import { exactLabel } from './wording';

/** Books and closes count as fresh for this many days, which covers a long weekend. */
const FRESH_DAYS = 5;
const MOST_NAMED = 4;
/** Just under the move of a split of three for two. */
const LIKE_A_SPLIT = 1.4;

type NameOf = (instrument: string) => string;

export function problem(weight: OrderProblem['weight'], about: OrderProblem['about'], text: string): OrderProblem {
  return { weight, about, text };
}

/** The last date that the books are known to reach. */
export function lastDateOf({ rows, positions, until }: AccountBooks): string {
  return [rows.at(-1)?.date ?? '', positions.at(-1)?.date ?? '', until ?? ''].sort()[2];
}

export function booksProblems(valued: Valued, today: Day): OrderProblem[] {
  const [[books], { end }] = [valued.accounts, valued.daily];
  const last = lastDateOf(books);
  // Books that are kept by hand have no file to wait for.
  const isStale = books.until !== null && parseIsoDay(last) < today - FRESH_DAYS;
  const said = (is: boolean | undefined, text: string): OrderProblem[] => (is ? [problem('warns', 'books', text)] : []);
  return [
    ...accountProblems(valued, { from: end + 1, to: end }).flatMap(({ kind, message, remedy }) =>
      kind === 'break' || kind === 'books'
        ? problem('warns', kind, `${message.replace(`${quoted(books.name)}: `, '')} ${remedy}`)
        : [],
    ),
    ...said(isStale, `The books end on ${dateLabel(last)}. Import the custodian's latest files.`),
    ...said(books.isMadeUp, 'The account is made up.'),
  ];
}

export function priceProblems(
  { lines, cash, currency }: OrderRequest,
  { day: end, market, pricedOn: ofHeld }: Closing,
  today: Day,
): OrderProblem[] {
  const pricedOn = (instrument: string): Day => {
    const days = market.quotes(instrument)?.days ?? new Int32Array();
    return ofHeld.get(instrument) ?? days[countUpTo(days, end) - 1];
  };
  const old = Map.groupBy(
    lines.filter(({ instrument }) => pricedOn(instrument) < today - FRESH_DAYS),
    ({ instrument }) => pricedOn(instrument),
  );
  const staleRates = [...new Set([...cash.keys(), ...lines.map((line) => line.currency)])].filter(
    (code) => !market.rates(code, currency).isFreshOn(end),
  );
  return [
    ...Array.from(old, ([day, own]) => {
      const names = own.map(({ instrument }) => quoted(market.describe(instrument).name));
      const what = own.length === lines.length ? '' : ` of ${listed(names, MOST_NAMED)}`;
      return `The last prices${what} are of ${dayLabel(day)}. Update the closes.`;
    }),
    ...staleRates.map((code) => `${code} has no exchange rate from the week up to ${dayLabel(end)}. Update the rates.`),
  ].map((text) => problem('warns', 'prices', text));
}

/**
 * Open orders count as filled, so that nothing is ordered twice. An order that is still open after the custodian's
 * files have passed its date needs a decision.
 */
export function openProblems(lists: readonly { sentOn: string; orders: FollowedOrder[] }[]): OrderProblem[] {
  return lists.flatMap(({ sentOn, orders }) => {
    const open = orders.filter((order) => order.open !== '0');
    if (open.length === 0) return [];
    const what = `${counted(open.length, 'order')} sent on ${dateLabel(sentOn)} ${open.length > 1 ? 'are' : 'is'} still open`;
    const isPassedBy = open.some(({ state }) => state !== 'waiting');
    const advice = isPassedBy ? ' If the custodian will not fill it, cancel it under "Sent orders".' : '';
    return problem(
      isPassedBy ? 'warns' : 'note',
      'open',
      `${what}. What is open counts as filled, and is not ordered again.${advice}`,
    );
  });
}

/** An account that holds none of an instrument gets no row for its split, so only the price shows it. */
export function repricedProblems(
  orders: readonly FollowedOrder[],
  lineOf: (instrument: string) => { price: number } | undefined,
): OrderProblem[] {
  return orders.flatMap(({ instrument, name, open, price, units, unitsAfterSplits = units }) => {
    const move = ((lineOf(instrument)?.price ?? NaN) * Number(unitsAfterSplits)) / (price * Number(units));
    if (open === '0' || !(Math.max(move, 1 / move) > LIKE_A_SPLIT)) return [];
    return problem(
      'warns',
      'open',
      `The price of ${quoted(name)} has changed as in a split since its open order was sent, and the books have no split. Book the split, or cancel the order and draft again.`,
    );
  });
}

export function awaitedProblem({ amount, currency }: NonNullable<OrderWish['raise']>, sentOn: string): OrderProblem {
  return problem(
    'note',
    'open',
    `${reader().money(amount, currency)}, raised on ${dateLabel(sentOn)}, is set aside until its withdrawal is booked. To invest it, release it under "Sent orders".`,
  );
}

/** What no order may do, whoever wrote it. `request` counts `open` as filled. */
export function orderFaults(request: OrderRequest, plan: OrderPlan, open: SignedUnits, nameOf: NameOf): OrderProblem[] {
  const { lines, currency, raise = 0 } = request;
  const lineOf = new Map(lines.map((line) => [line.instrument, line]));
  const faults = plan.orders.flatMap((order) => {
    const { units: held = '0', isExcluded, isKept, dealing = 'whole' } = lineOf.get(order.instrument) ?? {};
    const [name, left] = [quoted(nameOf(order.instrument)), Number(held) + Number(signedUnits(order))];
    const sellable = Math.max(0, Number(held) - Math.max(0, Number(open.get(order.instrument) ?? 0)));
    if (order.side === 'buy' && isExcluded)
      return problem('stops', 'mandate', `The mandate excludes ${name}, so it may not be bought.`);
    if (order.side === 'sell' && isKept)
      return problem('stops', 'mandate', `By the mandate, ${name} is not to be sold.`);
    if (order.side === 'sell' && Number(order.units) > sellable + 1e-9)
      return problem(
        'stops',
        'orders',
        `${exactLabel(order.units)} units of ${name} are to be sold, and only ${exactLabel(sellable)} are held and not yet ordered away.`,
      );
    if (dealing === 'whole' && order.units.includes('.') && Math.abs(left) > 1e-9)
      return problem('stops', 'orders', `${name} is dealt in whole units. Round the order, or change how it is dealt.`);
    return [];
  });
  // The draft would otherwise spend the proceeds of a sale that cannot be filled.
  for (const { instrument, units } of lines)
    if (Number(units) < -1e-9 && Number(open.get(instrument) ?? 0) < 0)
      faults.push(
        problem(
          'stops',
          'open',
          `An open order sells more of ${quoted(nameOf(instrument))} than the books hold. Cancel it under "Sent orders", or correct the books.`,
        ),
      );
  if (plan.shortfall === 0) return faults;
  const money = (amount: number): string => reader().money(Math.ceil(amount), currency);
  const [overdraft, buys] = [plan.shortfall - raise, plan.orders.some(({ side }) => side === 'buy')];
  return [
    ...faults,
    overdraft > 1e-6
      ? buys
        ? problem(
            'stops',
            'orders',
            `The orders would overdraw the account by ${money(overdraft)}. Buy less, or sell more.`,
          )
        : problem('warns', 'orders', `The account stays overdrawn by ${money(overdraft)}.`)
      : problem('warns', 'orders', `The cash falls short of the sum to raise by ${money(plan.shortfall)}.`),
  ];
}

/** `lead` says what the weights are, as in "After these orders". */
export function limitProblems(
  lead: string,
  limits: Limits,
  weights: Weights,
  judge: { known: Known; day: Day; nameOf: NameOf },
): OrderProblem[] {
  const { known, day, nameOf } = judge;
  const readings = readingsOf(limits, weights, known, day);
  return [
    ...readings.filter(isBroken).map((each) => problem('warns', 'mandate', `${lead}: ${readingWords(each, nameOf)}.`)),
    ...unjudgedWords({ readings, unstated: unstatedFacts(limits, weights, known), nameOf }).map((text) =>
      problem('warns', 'unjudged', text),
    ),
  ];
}

/** An order cannot be sent if the chosen columns cannot identify it, or leave out its amount. */
export function fileProblems(orders: readonly ListedOrder[], { columns }: OrderFile): OrderProblem[] {
  const has = (column: string): boolean => columns.some(({ holds }) => holds === column);
  const isNamed = (order: ListedOrder): boolean =>
    NAMING_COLUMNS.some((column) => has(column) && (column === 'code' || order[column]));
  const said = (
    weight: OrderProblem['weight'],
    is: (order: ListedOrder) => unknown,
    text: (names: string) => string,
  ): OrderProblem[] => {
    const names = orders.filter(is).map(({ name }) => quoted(name));
    return names.length > 0 ? [problem(weight, 'orders', text(listed(names.sort(), MOST_NAMED)))] : [];
  };
  return [
    ...said(
      'stops',
      (order) => !isNamed(order),
      (names) => `No column of the file would name ${names}. Add the column "Code".`,
    ),
    ...said(
      'stops',
      ({ isAmount }) => isAmount && !has('amount'),
      (names) => `The file needs the column "Amount", for ${names}.`,
    ),
    ...(has('isin') && orders.some((order) => !order.isin && isNamed(order))
      ? [problem('note', 'orders', "Some orders have no ISIN, and go by the file's other columns.")]
      : []),
  ];
}
