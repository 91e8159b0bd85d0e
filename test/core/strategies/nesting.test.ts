import { describe, expect, test } from 'vitest';
import { parseIsoDay } from '../../../src-main/contract/basics/calendar';
import { sum, sumOfSquares } from '../../../src-main/core/stats/basics/moments';
import { monthly, problem, run, simulatedDaily } from '../../support/data';
import { show, studyOf } from '../../support/views';

const FROM_THE_START = '2020-01';
const portfolio = (weights, more = {}) => ({
  type: 'portfolio',
  allocations: [{ from: FROM_THE_START, weights }],
  ...more,
});
const TARGET = {
  type: 'managed',
  forecast: { type: 'ewma', lambda: 0.94 },
  power: 1,
  scale: { type: 'target', volatility: 0.1 },
};
const fixedAt = (of, exposure, more = {}) => ({ ...TARGET, of, minExposure: exposure, maxExposure: exposure, ...more });
const LONG_SHORT = {
  type: 'sort',
  universe: 'd',
  signal: { type: 'momentum', months: 1 },
  groups: 2,
  long: 2,
  short: 1,
};
const near = (values) => Array.from(values, (value) => expect.closeTo(value, 12));
const d = simulatedDaily(4, { assets: 6 });

describe('real positions', () => {
  const strategies = [fixedAt('d/A', 0.135), { type: 'blend', of: ['S1', 'd/B'], weights: [0.6, 0.4] }];

  test('a trade list buys series, never a strategy', () => {
    const view = {
      kind: 'trades',
      study: studyOf({ d }, strategies),
      strategy: 'S2',
      account: { value: 1e6, holdings: '' },
    };
    const { trades } = show({ d }, view);
    expect(trades.rows.map(({ label }) => label)).toEqual(['A', 'B', 'Cash, and total cost']);
    expect(trades.rows.map(({ label }) => trades.cell(label, 'Target'))).toEqual(
      [81_000, 400_000, 519_000].map((each) => expect.closeTo(each, 6)),
    );
  });

  test('a hold shows the exposure of what it holds', () => {
    const held = [strategies[0], { type: 'hold', of: 'S1' }];
    expect(run({ d }, held).next).toMatchObject({ exposure: 0.135, holdings: { A: 0.135 }, cash: 0.865 });
    const { next, exposure } = show({ d }, { kind: 'comparison', study: studyOf({ d }, held), strategies: ['S2'] });
    expect(next.cell('To hold in Jan 2020')).toBe(0.135);
    expect(exposure.series[0].values.at(-1)).toBe(0.135);
  });

  test('two series of one name are told apart, and one series held twice is added up', () => {
    const [a, b] = [0.01, 0.02].map((value) => monthly({ NAV: [value, value] }));
    const mix = { type: 'blend', of: ['a/NAV', 'b/NAV', 'S1'], weights: [0.5, 0.3, 0.2] };
    expect(run({ a, b }, [{ type: 'hold', of: 'a/NAV' }, mix]).next.holdings).toEqual({ 'a/NAV': 0.7, 'b/NAV': 0.3 });
  });

  test('trades that two layers undo are no real turnover', () => {
    const { stats } = run({ d }, [
      LONG_SHORT,
      { ...LONG_SHORT, long: 1, short: 2 },
      { type: 'blend', of: ['S1', 'S2'], weights: [0.5, 0.5] },
    ]);
    expect(stats.turnover).toBeGreaterThan(0);
    expect(stats.realTurnover).toBeCloseTo(0, 12);
  });

  test('real turnover counts what an inner layer trades', () => {
    const sort = run({ d }, [LONG_SHORT]).stats.turnover;
    const { stats } = run({ d }, [LONG_SHORT, fixedAt('S1', 0.5)]);
    expect(stats.turnover).toBeLessThan(0.02);
    expect(stats.realTurnover).toBeCloseTo(sort / 2, 1);
  });
});

describe('costs on gross', () => {
  test.for([
    [{ type: 'blend', of: ['S1'], weights: [1] }],
    [{ type: 'blend', of: ['S1', 'S1'], weights: [0.5, 0.5] }],
    [{ type: 'hold', of: 'S1' }],
  ])('a long-short sort is managed at the same cost directly and through %j', ([wrapper]) => {
    const managed = (of) => ({ ...TARGET, of, costBps: 25 });
    expect(run({ d }, [LONG_SHORT, wrapper, managed('S2')]).returns).toEqual(
      near(run({ d }, [LONG_SHORT, managed('S1')]).returns),
    );
  });

  test('at its break-even cost, a managed long-short sort has no alpha', () => {
    const results = [1, 2].map((long) => {
      const strategies = (costBps) => [
        { ...LONG_SHORT, long, short: 3 - long },
        { ...TARGET, of: 'S1', costBps },
      ];
      const { breakEvenCost, alpha } = run({ d }, strategies(0)).versusBase;
      return breakEvenCost && run({ d }, strategies(breakEvenCost * 1e4)).versusBase.alpha / alpha;
    });
    const alphas = results.filter((alpha) => alpha !== null);
    expect(alphas).not.toEqual([]);
    // The formula takes trading to be unrelated to the base's return, so a sliver of the alpha may be left.
    for (const share of alphas) expect(Math.abs(share)).toBeLessThan(0.05);
  });
});

