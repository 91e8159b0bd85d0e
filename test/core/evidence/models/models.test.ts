// Each model against the checkpoints of an independent solution in NumPy, and against its published moments.
import { expect, test } from 'vitest';
import { disasterPrices } from '../../../../src-main/core/evidence/models/disasters';
import { interpolate } from '../../../../src-main/core/evidence/models/economy';
import { habitPrices } from '../../../../src-main/core/evidence/models/habit';
import { simulateModel } from '../../../../src-main/core/evidence/models/histories';
import { intermediaryPrices } from '../../../../src-main/core/evidence/models/intermediaries';
import { longRunRiskPrices } from '../../../../src-main/core/evidence/models/long-run-risk';
import { Shocks } from '../../../../src-main/core/evidence/models/shocks';
import { excessKurtosis, mean, standardDeviation } from '../../../../src-main/core/stats/basics/moments';
import { median, quantiles } from '../../../../src-main/core/stats/basics/quantile';

const expectWithin = (found, expected, tolerance, label) =>
  expect(Math.abs(found - expected), `${label ?? ''} ${found} against ${expected}`).toBeLessThan(tolerance);

test('shocks are standard normal, far into the tails', () => {
  const shocks = new Shocks(1);
  const draws = new Float64Array(400_000).map(() => shocks.normal());
  expectWithin(mean(draws), 0, 0.005);
  expectWithin(standardDeviation(draws), 1, 0.004);
  expectWithin(excessKurtosis(draws), 0, 0.03);
  // scipy.stats.norm.ppf([0.0002, 0.025, 0.75, 0.9998])
  const [found, expected] = [quantiles(draws, [0.0002, 0.025, 0.75, 0.9998]), [-3.5401, -1.96, 0.6745, 3.5401]];
  [0.1, 0.015, 0.008, 0.1].forEach((tolerance, place) => expectWithin(found[place], expected[place], tolerance));
});

test('habits: price over a year of payouts, at the lowest, the steady and the highest surplus', () => {
  const ratios = habitPrices().map((price) => Math.exp(price) / 12);
  [6.376, 17.9, 24.902].forEach((expected, place) => expectWithin(ratios[[0, 7, 16][place]], expected, 0.02));
});

test.for([
  [2004, [6.241755, 14.55486, -470.274, 5.488397, 93.21784, -2397.803]],
  [2012, [6.661221, 12.70035, -2036.452, 5.635295, 64.39978, -5170.497]],
])('long-run risk, %i: the prices of wealth and of the stock', ([year, expected]) => {
  const { wealth, stock } = longRunRiskPrices(year);
  [wealth, stock]
    .flatMap(({ centre, onGrowth, onVariance }) => [centre, onGrowth, onVariance])
    .forEach((found, place) => expectWithin(found / expected[place], 1, 1e-5));
});

test('disasters: price over dividends with no chance of one, and with the mean chance', () => {
  const prices = disasterPrices();
  expectWithin(prices[0], 86.89, 0.05);
  expectWithin(interpolate(prices, 35.5), 54.3, 0.05);
});

test("intermediaries: price over dividends at both ends, as in the authors' saved solution", () => {
  const prices = intermediaryPrices();
  expectWithin(prices[0], 91.841, 0.02);
  expectWithin(prices[2000], 71, 1e-9);
});

// The medians are of 1,000 histories in NumPy. The tolerances allow for the 60 that are run here.
test.for([
  ['habits', { alpha: -0.0065, slope: 3.44 }, { alpha: 0.006, slope: 0.5 }],
  ['disasters', { alpha: -0.0055, slope: 0.1 }, { alpha: 0.006, slope: 0.3 }],
  ['long-run-risk-2004', { alpha: -0.0005, slope: 0.69 }, { alpha: 0.003, slope: 0.8 }],
  ['long-run-risk-2012', { alpha: -0.0022, slope: 1.1 }, { alpha: 0.005, slope: 0.6 }],
  ['intermediaries', { alpha: 0.0002, slope: -0.15 }, { alpha: 0.0015, slope: 1.7 }],
])('%s has its published moments, and gives no alpha like that of the US market', ([name, medians, tolerances]) => {
  const { histories, moments } = simulateModel(name, 60, 1, () => {});
  for (const [figure, expected] of Object.entries(medians))
    expectWithin(median(histories.map((history) => history[figure])), expected, tolerances[figure], figure);
  expect(histories.filter(({ alpha, appraisal }) => alpha >= 0.0486 || appraisal >= 0.33)).toEqual([]);
  for (const { name: moment, published, found } of moments)
    expectWithin(found, published, Math.max(0.001, 0.08 * published), moment);
});

test('a seed gives the same histories, and progress only rises', () => {
  const shares = [];
  const [first, again, other] = [1, 1, 2].map((seed, turn) =>
    simulateModel('long-run-risk-2004', 3, seed, (share) => turn === 0 && shares.push(share)),
  );
  expect(again).toEqual(first);
  expect(other.histories).not.toEqual(first.histories);
  expect(shares).toEqual([0, 1 / 3, 2 / 3]);
});
