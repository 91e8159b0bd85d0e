/** What a process reports of one case. `values` are its results, to check against the other side's. */
export interface Measurement {
  seconds: number;
  peakBytes: number;
  values: number[];
}

/** Ballast's side of a row, given the path of its data. */
export type Case = (path: string) => [seconds: number, values: Iterable<number>];

const REPEATS = 10;
const ENOUGH_SECONDS = 2;

export function peakBytes(): number {
  return process.resourceUsage().maxRSS * 1024;
}

export function wallClock(): number {
  return performance.now() / 1000;
}

/** In seconds. With `--cpu` it is the processor time of all of this process's threads. */
export function clock(): number {
  if (process.env.BENCH_CLOCK !== 'cpu') return wallClock();
  const { user, system } = process.cpuUsage();
  return (user + system) / 1e6;
}

/** The best time of ten, or of as many as start within two seconds, and the first result. `prepare` is not timed. */
export function timed<Value>(prepare: (turn: number) => () => Value, now = clock): [number, Value] {
  const times: number[] = [];
  const run = (): Value => {
    const work = prepare(times.length);
    const start = now();
    const value = work();
    times.push(now() - start);
    return value;
  };
  const first = run();
  while (times.length < REPEATS && times.reduce((total, time) => total + time) < ENOUGH_SECONDS) run();
  return [Math.min(...times), first];
}

/** For work that is done by another process. */
export function timedFromOutside<Value>(work: () => Value): [number, Value] {
  return timed(() => work, wallClock);
}
