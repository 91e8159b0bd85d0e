// Each expected value comes from the call above it, where X = sm.add_constant(np.c_[a, b]); see support/samples.ts.
import { expect, test } from 'vitest';
import { bearPhases } from '../../src-main/core/stats/market-phases';
import { persistenceOf } from '../../src-main/core/stats/persistence';
import { seededRandom } from '../../src-main/core/stats/random';
import { regress, regressRobustly } from '../../src-main/core/stats/regression';
import { deflatedSharpe, testSharpeDifference, welchTest } from '../../src-main/core/stats/sharpe-tests';
import { styleWeights } from '../../src-main/core/stats/style';
import { fitVectorModel, responsesOf } from '../../src-main/core/stats/vector-autoregression';
import { walkForward } from '../../src-main/views/evidence/sweep';
import { density, manipulationProof } from '../../src-main/views/evidence/tails';
import { judge } from '../../src-main/views/evidence/verdict';
import { problem } from '../support/data';
import { garchReturns, near, noise, regressionSample } from '../support/samples';

const { a, b, y } = regressionSample();
const lists = (...arrays) => arrays.map((values) => [...values]);

test('least squares, with HC1 and Newey–West errors', () => {
  // sm.OLS(Y, X).fit(cov_type='HC1'); .fit(cov_type='HAC', cov_kwds={'maxlags': 4, 'use_correction': True})
  const { coefficients, errors, rSquared } = regress(y, [a, b]);
  expect(lists(coefficients, errors(), errors(4), [rSquared])).toEqual(
    near([
      [0.001463330602167965, 0.4957891906819549, -0.3620407586268222],
      [0.0021190985565559934, 0.09389859189345069, 0.07573272107106464],
      [0.0021497675920486483, 0.09878208084982146, 0.0675927577008176],
      [0.543429578822798],
    ]),
  );
});

test('robust regression', () => {
  // sm.RLM(Y, X, M=sm.robust.norms.TukeyBiweight(4.685)).fit(tol=1e-14, conv='coefs', maxiter=500)
  const { coefficients, errors } = regressRobustly(y, [a, b]);
  expect(lists(coefficients, errors)).toEqual(
    near(
      [
        [0.001529030518584178, 0.5884908171511039, -0.280881769014754],
        [0.000912178511026559, 0.022770981247384896, 0.032075430835924304],
      ],
      9,
    ),
  );
});

test('too few observations and collinear factors get a message, not a number', () => {
  expect(problem(() => regress(y.subarray(0, 8), [a.subarray(0, 8)])).message).toContain('too few');
  expect(problem(() => regress(y, [a, b, a.map((value, row) => value - 2 * b[row])])).message).toContain('collinear');
});

test('impulse responses', () => {
  // statsmodels.tsa.api.VAR(np.c_[np.cumsum(a) * 0.1 + b, Y]).fit(2).irf(3).orth_irfs[:, :, 0].T
  let level = 0;
  const first = a.map((value, row) => (level += value) * 0.1 + b[row]);
  expect(lists(...responsesOf(fitVectorModel([first, y]), 3))).toEqual(
    near([
      [0.030233325259168123, 0.003333373288995596, 0.008496728182492023, 0.002423130417496018],
      [-0.01109655486881688, 0.0009890558643718698, -0.0010767997517738843, -0.000126465676385815],
    ]),
  );
});

test('persistence, in and out of sample', () => {
  // z = abs(garch(200, 4)) * 100; p, q = z[:-1], z[1:]; sm.OLS(q, add_constant(p)).fit(cov_type='HC1')
  // 1 − Σ(q[t] − polyval(polyfit(p[:t], q[:t], 1), p[t]))² ÷ Σ(q[t] − q[:t].mean())², for t from 67
  expect(persistenceOf(garchReturns(200, 4).map((value) => Math.abs(value) * 100))).toEqual(
    near({
      slope: 0.04251698832199396,
      error: 0.06507649685398896,
      rSquared: 0.0019792544177589244,
      outOfSample: -0.01300092842760936,
    }),
  );
});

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

test('densities and the manipulation-proof measure', () => {
  // scipy.stats.gaussian_kde(Y)([0, 0.02]) / 100; 12 / -2 * np.log((((1 + Y) / 1.001) ** -2).mean())
  expect(density(y, [0, 0.02]).map((point) => point.y)).toEqual(near([0.13099807182335518, 0.14150559654445755]));
  expect(
    manipulationProof(
      y,
      y.map(() => 0.001),
    ),
  ).toEqual(near(-0.03299302805391307));
});

test('style weights', () => {
  // scipy.optimize.minimize(var(Y - np.c_[a, b, 0.02 * noise(120, 9)] @ w), w ≥ 0, Σw = 1, method='SLSQP')
  expect([...styleWeights(y, [a, b, noise(120, 9).map((value) => 0.02 * value)])]).toEqual(
    near([0.57490183, 0, 0.42509817], 6),
  );
});

test('a bear market runs from a peak to a trough, and a short dip is none', () => {
  const moves = [
    [20, 0.02],
    [2, -0.03],
    [20, 0.02],
    [15, -0.03],
    [20, 0.02],
  ].flatMap(([count, move]) => new Array(count).fill(move));
  let level = 1;
  const isBear = bearPhases(Float64Array.from(moves, (move) => (level *= 1 + move)));
  expect([isBear.indexOf(true), isBear.lastIndexOf(true), isBear.filter(Boolean).length]).toEqual([42, 56, 15]);
});

test('a walk-forward choice knows only the past', () => {
  const steady = (early, late) =>
    Float64Array.from({ length: 48 }, (_, month) => (month < 36 ? early : late) + 0.001 * (month % 2));
  const [faded, improved] = [steady(0.01, -0.02), steady(0.001, 0.05)];
  expect(walkForward([improved, faded], 36)).toEqual(faded.subarray(36));
});

test.for([
  ['calm', (seed) => noise(240, seed)],
  ['clustered', (seed) => garchReturns(240, seed).map((value) => value * 100)],
])('with no effect, the test rejects about 5%% of the time and the verdict seldom claims one: %s', ([, draw]) => {
  const random = seededRandom(7);
  const seed = () => 1 + Math.floor(random.uniform() * 2e9);
  const outcomes = Array.from({ length: 800 }, () => {
    const common = draw(seed());
    const [own, base] = [0, 1].map(() =>
      noise(240, seed()).map((value, month) => 0.006 + 0.035 * common[month] + 0.02 * value),
    );
    return judge(own, base, 5, 399, random);
  });
  const share = (isSo) => outcomes.filter(isSo).length / outcomes.length;
  expect(share(({ pValue }) => pValue < 0.05)).toSatisfy((rate) => rate > 0.03 && rate < 0.07);
  expect(share(({ verdict }) => verdict === 'Evidence')).toBeLessThan(0.015);
});

test('a large effect is found, either way round, unless the history is short', () => {
  const base = noise(360, 11).map((value) => 0.004 + 0.04 * value);
  const better = noise(360, 12).map((value, month) => base[month] + 0.006 + 0.01 * value);
  const verdictOf = (own, other) => judge(own, other, 5, 999, seededRandom(1)).verdict;
  expect([
    verdictOf(better, base),
    verdictOf(base, better),
    verdictOf(better.subarray(0, 48), base.subarray(0, 48)),
  ]).toEqual(['Evidence', 'Worse than its base', 'Too short to judge']);
});
