import { expect, test } from 'vitest';
import { parseIsoDay } from '../../../src-main/contract/basics/calendar';
import { attributionByGroup, attributionByHolding } from '../../../src-main/core/portfolios/attribution';
import { yearlyCosts } from '../../../src-main/core/portfolios/costs';
import { factsAbout } from '../../../src-main/core/portfolios/facts';
import { largestDrift, portfolioResult, realPositions } from '../../../src-main/core/portfolios/holdings';
import { stressOf } from '../../../src-main/core/portfolios/stress';
import { switchBetween } from '../../../src-main/core/portfolios/switch';
import { sum } from '../../../src-main/core/stats/basics/moments';
import { datasetOf, monthly, simulatedDaily, studyRun, weekdays } from '../../support/data';

const d = monthly({
  A: [0.04, -0.08, -0.13, 0.12, 0.05, 0.02, 0.06, 0.07],
  B: [0.02, 0.015, -0.01, 0.02, 0.005, 0.006, 0.014, -0.008],
  C: [-0.02, -0.05, 0.09, 0.03, -0.04, 0.01, 0.1, -0.03],
});
const WEIGHTS = { 'd/A': 0.5, 'd/B': 0.3, 'd/C': 0.2 };
const mix = (weights, rules = {}, from = '2020-01') => ({
  type: 'portfolio',
  allocations: [{ from, weights }],
  ...rules,
});
const held = (run, name = 'S1', isDated = true) => portfolioResult(run, { strategy: name, mix: name, isDated });
const close = (values) => values.map((value) => expect.closeTo(value, 10));
const byName = (rows, key) => rows.toSorted((a, b) => a.name.localeCompare(b.name)).map((row) => row[key]);

// R's PerformanceAnalytics 2.0.8:
//   p <- Return.portfolio(R, weights = c(.5, .3, .2), rebalance_on = NA or "quarters", verbose = TRUE)
//   c <- coredata(p$contribution); r <- as.numeric(p$returns); t <- prod(1 + r) - 1
test.each([
  {
    rules: {},
    // last(p$EOP.Weight)
    weights: [0.5140796177279, 0.2895738430982, 0.196346539174],
    // apply(abs(sweep(coredata(p$EOP.Weight), 2, c(.5, .3, .2))), 1, max)
    drift: [
      0.00880626223092, 0.018491781088813, 0.050846646431053, 0.028582953059836, 0.013525396017904, 0.01117013192056,
      0.007656954076807, 0.014079617727873,
    ],
    // colSums(c * log1p(r) / r) / (log1p(t) / t)
    contributions: [0.06363845768288, 0.01995714054731, 0.01788581923618],
    // cov(c, r) / var(r)
    riskShares: [0.91765154096563, 0.04115603952159, 0.04119241951278],
  },
  {
    rules: { rebalanceMonths: 3 },
    weights: [0.5239929836129, 0.2788282071771, 0.19717880921],
    drift: [
      0.00880626223092, 0.01849178108881, 0.05084664643105, 0.02238805970149, 0.03782619433087, 0.04087358876282,
      0.01143995446784, 0.02399298361291,
    ],
    contributions: [0.07504597222076, 0.01894866139091, 0.0180742146816],
    riskShares: [0.92649336861713, 0.03694648057413, 0.03656015080875],
  },
])(
  'drift and contribution agree with PerformanceAnalytics: $rules',
  ({ rules, weights, drift, contributions, riskShares }) => {
    const run = studyRun({ d }, [mix(WEIGHTS, rules)]);
    const portfolio = held(run);
    const { parts } = attributionByHolding(portfolio, run.cash);
    expect(byName(portfolio.holdings, 'weight')).toEqual(close(weights));
    expect([...largestDrift(portfolio, run.cash)]).toEqual(close(drift));
    expect(byName(parts, 'contribution')).toEqual(close(contributions));
    expect(byName(parts, 'riskShare')).toEqual(close(riskShares));
  },
);

test('at fixed weights, shares of risk are the components of volatility', () => {
  const run = studyRun({ d }, [mix(WEIGHTS, { rebalanceMonths: 1 })]);
  // StdDev(R, weights = c(.5, .3, .2), portfolio_method = "component")$pct_contrib_StdDev
  expect(byName(attributionByHolding(held(run), run.cash).parts, 'riskShare')).toEqual(
    close([0.92860664483036, 0.03625152807458, 0.03514182709506]),
  );
});

