// AssemblyScript. Passes over one series, which lies at the start of the memory. NaN is a missing value.
import { numberAt, pairAt, setNumber, sumOfLanes, wholeAt } from './lanes';
import { orderRows, rowOfRank } from './ordering';

export { flagLowest } from './ordering';

const SERIES: usize = 0;
// Where the spread is under this share of the sum of squares, taking one sum from another would lose digits.
const LEAST_SPREAD = 0.01;

export function countPresent(length: i32): i32 {
  let counts = i64x2.splat(0);
  for (let row = 0; row < length; row += 2) {
    const pair = pairAt(SERIES, row);
    counts = i64x2.sub(counts, f64x2.eq(pair, pair));
  }
  // The 0 that follows the series made its last pair whole.
  return i32(i64x2.extract_lane(counts, 0) + i64x2.extract_lane(counts, 1)) - (length & 1);
}

/** Infinity if none is present. */
export function lowest(length: i32): f64 {
  let even = f64x2.splat(Infinity);
  let odd = even;
  let row = 0;
  for (; row + 4 <= length; row += 4) {
    even = f64x2.pmin(even, pairAt(SERIES, row));
    odd = f64x2.pmin(odd, v128.load(usize(row) << 3, 16));
  }
  for (; row < length; row++) even = f64x2.pmin(even, f64x2.splat(numberAt(SERIES, row)));
  even = f64x2.pmin(even, odd);
  return min(f64x2.extract_lane(even, 0), f64x2.extract_lane(even, 1));
}

/** See `placesFromHighest`. Gives the number of finite values. `room` is that of `orderRows`. */
export function placesFromHighest(length: i32, scale: f64, room: usize, places: usize): i32 {
  for (let row = 0; row < length; row++) {
    const value = numberAt(SERIES, row);
    setNumber(SERIES, row, isFinite(value) ? Math.round(value * scale) + 0 : NaN);
  }
  const count = orderRows(SERIES, length, room);
  memory.fill(places, 0, usize(length) << 2);
  let higher: f64 = NaN;
  for (let rank = count - 1, place = 0; rank >= 0; rank--) {
    const row = rowOfRank(room, rank);
    if (numberAt(SERIES, row) != higher) place = count - rank;
    higher = numberAt(SERIES, row);
    store<i32>(places + (usize(row) << 2), place);
  }
  return count;
}

/** Replaces each price by its return over the last earlier price. */
export function toReturns(length: i32): void {
  let earlier: f64 = NaN;
  for (let row = 0; row < length; row++) {
    const price = numberAt(SERIES, row);
    if (earlier > 0) setNumber(SERIES, row, price / earlier - 1);
    else setNumber(SERIES, row, NaN);
    if (!isNaN(price)) earlier = price;
  }
}

/** Whether the four prices from `row`, and the one before, are present and move within the bounds. */
function areWithin(row: i32, least: f64, most: f64): bool {
  const at = usize(row - 1) << 3;
  return i64x2.all_true(v128.and(isPairWithin(at, least, most), isPairWithin(at + 16, least, most)));
}

function isPairWithin(before: usize, least: f64, most: f64): v128 {
  const earlier = v128.load(before);
  const prices = v128.load(before, 8);
  return v128.and(
    f64x2.le(prices, f64x2.mul(earlier, f64x2.splat(most))),
    f64x2.ge(prices, f64x2.mul(earlier, f64x2.splat(least))),
  );
}

/** Whether a price is under `least` or over `most` times the last earlier one. */
export function movesBeyond(length: i32, least: f64, most: f64): bool {
  let earlier: f64 = NaN;
  for (let row = 0; row < length; row++) {
    while (row > 0 && row + 4 <= length && areWithin(row, least, most)) earlier = numberAt(SERIES, (row += 4) - 1);
    if (row == length) break;
    const price = numberAt(SERIES, row);
    if (price > most * earlier || price < least * earlier) return true;
    if (!isNaN(price)) earlier = price;
  }
  return false;
}

/** The return over each stretch of rows from one of the `cuts` to the next, as `compound` gives it. */
export function compoundBetween(cuts: usize, stretches: i32, totals: usize): void {
  for (let stretch = 0; stretch < stretches; stretch++) {
    const end = wholeAt(cuts, stretch + 1);
    let row = wholeAt(cuts, stretch);
    let total: f64 = NaN;
    for (; row < end && isNaN(total); row++) total = numberAt(SERIES, row);
    for (; row < end; row++) {
      const value = numberAt(SERIES, row);
      if (!isNaN(value)) total = total + value + total * value;
    }
    setNumber(totals, stretch, total);
  }
}

/** Makes NaN the mark of each stretch that has rows, but no value in the last `lastRows` of them. */
export function dropQuietEnds(cuts: usize, stretches: i32, lastRows: i32, marks: usize): void {
  for (let stretch = 0; stretch < stretches; stretch++) {
    const end = wholeAt(cuts, stretch + 1);
    const start = max(wholeAt(cuts, stretch), end - lastRows);
    let row = end - 1;
    while (row >= start && isNaN(numberAt(SERIES, row))) row--;
    if (row < start && end > start) setNumber(marks, stretch, NaN);
  }
}

