// One account's part of the draft: its orders, worked out from the books as they stand, with the user's edits, and checked.
import { createHash } from 'node:crypto';
import { accountLabel, type Account } from '../../contract/accounts/account';
import { exactSum, type Exact } from '../../contract/accounts/exact';
import { inForceOn } from '../../contract/accounts/mandate';
import type { DraftAccount, DraftLine, FollowedOrder, Named } from '../../contract/calls/orders';
import type { ListedOrder, OrderSettings, OrderWish, Sending } from '../../contract/accounts/order-lists';
import { isoDay, type Day } from '../../contract/basics/calendar';
import { InputError } from '../../contract/basics/errors';
import { listed, quoted } from '../../contract/basics/wording';
import type { Stored } from '../../contract/library/plain-items';
import { asIfFilled, editedPlan, signedUnits, type SignedUnits } from '../../core/accounts/edited-orders';
import { followOrders, unitsTradedFrom } from '../../core/accounts/fills';
import { isAmong } from '../../core/accounts/limits';
import type { OrderRequest } from '../../core/accounts/orders';
import { awaitedSums } from '../../core/accounts/raised-cash';
import { sum } from '../../core/stats/basics/moments';
import { WEIGHTS } from '../../display/order-words';
import {
  awaitedProblem,
  fileProblems,
  limitProblems,
  openProblems,
  orderFaults,
  priceProblems,
  problem,
  repricedProblems,
} from '../../views/accounts/order-problems';
import { heldBeside } from '../../views/accounts/order-request';
import type { BooksForOrders } from './books-for-orders';
import type { Oversight } from './oversight';
import type { PriceBook } from './price-book';
import { mandateOn } from './standing';

/** What all accounts of a draft share. */
export interface Desk {
  oversight: Oversight;
  settings: OrderSettings;
  today: Day;
  booksOf: (account: Stored<'clientAccount'>, since: string) => BooksForOrders;
  /** The oldest first. */
  sentFor: (account: number) => (OrderWish & { sent: Sending })[];
}

type Worked = Omit<DraftAccount, keyof Named | keyof OrderWish | 'currency' | 'digest'>;

export function namedAccount({ id, value }: Stored<'clientAccount'>, client: string | undefined): Named {
  const { name, number, isMadeUp } = value;
  return { account: id, name, label: accountLabel(name, client), number, isMadeUp };
}

function openUnits(orders: readonly FollowedOrder[], prices: PriceBook): SignedUnits {
  const open = new Map<string, Exact>();
  for (const { instrument, side, open: units } of orders.filter((order) => order.open !== '0')) {
    const code = prices.codeOf(instrument);
    open.set(code, exactSum([open.get(code), signedUnits({ side, units })]));
  }
  return open;
}

