import { isPresent } from '../basics/missing';

/** The return over rows `[start, end)`, from the returns that they have; NaN if they have none. */
export function compound(returns: ArrayLike<number>, start = 0, end = returns.length): number {
  let total = NaN;
  for (let row = start; row < end; row++) {
    const value = returns[row];
    // Written without adding and taking away 1, so that a lone return comes back exactly.
    if (isPresent(value)) total = isPresent(total) ? total + value + total * value : value;
  }
  return total;
}
