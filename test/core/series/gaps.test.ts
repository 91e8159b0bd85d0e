import { describe, expect, test } from 'vitest';
import { isoDay, monthOfDay, parseIsoDay, weekdayOf } from '../../../src-main/contract/basics/calendar';
import { standardDeviation } from '../../../src-main/core/stats/basics/moments';
import { seededRandom } from '../../../src-main/core/stats/basics/random';
import { range } from '../../../src-main/core/stats/basics/range';
import { at, datasetOf, hold, monthly, run, simulatedDaily, studyRun, weekdays } from '../../support/data';
import { show, studyOf } from '../../support/views';

const pricesOn = (days, series) =>
  datasetOf(
    'daily',
    days,
    Object.fromEntries(
      Object.entries(series).map(([name, at]) => [name, days.map((day, row) => at(isoDay(day), row))]),
    ),
    'prices',
  );
const DAYS = weekdays('2019-12-31', '2020-12-31');
const wobble = (row) => 1 + 0.001 * (row % 2);

describe('a suspension', () => {
  const d = pricesOn(DAYS, {
    A: (day, row) => (day < '2020-03-28' ? 100 : day < '2020-05-04' ? NaN : 60 * (day < '2020-06' ? 1 : wobble(row))),
    B: () => 10,
  });

  test('hides no loss from whoever holds the fund', () => {
    const held = hold(d, { to: '2020-05' });
    expect(held.stats).toMatchObject({
      cumulative: expect.closeTo(-0.4, 12),
      maxDrawdown: expect.closeTo(-0.4, 12),
      months: 5,
    });
    expect([at(held, 'returns', '2020-04'), held.staleMonths, held.stats.trailing['1m']]).toEqual([
      0,
      ['2020-04'],
      null,
    ]);
    expect(hold(d, { to: '2020-04' }).stats.cumulative).toBeNull();
  });

  test('feeds no daily measure of risk', () => {
    expect(Math.min(...studyRun({ d }, []).data.series('d/A').daily().values)).toBeGreaterThan(-0.01);
  });

  test('feeds nothing in a selection, which is told what that spared it', () => {
    const { stats, notes } = run({ d }, [{ type: 'equal-weight', universe: 'd' }], { to: '2020-05' });
    expect(stats.cumulative).toBeCloseTo(0, 12);
    expect(notes.join(' ')).toContain(
      'A moved −40.0% between 27 Mar 2020 and 4 May 2020, which spared the strategy 20.00%',
    );
  });
});

test('month-end prices in a daily file keep every month, and are known as monthly', () => {
  const isMonthEnd = (row) => monthOfDay(DAYS[row]) !== monthOfDay(DAYS[row + 1] ?? DAYS[row] + 7);
  const d = pricesOn(DAYS, {
    A: (_, row) => (isMonthEnd(row) ? 1.01 ** (monthOfDay(DAYS[row]) - 24_000) : NaN),
    B: () => 10,
  });
  expect(hold(d).returns).toEqual(Array(12).fill(expect.closeTo(0.01, 12)));
  expect(studyRun({ d }, []).data.series('d/A').daily()).toBeNull();
  expect(run({ d }, [{ type: 'equal-weight', universe: 'd' }]).returns).toEqual(
    Array(11).fill(expect.closeTo(0.005, 12)),
  );
});

test('a year that would start at a stale month has no figure, and the whole period has', () => {
  const d = monthly(
    { A: Array.from({ length: 37 }, (_, month) => (month === 24 ? NaN : 1.01 ** month)) },
    'prices',
    '2017-12',
  );
  const { stats } = hold(d);
  expect([stats.cagr, stats.trailing['1y'], stats.trailing.ytd, stats.trailing['3y']]).toEqual([
    expect.closeTo(0.126825, 6),
    null,
    null,
    expect.closeTo(0.126825, 6),
  ]);
  const study = studyOf({ d }, [{ type: 'hold', of: 'd/A' }]);
  const { calendar, trailing } = show({ d }, { kind: 'profile', study, strategy: 'S1' });
  expect(calendar.rows[0].values).toEqual([expect.closeTo(0.126825, 6), null, null]);
  expect(trailing.cell('S1', '1 year')).toBeNull();
});

test("a selection books a closing fund's last loss", () => {
  const d = pricesOn(DAYS, { A: (day) => (day < '2020-06-15' ? 100 : day === '2020-06-15' ? 50 : NaN), B: () => 10 });
  expect(at(run({ d }, [{ type: 'equal-weight', universe: 'd' }]), 'returns', '2020-06')).toBe(-0.25);
});

