// Each expected value comes from the NumPy, pandas, SciPy or statsmodels call above it.
import { expect, test } from 'vitest';
import { fitLine } from '../../../src-main/core/stats/basics/line-fit';
import { excessKurtosis, skewness, standardDeviation } from '../../../src-main/core/stats/basics/moments';
import { quantile } from '../../../src-main/core/stats/basics/quantile';
import { datasetOf, forecastFor, hold, monthly, weekdays } from '../../support/data';
import { X, Y, near } from '../../support/samples';

test('moments', () => {
  // x.std(ddof=1); scipy.stats.skew(x, bias=False); scipy.stats.kurtosis(x, bias=False)
  expect([standardDeviation(X), skewness(X), excessKurtosis(X)]).toEqual(
    near([0.027200840323153883, -0.6692335254749485, -0.057384888303702475]),
  );
});

test('quantiles', () => {
  // np.quantile(x, [0.05, 0.25, 0.5, 0.9])
  expect([0.05, 0.25, 0.5, 0.9].map((share) => quantile(X, share))).toEqual(near([-0.0394, -0.0115, 0.012, 0.0352]));
});

test('a line with robust errors', () => {
  // f = sm.OLS(y, sm.add_constant(x)).fit(cov_type='HC1'); f.params, f.bse[0], f.rsquared, f.mse_resid ** 0.5
  expect(fitLine(X, Y)).toEqual(
    near({
      intercept: 0.0038107815878900215,
      slope: 0.5268767377201113,
      interceptStdError: 0.0014155554159455915,
      rSquared: 0.8853813378914357,
      residualSd: 0.005351138265338825,
    }),
  );
});

test('performance', () => {
  // w = np.r_[1, np.cumprod(1 + x)]; (w / np.maximum.accumulate(w) - 1).min(); w[-1] ** (12 / 15) - 1
  // x.mean() / x.std(ddof=1) * 12 ** 0.5; x.mean() / (np.minimum(x, 0) ** 2).mean() ** 0.5 * 12 ** 0.5
  expect(hold(monthly({ A: X })).stats).toMatchObject(
    near({ maxDrawdown: -0.052, cagr: 0.06743297741850585, sharpe: 0.7386459068581221, sortino: 1.1485711498529418 }),
  );
});

// d = pd.bdate_range('2020-01-01', '2020-04-30'); r = pd.Series(0.01 * np.sin(np.arange(len(d)) ** 2), d)
const days = weekdays('2020-01-01', '2020-04-30');
const daily = datasetOf('daily', days, { A: days.map((_, index) => 0.01 * Math.sin(index ** 2)) });

test.for([
  // 12 * ((r['2020-03'] - r['2020-03'].mean()) ** 2).sum()
  [{ type: 'realized-month' }, daily, '2020-04', 0.012836590822511183],
  // 252 * (r ** 2).rolling(40).mean()['2020-03-31']
  [{ type: 'rolling', days: 40 }, daily, '2020-04', 0.012026244682368716],
  // s = (r ** 2)[20:]; s.iloc[0] = (r ** 2)[:21].mean(); 252 * s.ewm(alpha=0.06, adjust=False).mean()['2020-03-31']
  [{ type: 'ewma', lambda: 0.94 }, daily, '2020-04', 0.01221487042794713],
  // 12 * pd.Series(x).rolling(6).var().iloc[-1]
  [{ type: 'rolling-months', months: 6 }, monthly({ A: X }), '2021-04', 0.0063108],
])('the forecast %j', ([forecast, dataset, month, expected]) => {
  expect(forecastFor(dataset, forecast, month)).toEqual(near(expected));
});
