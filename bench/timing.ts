/** What a process reports of one case. `values` are its results, to check against the other side's. */
export interface Measurement {
  seconds: number;
  peakBytes: number;
  values: number[];
}

const REPEATS = 10;

export function peakBytes(): number {
  return process.resourceUsage().maxRSS * 1024;
}

/** The best time, and the last result. `prepare` is not timed. */
export function timed<Value>(prepare: (turn: number) => () => Value): [number, Value] {
  let best = Infinity;
  for (let turn = 0; ; turn++) {
    const work = prepare(turn);
    const start = performance.now();
    const value = work();
    best = Math.min(best, (performance.now() - start) / 1000);
    if (turn === REPEATS - 1) return [best, value];
  }
}