describe('an asset that trades every day, beside shares', () => {
  const days = range(parseIsoDay('2010-01-01'), parseIsoDay('2019-12-31'));
  const random = seededRandom(7);
  const shares = () => days.map((day) => (weekdayOf(day) < 5 ? 0.003 * random.normal() : NaN));
  const d = datasetOf('daily', days, { Coin: days.map(() => 0.03 * random.normal()), A: shares(), B: shares() });

  test('loses no weekend, so a target of 12% gives about 12%', () => {
    const managed = {
      type: 'managed',
      of: 'S1',
      forecast: { type: 'rolling', days: 126 },
      power: 1,
      scale: { type: 'target', volatility: 0.12 },
    };
    const { daily } = studyRun({ d }, [{ type: 'blend', of: ['d/Coin', 'd/A'], weights: [0.5, 0.5] }]).backtest(
      'S1',
    ).series;
    expect(standardDeviation(daily().values) * Math.sqrt(261)).toBeCloseTo(0.5 * 0.03 * Math.sqrt(365), 1.7);
    expect(
      run({ d }, [{ type: 'blend', of: ['d/Coin', 'd/A'], weights: [0.5, 0.5] }, managed]).stats.volatility,
    ).toBeCloseTo(0.12, 1.6);
  });

  test.for([
    [{ type: 'sort', signal: { type: 'volatility', days: 126 }, groups: 1, long: 1 }],
    [{ type: 'sort', signal: { type: 'skewness', days: 126 }, groups: 1, long: 1 }],
    [{ type: 'minimum-variance', days: 126, model: { type: 'shrunk', maxWeight: 0.4 } }],
  ])('leaves the shares eligible: %j', ([strategy]) => {
    expect(Object.keys(run({ d }, [{ ...strategy, universe: 'd' }]).next.holdings)).toEqual(['A', 'B', 'Coin']);
  });
});

test('a month that is cut short gives its true last day, and asks', () => {
  const d = simulatedDaily(1, { first: '2023-01-02', last: '2025-02-26' });
  const { basis } = show(
    { d },
    { kind: 'profile', study: studyOf({ d }, [{ type: 'hold', of: 'd/A' }]), strategy: 'S1' },
  );
  expect(basis.basis).toEqual({ subjects: [{ name: 'S1', record: 'actual' }], currency: null, lastDate: '2025-02-26' });
  expect(basis.advice[0]).toContain('ends on 26 Feb 2025');
});

describe('a cash rate that ends first', () => {
  const data = {
    d: simulatedDaily(2, { assets: 2, last: '2024-12-31' }),
    c: monthly({ RF: Array(60).fill(0.002) }, 'returns', '2015-01'),
  };
  const cash = { riskFree: 'c/RF' };

  test.for([
    [{ type: 'hold', of: 'd/A' }],
    [{ type: 'blend', of: ['d/A', 'd/B'], weights: [0.7, 0.3] }],
    [{ type: 'portfolio', allocations: [{ from: '2015-01', weights: { 'd/A': 0.7, 'd/B': 0.3 } }] }],
  ])('cuts no record that holds no cash, and marks the Sharpe ratio: %j', ([strategy]) => {
    const [short, none, early] = [cash, {}, { ...cash, to: '2019-12' }].map(
      (settings) => run(data, [strategy], settings).stats,
    );
    expect(short).toMatchObject({
      months: 120,
      monthsOverCash: 60,
      cagr: expect.closeTo(none.cagr, 12),
      maxDrawdown: expect.closeTo(none.maxDrawdown, 12),
      sharpe: early.sharpe,
    });
    const { statistics } = show(data, {
      kind: 'comparison',
      study: studyOf(data, [strategy], cash),
      strategies: ['S1'],
    });
    expect(statistics.cell('Sharpe ratio (to Dec 2019)')).toBe(early.sharpe);
  });

  test.for([
    [
      {
        type: 'managed',
        of: 'd/A',
        forecast: { type: 'realized-month' },
        power: 1,
        scale: { type: 'target', volatility: 0.1 },
      },
    ],
    [{ type: 'portfolio', allocations: [{ from: '2015-01', weights: { 'd/A': 0.7 } }] }],
  ])('stops a strategy that needs cash, under a banner: %j', ([strategy]) => {
    expect(run(data, [strategy], cash).months.at(-1)).toBe('2019-12');
    const { cautions } = show(data, { kind: 'comparison', study: studyOf(data, [strategy], cash), strategies: ['S1'] });
    expect(cautions).toMatchObject({
      tone: 'warning',
      paragraphs: [expect.stringContaining('60 months with no cash rate')],
    });
  });
});
