import { times, type Square } from '../basics/covariance';
import { mean, sum } from '../basics/moments';
import { ascendingOrder } from '../basics/ranks';
import { improveSpreadWeights } from './spread-weights';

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
const FEWEST_NEWCOMERS = 16;
// A solution has this many holdings under a low cap, or where a wild price has shrunk the covariance almost to nothing.
const MANY_HOLDINGS = 120;

/** A covariance matrix that is too large to write out. */
export interface ImplicitCovariance {
  variances: readonly number[];
  between: (one: number, other: number) => number;
  /** Of one asset with each of the others. Valid until the matrix is next used. */
  withEach: (one: number, others: readonly number[]) => Float64Array;
  times: (vector: Float64Array) => Float64Array;
}

function hasRoom(weight: number, cap: number): boolean {
  return weight < cap - 1e-15;
}

/** Gives the calmest assets whatever `weights` fall short of 1. */
function topUp(weights: Float64Array, variances: readonly number[], cap: number): Float64Array {
  let lacking = 1 - sum(weights);
  for (const asset of lacking > 1e-14 ? ascendingOrder(variances) : []) {
    const added = Math.max(0, Math.min(lacking, cap - weights[asset]));
    weights[asset] += added;
    lacking -= added;
  }
  return weights;
}

/**
 * Improves `weights` in place; false if the search does not converge. Each move shifts weight from the asset that adds
 * most risk to the one that adds least, which suits a sparse answer.
 */
function descend(covariance: Square, cap: number, weights: Float64Array, tolerance: number): boolean {
  const size = covariance.length;
  const marginal = times(covariance, weights);
  let [from, to, amount] = [0, 0, 0];
  for (let move = 0; move < MOST_MOVES_PER_ASSET * size; move++) {
    const [sold, bought] = [covariance[from], covariance[to]];
    let highest = -Infinity;
    let lowest = Infinity;
    for (let asset = 0; asset < size; asset++) {
      const risk = (marginal[asset] += amount * (bought[asset] - sold[asset]));
      if (risk > highest && weights[asset] > 0) {
        highest = risk;
        from = asset;
      }
      if (risk < lowest && hasRoom(weights[asset], cap)) {
        lowest = risk;
        to = asset;
      }
    }
    if (highest - lowest < tolerance) return true;
    const curvature = Math.max(0, covariance[from][from] + covariance[to][to] - 2 * covariance[from][to]);
    amount = Math.min((highest - lowest) / curvature, weights[from], cap - weights[to]);
    weights[from] -= amount;
    weights[to] += amount;
  }
  return false;
}

/** Long-only weights of at most `cap` that add up to 1 and have the least variance; null if the search does not converge. */
export function cappedWeights(covariance: Square, cap: number): Float64Array | null {
  const variances = covariance.map((row, asset) => row[asset]);
  const weights = topUp(new Float64Array(variances.length), variances, cap);
  return descend(covariance, cap, weights, TOLERANCE * mean(variances)) ? weights : null;
}

/** The assets that would lower the variance if they had more of what is held. With none, the weights are the best. */
function wantedAssets(weights: Float64Array, marginal: Float64Array, cap: number, tolerance: number): number[] {
  let highest = -Infinity;
  for (let asset = 0; asset < weights.length; asset++)
    if (weights[asset] > 0) highest = Math.max(highest, marginal[asset]);
  const wanted: number[] = [];
  for (let asset = 0; asset < weights.length; asset++)
    if (highest - marginal[asset] >= tolerance && hasRoom(weights[asset], cap)) wanted.push(asset);
  return wanted;
}

function heldIn(weights: Float64Array): number[] {
  const held: number[] = [];
  for (let asset = 0; asset < weights.length; asset++) if (weights[asset] > 0) held.push(asset);
  return held;
}

/**
 * As `cappedWeights`, for a large universe. It searches among the assets of `guess`, such as last month's weights, and lets
 * others in until none would lower the variance. So the guess changes only the time it takes.
 */
export function cappedWeightsFrom(
  guess: Float64Array,
  covariance: ImplicitCovariance,
  cap: number,
): Float64Array | null {
  let weights = topUp(guess.slice(), covariance.variances, cap);
  const tolerance = TOLERANCE * mean(covariance.variances);
  let inside = new Set(heldIn(weights));
  let known: Square = [];
  for (let hasSpread = false; ;) {
    if (inside.size > MANY_HOLDINGS && !hasSpread) {
      const isBest = (own: Float64Array, risks: Float64Array): boolean =>
        wantedAssets(own, risks, cap, tolerance / 2).length === 0;
      weights = improveSpreadWeights(weights, covariance, cap, isBest);
      [inside, known, hasSpread] = [new Set(heldIn(weights)), [], true];
    }
    const marginal = covariance.times(weights);
    const wanted = wantedAssets(weights, marginal, cap, tolerance);
    const outsiders = wanted.filter((asset) => !inside.has(asset)).sort((a, b) => marginal[a] - marginal[b]);
    if (wanted.length === 0 || (outsiders.length === 0 && known.length > 0)) return weights;
    for (const asset of outsiders.slice(0, Math.max(FEWEST_NEWCOMERS, inside.size >> 1))) inside.add(asset);
    const assets = [...inside];
    const cells = new Float64Array(assets.length ** 2);
    const block = assets.map((_, i) => cells.subarray(i * assets.length, (i + 1) * assets.length));
    known.forEach((row, i) => block[i].set(row));
    for (let i = known.length; i < assets.length; i++) {
      const row = covariance.withEach(assets[i], assets.slice(0, i + 1));
      for (let j = 0; j <= i; j++) block[i][j] = block[j][i] = row[j];
    }
    known = block;
    const own = Float64Array.from(assets, (asset) => weights[asset]);
    if (!descend(block, cap, own, tolerance)) return null;
    assets.forEach((asset, place) => (weights[asset] = own[place]));
  }
}
