import { isPresent } from '../../../core/stats/basics/missing';
import { median } from '../../../core/stats/basics/quantile';
import { range } from '../../../core/stats/basics/range';
import { stepsOf, type History } from './history';

const STEPS_JUDGED = 400;
const MOST_DECIMALS = 10;

/** What one column's numbers are like, taken alone. */
export interface ColumnTraits {
  /** The values that are neither missing nor zero. */
  amounts: Float64Array;
  /** Their median size. */
  level: number;
  /** The smallest step in which the values are written, such as 0.01. */
  tick: number;
  hasZeros: boolean;
  /** Most rows between its first amount and its last have none. */
  isSparse: boolean;
  /** Never changes within an instrument. */
  isConstant: boolean;
  /** Stays put on most rows. */
  isStepwise: boolean;
  /** Never negative, and moves in small steps. */
  isPriceLike: boolean;
}

function tickOf(amounts: Float64Array): number {
  const sample = amounts.subarray(0, STEPS_JUDGED);
  const fits = (scale: number): boolean =>
    sample.every((value) => Math.abs(value * scale - Math.round(value * scale)) < 1e-4);
  return 10 ** -(range(0, MOST_DECIMALS).find((decimals) => fits(10 ** decimals)) ?? MOST_DECIMALS);
}

export function traitsOf(values: Float64Array, history: History): ColumnTraits {
  const isAmount = (value: number): boolean => isPresent(value) && value !== 0;
  const amounts = values.filter(isAmount);
  const span = values.findLastIndex(isAmount) - values.findIndex(isAmount) + 1;
  const steps = stepsOf(values, history);
  const moves = steps.map(
    ([before, after]) =>
      Math.abs(values[after] - values[before]) / Math.max(Math.abs(values[before]), Math.abs(values[after])),
  );
  const changeCount = moves.filter((move) => move > 0).length;
  const zeroCount = values.filter((value) => value === 0).length;
  return {
    amounts,
    level: median(amounts.map(Math.abs)),
    tick: tickOf(amounts),
    hasZeros: zeroCount > 0,
    isSparse:
      amounts.length > 0 && (amounts.length <= span * 0.6 || (amounts.length <= 3 && amounts.length < values.length)),
    isConstant: steps.length >= 2 && changeCount === 0,
    isStepwise: steps.length >= 2 && changeCount < steps.length / 2,
    isPriceLike:
      amounts.length > zeroCount / 2 &&
      amounts.every((value) => value > 0) &&
      !(median(moves.filter(isPresent)) >= (history.rowsPerYear < 6 ? 0.45 : 0.2)),
  };
}
