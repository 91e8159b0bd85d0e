import { InputError } from '../../../contract/basics/errors';
import { counted } from '../../../contract/basics/wording';
import { crossProducts, dot, invert, times, type Square } from '../basics/covariance';
import { mean, sumOfSquares } from '../basics/moments';
import { median } from '../basics/quantile';

const FEWEST_SPARE_OBSERVATIONS = 10;
const BISQUARE_TUNING = 4.685;
const NORMAL_UPPER_QUARTILE = 0.6744897501960817;

/** The intercept comes first in each list. */
export interface Regression {
  coefficients: Float64Array;
  residuals: Float64Array;
  rSquared: number;
  /** Divides by n − k. */
  residualSd: number;
  /** White's errors with the n ÷ (n − k) correction (HC1); with `lags`, those of Newey and West with the same. */
  errors: (lags?: number) => Float64Array;
}

function solve(
  y: Float64Array,
  columns: readonly Float64Array[],
  weights?: Float64Array,
): { coefficients: Float64Array; residuals: Float64Array; inverse: Square } {
  const [n, k] = [y.length, columns.length];
  if (n < k + FEWEST_SPARE_OBSERVATIONS) {
    throw new InputError(
      `${counted(n, 'observation')} are too few to estimate ${counted(k, 'coefficient')}.`,
      'Widen the period, or use a longer history.',
    );
  }
  const weighted = (values: Float64Array): Float64Array =>
    weights ? values.map((value, row) => value * Math.sqrt(weights[row])) : values;
  const [outcome, ...design] = [y, ...columns].map(weighted);
  const inverse = invert(crossProducts(design));
  if (!inverse)
    throw new InputError(
      'The factors are collinear: one never varies, or is a copy or a mix of the others.',
      'Leave one of them out.',
    );
  const coefficients = times(
    inverse,
    design.map((column) => dot(column, outcome)),
  );
  const residuals = y.map((value, row) =>
    columns.reduce((left, column, index) => left - coefficients[index] * column[row], value),
  );
  return { coefficients, residuals, inverse };
}

function withIntercept(y: Float64Array, xs: readonly Float64Array[]): Float64Array[] {
  return [new Float64Array(y.length).fill(1), ...xs];
}

/** Least squares with an intercept. */
export function regress(y: Float64Array, xs: readonly Float64Array[]): Regression {
  const columns = withIntercept(y, xs);
  const [n, k] = [y.length, columns.length];
  const { coefficients, residuals, inverse } = solve(y, columns);
  const errors = (lags = 0): Float64Array =>
    Float64Array.from(inverse, (weights) => {
      const pulls = residuals.map(
        (residual, row) => residual * columns.reduce((total, column, index) => total + weights[index] * column[row], 0),
      );
      let variance = dot(pulls, pulls);
      for (let lag = 1; lag <= lags; lag++) variance += 2 * (1 - lag / (lags + 1)) * dot(pulls.subarray(lag), pulls);
      return Math.sqrt((variance * n) / (n - k));
    });
  const left = sumOfSquares(residuals);
  return {
    coefficients,
    residuals,
    rSquared: 1 - left / sumOfSquares(y, mean(y)),
    residualSd: Math.sqrt(left / (n - k)),
    errors,
  };
}

/** The rule of Newey and West (1994). */
export function neweyWestLags(count: number): number {
  return Math.floor(4 * (count / 100) ** (2 / 9));
}

/** Tukey's bisquare by reweighting, with the scale from the median absolute residual, and Huber's first form of errors. */
export function regressRobustly(
  y: Float64Array,
  xs: readonly Float64Array[],
): { coefficients: Float64Array; errors: Float64Array } {
  const columns = withIntercept(y, xs);
  const [n, k] = [y.length, columns.length];
  const plain = solve(y, columns);
  const scaleOf = (residuals: Float64Array): number => median(residuals.map(Math.abs)) / NORMAL_UPPER_QUARTILE;
  const nearness = (residuals: Float64Array, scale: number): Float64Array =>
    residuals.map((residual) => Math.max(0, 1 - (residual / scale / BISQUARE_TUNING) ** 2));

  let fit = plain;
  for (let round = 0, change = Infinity; change > 1e-12; round++) {
    const scale = scaleOf(fit.residuals);
    // Where most points lie exactly on a line there is no scale to judge the rest by.
    if (round > 500 || !(scale > 1e-10))
      return { coefficients: new Float64Array(k).fill(NaN), errors: new Float64Array(k).fill(NaN) };
    const next = solve(
      y,
      columns,
      nearness(fit.residuals, scale).map((near) => near ** 2),
    );
    change = Math.max(...next.coefficients.map((value, index) => Math.abs(value - fit.coefficients[index])));
    fit = next;
  }
  const near = nearness(fit.residuals, scaleOf(fit.residuals));
  const slopes = near.map((value) => value * (5 * value - 4));
  const correction = 1 + ((k / n) * sumOfSquares(slopes, mean(slopes))) / n / mean(slopes) ** 2;
  const variance =
    (correction ** 2 * sumOfSquares(fit.residuals.map((residual, row) => residual * near[row] ** 2))) /
    (n - k) /
    mean(slopes) ** 2;
  return {
    coefficients: fit.coefficients,
    errors: Float64Array.from(plain.inverse, (row, index) => Math.sqrt(variance * row[index])),
  };
}
