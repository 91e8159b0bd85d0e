/** What 1 is worth after each return. It cannot fall below 0. */
export function wealthPath(returns: Float64Array): Float64Array {
  let wealth = 1;
  return returns.map((value) => (wealth *= Math.max(0, 1 + value)));
}

/** The fall from the highest earlier wealth after each return, the starting 1 included. */
export function drawdownPath(returns: Float64Array): Float64Array {
  let peak = 1;
  return wealthPath(returns).map((wealth) => wealth / (peak = Math.max(peak, wealth)) - 1);
}

export function maxDrawdown(returns: Float64Array): number {
  return drawdownPath(returns).reduce((worst, fall) => Math.min(worst, fall), 0);
}
