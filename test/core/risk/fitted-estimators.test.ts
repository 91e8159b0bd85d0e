// Each expected value comes from the call above it. `noise` and `garch` are defined in support/samples.ts.
import { expect, test } from 'vitest';
import { figarchModel } from '../../../src-main/core/risk/figarch';
import { garchModel } from '../../../src-main/core/risk/garch';
import {
  cappedWeights,
  cappedWeightsFrom,
  singleFactorWeights,
} from '../../../src-main/core/stats/weights/least-variance';
import { minimise } from '../../../src-main/core/stats/basics/minimise';
import { ReturnWindow } from '../../../src-main/core/stats/basics/return-window';
import { shrunkCovariances } from '../../../src-main/core/stats/weights/shrunk-covariance';
import { datasetOf, forecastFor, monthly, run, weekdays } from '../../support/data';
import { garchReturns, near, noise } from '../../support/samples';

// d = pd.bdate_range('2015-01-01', '2019-12-31'); R = DataFrame({A, B, C: garch(len(d), 1, 2, 3)}, d); r = R.A
// rv(r) is 12 × each month's sum of squared deviations; v = np.log(rv(r)); M holds R's compounded months.
const days = weekdays('2015-01-01', '2019-12-31');
const d = datasetOf(
  'daily',
  days,
  Object.fromEntries(['A', 'B', 'C'].map((name, index) => [name, garchReturns(days.length, index + 1)])),
);
const ALL = ['d/A', 'd/B', 'd/C'];

test.for([
  // X = add_constant([v, v.shift(1)]); f = sm.OLS(v, X.shift(1), missing='drop').fit(); exp(X.iloc[-1] @ f.params + f.mse_resid / 2)
  [{ type: 'ar', lags: 2 }, 0.023788776862536352],
  // The same, with X = add_constant([log(252 * (r ** 2).rolling(k).mean()) at month ends for k in (5, 21, 63)])
  [{ type: 'har' }, 0.02212689487209337],
  // V = R.apply(rv); pc = V @ np.linalg.eigh(V.cov())[1][:, -1]; pc.iloc[-1] * V.A.mean() / pc.mean()
  [{ type: 'principal-component', of: ALL }, 0.010229344695313067],
  // 504 * (r.clip(upper=0) ** 2).tail(63).mean()
  [{ type: 'downside', days: 63 }, 0.018717749914958445],
  // s = M.std(axis=1).tail(36).values; 12 * np.polyval(np.polyfit(s[:-1], s[1:], 1), s[-1]) ** 2
  [{ type: 'dispersion', universe: 'd', months: 36 }, 0.015543452004312364],
])('the forecast %j', ([forecast, expected]) => {
  expect(forecastFor(d, forecast, '2020-01')).toEqual(near(expected));
});

test('an imported forecast is the last value of the month before, until that goes stale', () => {
  const vix = monthly({ VIX: [20, 30] }, 'levels', '2016-01');
  const forecast = { type: 'imported', series: 'vix/VIX', unit: 'volatility-percent' };
  expect(['2016-02', '2016-03', '2016-04'].map((month) => forecastFor(d, forecast, month, { vix }))).toEqual(
    near([0.04, 0.09, NaN]),
  );
});

test('GARCH(1,1)', () => {
  // R: f = fGarch::garchFit(~garch(1, 1), 100 * garch(3000, 1), include.mean = FALSE)
  // coef(f); mean(predict(f, n.ahead = 21)$standardDeviation ^ 2)
  const model = garchModel(garchReturns(3000, 1));
  const fit = model.fit(0, 3000, null);
  expect([fit.omega * 1e4, fit.alpha, fit.beta, model.forecast(fit, 3000, 21) * 1e4]).toEqual(
    near([0.015578984, 0.056649935, 0.927733961, 0.79800232], 4),
  );
});

test.for([
  [0.3, 0.15],
  [0.6, 0.45],
])('FIGARCH recovers d = %f and beta = %f from simulated data', ([memory, beta]) => {
  // Simulated from the model's ARCH(∞) weights, as in Baillie, Bollerslev and Mikkelsen, which the fit does not use.
  const [omega, weights] = [3e-6, [memory - beta]];
  for (let lag = 2, delta = memory; lag <= 1000; lag++)
    weights.push(beta * weights.at(-1) + (delta *= (lag - 1 - memory) / lag));
  const squares = new Array(1000).fill(5e-5);
  const returns = noise(22_000, 5).map((draw) => {
    let variance = omega / (1 - beta);
    for (let lag = 0; lag < 1000; lag++) variance += weights[lag] * squares[squares.length - 1 - lag];
    squares.push(variance * draw ** 2);
    return Math.sqrt(variance) * draw;
  });
  const model = figarchModel(returns.subarray(2000), 252);
  const fit = model.fit(0, 20_000, null);
  expect([fit.d, fit.beta]).toEqual(near([memory, beta], 1));
  expect(fit.omega / omega).toEqual(near(1, 0));
  const next = weights.reduce((total, weight, lag) => total + weight * squares.at(-1 - lag), omega / (1 - beta));
  expect(model.forecast({ omega, beta, d: memory }, 20_000, 1) / next).toEqual(near(1, 3));
});

