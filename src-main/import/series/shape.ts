import { sampleOf } from '../cells/grid';
import { mean } from '../../core/stats/moments';
import { median } from '../../core/stats/quantile';
import { isPresent } from '../../core/series/monthly';

/** What a column's numbers look like, for telling prices from returns. */
export interface Shape {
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
  isFlag: boolean;
}

const OUTLIER_MULTIPLE = 10;

export function shapeOf(all: Float64Array): Shape {
  const values = all.filter(isPresent);
  const sample = sampleOf(values.length).map((index) => values[index]);
  const level = median(sample.map(Math.abs).filter((size) => size > 0)) || 0;
  const moves = sampleOf(values.length - 1)
    .filter((index) => values[index] !== 0 || values[index + 1] !== 0)
    .map(
      (index) =>
        Math.abs(values[index + 1] - values[index]) / Math.max(Math.abs(values[index]), Math.abs(values[index + 1])),
    );
  let [negatives, lowest, isFlag] = [0, Infinity, true];
  for (const value of values) {
    if (value < 0) negatives++;
    if (value < lowest) lowest = value;
    if (value !== 0 && value !== 1) isFlag = false;
  }
  return {
    count: values.length,
    negativeShare: negatives / values.length,
    lowest,
    level,
    size:
      mean(sample.filter((value) => value !== 0).map((value) => Math.min(Math.abs(value), level * OUTLIER_MULTIPLE))) ||
      0,
    mean: mean(values),
    movement: median(moves) || 0,
    isFlag: isFlag && level === 1,
  };
}
