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

/** The byte at which a run starts, from its place in a list of runs. The list holds a whole number in each double's room. */
function runAt(list: usize, place: usize): usize {
  return usize(load<u32>((list + place) << 3)) << 3;
}

/** Writes the product of `run` with each listed run. With four at once, `run` is fetched a quarter as often. */
export function dots(target: usize, run: usize, list: usize, count: usize, length: usize): void {
  const own = run << 3;
  const pairsEnd = (length >> 1) << 4;
  let place: usize = 0;
  for (; place + 4 <= count; place += 4) {
    const a = runAt(list, place);
    const b = runAt(list, place + 1);
    const c = runAt(list, place + 2);
    const d = runAt(list, place + 3);
    let ofA = f64x2.splat(0);
    let ofB = ofA;
    let ofC = ofA;
    let ofD = ofA;
    for (let at: usize = 0; at < pairsEnd; at += 16) {
      const pair = v128.load(own + at);
      ofA = f64x2.add(ofA, f64x2.mul(pair, v128.load(a + at)));
      ofB = f64x2.add(ofB, f64x2.mul(pair, v128.load(b + at)));
      ofC = f64x2.add(ofC, f64x2.mul(pair, v128.load(c + at)));
      ofD = f64x2.add(ofD, f64x2.mul(pair, v128.load(d + at)));
    }
    const isOdd = (length & 1) != 0;
    const last = isOdd ? load<f64>(own + pairsEnd) : 0;
    const to = (target + place) << 3;
    store<f64>(to, sumOfLanes(ofA) + (isOdd ? last * load<f64>(a + pairsEnd) : 0));
    store<f64>(to, sumOfLanes(ofB) + (isOdd ? last * load<f64>(b + pairsEnd) : 0), 8);
    store<f64>(to, sumOfLanes(ofC) + (isOdd ? last * load<f64>(c + pairsEnd) : 0), 16);
    store<f64>(to, sumOfLanes(ofD) + (isOdd ? last * load<f64>(d + pairsEnd) : 0), 24);
  }
  for (; place < count; place++) store<f64>((target + place) << 3, dot(run, runAt(list, place) >> 3, length));
}

/** Adds each listed run, times its factor, to `target`. */
export function addMix(target: usize, list: usize, factors: usize, count: usize, length: usize): void {
  const to = target << 3;
  const pairsEnd = (length >> 1) << 4;
  let place: usize = 0;
  for (; place + 4 <= count; place += 4) {
    const a = runAt(list, place);
    const b = runAt(list, place + 1);
    const c = runAt(list, place + 2);
    const d = runAt(list, place + 3);
    const own = (factors + place) << 3;
    const ofA = v128.load64_splat(own);
    const ofB = v128.load64_splat(own, 8);
    const ofC = v128.load64_splat(own, 16);
    const ofD = v128.load64_splat(own, 24);
    for (let at: usize = 0; at < pairsEnd; at += 16)
      v128.store(to + at, f64x2.add(v128.load(to + at), mixOfFour(ofA, a + at, ofB, b + at, ofC, c + at, ofD, d + at)));
    if (length & 1) {
      const at = pairsEnd;
      const mix = mixOfFour(ofA, a + at, ofB, b + at, ofC, c + at, ofD, d + at);
      store<f64>(to + at, load<f64>(to + at) + f64x2.extract_lane(mix, 0));
    }
  }
  for (; place < count; place++) addScaled(target, runAt(list, place) >> 3, load<f64>((factors + place) << 3), length);
}

function mixOfFour(ofA: v128, a: usize, ofB: v128, b: usize, ofC: v128, c: usize, ofD: v128, d: usize): v128 {
  const one = f64x2.add(f64x2.mul(ofA, v128.load(a)), f64x2.mul(ofB, v128.load(b)));
  return f64x2.add(one, f64x2.add(f64x2.mul(ofC, v128.load(c)), f64x2.mul(ofD, v128.load(d))));
}

/**
 * Adds `sign × Σ zzᵀ` over the listed runs `z` to rows `[fromRow, toRow)` of a lower triangle, whose rows lie `stride` apart.
 * It works in squares of four by four, so it spoils what lies after the diagonal, and up to three rows after the last.
 */
