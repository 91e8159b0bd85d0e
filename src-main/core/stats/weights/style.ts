import { covarianceMatrix } from '../basics/covariance';
import { cappedWeights } from './least-variance';

/** Sharpe (1992): the long-only mix of indices whose difference from the fund has the least variance. */
export function styleWeights(fund: Float64Array, indices: readonly Float64Array[]): Float64Array | null {
  return cappedWeights(covarianceMatrix(indices.map((index) => index.map((value, row) => value - fund[row]))), 1);
}
