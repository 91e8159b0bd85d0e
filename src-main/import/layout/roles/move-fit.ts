import { sum } from '../../../core/stats/basics/moments';
import { median } from '../../../core/stats/basics/quantile';
import type { Candidate } from './candidates';
import { stepsOf, type History } from './history';

/** Differences of log-likelihood: about 50 to 1, and 1,000 to 1. */
export const LIKELY = 4;
export const CERTAIN = 7;

const FEWEST_STEPS = 5;
const TAIL_DEGREES = 4;
/** Turns a median deviation into the scale of Student's t with those degrees of freedom. */
const SCALE_PER_DEVIATION = 1.35;

/** The log-likelihood of moves under a fat-tailed distribution that is fitted to them, up to a constant. */
function likelihoodOf(moves: readonly number[], leastScale: number): number {
  const centre = median(moves);
  const deviations = moves.map((move) => Math.abs(move - centre));
  const scale = Math.max(leastScale, SCALE_PER_DEVIATION * median(deviations));
  const surprise = sum(deviations.map((deviation) => Math.log1p((deviation / scale) ** 2 / TAIL_DEGREES)));
  return -moves.length * Math.log(scale) - ((TAIL_DEGREES + 1) / 2) * surprise;
}

/** The sum of the amounts after one row, up to another. */
export function totalBetween(values: Float64Array, before: number, after: number): number {
  let total = 0;
  for (let row = before + 1; row <= after; row++) total += values[row] || 0;
  return total;
}

/**
 * How much likelier the moves of `owner` are if it jumps by `multiple` times each amount than if it does not: a deposit
 * is 1, and a distribution −1. Positive is for, negative against, and zero is no evidence. `known` are jumps already explained.
 */
export function evidenceOfJumps(
  owner: Candidate,
  amounts: Float64Array,
  multiple: number,
  history: History,
  known?: Float64Array,
): number {
  const prices = owner.values;
  const steps = stepsOf(prices, history).filter(([before]) => prices[before] > 0);
  if (steps.length < FEWEST_STEPS) return 0;
  const movesWith = (times: number): number[] =>
    steps.map(([before, after]) => {
      const jump = times * totalBetween(amounts, before, after) + (known ? totalBetween(known, before, after) : 0);
      return (prices[after] - jump) / prices[before] - 1;
    });
  const leastScale = Math.max(1e-4, owner.tick / owner.level / 2);
  const [explained, raw] = [movesWith(multiple), movesWith(0)];
  const evidence = likelihoodOf(explained, leastScale) - likelihoodOf(raw, leastScale);
  // A few moves that happen to be equal make any other look extreme. That must not rule out jumps which leave the moves
  // smaller.
  return sum(explained.map(Math.abs)) < sum(raw.map(Math.abs)) ? Math.max(0, evidence) : evidence;
}

/** The steps of a running total. */
export function differencesOf(values: Float64Array, history: History): Float64Array {
  const differences = new Float64Array(values.length);
  for (const [before, after] of stepsOf(values, history)) differences[after] = values[after] - values[before];
  return differences;
}
