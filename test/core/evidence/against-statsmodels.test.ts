// In the recorded calls, on weekdays of 2000 to 2014 with t = 0, 1, 2… and level = exp(0.6 sin(t ÷ 90)):
//   M = 0.0004 + 0.008 level × noise(n, 31);  F = (0.8 + 0.5 sin(t ÷ 300)) M + 0.005 level × noise(n, 32).
// m and e are their monthly returns from February 2000, v is F's realized variance, w = 0.1 ÷ √v of the month before,
// and y = w e. rlm(y, X) is sm.RLM(y, sm.add_constant(X), M=TukeyBiweight()).fit(), and ols is sm.OLS with HC1.
import { expect, test } from 'vitest';
import { alphaGaps } from '../../../src-main/core/evidence/groundwork/alpha';
import { attributeToFactors } from '../../../src-main/core/evidence/sources-of-return/attribution';
import { holdForMatchedSpans, holdForMonths } from '../../../src-main/core/evidence/robustness/holding-periods';
import { traceVarianceShock } from '../../../src-main/core/evidence/risk-and-return/impulse-response';
import { measureLeverageDependence } from '../../../src-main/core/evidence/robustness/leverage';
import { monthlyVarianceOf } from '../../../src-main/core/evidence/groundwork/past-risk';
import { measurePriceOfRisk } from '../../../src-main/core/evidence/risk-and-return/price-of-risk';
import { compareRegimes } from '../../../src-main/core/evidence/robustness/regimes';
import { decomposeRisk } from '../../../src-main/core/evidence/sources-of-return/risk-decomposition';
import { regressOnBase } from '../../../src-main/core/evidence/sources-of-return/spanning';
import { measureTails } from '../../../src-main/core/evidence/robustness/tails';
import { separateTimingFromSmoothing } from '../../../src-main/core/evidence/sources-of-return/timing-or-smoothing';
import { bucketByPastVolatility } from '../../../src-main/core/evidence/risk-and-return/volatility-buckets';
import { robustPersistenceOf } from '../../../src-main/core/stats/inference/persistence';
import { datasetOf, weekdays } from '../../support/data';
import { managedOver, subjectOf } from '../../support/evidence';
import { near, noise } from '../../support/samples';

const days = weekdays('2000-01-03', '2014-12-31');
const levelAt = (t) => Math.exp(0.6 * Math.sin(t / 90));
const M = noise(days.length, 31).map((draw, t) => 0.0004 + 0.008 * levelAt(t) * draw);
const F = noise(days.length, 32).map((draw, t) => (0.8 + 0.5 * Math.sin(t / 300)) * M[t] + 0.005 * levelAt(t) * draw);
const subject = subjectOf(
  [managedOver('d/F', { scale: { type: 'target', volatility: 0.1 } })],
  { benchmark: 'd/M' },
  { d: datasetOf('daily', days, { M, F }) },
);
const withOptions = (options) => ({ ...subject, options });

test("equation 6, and Bakken and Horvei's form of it, over every starting month", () => {
  // For each start: B = the compounded blocks of 3 months; W = B × the first month's w; 4 × ols(W sd(B) ÷ sd(W), B).params[0]
  expect(holdForMonths(subject)[2]).toMatchObject(
    near({ count: 3, alpha: 0.0094209721799, lowestAlpha: 0.0037080291241, highestAlpha: 0.016586635365 }, 9),
  );
  // The same, with W = B ÷ √(the sum of squared deviations of the days of the 3 months before)
  expect(holdForMatchedSpans(subject)[3]).toMatchObject(near({ count: 3, unit: 'month', alpha: 0.0067125342826 }, 9));
});

test('each regime has its own intercept', () => {
  // ols(y, [e, e × recession, recession])
  expect(compareRegimes(subject).recessions).toMatchObject(
    near({ beta: 0.61485799169, change: -0.16656924594, changeError: 0.064406727801 }, 9),
  );
});

test('downside beta, and the statistics of days', () => {
  const { downsideBeta, base } = measureTails(subject);
  // low = e < e.mean() - e.std(); np.polyfit(e[low], y[low], 1)[0]
  expect(downsideBeta).toEqual(near(0.30264826415, 9));
  // F['2000-02':].agg(['mean', 'std', 'median', 'max', 'min', 'skew', 'kurt', 'count'])
  expect(Object.values(base.daily)).toEqual(
    near(
      [
        0.00021744049989, 0.010204318503, 0.0002301409105, 0.070743222883, -0.048875790676, 0.15885182538, 2.7149158717,
        3892,
      ],
      9,
    ),
  );
});

