/** The places of the values from lowest to highest; equal values keep their order. */
export function ascendingOrder(values: ArrayLike<number>): number[] {
  return Array.from({ length: values.length }, (_, index) => index).sort((a, b) => values[a] - values[b] || a - b);
}

/** `(rank + ½) ÷ n`, with ranks from 0 and equal values sharing their mean rank. */
export function rankShares(values: ArrayLike<number>): Float64Array {
  const order = ascendingOrder(values);
  const shares = new Float64Array(order.length);
  for (let start = 0, end = 1; start < order.length; start = end++) {
    while (end < order.length && values[order[end]] === values[order[start]]) end++;
    for (let rank = start; rank < end; rank++) shares[order[rank]] = (start + end) / 2 / order.length;
  }
  return shares;
}
