import jStat from 'jstat';
import { dot } from '../basics/covariance';
import { mean, perUnitOf, sumOfSquares } from '../basics/moments';
import { ROOT_OF_MONTHS } from '../returns/performance';

const EULER_GAMMA = 0.5772156649015329;
const FEWEST_MONTHS = 12;
const HIGHEST_AUTOCORRELATION = 0.95;

/** The monthly Sharpe ratio, and each month's influence on it by the delta method. NaN where the returns never vary. */
function sharpeWithInfluences(excess: Float64Array): { ratio: number; influences: Float64Array } {
  const centre = mean(excess);
  const spread = Math.sqrt(sumOfSquares(excess, centre) / excess.length);
  const ratio = perUnitOf(centre, spread);
  const scores = excess.map((value) => (value - centre) / spread);
  return { ratio, influences: scores.map((score) => score - (ratio / 2) * (score * score - 1)) };
}

/** The mean square of the first `count` terms of the cosine transform: the variance of slow swings alone. */
function slowVariance(values: Float64Array, count: number): number {
  const n = values.length;
  let squares = 0;
  for (let term = 1; term <= count; term++) {
    let total = 0;
    for (let index = 0; index < n; index++) total += values[index] * Math.cos((Math.PI * term * (index + 0.5)) / n);
    squares += (2 / n) * total * total;
  }
  return squares / count;
}

/**
 * The standard error of the mean of centred values that may depend on each other: the equal-weighted cosine estimator,
 * with 0.4 n^⅔ terms and as many degrees of freedom. Any positive first autocorrelation is taken out before and put
 * back after, since without that smoothed returns still pass too often.
 */
function errorOfMean(values: Float64Array): { error: number; degrees: number } {
  const n = values.length;
  const degrees = Math.floor(0.4 * Math.cbrt(n * n) + 1e-9);
  const sample = dot(values.subarray(1), values) / dot(values, values);
  // A sample's autocorrelation is too low by about (1 + 3ρ) ÷ n.
  const autocorrelation = Math.min(HIGHEST_AUTOCORRELATION, Math.max(0, sample + (1 + 3 * sample) / n));
  const whitened = values.subarray(1).map((value, index) => value - autocorrelation * values[index]);
  return { error: Math.sqrt(slowVariance(whitened, degrees) / n) / (1 - autocorrelation), degrees };
}

/** All NaN under a year, or where a series never varies. */
export interface SharpeTest {
  /** Both are yearly. */
  difference: number;
  standardError: number;
  degrees: number;
  /** Two-sided. */
  pValue: number;
}

/** A t test of the difference in two Sharpe ratios that allows for fat tails, changing variance and smoothed returns. */
export function testSharpeDifference(a: Float64Array, b: Float64Array): SharpeTest {
  const [own, other] = [a, b].map(sharpeWithInfluences);
  const difference = own.ratio - other.ratio;
  if (a.length < FEWEST_MONTHS || Number.isNaN(difference))
    return { difference: NaN, standardError: NaN, degrees: NaN, pValue: NaN };
  const influences = own.influences.map((influence, month) => influence - other.influences[month]);
  // Two series that differ only by a scale have the same ratio, and what is left is rounding.
  if (Math.abs(difference) < 1e-10 && sumOfSquares(influences) < 1e-16)
    return { difference: 0, standardError: 0, degrees: NaN, pValue: 1 };
  const { error, degrees } = errorOfMean(influences);
  return {
    difference: difference * ROOT_OF_MONTHS,
    standardError: error * ROOT_OF_MONTHS,
    degrees,
    pValue: pValueOfT(difference / error, degrees),
  };
}

/**
 * The deflated Sharpe ratio of Bailey and López de Prado (2014), with the base as its null in place of zero: the
 * confidence that the lead over the base is more than the luckiest of `trials` variants with no skill would show.
 */
export function deflatedDifference({ difference, standardError, degrees }: SharpeTest, trials: number): number {
  if (!(standardError > 0)) return NaN;
  const exceededBy = (share: number): number => -jStat.normal.inv(share, 0, 1);
  const luck =
    trials < 2 ? 0 : (1 - EULER_GAMMA) * exceededBy(1 / trials) + EULER_GAMMA * exceededBy(1 / (trials * Math.E));
  return jStat.studentt.cdf(difference / standardError - luck, degrees);
}

/** Two-sided. */
export function pValueOfT(t: number, degrees: number): number {
  return 2 * jStat.studentt.cdf(-Math.abs(t), degrees);
}

/** Welch's test of two estimates that are taken to be independent, each with `degrees` of freedom. */
export function welchTest(
  [a, aError]: [number, number],
  [b, bError]: [number, number],
  degrees: number,
): { t: number; pValue: number } {
  const t = (a - b) / Math.hypot(aError, bError);
  return { t, pValue: pValueOfT(t, (degrees * (aError ** 2 + bError ** 2) ** 2) / (aError ** 4 + bError ** 4)) };
}
