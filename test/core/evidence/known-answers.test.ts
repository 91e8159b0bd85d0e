// Each estimator, on data that is made so that its answer is known.
import { expect, test } from 'vitest';
import { isoMonth } from '../../../src-main/contract/basics/calendar';
import { attributeToFactors } from '../../../src-main/core/evidence/sources-of-return/attribution';
import { measureCommonVolatility } from '../../../src-main/core/evidence/risk-and-return/common-volatility';
import { examineDispersion } from '../../../src-main/core/evidence/sorts/dispersion';
import { sortTwice } from '../../../src-main/core/evidence/sorts/double-sort';
import { compareTradingIntervals } from '../../../src-main/core/evidence/robustness/horizon';
import { traceVarianceShock } from '../../../src-main/core/evidence/risk-and-return/impulse-response';
import { measureLeverageDependence } from '../../../src-main/core/evidence/robustness/leverage';
import { measureRiskPredictability } from '../../../src-main/core/evidence/risk-and-return/predictability';
import { measurePriceOfRisk } from '../../../src-main/core/evidence/risk-and-return/price-of-risk';
import { measureEveryGroup } from '../../../src-main/core/evidence/sorts/quantiles';
import { compareRegimes } from '../../../src-main/core/evidence/robustness/regimes';
import { decomposeRisk } from '../../../src-main/core/evidence/sources-of-return/risk-decomposition';
import { regressOnBase } from '../../../src-main/core/evidence/sources-of-return/spanning';
import { splitIntoPeriods } from '../../../src-main/core/evidence/robustness/subsamples';
import { sweepSettings } from '../../../src-main/core/evidence/robustness/sweep';
import { measureTails } from '../../../src-main/core/evidence/robustness/tails';
import { separateTimingFromSmoothing } from '../../../src-main/core/evidence/sources-of-return/timing-or-smoothing';
import { bucketByPastVolatility } from '../../../src-main/core/evidence/risk-and-return/volatility-buckets';
import { mean, standardDeviation } from '../../../src-main/core/stats/basics/moments';
import { range } from '../../../src-main/core/stats/basics/range';
import { monthly } from '../../support/data';
import { MOMENTUM, managedOver, subjectOf } from '../../support/evidence';
import { near, noise } from '../../support/samples';

const market = noise(240, 21).map((value) => 0.005 + 0.04 * value);
const size = noise(240, 22).map((value) => 0.02 * value);
const FUND = [{ type: 'hold', of: 'd/Fund' }];
const fundOf = (returnIn, settings = {}) =>
  subjectOf(
    FUND,
    { benchmark: 'd/Market', ...settings },
    { d: monthly({ Market: market, SMB: size, Fund: market.map(returnIn) }, 'returns', '1995-01') },
  );

test('spanning and attribution find the alpha and the loadings that were put in', () => {
  const subject = fundOf((value, month) => 0.002 + 0.7 * value + 0.3 * size[month], { factors: ['d/SMB'] });
  expect(regressOnBase(subject).fits[1]).toMatchObject({
    model: 'base-and-factors',
    ...near({ alpha: 0.024, beta: 0.7, rSquared: 1 }),
  });
  expect(
    attributeToFactors(subject)
      .fits.at(-1)
      .loadings.map(({ beta }) => beta),
  ).toEqual(near([0.7, 0.3]));
});

test('subsamples find an alpha that only the middle third had', () => {
  const { periods } = splitIntoPeriods(fundOf((value, month) => value + (month >= 80 && month < 160 ? 0.005 : 0)));
  expect(periods.map(({ alpha }) => alpha)).toEqual(near([0, 0.06, 0]));
});

test('regimes find a beta that halves in recessions', () => {
  const inRecession = (month) => (month >= 75 && month <= 82) || (month >= 156 && month <= 173);
  const { recessions } = compareRegimes(fundOf((value, month) => value * (inRecession(month) ? 0.5 : 1)));
  expect(recessions).toMatchObject(near({ beta: 1, change: -0.5, monthCounts: [214, 26] }));
});

