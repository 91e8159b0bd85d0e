// Each function gives NaN where there are too few values for it, or no spread.

/** Below this, a standard deviation of returns is rounding error. */
export const NO_SPREAD = 1e-12;

export function sum(values: ArrayLike<number>): number {
  let total = 0;
  for (let index = 0; index < values.length; index++) total += values[index];
  return total;
}

export function mean(values: ArrayLike<number>): number {
  return sum(values) / values.length;
}

export function sumOfSquares(values: ArrayLike<number>, centre = 0): number {
  let total = 0;
  for (let index = 0; index < values.length; index++) total += (values[index] - centre) * (values[index] - centre);
  return total;
}

/** Divides by n − 1. */
export function variance(values: ArrayLike<number>): number {
  return values.length < 2 ? NaN : sumOfSquares(values, mean(values)) / (values.length - 1);
}

export function standardDeviation(values: ArrayLike<number>): number {
  return Math.sqrt(variance(values));
}

/** `amount / spread`, or NaN where the spread is only rounding error. */
export function perUnitOf(amount: number, spread: number): number {
  return spread > NO_SPREAD ? amount / spread : NaN;
}

function sumOfStandardPowers(values: Float64Array, power: 3 | 4): number {
  const centre = mean(values);
  let squares = 0;
  let powers = 0;
  for (let index = 0; index < values.length; index++) {
    const step = values[index] - centre;
    squares += step * step;
    powers += step * step * (power === 3 ? step : step * step);
  }
  const spread = Math.sqrt(squares / (values.length - 1));
  return perUnitOf(powers, spread) / spread ** (power - 1);
}

/** From the sum of the cubes of `n` standardised values. */
export function skewnessOf(n: number, cubes: number): number {
  return n < 3 ? NaN : (n / ((n - 1) * (n - 2))) * cubes;
}

/** From the sum of their fourth powers. */
export function excessKurtosisOf(n: number, fourths: number): number {
  return n < 4 ? NaN : ((n * (n + 1) * fourths) / (n - 1) - 3 * (n - 1) ** 2) / ((n - 2) * (n - 3));
}

/** Bias-corrected, as Excel's SKEW. */
export function skewness(values: Float64Array): number {
  return skewnessOf(values.length, sumOfStandardPowers(values, 3));
}

/** Bias-corrected, as Excel's KURT. */
export function excessKurtosis(values: Float64Array): number {
  return excessKurtosisOf(values.length, sumOfStandardPowers(values, 4));
}

/** The sample variance of a growing set of values, by Welford's update. */
export class RunningVariance {
  count = 0;
  private centre = 0;
  private squares = 0;

  add(value: number): void {
    const step = value - this.centre;
    this.centre += step / ++this.count;
    this.squares += step * (value - this.centre);
  }

  get standardDeviation(): number {
    return this.count < 2 ? NaN : Math.sqrt(this.squares / (this.count - 1));
  }
}
