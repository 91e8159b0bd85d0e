// The best mix within limits, by each objective. The limits must be ones that can be met.
import { dot, times, type Square } from '../basics/covariance';
import { mean, sum } from '../basics/moments';
import { constraintsOf, groupRow, type Limits } from './limits';
import type { Programme, Row } from './programme';
import { solve } from './solver';

/** Yearly. The returns are over cash. */
export interface Estimates {
  covariance: Square;
  returns: Float64Array;
}

// A weight this small is the solver's rounding error around 0.
const DUST = 1e-9;

export function varianceOf(weights: Float64Array, covariance: Square): number {
  return dot(weights, times(covariance, weights));
}

/** The first `count` variables of the solution, as shares of their sum. */
function weightsBy(programme: Programme, count: number): Float64Array {
  const solution = solve(programme);
  if (!solution) throw new Error('No mix meets limits that were taken to be possible.');
  const sizes = solution.slice(0, count).map((size) => (size < DUST ? 0 : size));
  const total = sum(sizes);
  return sizes.map((size) => size / total);
}

/** The solver's tolerances suit numbers near 1. */
function nearOne(covariance: Square): Square {
  const scale = mean(covariance.map((row, part) => row[part])) || 1;
  return covariance.map((row) => row.map((value) => value / scale));
}

function spreadToOne(returns: Float64Array): Float64Array {
  const [middle, spread] = [mean(returns), Math.max(...returns) - Math.min(...returns) || 1];
  return returns.map((value) => (value - middle) / spread);
}

/** The mix on the frontier at an appetite for return. It has the least variance at 0, and gains return and risk from there. */
function frontierMix({ covariance, returns }: Estimates, limits: Limits): (appetite: number) => Float64Array {
  const [programme, gains] = [{ ...constraintsOf(limits), curvature: nearOne(covariance) }, spreadToOne(returns)];
  return (appetite) => weightsBy({ ...programme, cost: gains.map((gain) => -appetite * gain) }, limits.count);
}

export function leastVariance(covariance: Square, limits: Limits): Float64Array {
  return frontierMix({ covariance, returns: new Float64Array(limits.count) }, limits)(0);
}

function mostReturn(returns: Float64Array, limits: Limits): Float64Array {
  return weightsBy({ ...constraintsOf(limits), cost: spreadToOne(returns).map((gain) => -gain) }, limits.count);
}

/**
 * Null where no allowed mix earns more than cash. The weights are scaled so that their return
 * is fixed, and the least variance then has the best ratio (Cornuéjols and Tütüncü, 2007).
 */
export function bestSharpe({ covariance, returns }: Estimates, limits: Limits): Float64Array | null {
  const { count, minWeight, maxWeight, groups } = limits;
  const highest = dot(returns, mostReturn(returns, limits));
  if (!(highest > DUST)) return null;
  const eachPart = Array.from(returns, (_, part) => ({ name: '', parts: [part], min: minWeight, max: maxWeight }));
  const scaled = [...eachPart, ...groups].flatMap((group): Row[] => {
    const { factors } = groupRow(group, count);
    const less = (share: number): Float64Array => Float64Array.from(factors, (factor) => factor - share);
    return [
      ...(group.min > 0 ? [{ factors: less(group.min), least: 0, most: Infinity }] : []),
      ...(group.max < 1 ? [{ factors: less(group.max), least: -Infinity, most: 0 }] : []),
    ];
  });
  const each = (value: number): number[] => new Array<number>(count).fill(value);
  const rows = [{ factors: returns.map((value) => value / highest), least: 1, most: 1 }, ...scaled];
  return weightsBy(
    { cost: each(0), curvature: nearOne(covariance), least: each(0), most: each(Infinity), rows },
    count,
  );
}

// At this appetite, risk only decides among the mixes that share the highest return.
const BOLDEST_APPETITE = 1e5;
const MOST_STEPS = 100;
const CLOSE_ENOUGH = 1e-9;

/** The most return at no more than a volatility; null where no allowed mix is so calm. */
export function mostReturnWithin(estimates: Estimates, limits: Limits, volatility: number): Float64Array | null {
  const mixAt = frontierMix(estimates, limits);
  // While the same limits bind, the variance is a straight line in the square of the appetite.
  const tried = (square: number): { square: number; weights: Float64Array; excess: number } => {
    const weights = mixAt(Math.sqrt(square));
    return { square, weights, excess: varianceOf(weights, estimates.covariance) / volatility ** 2 - 1 };
  };
  const boldest = tried(BOLDEST_APPETITE ** 2);
  if (boldest.excess <= 0) return boldest.weights;
  let calm = tried(0);
  if (calm.excess > CLOSE_ENOUGH) return null;
  let [before, square, tooBold] = [calm, 0.1, boldest.square];
  for (let step = 0; step < MOST_STEPS; step++) {
    const latest = tried(square);
    if (Math.abs(latest.excess) < CLOSE_ENOUGH) return latest.weights;
    if (latest.excess > 0) tooBold = square;
    else calm = latest;
    const onLine = square - (latest.excess * (square - before.square)) / (latest.excess - before.excess);
    const halfway = Math.min(square * 16, (calm.square + tooBold) / 2);
    [before, square] = [latest, onLine > calm.square && onLine < Math.min(tooBold, square * 1e3) ? onLine : halfway];
  }
  return calm.weights;
}

/** The least mean loss in the worst `level` of the periods, by the linear programme of Rockafellar and Uryasev (2000). */
export function leastTailLoss(history: readonly Float64Array[], limits: Limits, level: number): Float64Array {
  const [{ least, most, rows }, periods] = [constraintsOf(limits), history[0].length];
  const eachPeriod = (value: number): number[] => new Array<number>(periods).fill(value);
  // After the weights come the loss at which the tail starts, and each period's loss beyond that. Losses are in percent.
  const beyond = Array.from(history[0], (_, period): Row => {
    const factors = new Float64Array(limits.count + 2 + period);
    history.forEach((returns, part) => (factors[part] = 100 * returns[period]));
    factors[limits.count] = factors[limits.count + 1 + period] = 1;
    return { factors, least: 0, most: Infinity };
  });
  return weightsBy(
    {
      cost: [...least.map(() => 0), 1, ...eachPeriod(1 / (level * periods))],
      least: [...least, -Infinity, ...eachPeriod(0)],
      most: [...most, Infinity, ...eachPeriod(Infinity)],
      rows: [...rows, ...beyond],
    },
    limits.count,
  );
}
