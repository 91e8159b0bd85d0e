// AssemblyScript. Arithmetic on runs of doubles, two at a time. A run is named by the index of its first double.

import { sumOfLanes } from './lanes';

export function dot(first: usize, second: usize, length: usize): f64 {
  let a = first << 3;
  let b = second << 3;
  const end = a + (length << 3);
  // Four sums, so that no addition waits for the one before.
  let sum0 = f64x2.splat(0);
  let sum1 = sum0;
  let sum2 = sum0;
  let sum3 = sum0;
  for (; a + 64 <= end; a += 64, b += 64) {
    sum0 = f64x2.add(sum0, f64x2.mul(v128.load(a), v128.load(b)));
    sum1 = f64x2.add(sum1, f64x2.mul(v128.load(a, 16), v128.load(b, 16)));
    sum2 = f64x2.add(sum2, f64x2.mul(v128.load(a, 32), v128.load(b, 32)));
    sum3 = f64x2.add(sum3, f64x2.mul(v128.load(a, 48), v128.load(b, 48)));
  }
  let total = sumOfLanes(f64x2.add(f64x2.add(sum0, sum1), f64x2.add(sum2, sum3)));
  for (; a < end; a += 8, b += 8) total += load<f64>(a) * load<f64>(b);
  return total;
}

/** `target += factor × source`. */
export function addScaled(target: usize, source: usize, factor: f64, length: usize): void {
  let to = target << 3;
  let from = source << 3;
  const end = to + (length << 3);
  const factors = f64x2.splat(factor);
  for (; to + 64 <= end; to += 64, from += 64) {
    v128.store(to, f64x2.add(v128.load(to), f64x2.mul(factors, v128.load(from))));
    v128.store(to, f64x2.add(v128.load(to, 16), f64x2.mul(factors, v128.load(from, 16))), 16);
    v128.store(to, f64x2.add(v128.load(to, 32), f64x2.mul(factors, v128.load(from, 32))), 32);
    v128.store(to, f64x2.add(v128.load(to, 48), f64x2.mul(factors, v128.load(from, 48))), 48);
  }
  for (; to < end; to += 8, from += 8) store<f64>(to, load<f64>(to) + factor * load<f64>(from));
}

/**
 * Adds `sign × Σ zzᵀ` over four runs `z` to rows `[fromRow, toRow)` of a lower triangle. The runs, and the rows, lie
 * `stride` apart. With four at once, each product is fetched and stored a quarter as often.
 */
export function addProductsOfFour(
  triangle: usize,
  runs: usize,
  stride: usize,
  sign: f64,
  fromRow: usize,
  toRow: usize,
): void {
  const a = runs << 3;
  const b = a + (stride << 3);
  const c = b + (stride << 3);
  const d = c + (stride << 3);
  for (let row = fromRow; row < toRow; row++) {
    const to = (triangle + row * stride) << 3;
    const last = row << 3;
    const ofA = f64x2.splat(sign * load<f64>(a + last));
    const ofB = f64x2.splat(sign * load<f64>(b + last));
    const ofC = f64x2.splat(sign * load<f64>(c + last));
    const ofD = f64x2.splat(sign * load<f64>(d + last));
    for (let at: usize = 0; at <= last; at += 16) {
      const one = f64x2.add(f64x2.mul(ofA, v128.load(a + at)), f64x2.mul(ofB, v128.load(b + at)));
      const other = f64x2.add(f64x2.mul(ofC, v128.load(c + at)), f64x2.mul(ofD, v128.load(d + at)));
      const sums = f64x2.add(v128.load(to + at), f64x2.add(one, other));
      if (at < last) v128.store(to + at, sums);
      else store<f64>(to + at, f64x2.extract_lane(sums, 0));
    }
  }
}

/** Takes the mean of the values that are present from each, and makes each NaN zero. Gives the number present. */
export function centre(first: usize, length: usize): i32 {
  const start = first << 3;
  const end = start + (length << 3);
  const pairsEnd = start + ((length >> 1) << 4);
  let totals = f64x2.splat(0);
  let counts = i64x2.splat(0);
  for (let at = start; at < pairsEnd; at += 16) {
    const pair = v128.load(at);
    const arePresent = f64x2.eq(pair, pair);
    totals = f64x2.add(totals, v128.and(pair, arePresent));
    counts = i64x2.sub(counts, arePresent);
  }
  const hasOddValue = pairsEnd < end && !isNaN(load<f64>(pairsEnd));
  const count = i32(i64x2.extract_lane(counts, 0) + i64x2.extract_lane(counts, 1)) + i32(hasOddValue);
  const mean = (sumOfLanes(totals) + (hasOddValue ? load<f64>(pairsEnd) : 0)) / f64(count);
  const means = f64x2.splat(mean);
  for (let at = start; at < pairsEnd; at += 16) {
    const pair = v128.load(at);
    v128.store(at, v128.and(f64x2.sub(pair, means), f64x2.eq(pair, pair)));
  }
  if (pairsEnd < end) store<f64>(pairsEnd, hasOddValue ? load<f64>(pairsEnd) - mean : 0);
  return count;
}
