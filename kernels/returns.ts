// AssemblyScript. The sums behind a fund's statistics. Its monthly returns, none missing, lie at the start of the memory.
// Sums are taken two months at a time, so each run of numbers is followed by a 0.
import { numberAt, pairAt, setNumber, sumOfLanes } from './lanes';
import { valueOfRank } from './ordering';

const RETURNS: usize = 0;
const MONTHS_PER_YEAR = 12;
// Of usual returns, about one in six lies this many standard deviations under their mean.
const START_OF_THE_TAIL = 1.0;

/** `value` for each of the two rows from `row` that exists, and 0 for one that does not. */
function forPair(value: f64, row: i32, count: i32): v128 {
  return row + 1 < count ? f64x2.splat(value) : f64x2.replace_lane(f64x2.splat(0), 0, value);
}

function growthOver(start: i32, end: i32): f64 {
  let growth: f64 = 1;
  for (let row = start; row < end; row++) growth *= 1 + numberAt(RETURNS, row);
  return growth;
}

/** Figures: the growth of 1, its lowest share of an earlier peak, the best month, and the most and least growth in a year. */
export function followWealth(count: i32, room: usize, figures: usize): void {
  let wealth: f64 = 1;
  let peak = f64x2.splat(1);
  // The first lane is for wealth against its peak, and the second for wealth against that of a year before.
  let least = f64x2.replace_lane(peak, 1, Infinity);
  let most = f64x2.splat(-Infinity);
  let bestMonth = most;
  setNumber(room, 0, 1);
  for (let row = 0; row < count; row++) {
    const own = numberAt(RETURNS, row);
    wealth *= 1 + own;
    setNumber(room, row + 1, wealth);
    const now = f64x2.splat(wealth);
    peak = f64x2.pmax(peak, now);
    bestMonth = f64x2.pmax(bestMonth, f64x2.splat(own));
    const start = row + 1 - MONTHS_PER_YEAR;
    const before = start < 0 ? NaN : numberAt(room, start);
    let shares = f64x2.div(now, f64x2.replace_lane(peak, 1, before));
    // A month that lost everything cannot be divided out again.
    if (before < 1e-200 || before > 1e200) shares = f64x2.replace_lane(shares, 1, growthOver(start, row + 1));
    least = f64x2.pmin(least, shares);
    most = f64x2.pmax(most, shares);
  }
  setNumber(figures, 0, wealth);
  setNumber(figures, 1, f64x2.extract_lane(least, 0));
  setNumber(figures, 2, f64x2.extract_lane(bestMonth, 0));
  setNumber(figures, 3, f64x2.extract_lane(most, 1));
  setNumber(figures, 4, f64x2.extract_lane(least, 1));
}

export function meanOf(run: usize, count: i32): f64 {
  let totals = f64x2.splat(0);
  for (let row = 0; row + 1 < count; row += 2) totals = f64x2.add(totals, pairAt(run, row));
  return (sumOfLanes(totals) + (count & 1 ? numberAt(run, count - 1) : 0)) / count;
}

/** Figures: the sums of the squares, the cubes and the fourth powers of the returns less `centre`. */
export function sumPowers(count: i32, centre: f64, figures: usize): void {
  let squares = f64x2.splat(0);
  let cubes = squares;
  let fourths = squares;
  for (let row = 0; row < count; row += 2) {
    const step = f64x2.sub(pairAt(RETURNS, row), forPair(centre, row, count));
    const square = f64x2.mul(step, step);
    squares = f64x2.add(squares, square);
    cubes = f64x2.add(cubes, f64x2.mul(square, step));
    fourths = f64x2.add(fourths, f64x2.mul(square, square));
  }
  setNumber(figures, 0, sumOfLanes(squares));
  setNumber(figures, 1, sumOfLanes(cubes));
  setNumber(figures, 2, sumOfLanes(fourths));
}

function gatherBelow(limit: f64, count: i32, room: usize): i32 {
  let gathered = 0;
  for (let row = 0; row < count; row++) {
    setNumber(room, gathered, numberAt(RETURNS, row));
    gathered += i32(numberAt(RETURNS, row) <= limit);
  }
  return gathered;
}

/** Leaves the lowest `wanted` returns in `room`, with the highest three of them last and in order. Gives the lowest. */
export function orderTail(count: i32, wanted: i32, centre: f64, spread: f64, room: usize): f64 {
  let gathered = gatherBelow(centre - START_OF_THE_TAIL * spread, count, room);
  if (gathered < wanted) gathered = gatherBelow(Infinity, count, room);
  valueOfRank(room, gathered, wanted - 1);
  for (let last = wanted - 2; last > 0 && last >= wanted - 3; last--) {
    let rising = f64x2.splat(numberAt(room, 0));
    for (let at = 0; at < last; at++) {
      const other = f64x2.splat(numberAt(room, at + 1));
      setNumber(room, at, f64x2.extract_lane(f64x2.pmin(rising, other), 0));
      rising = f64x2.pmax(rising, other);
    }
    setNumber(room, last, f64x2.extract_lane(rising, 0));
  }
  let lowest = f64x2.splat(Infinity);
  for (let at = 0; at < wanted; at++) lowest = f64x2.pmin(lowest, f64x2.splat(numberAt(room, at)));
  return f64x2.extract_lane(lowest, 0);
}

