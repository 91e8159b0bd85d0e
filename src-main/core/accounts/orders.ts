// The orders that take an account from what it holds to its model. They are sized by the trade list's own calculation.
import { exact, type Exact } from '../../contract/accounts/exact';
import type { Dealing, Exchange, Order, OrderAim, OrderTerms } from '../../contract/accounts/orders';
import { sum } from '../stats/basics/moments';
import { BASIS_POINT } from '../strategies/accounting/backtest';
import { tradeSizes, type Wish } from '../study/trade-sizes';
import { exchangesFor, type CashHeld } from './exchanges';

const FRACTION_DIGITS = 4;
/**
 * A holding that is within this share of one unit from its target is left alone. At exactly a half, costs alone could
 * flip it between buying and selling.
 */
const CLOSE_ENOUGH = 0.6;
const MOST_PASSES = 12;
/** Exchanges are rounded to the cent, always against the account. */
const CENTS_KEPT = 0.02;

/** An instrument that the account holds, or that its model does. */
export interface Dealt {
  instrument: string;
  units: Exact;
  /** Its weight in the model. */
  weight: number;
  /** As quoted, in `currency`. One unit is worth `price × priceUnit`. */
  price: number;
  priceUnit: number;
  currency: string;
  dealing?: Dealing;
  /** It is never bought, and is sold unless it is also kept. Its weight goes to the rest of the model. */
  isExcluded?: boolean;
  /** It is never sold. What it holds beyond its weight is taken from the rest of the model. */
  isKept?: boolean;
}

export interface OrderRequest extends OrderTerms, CashHeld {
  lines: readonly Dealt[];
  /** `invest` only buys, with the cash above the reserve. `raise` only sells. */
  aim?: OrderAim;
  /** To be paid out, in the account's currency, on top of the reserve. */
  raise?: number;
}

export interface OrderPlan {
  orders: Order[];
  exchanges: Exchange[];
  /**
   * The account once all orders are filled at their estimates. Values are in the account's currency, and each cash
   * balance in its own.
   */
  after: { value: number; cash: Map<string, number>; values: Map<string, number> };
  /** What is still lacking where too little may be sold to cover an overdraft, or the sum to raise. */
  shortfall: number;
}

/** In the account's currency. */
function unitWorth({ price, priceUnit, currency }: Dealt, { rateOf }: CashHeld): number {
  return price * priceUnit * rateOf(currency);
}

function lotOf({ dealing = 'whole' }: Dealt): number {
  return dealing === 'whole' ? 1 : 10 ** -FRACTION_DIGITS;
}

/** What each line should be worth, when `invested` is shared out by the model's weights. */
function targetsOf(lines: readonly Dealt[], now: readonly number[], invested: number): number[] {
  const whole = invested * sum(lines.map(({ weight }) => weight));
  const fixed = new Set([...lines.keys()].filter((place) => lines[place].isExcluded));
  for (;;) {
    const left = Math.max(0, whole - sum([...fixed].map((place) => (lines[place].isKept ? now[place] : 0))));
    const weights = sum(lines.map(({ weight }, place) => (fixed.has(place) ? 0 : weight)));
    const targets = lines.map(({ weight, isKept }, place) =>
      fixed.has(place) ? (isKept ? now[place] : 0) : weight && (left * weight) / weights,
    );
    const over = [...lines.keys()].filter((place) => lines[place].isKept && now[place] > targets[place]);
    if (over.length === 0) return targets;
    for (const place of over) fixed.add(place);
  }
}

/** Sales in whole lots that bring in at least `needed`, each from the holding that is then furthest above its target. */
function salesToRaise(
  wishes: readonly (Required<Wish> & { isKept?: boolean })[],
  needed: number,
  minimum: number,
): number[] {
  const sold = wishes.map(() => 0);
  const sellable = [...wishes.keys()].filter((place) => !wishes[place].isKept && wishes[place].now > 0);
  const over = (place: number): number => wishes[place].now - wishes[place].ideal;
  const overweight = sum(sellable.map((place) => Math.max(0, over(place))));
  const sell = (place: number, amount: number): void => {
    const { now, price } = wishes[place];
    sold[place] = Math.min(now, Math.ceil(Math.max(amount, minimum) / price - 1e-9) * price);
  };
  // A holding under the minimum is sold only when nothing else is left.
  sellable.sort((a, b) => Number(wishes[a].now < minimum) - Number(wishes[b].now < minimum) || over(b) - over(a));
  for (const place of sellable) {
    const share = Math.min(needed - sum(sold), (needed * over(place)) / Math.max(overweight, needed));
    if (share >= Math.max(minimum, wishes[place].price)) sell(place, share);
  }
  for (const place of sellable) if (needed - sum(sold) > 1e-9) sell(place, sold[place] + needed - sum(sold));
  return sold;
}

