import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { falseDiscoveryRates } from '../../../src-main/core/stats/inference/false-discoveries';
import { seededRandom } from '../../../src-main/core/stats/basics/random';
import { fundStatistics } from '../../../src-main/core/funds/fund-statistics';
import { testAlphas } from '../../../src-main/core/funds/luck';
import { monthly } from '../../support/data';
import { near } from '../../support/samples';
import { flat, namesOf, ranked } from '../../support/universes';

const months = [...Array(60).keys()];
const market = months.map((t) => 0.005 + 0.04 * Math.sin(t * t));
const fund = (k) =>
  months.map(
    (t) =>
      0.002 * k -
      0.004 +
      market[t] * (0.8 + 0.1 * k) +
      0.01 * Math.sin(t * t * (k + 2) + k) +
      0.008 * Math.sin(t / 4 + k) * (k % 2),
  );

function groupOf(funds) {
  const datasets = { d: monthly(funds), other: monthly({ Market: market, RF: flat(60, 0.001) }) };
  return ranked(datasets, [{ members: [{ dataset: 'd' }], benchmark: 'other/Market', riskFree: 'other/RF' }]).groups[0];
}
const group = groupOf({ ...Object.fromEntries([0, 1, 2, 3, 4, 5].map((k) => [`F${k}`, fund(k)])), Tracker: market });

test("alphas agree with statsmodels, and the benchmark's copy is not tested", () => {
  const tests = testAlphas(group, group.ranking);
  expect(namesOf(tests)).not.toContain('Tracker');
  // m = sm.OLS(y - .001, sm.add_constant(market - .001)); a = m.fit(cov_type='HC1')
  // b = m.fit(cov_type='HAC', cov_kwds={'maxlags': 3, 'use_correction': True}); a.params[0] / max(a.bse[0], b.bse[0])
  expect(tests.map(({ tStatistic }) => tStatistic)).toEqual(
    near(
      [
        -4.127823794474049, -0.6687579312667615, 0.7589938996119204, 1.0430591095627781, 5.426817675870389,
        3.045712140722564,
      ],
      8,
    ),
  );
  // multipletests(2 * stats.t.sf(abs(t), 58), method='fdr_bh')[1]
  expect(tests.map(({ adjusted }) => adjusted)).toEqual(
    near(
      [
        0.00035609523189233336, 0.5063030220879963, 0.5063030220879963, 0.4518736388531188, 7.045247669376623e-6,
        0.006978044503803473,
      ],
      7,
    ),
  );
});

test('the risk-adjusted return agrees with SciPy', () => {
  // stats.pmean((1 + F0) / 1.001, -2) ** 12 - 1
  expect(fundStatistics(group, group.ranking)[0].riskAdjustedReturn).toEqual(near(-0.031401194739475335));
});

test('tied p-values are adjusted as by statsmodels, and none falls', async () => {
  // multipletests([.01, .04, .03, .005, .5, .04], method='fdr_bh')[1]
  expect(falseDiscoveryRates([0.01, 0.04, 0.03, 0.005, 0.5, 0.04])).toEqual(
    near([0.03, 0.048, 0.048, 0.03, 0.5, 0.048]),
  );
  await fc.assert(
    fc.property(fc.array(fc.double({ min: 0, max: 1, noNaN: true })), (all) =>
      falseDiscoveryRates(all).every((each, place) => each >= all[place] - 1e-15 && each <= 1),
    ),
    { seed: 1 },
  );
});

test('of 300 funds with no skill, some pass alone and none stands', () => {
  const random = seededRandom(3);
  const lucky = groupOf(
    Object.fromEntries(
      Array.from({ length: 300 }, (_, k) => [`F${k}`, market.map((move) => move + 0.01 * random.normal())]),
    ),
  );
  const tests = testAlphas(lucky, lucky.ranking);
  expect(tests.filter(({ pValue }) => pValue < 0.05).length).toBeGreaterThan(5);
  expect(tests.filter(({ adjusted }) => adjusted < 0.05)).toEqual([]);
});
