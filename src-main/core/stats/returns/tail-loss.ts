import { mean } from '../basics/moments';

/** `floor(count × share)`, without being misled by products such as 0.29 × 100 = 28.999…. */
export function countInShare(count: number, share: number): number {
  return Math.floor(count * share + 1e-9);
}

/** CVaR: the mean of the worst `share` of the returns, as a loss. NaN if that is less than one return. None may be missing. */
export function tailLoss(returns: Float64Array, share: number): number {
  const worst = returns.slice(0, countInShare(returns.length, share)).sort();
  // Few returns get among the worst, so this is several times as fast as sorting them all.
  for (let index = worst.length; index < returns.length; index++) {
    let place = worst.length - 1;
    if (!(returns[index] < worst[place])) continue;
    for (; place > 0 && worst[place - 1] > returns[index]; place--) worst[place] = worst[place - 1];
    worst[place] = returns[index];
  }
  return -mean(worst);
}
