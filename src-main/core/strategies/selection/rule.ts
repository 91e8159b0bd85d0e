import type { Month } from '../../../contract/basics/calendar';

/**
 * How a selection chooses: a weight for every asset of the universe, or null with too few candidates.
 * It is called for each month's end in order.
 */
export type Rule = (candidates: readonly number[], month: Month) => Float64Array | null;

/** Spreads the weights of some assets over a universe of `size`. */
export function spread(size: number, assets: readonly number[], weights: ArrayLike<number>): Float64Array {
  const all = new Float64Array(size);
  assets.forEach((asset, place) => (all[asset] = weights[place]));
  return all;
}
