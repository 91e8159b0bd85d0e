// The passes that every value of a large table goes through. See kernels/series.ts.
import code from 'virtual:kernel/series';
import { seriesKernelOf } from '../../series-kernel';

interface SeriesFunctions {
  countPresent: (length: number) => number;
  lowest: (length: number) => number;
  flagLowest: (values: number, length: number, count: number, room: number, flags: number) => void;
  placesFromHighest: (length: number, scale: number, room: number, places: number) => number;
  toReturns: (length: number) => void;
  movesBeyond: (length: number, least: number, most: number) => number;
  compoundBetween: (cuts: number, stretches: number, totals: number) => void;
  dropQuietEnds: (cuts: number, stretches: number, lastRows: number, marks: number) => void;
  deviationsInWindows: (...placesAndCounts: number[]) => void;
}

const ROOM_FOR_A_WINDOW = 9;
const ROOM_FOR_TALLIES = 128;

const load = seriesKernelOf<SeriesFunctions>(code);

export function countPresent(values: Float64Array): number {
  return load(values).functions.countPresent(values.length);
}

/** Of the values that are present; Infinity if none is. */
export function lowestIn(values: Float64Array): number {
  return load(values).functions.lowest(values.length);
}

/** 1 for each of the `count` lowest values, of which none is missing. Of equal values, the earlier is the lower. */
export function lowestOf(values: Float64Array, count: number): Uint8Array {
  const { length } = values;
  const kernel = load(values, 2 * length);
  const room = kernel.room(length);
  const flags = kernel.room(length);
  kernel.functions.flagLowest(0, length, count, room, flags);
  return new Uint8Array(kernel.bytesAt(flags, length));
}

/** Each finite value's place from 1 for the highest, and 0 for the others. Values tie if they round alike times `scale`. */
export function placesFromHighest(values: Float64Array, scale: number): { places: Int32Array; of: number } {
  const { length } = values;
  const kernel = load(values, 3 * length + ROOM_FOR_TALLIES);
  const room = kernel.room(2 * length + ROOM_FOR_TALLIES);
  const places = kernel.room(length);
  const of = kernel.functions.placesFromHighest(length, scale, room, places);
  return { places: new Int32Array(kernel.wholesAt(places, length)), of };
}

/** Each price's return over the last earlier price, in `room` or a new array. */
export function returnsOfPrices(prices: Float64Array, room?: Float64Array): Float64Array {
  const kernel = load(prices);
  kernel.functions.toReturns(prices.length);
  const returns = kernel.numbersAt(0, prices.length);
  room?.set(returns);
  return room ?? new Float64Array(returns);
}

/** Whether a price is under `least` or over `most` times the last earlier one. */
export function movesBeyond(prices: Float64Array, least: number, most: number): boolean {
  return load(prices).functions.movesBeyond(prices.length, least, most) > 0;
}

/** The return over each stretch of rows from one of the ascending `cuts` to the next; NaN where it has none. */
export function compoundedStretches(returns: Float64Array, cuts: Int32Array): Float64Array {
  const kernel = load(returns, 2 * cuts.length);
  const stretches = cuts.length - 1;
  const totals = kernel.room(stretches);
  kernel.functions.compoundBetween(kernel.putWholes(cuts), stretches, totals);
  return new Float64Array(kernel.numbersAt(totals, stretches));
}

/** Sets the entry of a stretch to NaN if it has rows, but no value in the last `lastRows` of them. */
export function dropQuietEnds(values: Float64Array, cuts: Int32Array, lastRows: number, marks: Float64Array): void {
  const kernel = load(values, 2 * cuts.length);
  const own = kernel.put(marks);
  kernel.functions.dropQuietEnds(kernel.putWholes(cuts), marks.length, lastRows, own);
  marks.set(kernel.numbersAt(own, marks.length));
}

/** For windows of rows `[start, end)` that only move on, gives each one's standard deviation and its count of values.
 * The counts hold only until the next pass over a series. */
export function deviationsIn(
  windows: readonly (readonly [start: number, end: number])[],
): (values: Float64Array) => { deviations: Float64Array; counts: Float64Array } {
  const starts = Int32Array.from(windows, ([start]) => start);
  const cuts = Int32Array.of(0, ...windows.map(([, end]) => end));
  const count = windows.length;
  return (values) => {
    const kernel = load(values, (ROOM_FOR_A_WINDOW + 4) * count + 1);
    const room = kernel.room(ROOM_FOR_A_WINDOW * count);
    const counts = kernel.room(count);
    const deviations = kernel.room(count);
    kernel.functions.deviationsInWindows(
      kernel.putWholes(cuts),
      kernel.putWholes(starts),
      count,
      room,
      counts,
      deviations,
    );
    return {
      deviations: new Float64Array(kernel.numbersAt(deviations, count)),
      counts: kernel.numbersAt(counts, count),
    };
  };
}