// The sums of some rows take 32 bytes: the count of their values, a spare, their total, and their squares.
const SUMS_SHIFT = 5;

/**
 * Sums each stretch from its end, and on the way the part of it with which a window starts. So no sum depends on where
 * a later window starts. `firstWholes` gets each window's first whole stretch.
 */
function sumStretches(
  cuts: usize,
  starts: usize,
  stretches: i32,
  wholes: usize,
  parts: usize,
  firstWholes: usize,
): void {
  let window = stretches - 1;
  for (let stretch = stretches - 1; stretch >= 0; stretch--) {
    const first = wholeAt(cuts, stretch);
    let row = wholeAt(cuts, stretch + 1);
    let counts = i64x2.splat(0);
    let totals = f64x2.splat(0);
    let squares = totals;
    while (true) {
      const isPart = window >= 0 && wholeAt(starts, window) > first;
      const stop = isPart ? wholeAt(starts, window) : first;
      for (; row - 2 >= stop; row -= 2) {
        const pair = pairAt(SERIES, row - 2);
        const arePresent = f64x2.eq(pair, pair);
        const present = v128.and(pair, arePresent);
        counts = i64x2.sub(counts, arePresent);
        totals = f64x2.add(totals, present);
        squares = f64x2.add(squares, f64x2.mul(present, present));
      }
      const odd = v128.load64_zero(usize(stop) << 3);
      const hasOdd = v128.and(f64x2.eq(odd, odd), i64x2.splat(stop - row));
      const last = v128.and(odd, hasOdd);
      const sums = isPart ? parts + (usize(window) << SUMS_SHIFT) : wholes + (usize(stretch) << SUMS_SHIFT);
      store<f64>(
        sums,
        f64(i64x2.extract_lane(counts, 0) + i64x2.extract_lane(counts, 1) - i64x2.extract_lane(hasOdd, 0)),
      );
      store<f64>(sums, sumOfLanes(f64x2.add(totals, last)), 16);
      store<f64>(sums, sumOfLanes(f64x2.add(squares, f64x2.mul(last, last))), 24);
      if (!isPart) break;
      store<i32>(firstWholes + (usize(window--) << 2), stretch + 1);
    }
  }
  memory.fill(parts, 0, usize(window + 1) << SUMS_SHIFT);
  memory.fill(firstWholes, 0, usize(window + 1) << 2);
}

function squaresAround(centre: f64, start: i32, end: i32): f64 {
  let squares: f64 = 0;
  for (let row = start; row < end; row++) {
    const step = numberAt(SERIES, row) - centre;
    if (!isNaN(step)) squares += step * step;
  }
  return squares;
}

/**
 * The count of the values in each window, and their standard deviation. The first of the `cuts` is 0, each other ends
 * a window, and `starts` never move back. `room` holds 72 bytes a window.
 *
 * A window is a part of a stretch, the stretches up to a pivot, and those from the pivot on. So nothing is ever taken
 * out of a sum, where a wild value would leave its rounding error behind.
 */
export function deviationsInWindows(
  cuts: usize,
  starts: usize,
  windows: i32,
  room: usize,
  counts: usize,
  deviations: usize,
): void {
  const sums = room;
  const parts = sums + (usize(windows) << SUMS_SHIFT);
  const firstWholes = parts + (usize(windows) << SUMS_SHIFT);
  sumStretches(cuts, starts, windows, sums, parts, firstWholes);
  let pivot = 0;
  let laterCount: f64 = 0;
  let laterSums = f64x2.splat(0);
  for (let window = 0; window < windows; window++) {
    const start = wholeAt(firstWholes, window);
    const newest = sums + (usize(window) << SUMS_SHIFT);
    const oldest = sums + (usize(start) << SUMS_SHIFT);
    if (start < pivot) {
      laterCount += load<f64>(newest);
      laterSums = f64x2.add(laterSums, v128.load(newest, 16));
    } else {
      for (let at = newest; at > oldest; at -= 32) {
        store<f64>(at - 32, load<f64>(at - 32) + load<f64>(at));
        v128.store(at - 16, f64x2.add(v128.load(at - 16), v128.load(at, 16)));
      }
      pivot = window + 1;
      laterCount = 0;
      laterSums = f64x2.splat(0);
    }
    const part = parts + (usize(window) << SUMS_SHIFT);
    let count = load<f64>(part);
    let both = v128.load(part, 16);
    if (start <= window) {
      count += load<f64>(oldest) + laterCount;
      both = f64x2.add(both, f64x2.add(v128.load(oldest, 16), laterSums));
    }
    const total = f64x2.extract_lane(both, 0);
    const squares = f64x2.extract_lane(both, 1);
    let spread = squares - (total * total) / count;
    if (count > 1 && !(spread >= squares * LEAST_SPREAD))
      spread = squaresAround(total / count, wholeAt(starts, window), wholeAt(cuts, window + 1));
    setNumber(counts, window, count);
    setNumber(deviations, window, count > 1 ? sqrt(spread / (count - 1)) : NaN);
  }
}
