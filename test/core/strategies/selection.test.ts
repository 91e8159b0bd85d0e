import { describe, expect, test } from 'vitest';
import { parseIsoDay } from '../../../src-main/contract/basics/calendar';
import { groupsOf } from '../../../src-main/core/stats/basics/groups';
import { pairedReturns } from '../../../src-main/core/strategies/selection/windows';
import { at, datasetOf, monthly, problem, run, weekdays } from '../../support/data';
import { near } from '../../support/samples';

const EQUAL = { type: 'equal-weight', universe: 'd' };
const LAST_MONTH = { type: 'momentum', months: 1 };
const SORT = { type: 'sort', universe: 'd', signal: LAST_MONTH, groups: 2, long: 2 };
const twice = (values) => Object.fromEntries(Object.entries(values).map(([name, value]) => [name, [value, value]]));
const FOUR = monthly(twice({ A: 0.01, B: 0.02, C: 0.03, D: 0.08 }));
const levels = (values) => monthly(twice(values), 'levels');
const facts = {
  ...monthly({ none: [] }),
  attributes: {
    fields: ['Name', 'Ticker', 'Sector', 'ESG'],
    rows: [
      ['Al', 'A', 'Oil', '9'],
      ['Be', 'B', 'Oil', '2,5'],
      ['Ce', 'C', 'Banks', '4'],
      ['De', 'D', 'Banks', '3'],
    ],
  },
};
const SECTOR = { dataset: 'facts', field: 'Sector' };
const weightsOf = (strategy, datasets = {}) => run({ d: FOUR, facts, ...datasets }, [strategy]).next.weights;

describe('pitfalls', () => {
  test('weights go with their names', () => {
    const d = monthly({ A: [0.01], B: [0.05] });
    expect(run({ d }, [{ type: 'blend', of: ['d/B'], weights: [1] }]).returns).toEqual([0.05]);
  });

  test('a delisting does not stop the run', () => {
    const d = monthly({ A: [5, 5, 5, 5, 5], B: [10, 10, 8, NaN, NaN] }, 'prices');
    const output = run({ d }, [EQUAL]);
    expect(output).toMatchObject(
      near({ returns: [-0.1, 0, 0], stats: { cumulative: -0.1 }, next: { weights: { A: 1 } } }),
    );
    expect(output.notes.join()).toContain('stopped 1 time (B in Apr 2020)');
    expect(run({ d }, [{ ...EQUAL, delistingReturn: -0.3 }]).returns[1]).toEqual(near(-0.15));
  });

  test('turnover follows the drift', () => {
    const d = monthly({ A: [0, 0.2, 0], B: [0, -0.2, 0] });
    expect(run({ d }, [{ ...EQUAL, costBps: 10 }])).toMatchObject(
      near({ returns: [0, -0.0002], stats: { turnover: 0.2 } }),
    );
  });

  test('ties go by name, and leave the groups equal', () => {
    const scores = levels({ f: 3, b: 1, a: 1, e: 2, D: 1, c: 1 });
    const d = monthly(twice({ c: 0, e: 0, f: 0, D: 0, b: 0, a: 0 }));
    const held = [1, 2, 3].map((long) =>
      Object.keys(
        weightsOf(
          { ...SORT, signal: { type: 'score', dataset: 'scores', lagMonths: 0 }, groups: 3, long },
          { d, scores },
        ),
      ),
    );
    expect(held).toEqual([
      ['D', 'a'],
      ['b', 'c'],
      ['e', 'f'],
    ]);
  });

  test("a benchmark loses no return on a fund's holiday", () => {
    const [, market] = pairedReturns(Float64Array.of(0.01, NaN, 0.03), Float64Array.of(0.01, 0.02, 0.01));
    expect([...market]).toEqual(near([0.01, 0.0302]));
  });
});

