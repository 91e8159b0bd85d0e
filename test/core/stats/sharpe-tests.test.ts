// Each expected value comes from the call above it; see support/samples.ts.
import { expect, test } from 'vitest';
import {
  deflatedDifference,
  testSharpeDifference,
  welchTest,
} from '../../../src-main/core/stats/inference/sharpe-tests';
import { near, regressionSample } from '../../support/samples';

const { a, y } = regressionSample();

test("Welch's test", () => {
  // scipy.stats.ttest_ind_from_stats(0.03, 0.01 * 51 ** 0.5, 51, 0.005, 0.02 * 51 ** 0.5, 51, equal_var=False)
  expect(welchTest([0.03, 0.01], [0.005, 0.02], 50)).toEqual(
    near({ t: 1.1180339887498947, pValue: 0.2671920488598287 }, 7),
  );
});

// def pull(x): z = (x - x.mean()) / x.std(); return z - x.mean() / x.std() / 2 * (z * z - 1)
// u = pull(Y) - pull(a); r = acf(u, nlags=1)[1]; r = clip(r + (1 + 3 * r) / 120, 0, 0.95)
// se = sqrt((scipy.fft.dct(u[1:] - r * u[:-1], norm='ortho')[1:10] ** 2).mean() / 120 * 12) / (1 - r)
// p = 2 * scipy.stats.t.sf(abs(d / se), 9); and again with scipy.signal.lfilter([1], [1, -0.5], x) for both series
const smoothed = (values) => {
  let last = 0;
  return values.map((value) => (last = value + 0.5 * last));
};

test('the difference in Sharpe ratios, and its error', () => {
  expect(testSharpeDifference(y, a)).toEqual(
    near(
      { difference: 0.15184497782385606, standardError: 0.21982549830913742, degrees: 9, pValue: 0.5071435041608987 },
      8,
    ),
  );
  expect(testSharpeDifference(smoothed(y), smoothed(a))).toEqual(
    near(
      { difference: 0.2707274059159231, standardError: 0.4038614325718958, degrees: 9, pValue: 0.5194651911331227 },
      8,
    ),
  );
});

test('the deflated difference', () => {
  // scipy.stats.t.cdf(d / se - (1 - euler_gamma) * norm.ppf(1 - 1 / 10) - euler_gamma * norm.ppf(1 - 1 / (10 * e)), 9)
  expect(deflatedDifference(testSharpeDifference(y, a), 10)).toEqual(near(0.19988682955239695, 7));
});