function workOut(id: number, account: Account, wish: OrderWish, desk: Desk): Worked {
  const { oversight, settings, today } = desk;
  const [{ prices }, { currency }, sent, sentOn] = [oversight, account, desk.sentFor(id), isoDay(today)];
  const sendings = sent.map((each) => each.sent);
  const [since] = [sentOn, ...sendings.map((each) => each.sentOn)].sort();
  const books = desk.booksOf({ id, value: account }, since);
  const { closing, value, recentRows } = books;
  const { day } = closing;
  const rulesDay = Math.max(today, day);
  const followed = inForceOn(account.models, isoDay(rulesDay))?.model;
  const model = followed ? oversight.target(followed, day, rulesDay) : undefined;
  if (!model && wish.aim !== 'raise')
    throw new InputError('It follows no model.', "Choose one in the account's settings.");
  const [mandate, known] = [mandateOn(oversight.termsOf(account), rulesDay), oversight.known(currency)];
  const nameOf = (code: string): string => prices.describe(code).name;

  const earlier = followOrders(sendings, { rows: recentRows, splits: books.splits }, books.lastDate, prices.codeOf);
  const open = openUnits(earlier.flat(), prices);
  const edits = new Map(wish.edits?.map(({ instrument, units }) => [prices.codeOf(instrument), units]));
  const named = [...open.keys(), ...[...edits].flatMap(([code, units]) => (Number(units) === 0 ? [] : code))];
  // With no model, cash is raised from all holdings alike.
  const held = heldBeside(closing, model?.weights ?? proportionsOf(books.weights), named);
  const dealings = new Map(settings.dealings.map(({ instrument, dealing }) => [prices.codeOf(instrument), dealing]));
  const reserve = Math.max(settings.terms.reserve ?? 0, mandate?.limits.cash?.atLeast ?? 0);
  const raise = wish.aim === 'raise' && wish.raise ? wish.raise.amount * held.rateOf(wish.raise.currency) : 0;
  const [awaited, cash] = [awaitedSums(sent, recentRows), new Map(held.cash)];
  for (const { amount, currency: own } of awaited.filter((each) => each !== undefined))
    cash.set(own, (cash.get(own) ?? 0) - Math.min(amount, Math.max(0, value) / held.rateOf(own)));
  const asBooked: OrderRequest = {
    ...held,
    cash,
    ...settings.terms,
    reserve,
    aim: wish.aim,
    raise,
    lines: held.lines.map((line) => ({
      ...line,
      dealing: dealings.get(line.instrument),
      isExcluded: isAmong(mandate?.limits.excluded, line.instrument, known),
      isKept: isAmong(mandate?.limits.notToBeSold, line.instrument, known),
    })),
  };
  const request = asIfFilled(asBooked, open);
  const plan = editedPlan(request, edits);

  const left = plan.after.value - raise;
  const share = (part: number, whole: number): number => (whole > 0 ? part / whole : 0);
  const after = new Map(Array.from(plan.after.values, ([code, worth]) => [code, share(worth, left)]));
  const lines = asBooked.lines.map(
    ({ instrument, units, price, priceUnit, currency: own, weight, isExcluded, isKept }): DraftLine => ({
      instrument,
      name: nameOf(instrument),
      held: units,
      isExcluded,
      isKept,
      now: share(Number(units) * price * priceUnit * held.rateOf(own), value),
      target: model ? weight * (1 - reserve) : null,
      after: after.get(instrument) ?? 0,
      proposed: plan.proposed.get(instrument) ?? '0',
      edited: edits.get(instrument),
      open: open.get(instrument),
    }),
  );
  const newest = recentRows.filter(({ date }) => date >= sentOn);
  const orders = plan.orders.map((order): ListedOrder => {
    const { instrument } = order;
    const { name, isin, ticker } = prices.describe(instrument);
    return {
      ...order,
      name,
      isin,
      ticker,
      // A holding is sold out by its units, since its amount is not known beforehand.
      isAmount: (dealings.get(instrument) === 'amounts' && after.has(instrument)) || undefined,
      isEdited: edits.has(instrument) || undefined,
      bookedBefore: newest.length > 0 ? unitsTradedFrom(newest, order, sentOn) : undefined,
    };
  });
  const behind = listed(model?.behind.map(quoted) ?? []);
  const problems = [
    ...orderFaults(request, plan, open, nameOf),
    ...(mandate && left > 0 ? limitProblems('After these orders', mandate.limits, after, { known, day, nameOf }) : []),
    ...oversight.lapsedWords(mandate?.limits).map((text) => problem('warns', 'unjudged', text)),
    ...(value === 0 && orders.length === 0
      ? [problem('note', 'books', 'The account holds nothing.')]
      : [...books.problems, ...priceProblems(request, closing, today)]),
    ...(behind
      ? [problem('warns', 'prices', `In the model, ${behind} stands at an old decision. Update its data.`)]
      : []),
    ...openProblems(sendings.map((each, place) => ({ ...each, orders: earlier[place] }))),
    ...repricedProblems(earlier.flat(), (code) => held.lines.find((line) => line.instrument === prices.codeOf(code))),
    ...awaited.flatMap((each, place) => (each ? awaitedProblem(each, sendings[place].sentOn) : [])),
    ...fileProblems(orders, settings.file),
  ];
  const traded = (side: string): number =>
    sum(orders.map((order) => (order.side === side ? order.amount * held.rateOf(order.currency) : 0)));
  return {
    date: isoDay(day),
    model: model?.name,
    mandate: mandate?.name,
    madeBy: { model: model?.id, mandate: mandate?.id },
    orders,
    exchanges: plan.exchanges,
    problems: problems.sort((a, b) => WEIGHTS.indexOf(a.weight) - WEIGHTS.indexOf(b.weight)),
    lines: lines.sort((a, b) => Math.max(b.now, b.target ?? 0) - Math.max(a.now, a.target ?? 0)),
    figures: {
      value,
      bought: traded('buy'),
      sold: traded('sell'),
      cashNow: value > 0 ? 1 - sum(lines.map(({ now }) => now)) : 0,
      cashAfter: left > 0 ? 1 - sum([...after.values()]) : 0,
    },
  };
}

function proportionsOf(weights: ReadonlyMap<string, number> | null): Map<string, number> {
  const long = [...(weights ?? [])].filter(([, weight]) => weight > 0);
  const whole = sum(long.map(([, weight]) => weight));
  return new Map(long.map(([code, weight]) => [code, weight / whole]));
}

/** An account whose orders cannot be worked out says why, and does not hold up the others. */
export function draftAccount(account: Stored<'clientAccount'>, wish: OrderWish, desk: Desk): DraftAccount {
  let worked: Worked;
  try {
    worked = workOut(account.id, account.value, wish, desk);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const problems = [problem('stops', 'orders', `${error.problem.message} ${error.problem.remedy}`)];
    worked = { date: isoDay(desk.today), orders: [], exchanges: [], problems, lines: [], figures: null };
  }
  const checked = JSON.stringify([account.value.number, worked.orders, worked.exchanges, worked.problems]);
  const digest = createHash('sha256').update(checked).digest('base64');
  const named = namedAccount(account, desk.oversight.clientOf(account.value)?.name);
  return { ...wish, ...named, ...worked, currency: account.value.currency, digest };
}
