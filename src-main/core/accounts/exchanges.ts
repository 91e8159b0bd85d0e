import type { Exchange } from '../../contract/accounts/orders';
import { sum } from '../stats/basics/moments';

export interface CashHeld {
  /** The account's own. */
  currency: string;
  /** By currency, in that currency. */
  cash: ReadonlyMap<string, number>;
  /** What one unit of a currency is worth in the account's. */
  rateOf: (currency: string) => number;
}

const DUST = 1e-6;

function toCents(amount: number, round: (value: number) => number): number {
  return round(Number((amount * 100).toFixed(4))) / 100;
}

/**
 * The exchanges that leave no currency overdrawn, and at least `wanted` in the account's own. The account's own
 * currency is drawn on first, and then the largest other balance. `shortfall` is what all of them together cannot
 * cover.
 */
export function exchangesFor(
  { currency, cash, rateOf }: CashHeld,
  wanted = 0,
): { exchanges: Exchange[]; left: Map<string, number>; shortfall: number } {
  const left = new Map(cash);
  const spareIn = (code: string): number => (left.get(code) ?? 0) - (code === currency ? wanted : 0);
  const codes = [...new Set([currency, ...left.keys()])].sort(
    (a, b) => Number(b === currency) - Number(a === currency) || spareIn(b) * rateOf(b) - spareIn(a) * rateOf(a),
  );
  const exchanges: Exchange[] = [];
  for (const to of codes)
    for (const from of codes) {
      if (spareIn(to) > -DUST || spareIn(from) < 0.01) continue;
      const [rate, needed] = [rateOf(from) / rateOf(to), toCents(-spareIn(to), Math.ceil)];
      const sold = Math.min(toCents(needed / rate, Math.ceil), toCents(spareIn(from), Math.floor));
      const bought = toCents(sold * rate, Math.floor);
      exchanges.push({ from, to, sold, bought });
      left.set(from, (left.get(from) ?? 0) - sold).set(to, (left.get(to) ?? 0) + bought);
    }
  for (const [code, amount] of left) if (Math.abs(amount) < DUST) left.set(code, 0);
  return {
    exchanges,
    left,
    shortfall: sum(codes.map((code) => (spareIn(code) < -DUST ? -spareIn(code) * rateOf(code) : 0))),
  };
}
