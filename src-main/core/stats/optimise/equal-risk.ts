import { dot, type Square } from '../basics/covariance';
import { NO_SPREAD, sum } from '../basics/moments';

const MOST_ROUNDS = 20_000;
const TOLERANCE = 1e-11;

/**
 * The weights at which every part adds the same to the variance, by the coordinate descent of Griveau-Billion, Richard
 * and Roncalli (2013). Null where a part, or a mix with no short positions, has no risk.
 */
export function equalRiskWeights(covariance: Square): Float64Array | null {
  if (covariance.some((row, part) => !(row[part] > NO_SPREAD ** 2))) return null;
  const sizes = Float64Array.from(covariance, (row, part) => 1 / Math.sqrt(row[part]));
  for (let round = 0; round < MOST_ROUNDS; round++) {
    let largestMiss = 0;
    covariance.forEach((row, part) => {
      const marginal = dot(row, sizes);
      largestMiss = Math.max(largestMiss, Math.abs(sizes[part] * marginal - 1));
      const fromOthers = marginal - row[part] * sizes[part];
      sizes[part] = (Math.sqrt(fromOthers ** 2 + 4 * row[part]) - fromOthers) / (2 * row[part]);
    });
    const total = sum(sizes);
    if (largestMiss < TOLERANCE) return sizes.map((size) => size / total);
  }
  return null;
}
