import { judgeFalls } from '../src-main/core/evidence/verdict/falls-verdict';
import { seededRandom, type Random } from '../src-main/core/stats/basics/random';
import { WORLDS, autocorrelated, simulatedPair } from './no-skill';

// Simulated pairs of a strategy and its base, for the verdict on falls.

type World = (random: Random, months: number) => [Float64Array, Float64Array];

const CASH = 0.002;

/** A base whose volatility drifts, and a target with a cap of 150%. A blind one forecasts some other series' volatility. */
function volatilityTarget(isBlind: boolean): World {
  return (random, months) => {
    const drifting = (): Float64Array => autocorrelated(0.85)(random, months).map((value) => Math.exp(0.45 * value));
    const risk = drifting();
    const base = risk.map((level) => 0.006 + 0.04 * level * random.normal());
    const forecast = (isBlind ? drifting() : risk).map((level) => level * Math.exp(0.15 * random.normal()));
    return [base.map((value, month) => Math.min(1.5, 0.8 / forecast[month]) * value), base];
  };
}

function alike(name: keyof typeof WORLDS): Record<string, World> {
  return { [name]: (random, months) => simulatedPair(WORLDS[name], random, months) };
}

export const FALL_WORLDS: Record<string, World> = {
  ...alike('Independent and normal'),
  ...alike("Fat tails (Student's t, 5 degrees)"),
  ...alike('Clustered variance (GARCH)'),
  ...alike('Autocorrelation of 0.5'),
  'A target whose forecast is blind': volatilityTarget(true),
  'Power: a target that foresees the risk': volatilityTarget(false),
};

/** The share of simulated histories in which the verdict on falls is "Evidence". Its level was chosen on another seed. */
export function smallerFallsRate(world: World, months: number, histories: number): number {
  const [random, cash] = [seededRandom(2), new Float64Array(months).fill(CASH)];
  let found = 0;
  for (let history = 0; history < histories; history++) {
    const [excess, baseExcess] = world(random, months);
    if (judgeFalls({ excess, baseExcess, cash }, 1)?.kind === 'evidence') found++;
  }
  return found / histories;
}
