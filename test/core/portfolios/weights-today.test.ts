import { expect, test } from 'vitest';
import { attributionByHolding } from '../../../src-main/core/portfolios/attribution';
import {
  correlationsOf,
  largestDrift,
  outsideBand,
  portfolioResult,
  sharesOfWhole,
  todaysMix,
} from '../../../src-main/core/portfolios/holdings';
import { sleevesOf } from '../../../src-main/core/portfolios/sleeves';
import { monthly, studyRun } from '../../support/data';
import { near } from '../../support/samples';

const mix = (weights, settings = {}, from = '2020-01') => ({
  name: 'P',
  type: 'portfolio',
  allocations: [{ from, weights }],
  ...settings,
});

function portfolioOf(returns, strategies, isDated = true) {
  const run = studyRun({ d: monthly(returns) }, strategies, returns.Cash ? { riskFree: 'd/Cash' } : {});
  return [run, portfolioResult(run, { strategy: strategies.at(-1).name, mix: 'P', isDated })];
}

// Of 100, 50 in A become 60 and 54; 30 in B stay 30 and become 45; 20 in cash become 20.2 and 20.604.
const TWO_MONTHS = { A: [0.2, -0.1], B: [0, 0.5], Cash: [0.01, 0.02] };
const WEIGHTS = { 'd/B': 0.3, 'd/A': 0.5 };

test('weights drift against the whole, its cash and the interest on it included', () => {
  const [run, portfolio] = portfolioOf(TWO_MONTHS, [mix(WEIGHTS, { feeBps: 100 })]);
  expect(sharesOfWhole(run, portfolio)).toEqual({
    holdings: [
      { name: 'A', weight: near(54 / 119.604, 12), target: 0.5 },
      { name: 'B', weight: near(45 / 119.604, 12), target: 0.3 },
    ],
    cash: near({ weight: 20.604 / 119.604, target: 0.2 }, 12),
  });
  expect([...largestDrift(portfolio, run.cash)]).toEqual(near([60 / 110.2 - 0.5, 45 / 119.604 - 0.3], 12));
});

test('a holding is outside its band on either side, and only once it has drifted', () => {
  const outside = (band, isDated = true) =>
    outsideBand(portfolioOf(TWO_MONTHS, [mix(WEIGHTS, { band, rebalanceMonths: 12 })], isDated)[1]).map(
      ({ name }) => name,
    );
  expect([0.04, 0.06, 0.08, undefined].map((band) => outside(band))).toEqual([['A', 'B'], ['B'], [], []]);
  expect(outside(0.04, false)).toEqual([]);
});

test("today's mix runs from its oldest holding's start, and is reset yearly only if it has no rule", () => {
  const returns = { A: [0.2, 0.1, 0], B: [NaN, 0.1, 0] };
  const todays = (settings) => todaysMix(portfolioOf(returns, [mix(WEIGHTS, settings, '2020-03')])[1]);
  expect(todays({}).allocations).toEqual([{ from: '2020-01', weights: near(WEIGHTS, 12) }]);
  expect([{}, { band: 0.05 }, { rebalanceMonths: 3 }].map((rule) => todays(rule).rebalanceMonths)).toEqual([
    12,
    undefined,
    3,
  ]);
});

test('a correlation is over the months that both holdings have, and needs twelve', () => {
  const correlationOver = (count) => {
    const A = Array.from({ length: 16 }, (_, month) => 0.05 * Math.sin(month * month));
    const B = A.map((value, month) => (month < 16 - count ? NaN : 0.01 - value / 2));
    const allocations = [
      { from: '2020-01', weights: { 'd/A': 1 } },
      { from: '2021-01', weights: WEIGHTS },
    ];
    const [, portfolio] = portfolioOf({ A, B }, [mix({}, { allocations })]);
    return correlationsOf(portfolio, portfolio.holdings);
  };
  expect(correlationOver(12).flat()).toEqual(near([1, -1, -1, 1], 12));
  expect(correlationOver(11).flat()).toEqual([near(1, 12), NaN, NaN, NaN]);
});

// Each two months running differ by 10 points, or by 20 for the last two, so the target asks for 50%, and then for 25%.
const SWINGS = { A: [0, 0.1, 0, 0.1, 0, 0.2], Cash: new Array(6).fill(0.01) };
const managed = (name, of, settings = {}) => ({
  name,
  type: 'managed',
  of,
  forecast: { type: 'rolling-months', months: 2 },
  power: 1,
  scale: { type: 'target', volatility: 0.5 * 0.1 * Math.sqrt(6) },
  ...settings,
});

test('under a target on the whole, the share that is held has drifted, and the share that is wanted is the next', () => {
  const strategies = [mix({ 'd/A': 1 }), managed('Whole', 'P')];
  const shares = (isDated) => sharesOfWhole(...portfolioOf(SWINGS, strategies, isDated)).holdings[0];
  expect(shares(true)).toMatchObject(near({ weight: 0.6 / (0.6 + 0.505), target: 0.25 }, 12));
  expect(shares(false)).toMatchObject(near({ weight: 0.25, target: 0.25 }, 12));
});

test("a sleeve's trades and costs are yearly rates of the months after its first", () => {
  const strategies = [managed('Sleeve', 'd/A', { costBps: 100 }), mix({ Sleeve: 0.4, 'd/Cash': 0.6 })];
  const [sleeve, ...others] = sleevesOf(...portfolioOf(SWINGS, strategies, false));
  // It trades back to half after a flat month, a month of 10% and a flat month. Only the second trade is over one point.
  const traded = 2 * (0.5 - 0.5 / 1.005) + (0.55 / 1.055 - 0.5);
  expect(others).toEqual([]);
  expect(sleeve).toMatchObject(
    near({ weight: 0.4, tradedYearly: 4 * traded, costYearly: 0.04 * traded, tradesYearly: 4 }, 12),
  );
  expect([...sleeve.unmanaged.total]).toEqual(near([0, 0.1, 0, 0.2], 12));
});

test("under a target on the whole, a holding contributes by the share that was held, and the verdict is before the client's fee", () => {
  const [run, portfolio] = portfolioOf(SWINGS, [mix({ 'd/A': 1 }), managed('Whole', 'P', { feeBps: 120 })]);
  const { parts, costs } = attributionByHolding(portfolio, run.cash);
  expect(parts).toMatchObject([{ name: 'A', meanWeight: near(0.5, 12) }]);
  expect(costs.riskShare).toBeCloseTo(0, 12);
  const [{ weight, alone }] = sleevesOf(run, portfolio);
  expect([weight, ...alone.result('Whole').total]).toEqual(near([1, 0.005, 0.055, 0.005, 0.105], 12));
});