test('equation 11 is the appraisal ratio, squared', () => {
  // fit = ols(e ÷ v.shift(), e); 12 fit.params[0]² ÷ fit.scale; np.polyfit(v.shift() ÷ 12, e, 1)[0]
  expect(measurePriceOfRisk(withOptions({ draws: 1 }))).toMatchObject(
    near({ pricingError: 0.051920528316, alpha: 0.030806975891, tradeOff: { slope: 0.20977669877 } }, 9),
  );
});

test('the information ratio at equal risk', () => {
  // gap = y ÷ y.std() - e ÷ e.std(); √12 gap.mean() ÷ gap.std()
  expect(regressOnBase(subject).informationRatio).toEqual(near(0.17549537137, 9));
});

test('bisquare fits of volatility on its past, of returns on a factor, and of returns on its volatility', () => {
  const volatility = monthlyVarianceOf(subject.result.backtest.managed.base).values.subarray(1).map(Math.sqrt);
  // rlm(√v[1:], √v[:-1])
  expect(robustPersistenceOf(volatility)).toEqual(near({ slope: 0.84536306039, t: 23.050163047 }, 6));
  // rlm(y, m)
  expect(attributeToFactors(subject).fits[0].robust).toEqual(
    near({ alpha: -0.0054651600798, t: -0.25269543629, loadings: [{ beta: 0.45895708726, t: 11.055394823 }] }, 6),
  );
  // rlm(e, s) and e.corr(s), where s is M's monthly realized volatility in the month before
  expect(separateTimingFromSmoothing(subject).market.links[1]).toEqual(
    near({ slope: { value: -0.039761608166, error: 0.17625828246 }, correlation: -0.04770563573 }, 6),
  );
});

test('a VAR with three lags', () => {
  // VAR(np.c_[np.log(v), e]).fit(3).irf(48).orth_irfs
  const { variance, yearlyReturn } = traceVarianceShock(withOptions({ lags: 3, draws: 2 }));
  expect([variance[0].change, variance[5].change, yearlyReturn[0].change]).toEqual(
    near([0.43542144189, 0.2721349504, -0.020245758978], 9),
  );
});

test("β² and the market's variance by quarters, and the rolling correlation", () => {
  const { persistence, rollingCorrelations } = decomposeRisk(withOptions({ window: 3 }));
  // By quarters from February: x = (F.cov(M) ÷ M.var())², and x = 252 M.var(); ols(x[1:], x[:-1])
  expect(persistence.slice(3)).toMatchObject(
    near(
      [
        { intercept: 0.097062594455, interceptError: 0.047238709878, slope: 0.87460357515, error: 0.071261213079 },
        { intercept: 0.0073648151235, interceptError: 0.002094269956, slope: 0.66438266159, error: 0.085852971193 },
      ],
      9,
    ),
  );
  // F['2014-10':].corr(M), and from '2014-07'
  expect(rollingCorrelations.map(({ values }) => values.values.at(-1))).toEqual(
    near([0.83070516239, 0.78091399367], 9),
  );
});

test("Sharpe ratios by fifths of six months' volatility, for the base and the strategy", () => {
  // e and y, grouped by the rank of v.rolling(6).mean().shift()
  const { series, own } = bucketByPastVolatility(subject).byWindow;
  expect([series, own].map((buckets) => buckets.map(({ sharpe }) => sharpe))).toEqual(
    near(
      [
        [0.31181266311, 0.71418000574, 0.35962254134, 0.39153416666, 0.28965026037],
        [0.38278061659, 0.85315134755, 0.30021970372, 0.34787861632, 0.4000667746],
      ],
      9,
    ),
  );
});

test('the utility gain of an investor who would hold 90%, under each cap', () => {
  // scipy.optimize.minimize_scalar of -U(np.minimum(cap, c w) e) over c, against U(0.9 e)
  expect(measureLeverageDependence(subject).utilityCurve[8]).toEqual(
    near({ weight: 0.9, gains: [0.21098576328, 0.39824266604, 0.55494854426] }, 3),
  );
});

test("Welch's t between all pairs", () => {
  // scipy.stats.ttest_ind_from_stats(0.06, 0.15, 100, -0.02, 0.3, 100, equal_var=False)
  const fits = [
    { alpha: 0.06, error: 0.015 },
    { alpha: -0.02, error: 0.03 },
  ];
  expect(alphaGaps(fits)).toEqual(
    near(
      [
        [NaN, 2.385139176],
        [-2.385139176, NaN],
      ],
      8,
    ),
  );
});
