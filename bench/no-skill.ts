import { sum } from '../src-main/core/stats/basics/moments';
import { ROOT_OF_MONTHS } from '../src-main/core/stats/returns/performance';
import { seededRandom, type Random } from '../src-main/core/stats/basics/random';
import { testSharpeDifference } from '../src-main/core/stats/inference/sharpe-tests';

// Simulated pairs of a strategy and its base, whose true Sharpe ratios differ by a known amount.

type Noise = (random: Random, months: number) => Float64Array;

const WARM_UP_MONTHS = 50;

/** Runs a process, keeping its values once it has settled. Each of those below has a variance of 1. */
function settled(months: number, next: () => number): Float64Array {
  return Float64Array.from({ length: WARM_UP_MONTHS + months }, next).subarray(WARM_UP_MONTHS);
}

export function autocorrelated(share: number): Noise {
  return (random, months) => {
    let last = 0;
    return settled(months, () => (last = share * last + Math.sqrt(1 - share ** 2) * random.normal()));
  };
}

const fatTailed: Noise = (random, months) =>
  settled(months, () => (random.normal() * Math.sqrt(3)) / Math.hypot(...Array.from({ length: 5 }, random.normal)));

const clustered: Noise = (random, months) => {
  let [variance, last] = [1, 0];
  return settled(
    months,
    () => (last = Math.sqrt((variance = 0.05 + 0.1 * last ** 2 + 0.85 * variance)) * random.normal()),
  );
};

const averaged: Noise = (random, months) => {
  let recent = [0, 0, 0];
  return settled(months, () => sum((recent = [...recent.slice(1), random.normal()])) / Math.sqrt(3));
};

/** The noise of the strategy's own part, and that of all else. */
export const WORLDS = {
  'Independent and normal': [autocorrelated(0), autocorrelated(0)],
  "Fat tails (Student's t, 5 degrees)": [fatTailed, fatTailed],
  'Clustered variance (GARCH)': [clustered, clustered],
  'Autocorrelation of 0.5': [autocorrelated(0.5), autocorrelated(0.5)],
  "The same, in the strategy's own part alone": [autocorrelated(0.5), autocorrelated(0)],
  'Averaged over three months': [averaged, averaged],
  'Autocorrelation of 0.8': [autocorrelated(0.8), autocorrelated(0.8)],
} satisfies Record<string, [Noise, Noise]>;

const [MEAN, SHARED_RISK, OWN_RISK] = [0.006, 0.035, 0.02];

/** The excess returns of a strategy and of its base. `lead` is the true lead in yearly Sharpe ratio. */
export function simulatedPair(
  [ownNoise, otherNoise]: [Noise, Noise],
  random: Random,
  months: number,
  lead = 0,
): [Float64Array, Float64Array] {
  const gain = (lead / ROOT_OF_MONTHS) * Math.hypot(SHARED_RISK, OWN_RISK);
  const shared = otherNoise(random, months);
  const returnsOf = (noise: Noise, mean: number): Float64Array =>
    noise(random, months).map((value, month) => mean + SHARED_RISK * shared[month] + OWN_RISK * value);
  return [returnsOf(ownNoise, MEAN + gain), returnsOf(otherNoise, MEAN)];
}

/** The share of simulated histories in which the test gives p under 5%. */
export function rejectionRate(world: [Noise, Noise], months: number, histories: number, lead = 0): number {
  const random = seededRandom(1);
  let rejected = 0;
  for (let history = 0; history < histories; history++)
    if (testSharpeDifference(...simulatedPair(world, random, months, lead)).pValue < 0.05) rejected++;
  return rejected / histories;
}
