import type { Square } from './covariance';
import { mean, sum } from './moments';
import { ascendingOrder } from './ranks';

/** The long-only closed form of Clarke, de Silva and Thorley (2011): assets below a threshold beta share the weight. */
export function singleFactorWeights(
  signedBetas: readonly number[],
  ownVariances: readonly number[],
  marketVariance: number,
): number[] {
  // Turning the factor over changes no covariance, and the formula needs it this way up.
  const direction = sum(signedBetas.map((beta, asset) => beta / ownVariances[asset])) < 0 ? -1 : 1;
  const betas = signedBetas.map((beta) => beta * direction);
  let [squares, pull, inverseThreshold] = [1 / marketVariance, 0, 0];
  for (const asset of ascendingOrder(betas)) {
    if (pull > 0 && betas[asset] * inverseThreshold >= 1) break;
    squares += betas[asset] ** 2 / ownVariances[asset];
    pull += betas[asset] / ownVariances[asset];
    inverseThreshold = pull / squares;
  }
  const raw = betas.map((beta, asset) => Math.max(0, 1 - beta * inverseThreshold) / ownVariances[asset]);
  const total = sum(raw);
  return raw.map((weight) => weight / total);
}

const TOLERANCE = 1e-10;
const MOST_MOVES_PER_ASSET = 5000;

/**
 * Long-only weights of at most `cap` that add up to 1 and have the least variance; null if the search does not converge.
 * Each move shifts weight from the asset that adds most risk to the one that adds least, which suits a sparse answer.
 */
export function cappedWeights(covariance: Square, cap: number): Float64Array | null {
  const size = covariance.length;
  const variances = covariance.map((row, asset) => row[asset]);
  const [weights, marginal] = [new Float64Array(size), new Float64Array(size)];
  const shift = (asset: number, amount: number): void => {
    weights[asset] += amount;
    for (let other = 0; other < size; other++) marginal[other] += amount * covariance[asset][other];
  };
  ascendingOrder(variances).forEach((asset, rank) => shift(asset, Math.max(0, Math.min(cap, 1 - rank * cap))));

  const tolerance = TOLERANCE * mean(variances);
  for (let move = 0; move < MOST_MOVES_PER_ASSET * size; move++) {
    let [from, to] = [-1, -1];
    for (let asset = 0; asset < size; asset++) {
      if (weights[asset] > 0 && (from < 0 || marginal[asset] > marginal[from])) from = asset;
      if (weights[asset] < cap - 1e-15 && (to < 0 || marginal[asset] < marginal[to])) to = asset;
    }
    if (to < 0 || marginal[from] - marginal[to] < tolerance) return weights;
    const curvature = Math.max(0, variances[from] + variances[to] - 2 * covariance[from][to]);
    const amount = Math.min((marginal[from] - marginal[to]) / curvature, weights[from], cap - weights[to]);
    shift(from, -amount);
    shift(to, amount);
  }
  return null;
}
