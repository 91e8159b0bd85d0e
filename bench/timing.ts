import { median } from '../src-main/core/stats/quantile';

/** What a process reports of one case. `values` are its results, to check against the other side's. */
export interface Measurement {
  seconds: number;
  peakBytes: number;
  values: number[];
}

export const REPEATS = 5;

export function peakBytes(): number {
  return process.resourceUsage().maxRSS * 1024;
}

/** The median time after one run to warm up, and the last result. `prepare` is not timed. */
export function timed<Value>(prepare: (turn: number) => () => Value, repeats = REPEATS): [number, Value] {
  let value = prepare(0)();
  const times = Array.from({ length: repeats }, (_, turn) => {
    const work = prepare(turn);
    const start = performance.now();
    value = work();
    return (performance.now() - start) / 1000;
  });
  return [median(times), value];
}
