// AssemblyScript. What the numbers of a column look like, for `profileOf`. The column lies at the start of the memory.
import { numberAt, pairAt, setNumber, sumOfLanes } from './lanes';
import { valueOfRank } from './ordering';

const COLUMN: usize = 0;
const OUTLIER_MULTIPLE = 10;

/** 0 for no values. */
function median(values: usize, count: i32): f64 {
  if (count == 0) return 0;
  const half = count >> 1;
  const above = valueOfRank(values, count, half);
  if (count & 1) return above;
  let below = numberAt(values, 0);
  for (let at = 1; at < half; at++) if (numberAt(values, at) > below) below = numberAt(values, at);
  return below + (above - below) * 0.5;
}

/** As `sampleIndices`: the first `size` of `count` items, and as many again spread over the rest. */
function sampled(place: i32, count: i32, size: i32): i32 {
  if (place < size) return place;
  return size + i32((i64(place - size + 1) * (count - size)) / min(count - size, size)) - 1;
}

/** Moves the values that are present to the front, and gives their number. */
function closeGaps(length: i32): i32 {
  let count = 0;
  for (let row = 0; row < length;) {
    const start = row;
    while (row + 4 <= length && !v128.any_true(areMissing(row))) row += 4;
    while (row < length && !isNaN(numberAt(COLUMN, row))) row++;
    if (count < start) memory.copy(usize(count) << 3, usize(start) << 3, usize(row - start) << 3);
    count += row - start;
    while (row < length && isNaN(numberAt(COLUMN, row))) row++;
  }
  return count;
}

/** Has a bit set if one of the four values from `row` is missing. */
function areMissing(row: i32): v128 {
  const first = pairAt(COLUMN, row);
  const second = v128.load(usize(row) << 3, 16);
  return v128.or(f64x2.ne(first, first), f64x2.ne(second, second));
}

/** Closes the gaps in the column. Figures: its count, negatives, lowest, total, and whether a value is neither 0 nor 1. */
export function tally(length: i32, figures: usize): void {
  const count = closeGaps(length);
  let totals = f64x2.splat(0);
  let negatives = i64x2.splat(0);
  let lowest = f64x2.splat(Infinity);
  // A spare value after the last makes the pairs whole, and counts for nothing.
  setNumber(COLUMN, count, 0);
  for (let row = 0; row < count; row += 2) {
    const pair = pairAt(COLUMN, row);
    totals = f64x2.add(totals, pair);
    negatives = i64x2.sub(negatives, f64x2.lt(pair, f64x2.splat(0)));
    lowest = f64x2.pmin(lowest, row + 1 < count ? pair : f64x2.splat(numberAt(COLUMN, row)));
  }
  let other = 0;
  while (other < count && (numberAt(COLUMN, other) == 0 || numberAt(COLUMN, other) == 1)) other++;
  setNumber(figures, 0, count);
  setNumber(figures, 1, f64(i64x2.extract_lane(negatives, 0) + i64x2.extract_lane(negatives, 1)));
  setNumber(figures, 2, min(f64x2.extract_lane(lowest, 0), f64x2.extract_lane(lowest, 1)));
  setNumber(figures, 3, sumOfLanes(totals));
  setNumber(figures, 4, f64(other < count));
}

/** Of a sample of a column without gaps. Figures: its level and its size. `room` holds twice `sampleSize` numbers. */
export function measureSizes(count: i32, sampleSize: i32, room: usize, figures: usize): void {
  let sizes = 0;
  for (let place = 0; place < min(count, 2 * sampleSize); place++) {
    const value = numberAt(COLUMN, sampled(place, count, sampleSize));
    if (value != 0) setNumber(room, sizes++, abs(value));
  }
  const level = median(room, sizes);
  let heldBack: f64 = 0;
  for (let at = 0; at < sizes; at++) heldBack += min(numberAt(room, at), level * OUTLIER_MULTIPLE);
  setNumber(figures, 0, level);
  setNumber(figures, 1, heldBack / sizes);
}

/** Likewise, of the steps from one value to the next. Figures: movement, step and roughness. `room` is thrice as large. */
export function measureSteps(count: i32, sampleSize: i32, room: usize, figures: usize): void {
  const taken = max(0, min(count - 1, 2 * sampleSize));
  const steps = room + (usize(taken) << 3);
  const values = steps + (usize(taken) << 3);
  let moves = 0;
  let total: f64 = 0;
  let stepSquares: f64 = 0;
  for (let place = 0; place < taken; place++) {
    const row = sampled(place, count - 1, sampleSize);
    const before = numberAt(COLUMN, row);
    const after = numberAt(COLUMN, row + 1);
    const step = abs(after - before);
    const larger = max(abs(before), abs(after));
    setNumber(steps, place, step);
    setNumber(values, place, after);
    if (larger > 0) setNumber(room, moves++, step / larger);
    total += after;
    stepSquares += step * step;
  }
  const centre = total / taken;
  let squares: f64 = 0;
  for (let place = 0; place < taken; place++)
    squares += (numberAt(values, place) - centre) * (numberAt(values, place) - centre);
  setNumber(figures, 0, median(room, moves));
  setNumber(figures, 1, median(steps, taken));
  setNumber(figures, 2, stepSquares / (2 * squares));
}