test("a factsheet names every layer's rule, costs and warnings", () => {
  const closing = structuredClone(d);
  for (const { values } of closing.table.columns.slice(0, 3)) values.fill(NaN, 1000);
  const study = studyOf(
    { d: closing },
    [
      { ...LONG_SHORT, costBps: 25, feeBps: 40 },
      { ...TARGET, of: 'S1' },
      { type: 'hold', of: 'S2' },
    ],
    { benchmark: 'd/F' },
  );
  const { method, warnings, growth } = show({ d: closing }, { kind: 'profile', study, strategy: 'S3' });
  expect(method.paragraphs.join(' ')).toMatch(/S2: Exposure to "S1".*S1: Ranks d.*25 bps.*fee of 40 bps/);
  expect(warnings.paragraphs.join(' ')).toMatch(/In "S1": A holding's data stopped/);
  expect(warnings.paragraphs.join(' ')).not.toContain('delisting return');
  expect(warnings.advice.join(' ')).toContain('delisting return');
  expect(growth.subtitle).toContain('after costs');
});

describe('ruin', () => {
  const data = { m: monthly({ A: [0.01, -0.01, 0.02, -0.5, 0.4, 0.1] }) };
  const sleeve = fixedAt('m/A', 3, { forecast: { type: 'rolling-months', months: 2 } });

  test.for([[{ type: 'blend', of: ['S1'], weights: [0.5] }], [portfolio({ S1: 0.5 }, { rebalanceMonths: 1 })]])(
    'a part that loses 150%% loses its share and no more, and is then cash: %j',
    ([whole]) => {
      const { returns, notes, next } = run(data, [sleeve, whole]);
      expect(returns).toEqual(near([0.03, -0.5, 0, 0]));
      expect(notes.join(' ')).toContain('"S1" lost everything in Apr 2020');
      expect(next).toMatchObject({ holdings: {}, cash: 1 });
    },
  );

  test('the summary says it first', () => {
    const { summary, cautions } = show(data, { kind: 'profile', study: studyOf(data, [sleeve]), strategy: 'S1' });
    expect(summary.paragraphs[0]).toMatch(/^[^.]*lost everything/i);
    expect(cautions.paragraphs[0]).toContain('lost everything in Apr 2020');
  });
});

describe('weekly trading', () => {
  const weekly = { ...TARGET, of: 'd/A', rebalanceWeeks: 1 };

  test.for(['2020-03-20', '2020-03-25'])("with data to %s, it gives Friday's decision, dated", (last) => {
    const data = { d: simulatedDaily(5, { assets: 2, last }) };
    const { dates, columns } = data.d.table;
    const returns = columns[0].values.subarray(0, dates.indexOf(parseIsoDay('2020-03-20')) + 1);
    const variance = returns
      .subarray(21)
      .reduce((s, r) => 0.94 * s + 0.06 * r * r, sumOfSquares(returns.subarray(0, 21)) / 21);
    const exposure = 0.1 / Math.sqrt(252 * variance);
    expect(run(data, [weekly]).latest).toMatchObject({ date: '2020-03-20', exposure: expect.closeTo(exposure, 12) });

    const nested = [weekly, { type: 'blend', of: ['S1', 'd/B'], weights: [0.5, 0.5] }];
    const { trades } = show(
      data,
      { kind: 'trades', study: studyOf(data, nested), strategy: 'S2', account: { value: 1000, holdings: '' } },
      last,
    );
    expect(trades.title).toContain('after 20 Mar 2020');
    expect(trades.cell('A', 'Weight')).toBeCloseTo(exposure / 2, 12);
  });

  test('a study that ends earlier gives no later decision', () => {
    expect(run({ d }, [weekly], { to: '2018-10' }).latest.date).toBe('2018-10-26');
  });

  test('on a blend it counts cash once', () => {
    const data = { d, c: monthly({ RF: Array(60).fill(0.01) }, 'returns', '2015-01') };
    const settings = { riskFree: 'c/RF', from: '2016-01' };
    const blend = { type: 'blend', of: ['d/A', 'd/B'], weights: [0.5, 0.5] };
    expect(run(data, [blend, fixedAt('S1', 1, { rebalanceWeeks: 1 })], settings).returns).toEqual(
      near(run(data, [blend], settings).returns),
    );
    const twice = { type: 'blend', of: ['d/A', 'd/A'], weights: [0.5, 0.5] };
    expect(run(data, [twice, { ...weekly, of: 'S1' }], settings).returns).toEqual(
      near(run(data, [weekly], settings).returns),
    );
  });
});

test('a cap that the position drifts past is told with that drift', () => {
  const data = { m: monthly({ A: [0.01, -0.01, ...Array(10).fill(0.001), -0.2, -0.1, 0] }) };
  const { notes } = run(data, [
    fixedAt('m/A', 1.5, { forecast: { type: 'rolling-months', months: 2 }, rebalanceMonths: 12 }),
  ]);
  // 1.5 × 0.72 ÷ (1.5 × 0.72 − 0.5)
  expect(notes.join(' ')).toContain('capped at 150% when it trades. Between trades it drifted to 186%');
});

describe('portfolios and splices', () => {
  const m = monthly({
    A: [0.2, 0.2, 0.2, 0.2],
    B: [-0.2, 0, 0, 0],
    Late: [NaN, NaN, 0.01, 0.02],
    Closed: [0.1, 0.1, NaN, NaN],
  });

  test('weights drift unless the calendar or the band resets them', () => {
    const second = (rule) => run({ m }, [portfolio({ 'm/A': 0.5, 'm/B': 0.5 }, { costBps: 10, ...rule })]).returns[1];
    const [drifted, reset] = [0.6 * 0.2, 0.5 * 0.2 - 0.2 * 0.001];
    const rules = [{}, { rebalanceMonths: 1 }, { band: 0.09 }, { band: 0.1 }, { band: 0.09, rebalanceMonths: 2 }];
    expect(rules.map(second)).toEqual(near([drifted, reset, reset, drifted, drifted]));
  });

  test('contributions add up to the return, and shares of risk to 1', () => {
    const { contribution, riskShare, stats } = run({ m }, [portfolio({ 'm/A': 0.5, 'm/B': 0.3 }, { feeBps: 120 })]);
    expect(Object.keys(contribution)).toEqual(['A', 'B', 'Cash', 'Costs']);
    expect([sum(Object.values(contribution)), sum(Object.values(riskShare))]).toEqual(near([stats.cumulative, 1]));
  });

  test('the holding that limits the period is named, and a part needs data only while it is held', () => {
    expect(run({ m }, [portfolio({ 'm/A': 0.5, 'm/Late': 0.5 })])).toMatchObject({
      months: ['2020-03', '2020-04'],
      notes: [expect.stringContaining('"Late" has no earlier returns')],
    });
    expect(run({ m }, [portfolio({ 'm/A': 0.5, 'm/Closed': 0.5 })]).notes).toEqual([
      expect.stringContaining('"Closed" has no later returns'),
    ]);
    const switched = (from) => [
      {
        type: 'portfolio',
        allocations: [
          { from: '2020-01', weights: { 'm/Closed': 1 } },
          { from, weights: { 'm/Late': 1 } },
        ],
      },
    ];
    expect(run({ m }, switched('2020-03')).returns).toEqual(near([0.1, 0.1, 0.01, 0.02]));
    expect(problem(() => run({ m }, switched('2020-04'))).text).toContain('"Closed" has no return for Mar 2020');
  });

  test('a splice is labelled, and refuses a hole', () => {
    const splice = (until) => [{ type: 'splice', of: [{ series: 'm/A', until }, { series: 'm/Late' }] }];
    expect(run({ m }, splice('2020-02'))).toMatchObject({
      returns: near([0.2, 0.2, 0.01, 0.02]),
      record: 'model',
      notes: ['For Jan 2020 to Feb 2020, "A" stands in for "Late".'],
    });
    expect(problem(() => run({ m }, splice('2020-01'))).text).toContain('"Late" has no return for Feb 2020');
  });
});

test.for([
  ['actual', { type: 'hold', of: 'd/A', feeBps: 100 }],
  ['model', { type: 'hold', of: 'd/A', plusBps: 300 }],
  ['model', { type: 'blend', of: ['d/A', 'd/B'], weights: [0.6, 0.4] }],
  ['model', { type: 'portfolio', allocations: [{ from: '2016-01', weights: { 'd/A': 1 } }] }],
  ['backtest', { type: 'blend', of: ['d/A', 'd/B'], weights: 'risk-parity' }],
  ['backtest', { type: 'portfolio', allocations: [{ from: '2016-01', weights: { 'd/A': 0.9, S1: 0.1 } }] }],
  ['backtest', { type: 'hold', of: 'factor/A' }],
])('the record is %s for %j', ([record, strategy]) => {
  const factor = structuredClone(d);
  factor.table.columns[0].basis = 'excess';
  expect(run({ d, factor }, [LONG_SHORT, strategy]).record).toBe(record);
});
