import { mean } from '../basics/moments';

/** `floor(count × share)`, without being misled by products such as 0.29 × 100 = 28.999…. */
export function countInShare(count: number, share: number): number {
  return Math.floor(count * share + 1e-9);
}

/** CVaR: the mean of the worst `share` of the returns, as a loss. NaN if that is less than one return. */
export function tailLoss(returns: Float64Array, share: number): number {
  return -mean(returns.toSorted().subarray(0, countInShare(returns.length, share)));
}
