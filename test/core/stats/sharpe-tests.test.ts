// Each expected value comes from the call above it; see support/samples.ts.
import { expect, test } from 'vitest';
import { seededRandom } from '../../../src-main/core/stats/random';
import { deflatedSharpe, testSharpeDifference, welchTest } from '../../../src-main/core/stats/sharpe-tests';
import { near, regressionSample } from '../../support/samples';

const { a, y } = regressionSample();

test("Welch's test", () => {
  // scipy.stats.ttest_ind_from_stats(0.03, 0.01 * 51 ** 0.5, 51, 0.005, 0.02 * 51 ** 0.5, 51, equal_var=False)
  expect(welchTest([0.03, 0.01], [0.005, 0.02], 50)).toEqual(
    near({ t: 1.1180339887498947, pValue: 0.2671920488598287 }, 7),
  );
});

test('the deflated Sharpe ratio', () => {
  // Bailey and López de Prado's equation 2 for 10 trials, with scipy.stats.norm, skew and kurtosis (bias=False)
  expect(deflatedSharpe(y, 10)).toEqual(near(0.053275280239338495, 8));
});

test('the difference in Sharpe ratios, and its error', () => {
  // M = np.c_[Y, a, Y ** 2, a ** 2]; S = sm.stats.sandwich_covariance.S_hac_simple(M - M.mean(0), nlags=1)
  // sqrt(G @ S @ G / n / (n - 4) * 12), with G the gradient of Ledoit and Wolf (2008)
  expect(testSharpeDifference(y, a, 100, seededRandom(1))).toMatchObject(
    near({ difference: 0.15184497782385623, standardError: 0.258244488564063 }),
  );
});
