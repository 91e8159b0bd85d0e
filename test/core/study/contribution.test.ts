import { expect, test } from 'vitest';
import { contributionTo, contributionsOf } from '../../../src-main/core/study/contribution';
import { monthly, studyRun } from '../../support/data';
import { near } from '../../support/samples';

const measure = (total, row) => contributionTo(Float64Array.from(total))(Float64Array.from(row));

test('a month that earns nothing in all still counts what its parts earned', () => {
  expect(measure([0, 0.1], [0.02, 0]).contribution).toBeCloseTo(0.02 / (Math.log(1.1) / 0.1), 12);
});

test('after a total loss, each month counts by the wealth before it', () => {
  expect(measure([0.1, 0.2, -1], [0.05, 0.1, -0.4]).contribution).toBeCloseTo(0.05 + 1.1 * 0.1 - 1.32 * 0.4, 12);
});

test('returns that never vary have no shares of risk', () => {
  expect(measure([0.01, 0.01, 0.01], [0.02, 0, 0.01]).riskShare).toBeNull();
});

test('a portfolio has rows for its parts, its cash and its costs, and a part needs no returns until it is held', () => {
  const d = monthly({ A: [0.1, -0.05], B: [NaN, 0.2], Cash: [0.01, 0.02] });
  const allocations = [
    { from: '2020-01', weights: { 'd/A': 0.6 } },
    { from: '2020-02', weights: { 'd/A': 0.5, 'd/B': 0.3 } },
  ];
  const strategies = [
    { type: 'portfolio', allocations, feeBps: 120 },
    { type: 'hold', of: 'd/A' },
  ];
  const run = studyRun({ d }, strategies, { riskFree: 'd/Cash' });
  // The months earn 6.3% and 3.8%. Over two months, a row's share of risk is its change over theirs.
  const k = (value) => Math.log(1 + value) / value;
  const row = (first, second) => ({
    contribution: (first * k(0.063) + second * k(0.038)) / k(1.063 * 1.038 - 1),
    riskShare: (first - second) / 0.025,
  });
  const { parts, cash, costs } = contributionsOf(run.result('S1'), run.cash);
  expect(parts.map(({ name }) => name)).toEqual(['A', 'B']);
  expect([...parts, cash, costs]).toMatchObject(
    near([row(0.06, -0.025), row(0, 0.06), row(0.004, 0.004), row(-0.001, -0.001)], 10),
  );
  expect(contributionsOf(run.result('S2'), run.cash)).toBeNull();
});