/** The further units to trade, after those in `traded`. */
function nextPass(request: OrderRequest, traded: readonly number[]): number[] {
  const { lines, cash, rateOf, aim = 'rebalance', raise = 0, reserve = 0, minimum = 0, costBps = 0 } = request;
  const cost = costBps * BASIS_POINT;
  const worth = lines.map((line) => unitWorth(line, request));
  const now = lines.map(({ units }, place) => (Number(units) + traded[place]) * worth[place]);
  const spent = sum(traded.map((units, place) => (units + Math.abs(units) * cost) * worth[place]));
  const currencies = new Set([...cash.keys(), ...lines.map(({ currency }) => currency)]);
  const rounding = currencies.size > 1 ? CENTS_KEPT * sum([...currencies].map(rateOf)) : 0;
  const free = sum(Array.from(cash, ([currency, amount]) => amount * rateOf(currency))) - spent - raise;
  const value = Math.max(0, free + sum(now));
  const spare = free - reserve * value - rounding;
  const targets = targetsOf(lines, now, value * (1 - reserve));
  const wishes = lines.map((line, place) => ({
    now: now[place],
    ideal: targets[place],
    price: worth[place] * lotOf(line),
    isKept: line.isKept,
  }));
  const isAllowed = ({ now: held, ideal, price }: Required<Wish>): boolean =>
    price > 0 &&
    (ideal === 0 || Math.abs(ideal - held) >= CLOSE_ENOUGH * price) &&
    (aim === 'rebalance' || (aim === 'invest' && ideal > held));
  // An excluded holding is not bought even to cover a short position.
  const allowed = wishes.map((wish, place) =>
    isAllowed(wish) && !(lines[place].isExcluded && wish.now < 0) ? wish : { ...wish, ideal: wish.now },
  );
  let trades = tradeSizes(allowed, { spare, cost, minimum }).map(({ trade }) => trade);
  // A reserve that is short by less than the minimum trade is left short. An overdraft is always covered.
  const isShort = free < -1e-9 || -spare > Math.max(minimum, 1) + rounding;
  if (aim !== 'invest' && isShort && !trades.some(Boolean))
    trades = salesToRaise(
      wishes.map((wish) => (wish.price > 0 ? wish : { ...wish, isKept: true })),
      -spare / (1 - cost),
      minimum,
    ).map((sale) => -sale);
  return trades.map((trade, place) => (trade === 0 ? 0 : trade / worth[place]));
}

function orderOf(line: Dealt, traded: number, cost: number): Order[] {
  const { instrument, price, priceUnit, currency } = line;
  const isClosed = Math.abs(Number(line.units) + traded) < 1e-7;
  const units = isClosed ? line.units.replace('-', '') : exact(Math.abs(traded).toFixed(FRACTION_DIGITS + 4));
  const amount = Number(units) * price * priceUnit;
  return units === '0'
    ? []
    : [{ instrument, side: traded > 0 ? 'buy' : 'sell', units, price, currency, amount, cost: amount * cost }];
}

/** What these orders would leave, with the exchanges that they need. The user may have edited them. */
export function planOf(request: OrderRequest, orders: Order[]): OrderPlan {
  const cash = new Map(request.cash);
  const values = new Map(request.lines.map((line) => [line.instrument, Number(line.units) * unitWorth(line, request)]));
  for (const { instrument, side, currency, amount, cost } of orders) {
    const bought = side === 'buy' ? amount : -amount;
    cash.set(currency, (cash.get(currency) ?? 0) - bought - cost);
    values.set(instrument, (values.get(instrument) ?? 0) + bought * request.rateOf(currency));
  }
  const { exchanges, left, shortfall } = exchangesFor({ ...request, cash }, request.raise);
  const held = new Map([...values].filter(([, value]) => Math.abs(value) > 1e-6));
  const value = sum([...held.values(), ...Array.from(left, ([currency, amount]) => amount * request.rateOf(currency))]);
  return { orders, exchanges, after: { value, cash: left, values: held }, shortfall };
}

/**
 * It repeats until nothing more is worth trading, so that running it again after the orders are filled gives no new
 * orders.
 */
export function planOrders(request: OrderRequest): OrderPlan {
  let traded = request.lines.map(() => 0);
  for (let pass = 0; pass < MOST_PASSES; pass++) {
    const more = nextPass(request, traded);
    if (!more.some(Boolean)) break;
    traded = traded.map((units, place) => units + more[place]);
  }
  const orders = request.lines.flatMap((line, place) =>
    traded[place] === 0 ? [] : orderOf(line, traded[place], (request.costBps ?? 0) * BASIS_POINT),
  );
  return planOf(
    request,
    orders.sort((a, b) => Number(a.side === 'buy') - Number(b.side === 'buy')),
  );
}
