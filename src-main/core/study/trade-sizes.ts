import { sum } from '../stats/basics/moments';

// Less than this rounds to nothing.
const SMALLEST_TRADE = 0.5;
// A whole number of units must not lose one to rounding.
const ROUNDING = 1e-9;

/** In money. Without a price, it is dealt in amounts. */
export interface Wish {
  now: number;
  ideal: number;
  price?: number;
}

export interface TradeSize {
  /** Positive for a purchase. */
  trade: number;
  /** The trade would be under the minimum, so the holding stays as it is. */
  isSkipped: boolean;
}

interface Limits {
  /** What may be spent before any sale. It is negative where the account is overdrawn. */
  spare: number;
  /** As a share of the amount traded. */
  cost: number;
  minimum: number;
}

/**
 * The nearest whole number of units, and never more than is held. A holding that is sold out is sold with its fraction
 * of a unit.
 */
function saleOf({ now, ideal, price }: Wish): number {
  if (!price || ideal === 0) return now - ideal;
  const held = ideal > 0 ? Math.floor(now / price + ROUNDING) : Infinity;
  return Math.min(Math.round((now - ideal) / price), held) * price;
}

/**
 * Each purchase is cut by the same share to fit `budget`, and rounded down. What is left then buys one more unit of
 * those that are furthest short.
 */
function purchasesWithin(wishes: readonly Wish[], budget: number): number[] {
  const wanted = wishes.map(({ now, ideal }) => ideal - now);
  const share = Math.max(0, Math.min(1, budget / sum(wanted)));
  const bought = wishes.map(({ price, ideal }, place) =>
    !price || (ideal === 0 && share === 1)
      ? wanted[place] * share
      : Math.floor((wanted[place] * share) / price + ROUNDING) * price,
  );
  const short = wanted.map((amount, place) => amount - bought[place]);
  let left = budget - sum(bought);
  for (const place of [...wishes.keys()].sort((a, b) => short[b] - short[a])) {
    const { price } = wishes[place];
    if (!price || price > left || short[place] < price / 2) continue;
    bought[place] += price;
    left -= price;
  }
  return bought;
}

/** The trades nearest to the wishes that are in whole units, reach the minimum, and are paid for, costs included. */
export function tradeSizes(wishes: readonly Wish[], { spare, cost, minimum }: Limits): TradeSize[] {
  const least = Math.max(minimum, SMALLEST_TRADE);
  const sizes = new Map<Wish, number>();
  for (const wish of wishes)
    if (wish.now - wish.ideal >= least && saleOf(wish) >= least) sizes.set(wish, -saleOf(wish));
  const budget = (spare - sum([...sizes.values()]) * (1 - cost)) / (1 + cost);

  const buying = wishes
    .filter(({ now, ideal }) => ideal - now >= least)
    .sort((a, b) => b.ideal - b.now - (a.ideal - a.now));
  let bought = purchasesWithin(buying, budget);
  // A purchase that is cut to below the minimum is dropped, and its money goes to the others.
  for (let place; (place = bought.findLastIndex((amount) => amount < least)) >= 0;) {
    buying.splice(place, 1);
    bought = purchasesWithin(buying, budget);
  }
  buying.forEach((wish, place) => sizes.set(wish, bought[place]));

  return wishes.map((wish) => ({
    trade: sizes.get(wish) ?? 0,
    isSkipped: !sizes.has(wish) && minimum > 0 && Math.abs(wish.ideal - wish.now) >= SMALLEST_TRADE,
  }));
}