describe('sorts', () => {
  const sizes = (values, split) =>
    Array.from(
      Map.groupBy(groupsOf(Float64Array.from(values.keys()), split), (group) => group).values(),
      ({ length }) => length,
    );

  test('the two ends are the same size', () => {
    expect(sizes(new Array(49), { groups: 4 })).toEqual([12, 12, 13, 12]);
    expect(sizes(new Array(10), { breakpoints: [0.3, 0.7] })).toEqual([3, 4, 3]);
  });

  test.for([
    ['long and short', { short: 1 }, { A: -0.5, B: -0.5, C: 0.5, D: 0.5 }],
    ['split at the mean', { groups: undefined, breakpoints: 'mean' }, { D: 1 }],
    ['by size', { weighting: { type: 'size', dataset: 'size' } }, { C: 0.25, D: 0.75 }],
    [
      'one cell of two rankings',
      { second: { signal: { type: 'score', dataset: 'size', lagMonths: 0 }, groups: 2, long: 1 } },
      { C: 1 },
    ],
    [
      'a composite of ranks',
      {
        signal: {
          type: 'composite',
          parts: [
            { signal: LAST_MONTH, weight: 1 },
            { signal: { type: 'score', dataset: 'size', lagMonths: 0 }, weight: -2 },
          ],
        },
      },
      { A: 0.5, C: 0.5 },
    ],
    [
      'relative to the sector',
      { signal: { type: 'score', dataset: 'size', lagMonths: 0, sector: SECTOR } },
      { B: 0.5, D: 0.5 },
    ],
  ])('%s', ([, changes, expected]) => {
    expect(weightsOf({ ...SORT, ...changes }, { size: levels({ A: 1, B: 5, C: 2, D: 6 }) })).toEqual(near(expected));
  });

  test('a second ranking that is not chosen from is weighed alike, as in UMD', () => {
    const d = monthly(twice({ A: 0.01, B: 0.02, C: 0.03, D: 0.04, E: 0.05, F: 0.06 }));
    const size = levels({ A: 1, B: 3, C: 10, D: 2, E: 20, F: 30 });
    const second = { signal: { type: 'score', dataset: 'size', lagMonths: 0 }, groups: 2 };
    expect(weightsOf({ ...SORT, short: 1, second, weighting: { type: 'size', dataset: 'size' } }, { d, size })).toEqual(
      near({ A: -0.125, B: -0.375, C: -0.5, D: 0.5, E: 0.2, F: 0.3 }),
    );
  });

  test('inverse volatility', () => {
    const d = monthly({ A: [0.01, -0.01, 0.01], B: [0.03, -0.03, 0.03] });
    expect(
      weightsOf({ ...SORT, groups: 1, long: 1, weighting: { type: 'inverse-volatility', months: 2 } }, { d }),
    ).toEqual(near({ A: 0.75, B: 0.25 }));
  });

  test('cohorts overlap, and momentum skips the latest months', () => {
    const d = monthly({ A: [0.1, 0, 0, 0], B: [0, 0.1, 0.1, 0], C: [0, 0, 0, 0.3] });
    expect(run({ d }, [{ ...SORT, groups: 3, long: 3, holdMonths: 2 }])).toMatchObject(
      near({ months: ['2020-03', '2020-04'], returns: [0.05, 0], next: { weights: { B: 0.5, C: 0.5 } } }),
    );
    expect(weightsOf({ ...SORT, groups: 3, long: 3, signal: { type: 'momentum', months: 3, skip: 1 } }, { d })).toEqual(
      { B: 1 },
    );
  });

  test('a score is used only once it is published, as a level or as a change', () => {
    const d = monthly({ A: [0, 0, 0, 0, 0], B: [0, 0, 0, 0, 0] });
    const score = monthly({ A: [9, 10, 11, 12, 0], B: [-5, -4, -2, -1, 50] }, 'levels');
    const by = (signal) => weightsOf({ ...SORT, signal: { type: 'score', dataset: 'score', ...signal } }, { d, score });
    expect([by({ lagMonths: 0 }), by({ lagMonths: 1 }), by({ lagMonths: 1, changeMonths: 2 })]).toEqual([
      { B: 1 },
      { A: 1 },
      { B: 1 },
    ]);
  });

  test.for([
    [{ type: 'volatility', months: 5 }, 'Calm'],
    [{ type: 'cvar', months: 5, level: 0.2 }, 'Calm'],
    [{ type: 'skewness', months: 5 }, 'Crash'],
    [{ type: 'kurtosis', months: 5 }, 'Swing'],
    [{ type: 'beta', months: 5, market: 'd/Crash' }, 'Swing'],
    [{ type: 'forecast-volatility', forecast: { type: 'rolling-months', months: 3 } }, 'Calm'],
  ])('the lowest by %j', ([signal, name]) => {
    const d = monthly({
      Calm: [0, 0, 0, 0.001, 0, 0.01],
      Crash: [0, 0.01, 0.02, 0.01, -0.2, 0.01],
      Swing: [0, 0.05, -0.05, -0.05, 0.05, 0],
    });
    expect(weightsOf({ ...SORT, signal, groups: 3, long: 1 }, { d })).toEqual({ [name]: 1 });
  });
});

test('signed, against cash and against the mean', () => {
  const d = monthly(twice({ A: -0.01, B: 0, C: 0.01, D: 0.2 }));
  expect(weightsOf({ type: 'signed', universe: 'd', months: 1 }, { d })).toEqual({ A: -0.25, C: 0.25, D: 0.25 });
  expect(weightsOf({ type: 'signed', universe: 'd', months: 1, against: 'mean' }, { d })).toEqual({
    A: -0.125,
    B: -0.125,
    C: -0.125,
    D: 0.375,
  });
});

test('normalizing holds each asset at the target over its forecast', () => {
  const d = monthly({ A: [0.01, -0.01, 0.01, -0.01], B: [0.04, -0.04, 0.04, -0.04] });
  const normalize = { forecast: { type: 'rolling-months', months: 2 }, volatility: Math.sqrt(12 * 0.0002) };
  expect(run({ d }, [{ ...EQUAL, normalize }])).toMatchObject(
    near({ returns: [-0.01], next: { weights: { A: 0.5, B: 0.125 } } }),
  );
});