export function addProducts(
  triangle: usize,
  stride: usize,
  list: usize,
  count: usize,
  sign: f64,
  fromRow: usize,
  toRow: usize,
): void {
  const signs = f64x2.splat(sign);
  const down = stride << 3;
  // So few runs at a time stay in the nearest cache.
  for (let first: usize = 0; first < count; first += 32) {
    const last = min<usize>(first + 32, count);
    for (let row = fromRow; row < toRow; row += 4)
      for (let column: usize = 0; column < min<usize>(row + 4, toRow); column += 4) {
        let left0 = f64x2.splat(0);
        let left1 = left0;
        let left2 = left0;
        let left3 = left0;
        let right0 = left0;
        let right1 = left0;
        let right2 = left0;
        let right3 = left0;
        for (let place = first; place < last; place++) {
          const run = runAt(list, place);
          const left = v128.load(run + (column << 3));
          const right = v128.load(run + (column << 3), 16);
          const factors = run + (row << 3);
          let factor = v128.load64_splat(factors);
          left0 = plusProduct(left0, factor, left);
          right0 = plusProduct(right0, factor, right);
          factor = v128.load64_splat(factors, 8);
          left1 = plusProduct(left1, factor, left);
          right1 = plusProduct(right1, factor, right);
          factor = v128.load64_splat(factors, 16);
          left2 = plusProduct(left2, factor, left);
          right2 = plusProduct(right2, factor, right);
          factor = v128.load64_splat(factors, 24);
          left3 = plusProduct(left3, factor, left);
          right3 = plusProduct(right3, factor, right);
        }
        const to = (triangle + row * stride + column) << 3;
        addToFour(to, signs, left0, right0);
        addToFour(to + down, signs, left1, right1);
        addToFour(to + 2 * down, signs, left2, right2);
        addToFour(to + 3 * down, signs, left3, right3);
      }
  }
}

function plusProduct(sum: v128, one: v128, other: v128): v128 {
  return f64x2.add(sum, f64x2.mul(one, other));
}

function addToFour(to: usize, signs: v128, left: v128, right: v128): void {
  v128.store(to, plusProduct(v128.load(to), signs, left));
  v128.store(to, plusProduct(v128.load(to, 16), signs, right), 16);
}

/** Over the first `length` places of three runs, the sum of `(a + b − shifts − shift)²`. */
export function squaresOfShifted(a: usize, b: usize, shifts: usize, shift: f64, length: usize): f64 {
  const common = f64x2.splat(shift);
  let sums = f64x2.splat(0);
  for (let place: usize = 0; place < length; place += 2) {
    const both = f64x2.add(v128.load((a + place) << 3), v128.load((b + place) << 3));
    let pair = f64x2.sub(both, f64x2.add(v128.load((shifts + place) << 3), common));
    if (place + 1 == length) pair = f64x2.replace_lane(pair, 1, 0);
    sums = f64x2.add(sums, f64x2.mul(pair, pair));
  }
  return sumOfLanes(sums);
}

/**
 * Writes a run less the mean of its values that are present to `target`, with that mean at `meanAt`. Each NaN becomes zero in
 * both runs. Gives the number present.
 */
export function centre(target: usize, run: usize, length: usize, meanAt: usize): i32 {
  const from = run << 3;
  const to = target << 3;
  const pairsEnd = (length >> 1) << 4;
  let totals = f64x2.splat(0);
  let counts = i64x2.splat(0);
  for (let at: usize = 0; at < pairsEnd; at += 16) {
    const pair = v128.load(from + at);
    const arePresent = f64x2.eq(pair, pair);
    totals = f64x2.add(totals, v128.and(pair, arePresent));
    counts = i64x2.sub(counts, arePresent);
  }
  const odd = length & 1 ? load<f64>(from + pairsEnd) : NaN;
  const count = i32(i64x2.extract_lane(counts, 0) + i64x2.extract_lane(counts, 1)) + i32(!isNaN(odd));
  const mean = (sumOfLanes(totals) + (isNaN(odd) ? 0 : odd)) / f64(count);
  const means = f64x2.splat(mean);
  for (let at: usize = 0; at < pairsEnd; at += 16) {
    const pair = v128.load(from + at);
    const arePresent = f64x2.eq(pair, pair);
    v128.store(from + at, v128.and(pair, arePresent));
    v128.store(to + at, v128.and(f64x2.sub(pair, means), arePresent));
  }
  if (length & 1) {
    store<f64>(from + pairsEnd, isNaN(odd) ? 0 : odd);
    store<f64>(to + pairsEnd, isNaN(odd) ? 0 : odd - mean);
  }
  store<f64>(meanAt << 3, mean);
  return count;
}
