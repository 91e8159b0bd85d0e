import { isPresent } from '../../../core/stats/missing';
import { mean, sumOfSquares } from '../../../core/stats/moments';
import { median } from '../../../core/stats/quantile';
import { sampleIndices } from '../../cells/grid';

/** What a column's numbers look like, for telling prices from returns. */
export interface NumberProfile {
  count: number;
  negativeShare: number;
  lowest: number;
  /** The median size of the values that are not zero. */
  level: number;
  /** The mean size, with outliers held back. */
  size: number;
  mean: number;
  /** The median move from one value to the next, as a share of the two. Prices move by little; returns by their whole size. */
  movement: number;
  /** The median size of a move, in the values' own unit. */
  step: number;
  /** Near 1 where each value is new, as returns are; near 0 where each starts from the last, as yields and running totals do. */
  roughness: number;
  first: number;
  second: number;
  isFlag: boolean;
}

const OUTLIER_MULTIPLE = 10;

function tally(
  all: Float64Array,
  scratch: Float64Array,
): { values: Float64Array; total: number; negatives: number; lowest: number; isFlag: boolean } {
  let count = 0;
  let total = 0;
  let negatives = 0;
  let lowest = Infinity;
  let isFlag = true;
  for (let row = 0; row < all.length; row++) {
    const value = all[row];
    if (!isPresent(value)) continue;
    scratch[count++] = value;
    total += value;
    if (value < 0) negatives++;
    if (value < lowest) lowest = value;
    if (value !== 0 && value !== 1) isFlag = false;
  }
  return { values: scratch.subarray(0, count), total, negatives, lowest, isFlag };
}

function sampledSizes(values: Float64Array): number[] {
  const sizes: number[] = [];
  const sample = sampleIndices(values.length);
  for (let place = 0; place < sample.length; place++)
    if (values[sample[place]] !== 0) sizes.push(Math.abs(values[sample[place]]));
  return sizes;
}

function sampledSteps(values: Float64Array): Record<'moves' | 'steps' | 'sampled', number[]> {
  const [moves, steps, sampled]: number[][] = [[], [], []];
  const sample = sampleIndices(values.length - 1);
  for (let place = 0; place < sample.length; place++) {
    const before = values[sample[place]];
    const after = values[sample[place] + 1];
    const larger = Math.max(Math.abs(before), Math.abs(after));
    steps.push(Math.abs(after - before));
    sampled.push(after);
    if (larger > 0) moves.push(Math.abs(after - before) / larger);
  }
  return { moves, steps, sampled };
}

/** `scratch` is at least as long as `all`, and is written over. */
export function profileOf(all: Float64Array, scratch: Float64Array): NumberProfile {
  const { values, total, negatives, lowest, isFlag } = tally(all, scratch);
  const sizes = sampledSizes(values);
  const { moves, steps, sampled } = sampledSteps(values);
  const level = median(sizes) || 0;
  let heldBack = 0;
  for (let index = 0; index < sizes.length; index++) heldBack += Math.min(sizes[index], level * OUTLIER_MULTIPLE);
  return {
    count: values.length,
    negativeShare: negatives / values.length,
    lowest,
    level,
    size: heldBack / sizes.length || 0,
    mean: total / values.length,
    movement: median(moves) || 0,
    step: median(steps) || 0,
    roughness: sumOfSquares(steps) / (2 * sumOfSquares(sampled, mean(sampled))) || 0,
    first: values[0],
    second: values[1],
    isFlag: isFlag && level === 1,
  };
}