describe('screens', () => {
  test.for([
    [{ type: 'member', dataset: 'flag' }, ['A', 'D']],
    [{ type: 'min-size', dataset: 'flag', size: 2 }, ['D']],
    [{ type: 'exclude', assets: ['B'] }, ['A', 'C', 'D']],
    [{ type: 'drop-riskiest', signal: LAST_MONTH, share: 0.25 }, ['A', 'B', 'C']],
    [
      {
        type: 'best-in-class',
        signal: { type: 'attribute', dataset: 'facts', field: 'ESG' },
        sector: SECTOR,
        share: 0.5,
      },
      ['A', 'C'],
    ],
  ])('%j', ([screen, names]) => {
    expect(
      Object.keys(weightsOf({ ...EQUAL, screens: [screen] }, { flag: levels({ A: 1, B: 0, C: NaN, D: 2 }) })),
    ).toEqual(names);
  });

  test('least price and trading days, and the last five rows', () => {
    const days = weekdays('2020-01-01', '2020-03-31');
    const moving = (price) => days.map((day) => price + (day % 7) / 10);
    const Gone = moving(50).map((price, row) => (days[row] > parseIsoDay('2020-03-24') ? NaN : price));
    const d = datasetOf(
      'daily',
      days,
      { Cheap: moving(2), Gone, Idle: days.map(() => 50), Sound: moving(50) },
      'prices',
    );
    expect(
      weightsOf(
        {
          ...EQUAL,
          screens: [
            { type: 'min-price', price: 5 },
            { type: 'min-trading-days', days: 10 },
          ],
        },
        { d },
      ),
    ).toEqual({ Sound: 1 });
  });

  test("today's attributes look ahead, and say so", () => {
    expect(
      run({ d: FOUR, facts }, [{ ...SORT, signal: { type: 'attribute', dataset: 'facts', field: 'ESG' } }]).lookAhead,
    ).toBe(true);
  });
});

test('between trades a blend drifts, and a fee is a twelfth a month', () => {
  const d = monthly({ A: [0.2, 0.1, 0, 0], B: [-0.2, 0, 0, 0] });
  const output = run({ d }, [
    { type: 'blend', of: ['d/A', 'd/B'], weights: [0.5, 0.5], rebalanceMonths: 3, feeBps: 120 },
  ]);
  expect(output.returns).toEqual(near([-0.001, 0.059, -0.001, -0.001]));
  expect(output.stats.turnover).toEqual(near((2 * (0.66 / 1.06 - 0.5)) / 3));
});

test('managing a long-short sort pays costs on both legs, and scales its holdings', () => {
  const d = monthly({ A: [0.02, 0.01, 0.04, 0.02, 0.05], B: [0, 0, 0, 0, 0] });
  const managed = {
    type: 'managed',
    of: 'S1',
    forecast: { type: 'rolling-months', months: 2 },
    power: 1,
    scale: { type: 'target', volatility: 0.05 },
  };
  const [free, costly] = [0, 10].map((costBps) =>
    run({ d }, [
      { ...SORT, short: 1 },
      { ...managed, costBps },
    ]),
  );
  expect(free.returns[1] - costly.returns[1]).toEqual(near(free.stats.turnover * 2 * 0.001));
  expect(free.next.weights).toEqual(near({ A: free.next.exposure, B: -free.next.exposure }));
});

test('a month with too few assets is spent in cash, and the run goes on', () => {
  const output = run({ d: monthly({ A: [0.01, 0.01, 0.01, 0.01], B: [0.02, NaN, 0.02, 0.02] }) }, [SORT]);
  expect([at(output, 'returns', '2020-03'), at(output, 'returns', '2020-04')]).toEqual([0, 0.02]);
  expect(output.notes.join()).toContain('held cash for 1 month (Mar 2020)');
});

test.for([
  [{ ...SORT, groups: 10 }, /too few assets.*needs 10 assets.*has 4 assets/],
  [{ ...SORT, long: 3 }, /Group to buy of "S1": there are only 2 groups/],
  [{ ...SORT, signal: { type: 'volatility', days: 60 } }, /needs daily data.*in months/],
  [{ ...SORT, signal: { type: 'volatility' } }, /one of "days", "weeks" and "months"/],
  [{ ...EQUAL, screens: [{ type: 'exclude', assets: ['b'] }] }, /"b", which is not in the universe.*"B"/],
  [{ type: 'blend', of: ['e/A', 'e/Copy'], weights: 'max-sharpe-in-sample' }, /singular.*Leave a series out/],
  [
    { type: 'minimum-variance', universe: 'e', months: 3, model: { type: 'single-factor' } },
    /singular at the end of Mar 2020/,
  ],
])('%j gets a clear message', ([strategy, message]) => {
  const e = monthly({ A: [0.01, -0.02, 0.03, 0], Copy: [0.01, -0.02, 0.03, 0] });
  expect(problem(() => run({ d: FOUR, e }, [strategy])).text).toMatch(message);
});
