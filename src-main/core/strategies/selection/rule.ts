import type { Month } from '../../../contract/basics/calendar';

/** How a portfolio chooses its weights. */
export interface Rule {
  /** Completes "It needs …". */
  needs: string;
  /** A weight for every asset of the universe, or null with too few candidates. It is called for each month's end in order. */
  choose: (candidates: number[], month: Month) => Float64Array | null;
}

/** Spreads the weights of some assets over a universe of `size`. */
export function spread(size: number, assets: readonly number[], weights: ArrayLike<number>): Float64Array {
  const all = new Float64Array(size);
  assets.forEach((asset, place) => (all[asset] = weights[place]));
  return all;
}