test('tails find a beta that is lower in falls', () => {
  const centre = mean(market);
  const { downsideBeta, own, base } = measureTails(fundOf((value) => (value - centre) * (value < centre ? 0.4 : 1)));
  expect([downsideBeta, base.worstMonths[0].total]).toEqual(near([0.4, Math.min(...market)]));
  expect(own.worstMonths[0].month).toBe(base.worstMonths[0].month);
});

test('risk decomposition finds the share of variance that is specific', () => {
  const own = noise(240, 23);
  // Six months fit a slope to one of their five degrees of freedom, so four fifths of the specific half remain,
  // give or take the sampling error of forty windows.
  expect(decomposeRisk(fundOf((value, month) => value + 0.04 * own[month])).shares[2]).toSatisfy(
    (share) => Math.abs(share - 0.4) < 0.08,
  );
});

const managed = subjectOf([managedOver('d/A')], { factors: ['d/B', 'd/C'] });

test('volatility that persists shows in the buckets, the forecasts and the response to a shock', () => {
  const { buckets } = bucketByPastVolatility(managed);
  expect(buckets[4].volatility).toBeGreaterThan(1.3 * buckets[0].volatility);
  const { persistence, ranking } = measureRiskPredictability(managed);
  expect(persistence[2].slope).toSatisfy((slope) => slope > 0.4 && slope < 0.8);
  const [own, same] = ['own', 'last-month'].map((name) => ranking.find(({ forecast }) => forecast === name).qlike);
  expect(own).toEqual(near(same));
  const { variance, halfLife } = traceVarianceShock({ ...managed, options: { draws: 100 } });
  expect([variance[0].low > 0, halfLife < 6]).toEqual([true, true]);
});

test('assets that share one volatility have one component, and scaling steadies it', () => {
  expect(measureCommonVolatility(managed).share).toBeGreaterThan(0.8);
  const [own, base] = separateTimingFromSmoothing(managed).steadiness;
  expect(own.variation).toBeLessThan(base.variation);
});

test("the price of risk's alpha is that of the paper's own strategy", () => {
  const paper = subjectOf([managedOver('d/A', { power: 2, scale: { type: 'match-in-sample' } })]);
  expect(measurePriceOfRisk({ ...paper, options: { draws: 100 } }).alpha).toEqual(
    near(paper.result.versusBase.alpha, 8),
  );
});

test('caps, intervals and sweeps each reproduce the strategy as it is set', () => {
  const { sharpe } = managed.result.stats;
  expect(measureLeverageDependence(managed).byCap.at(-1).result.stats.sharpe).toEqual(near(sharpe));
  const { months, intervals } = compareTradingIntervals(managed);
  const shared = subjectOf([managedOver('d/A')], { from: isoMonth(months[0]), to: isoMonth(months.at(-1)) });
  expect(intervals.find(({ unit, count }) => unit === 'month' && count === 1).sharpe).toEqual(
    near(shared.result.stats.sharpe),
  );
  const swept = sweepSettings({ ...managed, options: { rows: 'power', columns: 'band' } });
  expect(swept.sharpeRatios[0][0]).toEqual(near(sharpe));
});

test('groups, grids and dispersion follow a universe whose assets earn in order', () => {
  const assets = range(0, 15).map((asset) => [
    `A${asset}`,
    noise(120, 100 + 7919 * asset).map((value) => 0.002 * asset + 0.0005 * value),
  ]);
  const sort = { ...MOMENTUM, signal: { type: 'momentum', months: 6, skip: 0 } };
  const subject = subjectOf([sort], {}, { d: monthly(Object.fromEntries(assets)) });
  expect(measureEveryGroup(subject).groups.map(({ meanReturn }) => meanReturn)).toEqual(
    near(
      [1.5, 5.5, 9.5, 13.5].map((asset) => 0.024 * asset),
      2,
    ),
  );
  expect(sortTwice(subject).medianDown).toEqual(near(0.024 * 8, 1));
  expect(examineDispersion(subject).average).toEqual(near(0.002 * standardDeviation(range(0, 15)), 3));
});
