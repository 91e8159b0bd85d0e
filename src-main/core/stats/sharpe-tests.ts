import jStat from 'jstat';
import { dot } from './covariance';
import { excessKurtosis, mean, skewness, standardDeviation } from './moments';
import { ROOT_OF_MONTHS } from './performance';
import type { Random } from './random';

const EULER_GAMMA = 0.5772156649015329;

/** The difference in monthly Sharpe ratios and its gradient, from the means of a, b, a² and b². */
function differenceAt([a, b, aa, bb]: ArrayLike<number> & Iterable<number>): {
  difference: number;
  gradient: number[];
} {
  const [aSpread, bSpread] = [Math.sqrt(aa - a * a), Math.sqrt(bb - b * b)];
  const [aCubed, bCubed] = [aSpread * aSpread * aSpread, bSpread * bSpread * bSpread];
  return {
    difference: a / aSpread - b / bSpread,
    gradient: [aa / aCubed, -bb / bCubed, -a / aCubed / 2, b / bCubed / 2],
  };
}

/** `blocks` holds the four means of the block that starts at each month. `squares` sums each drawn block's squared pull. */
function drawnDifference(blocks: Float64Array, starts: Int32Array): { own: number; squares: number } {
  let a = 0;
  let b = 0;
  let aa = 0;
  let bb = 0;
  for (let block = 0; block < starts.length; block++) {
    const at = 4 * starts[block];
    a += blocks[at];
    b += blocks[at + 1];
    aa += blocks[at + 2];
    bb += blocks[at + 3];
  }
  const drawn = [a / starts.length, b / starts.length, aa / starts.length, bb / starts.length];
  const { difference, gradient: slope } = differenceAt(drawn);
  const centre = dot(slope, drawn);
  let squares = 0;
  for (let block = 0; block < starts.length; block++) {
    const at = 4 * starts[block];
    const pull =
      slope[0] * blocks[at] +
      slope[1] * blocks[at + 1] +
      slope[2] * blocks[at + 2] +
      slope[3] * blocks[at + 3] -
      centre;
    squares += pull * pull;
  }
  return { own: difference, squares };
}

export interface SharpeTest {
  /** Both a year. */
  difference: number;
  standardError: number;
  /** Two-sided. */
  pValue: number;
}

/** The studentized circular block bootstrap of Ledoit and Wolf (2008), with blocks of about ∛n ÷ 2 months and a Bartlett kernel as long. */
export function testSharpeDifference(a: Float64Array, b: Float64Array, draws: number, random: Random): SharpeTest {
  const n = a.length;
  const length = Math.max(2, Math.round(Math.cbrt(n) / 2));
  const moments = [a, b, a.map((value) => value * value), b.map((value) => value * value)];
  const means = moments.map(mean);
  const { difference, gradient } = differenceAt(means);
  const influence = a.map((_, row) =>
    moments.reduce((total, values, index) => total + gradient[index] * (values[row] - means[index]), 0),
  );
  let variance = dot(influence, influence);
  for (let lag = 1; lag < length; lag++) variance += 2 * (1 - lag / length) * dot(influence.subarray(lag), influence);
  const error = Math.sqrt(variance / n / (n - 4));

  // A draw needs only each block's means, so they are worked out once for every start.
  const blocks = new Float64Array(4 * n);
  moments.forEach((values, which) => {
    for (let start = 0; start < n; start++)
      for (let step = 0; step < length; step++) blocks[4 * start + which] += values[(start + step) % n] / length;
  });
  const starts = new Int32Array(Math.floor(n / length));
  let beyond = 0;
  for (let draw = 0; draw < draws; draw++) {
    random.fill(starts, n);
    const { own, squares } = drawnDifference(blocks, starts);
    if (Math.abs(own - difference) * starts.length * error >= Math.abs(difference) * Math.sqrt(squares)) beyond++;
  }
  // Two series that differ only by a scale have the same ratio in every draw.
  const pValue = Math.abs(difference) < 1e-10 ? 1 : (beyond + 1) / (draws + 1);
  return { difference: difference * ROOT_OF_MONTHS, standardError: error * ROOT_OF_MONTHS, pValue };
}

/** Bailey and López de Prado (2014): the chance that the true Sharpe ratio beats the best of `trials` strategies with none. */
export function deflatedSharpe(excess: Float64Array, trials: number): number {
  const [n, ratio] = [excess.length, mean(excess) / standardDeviation(excess)];
  const quantile = (share: number): number => jStat.normal.inv(share, 0, 1);
  const luck =
    trials < 2
      ? 0
      : ((1 - EULER_GAMMA) * quantile(1 - 1 / trials) + EULER_GAMMA * quantile(1 - 1 / (trials * Math.E))) /
        Math.sqrt(n - 1);
  const spread = Math.sqrt((1 - skewness(excess) * ratio + ((excessKurtosis(excess) + 2) / 4) * ratio ** 2) / (n - 1));
  return jStat.normal.cdf((ratio - luck) / spread, 0, 1);
}

/** Two-sided. */
export function pValueOfT(t: number, degrees: number): number {
  return 2 * jStat.studentt.cdf(-Math.abs(t), degrees);
}

/** Welch's test of two estimates that are taken to be independent, each with `degrees` of freedom. */
export function welchTest(
  [a, aError]: [number, number],
  [b, bError]: [number, number],
  degrees: number,
): { t: number; pValue: number } {
  const t = (a - b) / Math.hypot(aError, bError);
  return { t, pValue: pValueOfT(t, (degrees * (aError ** 2 + bError ** 2) ** 2) / (aError ** 4 + bError ** 4)) };
}