test('a fit that fails to converge says so, and the run goes on', () => {
  expect(minimise(([x]) => -x, [0], { mostSteps: 50 }).hasConverged).toBe(false);
  const asleep = datasetOf('daily', days, { A: garchReturns(days.length, 1).fill(0, 0, 400) });
  const strategy = {
    type: 'managed',
    of: 'd/A',
    forecast: { type: 'garch', minMonths: 12 },
    power: 1,
    scale: { type: 'target', volatility: 0.1 },
    maxExposure: 1,
  };
  expect(run({ d: asleep }, [strategy]).notes.join()).toMatch(/failed to converge \d times? \(Dec 2015/);
});

test.for([
  // w = np.linalg.solve(M.cov(), M.mean()); w / abs(w).sum()
  ['max-sharpe-in-sample', [-0.1043502415174343, -0.6037039625248601, -0.29194579595770564]],
  ['max-sharpe-expanding', [-0.1043502415174343, -0.6037039625248601, -0.29194579595770564]],
  // w = 1 / M.tail(36).std(); w / w.sum()
  ['risk-parity', [0.33363806403727675, 0.42772930697776307, 0.2386326289849601]],
])('the weights %s', ([weights, expected]) => {
  expect(Object.values(run({ d }, [{ type: 'blend', of: ALL, weights, months: 36 }]).next.weights)).toEqual(
    near(expected),
  );
});

// Z = np.column_stack([0.01 * ((0.4 + 0.25 * i) * noise(60, 99) + (0.5 + 0.1 * (i % 3)) * noise(60, i + 1)) for i in range(6)])
const common = noise(60, 99);
const Z = Array.from({ length: 6 }, (_, i) =>
  noise(60, i + 1).map((own, row) => 0.01 * ((0.4 + 0.25 * i) * common[row] + (0.5 + 0.1 * (i % 3)) * own)),
);

function shrunkCovarianceOfZ() {
  const window = new ReturnWindow((asset) => Z[asset], 6, 60);
  window.rows = [0, 60];
  for (const asset of Z.keys()) window.load(asset);
  return shrunkCovariances(window)([...Z.keys()]);
}

test('the shrunk covariance', () => {
  // C = sklearn.covariance.ledoit_wolf(Z)[0]
  const { between } = shrunkCovarianceOfZ();
  expect([between(0, 0), between(0, 1), between(5, 5)]).toEqual(
    near([6.240091540251885e-5, 3.338101760231437e-5, 0.000339566711780275], 15),
  );
});

// R: quadprog::solve.QP(0.03 * b %o% b + diag(s), rep(0, 6), cbind(1, diag(6)), c(1, rep(0, 6)), meq = 1)$solution
const [b, s] = [
  [0.5, 0.7, 0.9, 1.1, 1.6, -0.1],
  [0.04, 0.02, 0.03, 0.05, 0.02, 0.09],
];
const LEAST_VARIANCE = [0.2581604945404, 0.3628459183084, 0.139580565024, 0.0223583107054, 0, 0.2170547114218];

test('least variance by the closed form, whichever way up the factor is', () => {
  for (const sign of [1, -1])
    expect(
      singleFactorWeights(
        b.map((beta) => sign * beta),
        s,
        0.03,
      ),
    ).toEqual(near(LEAST_VARIANCE));
});

test('least variance by search', () => {
  const covariance = b.map((_, i) => Float64Array.from(b, (beta, j) => 0.03 * b[i] * beta + (i === j ? s[i] : 0)));
  expect([...cappedWeights(covariance, 1)]).toEqual(near(LEAST_VARIANCE, 8));
  // R: solve.QP(C, rep(0, 6), cbind(1, diag(6), -diag(6)), c(1, rep(0, 6), rep(-0.4, 6)), meq = 1)$solution
  expect([...cappedWeightsFrom(new Float64Array(6), shrunkCovarianceOfZ(), 0.4)]).toEqual(
    near([0.4, 0.4, 0.2, 0, 0, 0], 8),
  );
});
