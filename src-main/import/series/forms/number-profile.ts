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
): { values: Float64Array; negatives: number; lowest: number; isFlag: boolean } {
  let count = 0;
  let negatives = 0;
  let lowest = Infinity;
  let isFlag = true;
  for (let row = 0; row < all.length; row++) {
    const value = all[row];
    if (!isPresent(value)) continue;
    scratch[count++] = value;
    if (value < 0) negatives++;
    if (value < lowest) lowest = value;
    if (value !== 0 && value !== 1) isFlag = false;
  }
  return { values: scratch.subarray(0, count), negatives, lowest, isFlag };
}

/** `scratch` is at least as long as `all`, and is written over. */
export function profileOf(all: Float64Array, scratch: Float64Array): NumberProfile {
  const { values, negatives, lowest, isFlag } = tally(all, scratch);
  const sizes: number[] = [];
  for (const index of sampleIndices(values.length)) if (values[index] !== 0) sizes.push(Math.abs(values[index]));
  const moves: number[] = [];
  const steps: number[] = [];
  const sampled: number[] = [];
  for (const index of sampleIndices(values.length - 1)) {
    steps.push(Math.abs(values[index + 1] - values[index]));
    sampled.push(values[index + 1]);
    const larger = Math.max(Math.abs(values[index]), Math.abs(values[index + 1]));
    if (larger > 0) moves.push(Math.abs(values[index + 1] - values[index]) / larger);
  }
  const level = median(sizes) || 0;
  return {
    count: values.length,
    negativeShare: negatives / values.length,
    lowest,
    level,
    size: mean(sizes.map((size) => Math.min(size, level * OUTLIER_MULTIPLE))) || 0,
    mean: mean(values),
    movement: median(moves) || 0,
    step: median(steps) || 0,
    roughness: sumOfSquares(steps) / (2 * sumOfSquares(sampled, mean(sampled))) || 0,
    first: values[0],
    second: values[1],
    isFlag: isFlag && level === 1,
  };
}
