import { expect, test } from 'vitest';
import { simulateOutcomes } from '../../../src-main/core/portfolios/outcomes';
import { seededRandom } from '../../../src-main/core/stats/basics/random';
import { problem } from '../../support/data';

const steady = new Float64Array(48).fill(0.005);
const random = seededRandom(5);
const rough = Float64Array.from({ length: 120 }, () => 0.006 + 0.04 * random.normal());
const endOf = (...input) => simulateOutcomes(...input).ranges.at(-1);

test('steady returns give the annuity formula, in nominal and in real money', () => {
  const annuity = (rate) => 1000 * (1 + rate) ** 120 + (10 * ((1 + rate) ** 120 - 1)) / rate;
  expect(endOf(steady, 1000, { years: 10, monthlyFlow: 10 }).poor).toBeCloseTo(annuity(0.005), 8);
  const real = ((1.005 ** 12 - 0.01) / 1.02) ** (1 / 12) - 1;
  expect(endOf(steady, 1000, { years: 10, monthlyFlow: 10, inflation: 0.02, returnCut: 0.01 }).good).toBeCloseTo(
    annuity(real),
    8,
  );
});

test("a year's chance of a goal is the share of the history's runs of twelve months that reach it", () => {
  const runs = Array.from(rough, (_, start) =>
    [...rough, ...rough].slice(start, start + 12).reduce((wealth, value) => wealth * (1 + value), 100),
  );
  const { goalChance } = simulateOutcomes(rough, 100, { years: 1, goal: 105 }, 40_000);
  expect(Math.abs(goalChance - runs.filter((wealth) => wealth >= 105).length / runs.length)).toBeLessThan(0.01);
});

test('the seed decides the draws, and a lower return lowers every percentile', () => {
  const usual = endOf(rough, 100, { years: 20 });
  expect(endOf(rough, 100, { years: 20 })).toEqual(usual);
  expect(endOf(rough, 100, { years: 20, seed: 2 })).not.toEqual(usual);
  const lower = endOf(rough, 100, { years: 20, returnCut: 0.02 });
  for (const key of ['poor', 'low', 'middle', 'high', 'good']) expect(lower[key]).toBeLessThan(usual[key]);
});

test('money that has run out stays at nothing, and a short history is refused', () => {
  expect(simulateOutcomes(steady, 1000, { years: 5, monthlyFlow: -50 })).toMatchObject({ depletionChance: 1 });
  expect(problem(() => simulateOutcomes(steady.subarray(0, 20), 1, { years: 5 })).text).toMatch(
    /needs 36 months.*20.*proxy/,
  );
});

test('ending with just what was paid in is no loss, and ending at the goal reaches it', () => {
  const chances = (monthly, outlook) => simulateOutcomes(new Float64Array(36).fill(monthly), 1000, outlook, 10);
  const saving = { years: 2, monthlyFlow: 10, goal: 1240 };
  expect(chances(0, saving)).toMatchObject({ paidIn: 1240, lossChance: 0, goalChance: 1, depletionChance: 0 });
  expect(chances(-0.001, saving)).toMatchObject({ lossChance: 1, goalChance: 0, depletionChance: 0 });
  expect(chances(0.001, { years: 2 })).toMatchObject({ lossChance: 0, goalChance: NaN });
});

test('the ranges go by quarter for ten years, and by year beyond', () => {
  const stepOf = (years) => simulateOutcomes(steady, 1, { years }, 1).ranges[1].months;
  expect([stepOf(10), stepOf(11)]).toEqual([3, 12]);
});

test('a history that lost everything once loses everything on just the paths that draw that month', () => {
  const { depletionChance, assumedReturn } = simulateOutcomes(steady.with(7, -1), 1000, { years: 1 });
  expect(assumedReturn).toBe(-1);
  // Twelve of the 48 runs have it. Four standard errors of 2,000 paths are 0.039.
  expect(Math.abs(depletionChance - 12 / 48)).toBeLessThan(0.039);
});