/**
 * Of the returns less `cash`. Figures: their mean, their squares around it, their shortfalls to 0, the squares of those,
 * and the sum of the squares of (1 + cash) ÷ (1 + return).
 */
export function sumOverCash(count: i32, cash: usize, figures: usize): void {
  const zeros = f64x2.splat(0);
  let totals = zeros;
  let shortfalls = zeros;
  let squaredShortfalls = zeros;
  let inverses = zeros;
  for (let row = 0; row < count; row += 2) {
    const own = pairAt(RETURNS, row);
    const rate = pairAt(cash, row);
    const shortfall = f64x2.pmax(zeros, f64x2.sub(rate, own));
    const inverse = f64x2.div(f64x2.add(forPair(1, row, count), rate), f64x2.add(f64x2.splat(1), own));
    totals = f64x2.add(totals, f64x2.sub(own, rate));
    shortfalls = f64x2.add(shortfalls, shortfall);
    squaredShortfalls = f64x2.add(squaredShortfalls, f64x2.mul(shortfall, shortfall));
    inverses = f64x2.add(inverses, f64x2.mul(inverse, inverse));
  }
  const centre = sumOfLanes(totals) / count;
  setNumber(figures, 0, centre);
  setNumber(figures, 1, squaresOfGaps(count, cash, centre));
  setNumber(figures, 2, sumOfLanes(shortfalls));
  setNumber(figures, 3, sumOfLanes(squaredShortfalls));
  setNumber(figures, 4, sumOfLanes(inverses));
}

/** The sum of the squares of the returns less `others` less `centre`. */
export function squaresOfGaps(count: i32, others: usize, centre: f64): f64 {
  let squares = f64x2.splat(0);
  for (let row = 0; row < count; row += 2) {
    const gap = f64x2.sub(pairAt(RETURNS, row), pairAt(others, row));
    const step = f64x2.sub(gap, forPair(centre, row, count));
    squares = f64x2.add(squares, f64x2.mul(step, step));
  }
  return sumOfLanes(squares);
}

/** The sum of the products of the returns less `cash` with `others`. */
export function productsOverCash(count: i32, cash: usize, others: usize): f64 {
  let products = f64x2.splat(0);
  for (let row = 0; row < count; row += 2) {
    const excess = f64x2.sub(pairAt(RETURNS, row), pairAt(cash, row));
    products = f64x2.add(products, f64x2.mul(excess, pairAt(others, row)));
  }
  return sumOfLanes(products);
}

/** The growth of 1 over the months in which the benchmark moved in `direction`, which is 1 or −1. */
export function growthWhen(count: i32, benchmark: usize, direction: f64): f64 {
  const ones = f64x2.splat(1);
  let growth = ones;
  for (let row = 0; row < count; row += 2) {
    const hasMoved = f64x2.gt(f64x2.mul(pairAt(benchmark, row), f64x2.splat(direction)), f64x2.splat(0));
    growth = f64x2.mul(growth, f64x2.add(ones, v128.and(pairAt(RETURNS, row), hasMoved)));
  }
  return f64x2.extract_lane(growth, 0) * f64x2.extract_lane(growth, 1);
}

/** Writes each month's fall from the highest of the 12 month ends before. `room` is for 14 numbers more than the returns. */
export function fallsWithinAYear(count: i32, room: usize, falls: usize): void {
  // Wealth is 1 before the first month.
  for (let row = 0; row < MONTHS_PER_YEAR; row++) setNumber(room, row, 1);
  let wealth: f64 = 1;
  for (let row = 0; row < count; row++) {
    const growth = 1 + numberAt(RETURNS, row);
    wealth *= growth > 0 ? growth : 0;
    setNumber(room, MONTHS_PER_YEAR + row, wealth);
  }
  const one = f64x2.splat(1);
  for (let row = 0; row < count; row += 2) {
    const now = pairAt(room, row + MONTHS_PER_YEAR);
    let peak = now;
    for (let month = 0; month < MONTHS_PER_YEAR; month++) peak = f64x2.pmax(peak, pairAt(room, row + month));
    const share = v128.and(f64x2.div(now, peak), f64x2.gt(peak, f64x2.splat(0)));
    v128.store(falls + (usize(row) << 3), f64x2.sub(share, one));
  }
}

/** The mean of the lowest `wanted` numbers of a run, which it reorders. NaN if none is wanted. */
export function meanOfLowest(run: usize, count: i32, wanted: i32): f64 {
  if (wanted > 0) valueOfRank(run, count, wanted - 1);
  let total: f64 = 0;
  for (let row = 0; row < wanted; row++) total += numberAt(run, row);
  return total / f64(wanted);
}
