import { MONTHS_PER_YEAR } from '../../../contract/basics/calendar';
import { mean, standardDeviation, sum } from '../../stats/basics/moments';
import { ROOT_OF_MONTHS } from '../../stats/returns/performance';
import { range } from '../../stats/basics/range';
import {
  STEPS_PER_MONTH,
  besidePublished,
  interpolate,
  simulateYears,
  type Economy,
  type SolvedModel,
} from './economy';
import type { Shocks } from './shocks';

// Campbell and Cochrane (1999). The state is s, the log of surplus consumption. Parameters are yearly, from their Table 1.

const GROWTH = 0.0189;
const VOLATILITY = 0.015;
const RATE = 0.0094;
const PERSISTENCE = 0.87;
const CURVATURE = 2;

const BURN_IN_YEARS = 40;
const YEARS_FOR_MOMENTS = 100_000;
const QUADRATURE_POINTS = 40;
const QUADRATURE_REACH = 8;

const STEADY_SURPLUS =
  (VOLATILITY / Math.sqrt(MONTHS_PER_YEAR)) * Math.sqrt(CURVATURE / (1 - PERSISTENCE ** (1 / MONTHS_PER_YEAR)));
const STEADY = Math.log(STEADY_SURPLUS);
const HIGHEST = STEADY + (1 - STEADY_SURPLUS ** 2) / 2;

// The published moments come from this coarse grid. A fine one halves the premium, and leaves the alpha below zero.
const NODES = Float64Array.from([
  ...range(1, 12).map((step) => HIGHEST + Math.log(step / 12)),
  STEADY,
  ...range(1, 4).map((step) => HIGHEST - step / 100),
]).sort();

// Their Table 2, for the claim on consumption.
const PUBLISHED = {
  logPremium: 0.0664,
  logVolatility: 0.152,
  sharpe: 0.43,
  priceRatio: 18.3,
  priceRatioVolatility: 0.27,
};
export type HabitMoment = keyof typeof PUBLISHED;

/** How strongly surplus consumption answers a shock: λ(s). */
function sensitivity(surplus: number): number {
  return surplus < HIGHEST ? Math.sqrt(1 - 2 * (surplus - STEADY)) / STEADY_SURPLUS - 1 : 0;
}

/** A surplus as a place among the nodes, for `interpolate`. */
function placeOf(surplus: number): number {
  let below = NODES.length - 2;
  while (below > 0 && NODES[below] > surplus) below--;
  return below + (surplus - NODES[below]) / (NODES[below + 1] - NODES[below]);
}

/** Gauss–Legendre points on [−1, 1], by Newton's method on the Legendre polynomial. */
function legendrePoints(count: number): { x: number; weight: number }[] {
  return range(1, count).map((root) => {
    let [x, slope] = [Math.cos((Math.PI * (root - 0.25)) / (count + 0.5)), 1];
    for (let round = 0; round < 10; round++) {
      let [before, value] = [1, x];
      for (let degree = 2; degree <= count; degree++)
        [before, value] = [value, ((2 * degree - 1) * x * value - (degree - 1) * before) / degree];
      slope = (count * (x * value - before)) / (x * x - 1);
      x -= value / slope;
    }
    return { x, weight: 2 / ((1 - x * x) * slope * slope) };
  });
}

/** The log of price ÷ a month's payout at each node, by iterating on the pricing equation. */
export function habitPrices(): Float64Array {
  const [growth, rate] = [GROWTH / MONTHS_PER_YEAR, RATE / MONTHS_PER_YEAR];
  const sigma = VOLATILITY / ROOT_OF_MONTHS;
  const persistence = PERSISTENCE ** (1 / MONTHS_PER_YEAR);
  const logDiscount = -rate + CURVATURE * growth - (CURVATURE * (1 - persistence)) / 2;
  const points = legendrePoints(QUADRATURE_POINTS).map(({ x, weight }) => ({
    z: QUADRATURE_REACH * x,
    weight: weight * Math.exp(-((QUADRATURE_REACH * x) ** 2) / 2),
  }));
  const total = sum(points.map(({ weight }) => weight));
  const outcomes = Array.from(NODES, (surplus) =>
    points.map(({ z, weight }) => {
      const next = (1 - persistence) * STEADY + persistence * surplus + sensitivity(surplus) * sigma * z;
      const logDiscounted = logDiscount - CURVATURE * (next - surplus) + (1 - CURVATURE) * (growth + sigma * z);
      return { place: placeOf(next), worth: (weight / total) * Math.exp(logDiscounted) };
    }),
  );
  for (let prices = new Float64Array(NODES.length); ;) {
    const known = prices;
    prices = Float64Array.from(outcomes, (own) =>
      Math.log(own.reduce((price, { place, worth }) => price + worth * (1 + Math.exp(interpolate(known, place))), 0)),
    );
    if (prices.every((price, node) => Math.abs(price - known[node]) < 1e-9)) return prices;
  }
}

class HabitEconomy implements Economy {
  constructor(
    private readonly prices: Float64Array,
    private readonly stepsPerMonth: number,
    private readonly shocks: Shocks,
    public surplus = STEADY,
  ) {}

  advance(stock: Float64Array, bill: Float64Array): void {
    const { prices, stepsPerMonth, shocks } = this;
    const step = 1 / (MONTHS_PER_YEAR * stepsPerMonth);
    const [persistence, root] = [PERSISTENCE ** step, Math.sqrt(step)];
    let { surplus } = this;
    let price = stepsPerMonth * Math.exp(interpolate(prices, placeOf(surplus)));
    for (let index = 0; index < stock.length; index++) {
      const z = shocks.normal();
      surplus = STEADY + persistence * (surplus - STEADY) + sensitivity(surplus) * VOLATILITY * root * z;
      const next = stepsPerMonth * Math.exp(interpolate(prices, placeOf(surplus)));
      stock[index] = ((next + 1) / price) * Math.exp(GROWTH * step + VOLATILITY * root * z);
      price = next;
    }
    bill.fill(Math.exp(RATE * step));
    this.surplus = surplus;
  }
}

export function solveHabit(): SolvedModel<HabitMoment> {
  const prices = habitPrices();
  function settled(shocks: Shocks): HabitEconomy {
    const economy = new HabitEconomy(prices, 1, shocks);
    simulateYears(economy, BURN_IN_YEARS);
    return economy;
  }
  return {
    begin: (shocks) => new HabitEconomy(prices, STEPS_PER_MONTH, shocks, settled(shocks).surplus),
    moments(shocks, effort) {
      const economy = settled(shocks);
      const ratios = new Float64Array(Math.round(YEARS_FOR_MOMENTS * effort));
      const { stock } = simulateYears(economy, ratios.length, (year) => {
        ratios[year] = interpolate(prices, placeOf(economy.surplus)) - Math.log(MONTHS_PER_YEAR);
      });
      const excess = stock.map((gross) => Math.log(gross) - RATE);
      return besidePublished(PUBLISHED, {
        logPremium: mean(excess),
        logVolatility: standardDeviation(excess),
        sharpe: mean(excess) / standardDeviation(excess),
        priceRatio: Math.exp(mean(ratios)),
        priceRatioVolatility: standardDeviation(ratios),
      });
    },
  };
}
