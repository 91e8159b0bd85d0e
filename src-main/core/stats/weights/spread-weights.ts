import { dot } from '../basics/covariance';

const MOST_STEPS = 200;
// A step may raise the variance, as long as that stays under the highest of this many before.
const REMEMBERED_STEPS = 10;

/**
 * The nearest weights to `values` that lie between 0 and `cap` and add up to 1. Each is less one threshold times its
 * `ease`, and clipped.
 */
function nearestWeights(values: Float64Array, ease: Float64Array, cap: number): Float64Array {
  let low = Infinity;
  let high = -Infinity;
  for (let asset = 0; asset < values.length; asset++) {
    low = Math.min(low, (values[asset] - cap) / ease[asset]);
    high = Math.max(high, values[asset] / ease[asset]);
  }
  const weights = new Float64Array(values.length);
  for (let threshold = (low + high) / 2; ;) {
    let excess = -1;
    let unclipped = 0;
    for (let asset = 0; asset < values.length; asset++) {
      const weight = (weights[asset] = Math.min(cap, Math.max(0, values[asset] - threshold * ease[asset])));
      excess += weight;
      if (weight > 0 && weight < cap) unclipped += ease[asset];
    }
    if (excess > 0) low = threshold;
    else high = threshold;
    const aimed = threshold + excess / unclipped;
    threshold = aimed > low && aimed < high ? aimed : (low + high) / 2;
    if (Math.abs(excess) < 1e-14 || !(threshold > low && threshold < high)) return weights;
  }
}

/**
 * Brings weights toward the least variance by projected gradient steps, of the length of Barzilai and Borwein. All weights
 * move at once and no matrix is needed, which suits an answer that holds many assets. It may stop before `isBest`.
 * Each asset's step is divided by its variance, or one wild price would hold back all the others.
 */
export function improveSpreadWeights(
  start: Float64Array,
  { variances: own, times }: { variances: readonly number[]; times: (weights: Float64Array) => Float64Array },
  cap: number,
  isBest: (weights: Float64Array, marginal: Float64Array) => boolean,
): Float64Array {
  const marginal = times(start);
  let weights = start;
  const variances = [dot(weights, marginal)];
  const ease = Float64Array.from(own, (variance) => 1 / variance);
  const sizeOf = (vector: Float64Array): number => {
    let size = 0;
    for (let asset = 0; asset < vector.length; asset++) size += own[asset] * vector[asset] ** 2;
    return size;
  };
  const move = new Float64Array(start.length);
  let length = sizeOf(weights) / variances[0];
  for (let count = 0; count < MOST_STEPS && length > 0 && length < Infinity && !isBest(weights, marginal); count++) {
    for (let asset = 0; asset < move.length; asset++)
      move[asset] = weights[asset] - length * ease[asset] * marginal[asset];
    const next = nearestWeights(move, ease, cap);
    for (let asset = 0; asset < next.length; asset++) move[asset] = next[asset] - weights[asset];
    const change = times(move);
    const [slope, curvature] = [dot(move, marginal), dot(move, change)];
    const isTooFar = variances[count] + 2 * slope + curvature > Math.max(...variances.slice(-REMEMBERED_STEPS));
    const share = isTooFar && slope < 0 ? -slope / curvature : 1;
    for (let asset = 0; asset < next.length; asset++) {
      if (share < 1) next[asset] = weights[asset] + share * move[asset];
      marginal[asset] += Math.min(share, 1) * change[asset];
    }
    weights = next;
    variances.push(dot(weights, marginal));
    length = sizeOf(move) / curvature;
  }
  return weights;
}
