// AssemblyScript. See `misfitCurve`. The squared returns lie at the start of the memory.
import { numberAt, setNumber } from './lanes';

const SQUARES: usize = 0;
// The product of this many variances cannot underflow.
const BATCH = 16;
const FRACTION_BITS: u64 = 52;
const EXPONENT_OF_ONE = 1023;

/**
 * C, S and D stand for the parameters `constant`, `onSquare` and `decay`, and a name that ends in them is a derivative by
 * them. A pair holds one for C and one for S. `drive` is 0 where there is none.
 * Figures: the sum of r² ÷ h; the product of the h as a fraction and a power of two; the gradient; CC, SS, CS, CD, SD, DD.
 */
export function sumMisfit(
  length: i32,
  drive: usize,
  constant: f64,
  decay: f64,
  onSquare: f64,
  initial: f64,
  figures: usize,
): void {
  const decays = f64x2.splat(decay);
  let variancePair = f64x2.splat(0);
  let variancePairD = variancePair;
  let costPair = variancePair;
  let costPairTwice = variancePair;
  let costPairCrossed = variancePair;
  let costPairD = variancePair;
  let varianceD: f64 = 0;
  let varianceDD: f64 = 0;
  let costD: f64 = 0;
  let costDD: f64 = 0;
  let total: f64 = 0;
  let fraction: f64 = 1;
  let exponent = 0;
  let variance = initial;
  let square = initial;
  for (let row = 0; row < length; row++) {
    variancePairD = f64x2.add(variancePair, f64x2.mul(decays, variancePairD));
    varianceDD = varianceD + varianceD + decay * varianceDD;
    variancePair = f64x2.add(f64x2.replace_lane(f64x2.splat(square), 0, 1), f64x2.mul(decays, variancePair));
    varianceD = variance + decay * varianceD;
    variance = constant + onSquare * square + (drive ? numberAt(drive, row) : 0) + decay * variance;
    square = numberAt(SQUARES, row);
    if (!(variance > 0)) {
      total = Infinity;
      break;
    }
    const inverse = 1 / variance;
    const surprise = square * inverse;
    const slope = (1 - surprise) * inverse;
    const bend = (surprise + surprise - 1) * inverse * inverse;
    const slopes = f64x2.splat(slope);
    const bent = f64x2.mul(f64x2.splat(bend), variancePair);
    costPair = f64x2.add(costPair, f64x2.mul(slopes, variancePair));
    costPairTwice = f64x2.add(costPairTwice, f64x2.mul(bent, variancePair));
    costPairCrossed = f64x2.add(costPairCrossed, f64x2.mul(bent, f64x2.shuffle(variancePair, variancePair, 1, 0)));
    costPairD = f64x2.add(
      costPairD,
      f64x2.add(f64x2.mul(bent, f64x2.splat(varianceD)), f64x2.mul(slopes, variancePairD)),
    );
    costD += slope * varianceD;
    costDD += bend * varianceD * varianceD + slope * varianceDD;
    total += surprise;
    fraction *= variance;
    if ((row & (BATCH - 1)) != BATCH - 1) continue;
    // Moving the exponent out of the product spares a logarithm for each batch.
    const bits = reinterpret<u64>(fraction);
    const own = i32(bits >> FRACTION_BITS) - EXPONENT_OF_ONE;
    if (!(fraction > f64.MIN_NORMAL_VALUE && fraction < Infinity)) continue;
    exponent += own;
    fraction = reinterpret<f64>(bits - (u64(i64(own)) << FRACTION_BITS));
  }
  setNumber(figures, 0, total);
  setNumber(figures, 1, fraction);
  setNumber(figures, 2, exponent);
  v128.store(figures, costPair, 24);
  setNumber(figures, 5, costD);
  v128.store(figures, costPairTwice, 48);
  setNumber(figures, 8, f64x2.extract_lane(costPairCrossed, 0));
  v128.store(figures, costPairD, 72);
  setNumber(figures, 11, costDD);
}
