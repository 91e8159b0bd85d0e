import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { standardDeviation } from '../../../src-main/core/stats/basics/moments';
import { compareStrategies } from '../../../src-main/views/strategies/comparison';
import { comparisonExhibits } from '../../../src-main/views/strategies/comparison-exhibits';
import { monthly, problem, run, simulatedDaily, studyRun } from '../../support/data';
import { near } from '../../support/samples';

const d = simulatedDaily(1);
const HOLD = { type: 'hold', of: 'd/A' };
const MANAGED = {
  type: 'managed',
  of: 'd/A',
  forecast: { type: 'realized-month' },
  power: 2,
  scale: { type: 'target', volatility: 0.12 },
};
const managed = (changes, settings = {}) => run({ d }, [{ ...MANAGED, ...changes }], settings);

describe('a worked example', () => {
  // Two-month variances, a year: 12 × 0.0002 = 0.0024, then 12 × 0.0008 = 0.0096, then 12 × 0.00125 = 0.015.
  const datasets = { d: monthly({ A: [0.01, 0.03, -0.01, 0.04], RF: [0.001, 0.001, 0.001, 0.001] }) };
  const strategy = {
    ...MANAGED,
    forecast: { type: 'rolling-months', months: 2 },
    scale: { type: 'target', volatility: Math.sqrt(0.0048) },
  };
  const example = (changes) => run(datasets, [{ ...strategy, ...changes }], { riskFree: 'd/RF' });

  test('exposure and the next position', () => {
    expect(example({})).toMatchObject(
      near({
        exposure: [2, 0.5],
        returns: [2 * -0.011 + 0.001, 0.5 * 0.039 + 0.001],
        next: { month: '2020-05', exposure: 0.32 },
      }),
    );
  });

  test('the spread is paid on what is borrowed, and the cap comes last', () => {
    expect(example({ maxExposure: 1.5, borrowSpreadBps: 120 }).returns).toEqual(
      near([1.5 * -0.011 - 0.5 * 0.001 + 0.001, 0.0205]),
    );
  });

  test.for([
    ['drifted', (2 * 0.99) / 0.979 - 0.5],
    ['target', 1.5],
  ])('%s turnover, with the first trade free', ([turnover, traded]) => {
    const { stats, returns } = example({ turnover, costBps: 10 });
    expect(stats.turnover).toEqual(near(traded));
    expect(returns).toEqual(near([-0.021, 0.0205 - traded * 0.001]));
  });
});

test('matching in sample gives the volatility of the base, and is labelled with all that is built on it', () => {
  const inSample = { ...MANAGED, scale: { type: 'match-in-sample' } };
  const period = { from: '2016-01', to: '2018-12' };
  expect(run({ d }, [inSample], period).stats.volatility).toEqual(near(run({ d }, [HOLD], period).stats.volatility));
  expect(run({ d }, [inSample, { ...MANAGED, of: 'S1' }]).lookAhead).toBe(true);
  expect(managed({}).lookAhead).toBe(false);
});

test('matching in real time uses the earlier months alone', () => {
  const raw = managed({ scale: { type: 'target', volatility: 0.05 } });
  const base = run({ d }, [HOLD], { from: raw.months[0] }).returns.slice(0, 24);
  const constant = standardDeviation(base) / standardDeviation(base.map((value, index) => value * raw.exposure[index]));
  const output = managed({ scale: { type: 'match-expanding', minMonths: 24 } });
  expect([output.months[0], output.exposure[0]]).toEqual([raw.months[24], near(constant * raw.exposure[24])]);
});

test('costs never raise a return, and no exposure passes the cap', async () => {
  await fc.assert(
    fc.property(
      fc.integer({ min: 1, max: 200 }),
      fc.double({ min: 0.1, max: 3, noNaN: true }),
      (costBps, maxExposure) => {
        const [free, costly] = [managed({ maxExposure }), managed({ maxExposure, costBps })];
        expect(costly.returns.every((value, index) => value <= free.returns[index])).toBe(true);
        expect(Math.max(...costly.exposure)).toBeLessThanOrEqual(maxExposure);
      },
    ),
  );
});

test('the break-even cost uses up the alpha, whatever was charged', () => {
  const seed = [1, 2, 3, 4, 5, 6].find((each) => run({ d: simulatedDaily(each) }, [MANAGED]).versusBase.alpha > 0);
  const [free, costly] = [0, 25].map((costBps) => run({ d: simulatedDaily(seed) }, [{ ...MANAGED, costBps }]));
  expect(costly.versusBase.breakEvenCost).toEqual(near(free.versusBase.alpha / (12 * free.stats.turnover)));
});

test('a month that loses everything ends the strategy', () => {
  const output = run({ d: monthly({ A: [0.01, 0.011, -0.3, 0.5, 0.1] }) }, [
    { ...MANAGED, forecast: { type: 'rolling-months', months: 2 } },
  ]);
  expect(output).toMatchObject({ returns: [-1], stats: { maxDrawdown: -1 }, next: { exposure: 0 } });
  expect(output.notes[0]).toContain('lost everything in Mar 2020');
});

test('a run leaves its data as it was', () => {
  const before = structuredClone(d);
  managed({ costBps: 10 });
  expect(d).toEqual(before);
});

test('a comparison covers the months in common, and says so', () => {
  const whole = studyRun({ d }, [HOLD, { ...MANAGED, of: 'S1', scale: { type: 'match-expanding', minMonths: 24 } }]);
  const exhibits = comparisonExhibits(compareStrategies(whole, ['S1', 'S2']));
  const byId = Object.fromEntries(exhibits.map((exhibit) => [exhibit.id, exhibit]));
  expect(Object.keys(byId)).toEqual(
    expect.arrayContaining(['growth', 'drawdown', 'exposure', 'rolling-return', 'forecast-2']),
  );
  expect(byId.statistics.rows.find(({ label }) => label === 'Months').values).toEqual([35, 35]);
  expect(byId.growth.series.map(({ values }) => values[0])).toEqual([1, 1]);
  expect(byId.warnings.paragraphs.join()).toContain('35 months that the strategies share');
});

test.for([
  ['an unknown column', { d }, { of: 'd/a' }, /no column "a".*Did you mean "A"/],
  ['an unknown dataset', { d }, { of: 'e/A' }, /no dataset "e"/],
  ['a misspelt key', { d }, { costBsp: 5 }, /^"S1".*"costBsp".*did you mean "costBps"/],
  [
    'a percentage for a decimal',
    { d },
    { scale: { type: 'target', volatility: 12 } },
    /above 0% and up to 100%, not 1,200%/,
  ],
  [
    'too short a history',
    { d },
    { scale: { type: 'match-expanding', minMonths: 120 } },
    /too short.*60 months.*Shorten/,
  ],
  [
    'a daily forecast on monthly data',
    { d: monthly({ A: [0.01, 0.02, 0.03] }) },
    {},
    /needs daily returns.*rolling-months/,
  ],
])('%s gets its cause and remedy', ([, datasets, changes, message]) => {
  expect(problem(() => run(datasets, [{ ...MANAGED, ...changes }])).text).toMatch(message);
});