test("today's weights do not drift, and an allocation dated after the data is planned, not held", () => {
  expect(byName(held(studyRun({ d }, [mix(WEIGHTS)]), 'S1', false).holdings, 'weight')).toEqual([0.5, 0.3, 0.2]);
  const later = {
    type: 'portfolio',
    allocations: [
      { from: '2020-01', weights: WEIGHTS },
      { from: '2021-03', weights: { 'd/B': 0.9 } },
    ],
  };
  const { holdings, planned } = held(studyRun({ d }, [later]));
  expect([holdings.length, planned.holdings]).toMatchObject([3, [{ name: 'B', target: 0.9 }]]);
  expect(held(studyRun({ d }, [later], { to: '2020-06' })).planned).toBeUndefined();
});

const managed = (of) => ({
  type: 'managed',
  of,
  forecast: { type: 'ewma', lambda: 0.94 },
  power: 1,
  scale: { type: 'target', volatility: 0.04 },
  maxExposure: 1,
  costBps: 10,
});

test.each([1, 2, 3])('a managed whole with a managed sleeve adds up, and trades real holdings (seed %i)', (seed) => {
  const run = studyRun({ d: simulatedDaily(seed, { assets: 3 }) }, [
    managed('d/A'),
    mix({ S1: 0.5, 'd/A': 0.1, 'd/B': 0.3 }, { band: 0.02, costBps: 20 }, '2015-01'),
    { ...managed('S2'), feeBps: 100 },
    mix({ 'd/C': 1 }, {}, '2015-01'),
  ]);
  const whole = portfolioResult(run, { strategy: 'S3', mix: 'S2', isDated: false });
  for (const { parts, cash, costs } of [
    attributionByHolding(whole, run.cash),
    attributionByGroup(whole, run.cash, ({ name }) => name),
  ]) {
    const rows = [...parts, cash, costs];
    expect([sum(rows.map((row) => row.contribution)), sum(rows.map((row) => row.riskShare))]).toEqual(
      close([whole.result.stats.cumulative, 1]),
    );
    expect(costs.contribution).toBeLessThan(-0.04);
  }
  const [inner, outer] = ['S1', 'S3'].map((name) => run.result(name).next.exposure);
  const { lines, cost } = switchBetween(run, held(run, 'S4'), whole, 1000);
  const trades = [1000 * outer * (0.5 * inner + 0.1), 1000 * outer * 0.3, -1000];
  expect(byName(lines, 'trade')).toEqual(close(trades));
  expect(cost).toBeCloseTo(sum(trades.map(Math.abs)) * 0.002, 10);
});

test('a crisis needs every holding, or its proxy', () => {
  const young = monthly({ Y: [NaN, NaN, NaN, 0.01, 0.01, 0.01, 0.01, 0.01] });
  const run = studyRun({ d, young }, [mix({ 'd/A': 0.5, 'young/Y': 0.25 })]);
  const positions = realPositions(run, held(run, 'S1', false));
  const span = { from: parseIsoDay('2020-01'), to: parseIsoDay('2020-03') };
  expect(stressOf(positions, span, run.cash, () => undefined)).toMatchObject({ total: NaN, lacking: [{ name: 'Y' }] });
  const { total, filledIn } = stressOf(positions, span, run.cash, () => run.data.series('d/B'));
  expect([total, filledIn.length]).toEqual(close([0.5 * (0.92 * 0.87 - 1) + 0.25 * (1.015 * 0.99 - 1), 1]));
});

test("the user's own dates run from one close to another, and not past the data", () => {
  const days = weekdays('2020-01-01', '2020-03-31');
  const run = studyRun({ d: datasetOf('daily', days, { A: days.map((_, row) => 100 + row) }, 'prices') }, []);
  const over = (from, to) =>
    stressOf(
      [{ series: run.data.series('d/A'), weight: 1 }],
      { from: parseIsoDay(from), to: parseIsoDay(to) },
      run.cash,
      () => undefined,
    ).total;
  expect(over('2020-01-04', '2020-01-08')).toBeCloseTo(105 / 102 - 1, 12);
  expect([over('2019-12-20', '2020-01-08'), over('2020-03-02', '2020-04-20')]).toEqual([NaN, NaN]);
});

test("the funds' cost is weighted, and names those that state none", () => {
  const run = studyRun({ d }, [mix(WEIGHTS, { feeBps: 80 })]);
  const portfolio = held(run, 'S1', false);
  const positions = realPositions(run, portfolio);
  const facts = factsAbout(
    positions.map(({ series }) => series),
    [
      {
        fields: ['Name', 'Ongoing charge'],
        rows: [
          ['A', '0,20%'],
          ['b', '1.5'],
        ],
      },
    ],
  );
  expect(yearlyCosts(portfolio.result, positions, facts)).toMatchObject({
    funds: expect.closeTo(0.0055, 12),
    fee: 0.008,
    unstated: [{ weight: 0.2 }],
  });
});
