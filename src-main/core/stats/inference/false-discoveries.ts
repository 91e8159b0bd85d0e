import { ascendingOrder } from '../basics/ranks';

/** The p-values of several tests, adjusted as Benjamini and Hochberg (1995) do: the least false discovery rate at which each stands. */
export function falseDiscoveryRates(pValues: readonly number[]): number[] {
  const order = ascendingOrder(pValues);
  const adjusted = new Array<number>(order.length);
  for (let rank = order.length - 1, least = 1; rank >= 0; rank--)
    adjusted[order[rank]] = least = Math.min(least, (pValues[order[rank]] * order.length) / (rank + 1));
  return adjusted;
}
