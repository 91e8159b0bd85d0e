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
  let wealth = 1;
  let peak = 1;
  let lowest = 1;
  for (let index = 0; index < returns.length; index++) {
    wealth *= Math.max(0, 1 + returns[index]);
    peak = Math.max(peak, wealth);
    lowest = Math.min(lowest, wealth / peak);
  }
  return lowest - 1;
}

/** Places among the returns. The peak is −1 if it is the start, and there is no recovery while the fall lasts. */
export interface Drawdown {
  depth: number;
  peak: number;
  trough: number;
  recovery: number | null;
}

/** Every separate fall from a peak, the deepest first. */
export function drawdowns(returns: Float64Array): Drawdown[] {
  const found: Drawdown[] = [];
  drawdownPath(returns).forEach((fall, place) => {
    const open = found.at(-1)?.recovery === null ? found[found.length - 1] : null;
    if (!open && fall < -1e-14) found.push({ depth: fall, peak: place - 1, trough: place, recovery: null });
    else if (open && fall >= -1e-14) open.recovery = place;
    else if (open && fall < open.depth) Object.assign(open, { depth: fall, trough: place });
  });
  return found.sort((a, b) => a.depth - b.depth);
}
