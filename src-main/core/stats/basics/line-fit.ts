import { NO_SPREAD, mean, sum, sumOfSquares } from './moments';

export interface LineFit {
  intercept: number;
  slope: number;
  rSquared: number;
  /** Divides by n − 2. */
  residualSd: number;
  /** White's heteroskedasticity-consistent error with the n / (n − 2) correction (HC1). */
  interceptStdError: number;
}

/** Least squares of `y` on `x` with an intercept. Null with under three points, or if `x` never moves. */
export function fitLine(x: Float64Array, y: Float64Array): LineFit | null {
  const n = x.length;
  const [xMean, yMean] = [mean(x), mean(y)];
  const xSquares = sumOfSquares(x, xMean);
  if (n < 3 || !(Math.sqrt(xSquares / n) > NO_SPREAD)) return null;
  const slope = sum(x.map((value, index) => (value - xMean) * (y[index] - yMean))) / xSquares;
  const intercept = yMean - slope * xMean;
  const residuals = y.map((value, index) => value - intercept - slope * x[index]);
  const residualSquares = sumOfSquares(residuals);
  const pullsOnIntercept = residuals.map(
    (residual, index) => residual * (1 / n - (xMean * (x[index] - xMean)) / xSquares),
  );
  return {
    intercept,
    slope,
    rSquared: 1 - residualSquares / sumOfSquares(y, yMean),
    residualSd: Math.sqrt(residualSquares / (n - 2)),
    interceptStdError: Math.sqrt((sumOfSquares(pullsOnIntercept) * n) / (n - 2)),
  };
}
