// Each expected value comes from the call above it, where X = sm.add_constant(np.c_[a, b]); see support/samples.ts.
import { expect, test } from 'vitest';
import { bearPhases } from '../../../src-main/core/stats/returns/market-phases';
import { persistenceOf } from '../../../src-main/core/stats/inference/persistence';
import { regress, regressRobustly } from '../../../src-main/core/stats/inference/regression';
import { styleWeights } from '../../../src-main/core/stats/weights/style';
import { fitVectorModel, responsesOf } from '../../../src-main/core/stats/inference/vector-autoregression';
import { problem } from '../../support/data';
import { garchReturns, near, noise, regressionSample } from '../../support/samples';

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
      intercept: 0.9440818376070546,
      interceptError: 0.08846659113117133,
      slope: 0.04251698832199396,
      error: 0.06507649685398896,
      rSquared: 0.0019792544177589244,
      outOfSample: -0.01300092842760936,
    }),
  );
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
