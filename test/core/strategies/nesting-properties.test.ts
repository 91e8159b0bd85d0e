import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { isoMonth } from '../../../src-main/contract/basics/calendar';
import { isWrapper } from '../../../src-main/contract/strategies/strategy';
import { valueAt } from '../../../src-main/core/series/monthly';
import { cashLeftBy, grossOf } from '../../../src-main/core/series/positions';
import { compound } from '../../../src-main/core/stats/returns/compound';
import { sum } from '../../../src-main/core/stats/basics/moments';
import { seededRandom } from '../../../src-main/core/stats/basics/random';
import { wealthPath } from '../../../src-main/core/stats/returns/wealth';
import { datasetOf, hold, monthly, run, simulatedDaily, studyRun, weekdays } from '../../support/data';

const ASSETS = ['d/A', 'd/B', 'd/C', 'd/D'];
const weight = fc.constantFrom(5, 8, 7, 6, 4, 3, 2, 1, -1, -2, -3).map((tenths) => tenths / 10);
const costs = { costBps: fc.constantFrom(0, 25), feeBps: fc.constantFrom(0, 60) };

/** A layer on the series and on the strategies before it. */
function layerOn(earlier) {
  const part = fc.constantFrom(...ASSETS, ...earlier, ...earlier, ...earlier);
  return fc.oneof(
    fc.record({ type: fc.constant('hold'), of: part, feeBps: costs.feeBps }),
    fc.record({
      type: fc.constant('managed'),
      of: part,
      power: fc.constantFrom(1, 2),
      maxExposure: fc.constantFrom(1, 2),
      rebalanceMonths: fc.constantFrom(1, 3),
      ...costs,
      forecast: fc.constant({ type: 'rolling', days: 21 }),
      scale: fc.constant({ type: 'target', volatility: 0.1 }),
    }),
    fc.record({ type: fc.constant('blend'), of: fc.tuple(part, part), weights: fc.tuple(weight, weight), ...costs }),
    fc
      .tuple(part, part, weight, weight, fc.constantFrom({}, { band: 0.01 }, { rebalanceMonths: 3 }), fc.record(costs))
      .map(([a, b, first, second, rule, charges]) => ({
        type: 'portfolio',
        allocations: [
          { from: '2015-01', weights: { [a]: first } },
          { from: '2016-06', weights: { [a]: first, [b]: second } },
        ],
        ...rule,
        ...charges,
      })),
    fc.tuple(part, part).map(([a, b]) => ({ type: 'splice', of: [{ series: a, until: '2016-03' }, { series: b }] })),
    fc.record({
      type: fc.constant('sort'),
      universe: fc.constant('d'),
      signal: fc.constant({ type: 'momentum', months: 1 }),
      groups: fc.constant(2),
      long: fc.constant(2),
      short: fc.constantFrom(undefined, 1),
      ...costs,
    }),
  );
}

// Weights that cancel leave no risk to manage, which is refused.
const cancels = ({ of, weights }) => weights && of[0] === of[1] && weights[0] === -weights[1];
const nested = fc
  .tuple(layerOn([]), layerOn(['S1']), layerOn(['S1', 'S2']), layerOn(['S2', 'S3']))
  .filter((layers) => !layers.some(cancels));
const seeds = fc.nat(1e6);
const SETTINGS = { riskFree: 'c/RF', from: '2016-01' };
const RUNS = { numRuns: Number(process.env.FUZZ ?? 40) };
const world = (seed) => ({
  d: simulatedDaily(seed, { assets: 4, last: '2017-06-30' }),
  c: monthly({ RF: Array(30).fill(0.003) }, 'returns', '2015-01'),
});

/** What every layer charged in a month, each at the share of capital in it. */
function costsIn(backtest, month) {
  const [layer] = backtest.series.origin.layers;
  if (!layer) return 0;
  const own = (isWrapper(layer) ? 0 : valueAt(backtest.tradingCosts, month)) + (layer.feeBps ?? 0) / 12e4;
  return own + sum(backtest.partsAt(month).map((part) => part.weight * costsIn(part.backtest, month)));
}

test('positions times their returns, less costs, give the return', async () => {
  await fc.assert(
    fc.property(seeds, nested, (seed, strategies) => {
      const { backtest, months, total } = studyRun(world(seed), strategies, SETTINGS).result('S4');
      months.forEach((month, place) => {
        const positions = backtest.series.positionsAt(month);
        const earned =
          sum(positions.map(({ series, weight }) => weight * valueAt(series.monthly, month))) +
          cashLeftBy(positions) * 0.003;
        expect(total[place]).toBeCloseTo(earned - costsIn(backtest, month), 12);
        expect(backtest.series.grossAt(month)).toBeCloseTo(grossOf(positions), 12);
      });
    }),
    RUNS,
  );
});

test('wrapping in a hold, or in a blend of weight 1, changes no figure and no label', async () => {
  const figures = (output) => ({
    ...output,
    name: '',
    contribution: null,
    riskShare: null,
    next: { ...output.next, weights: null },
    stats: { ...output.stats, realTurnover: output.stats.realTurnover.toFixed(9) },
  });
  await fc.assert(
    fc.property(
      seeds,
      nested,
      fc.constantFrom({ type: 'hold', of: 'S4' }, { type: 'blend', of: ['S4'], weights: [1], costBps: 30 }),
      (seed, strategies, wrapper) => {
        const data = world(seed);
        for (const column of data.d.table.columns) column.currency = 'USD';
        expect(figures(run(data, [...strategies, wrapper], SETTINGS))).toEqual(
          figures(run(data, strategies, SETTINGS)),
        );
      },
    ),
    RUNS,
  );
});

test('converting to a currency and back changes nothing', async () => {
  await fc.assert(
    fc.property(seeds, nested, fc.constantFrom('total', 'excess'), (seed, strategies, basis) => {
      const data = world(seed);
      for (const column of data.d.table.columns) Object.assign(column, { currency: 'USD', basis });
      const [days, random] = [weekdays('2014-12-01', '2017-06-30'), seededRandom(seed)];
      let rate = 1.1;
      const fx = datasetOf(
        'daily',
        days,
        { EURUSD: days.map(() => (rate *= 1 + 0.005 * random.normal())) },
        'exchange-rates',
      );
      const rates = { dataset: 'fx', base: 'EUR' };
      const converted = studyRun({ ...data, fx }, [], { currency: 'EUR', rates }).data;
      const columns = data.d.table.columns.map((column) => ({
        ...column,
        currency: 'EUR',
        values: converted.series(`d/${column.name}`).daily().values,
      }));
      const months = converted.series('d/A').monthly;
      const paired = monthly(
        Object.fromEntries(columns.map(({ name }) => [name, converted.series(`d/${name}`).monthly.values])),
        'returns',
        isoMonth(months.start),
      );
      const inEuros = { ...data.d, table: { ...data.d.table, columns }, monthly: paired.table };
      const back = run({ ...data, d: inEuros, fx }, strategies, { ...SETTINGS, currency: 'USD', rates });
      const plain = run(data, strategies, SETTINGS);
      expect(back.returns).toEqual(plain.returns.map((value) => expect.closeTo(value, 9)));
      expect([back.currency, back.record]).toEqual([plain.currency, plain.record]);
    }),
    RUNS,
  );
});

test("a held series' growth is its last price over its first, whatever is missing between", async () => {
  const gaps = fc.array(fc.tuple(fc.nat(500), fc.nat(150)), { maxLength: 5 });
  await fc.assert(
    fc.property(seeds, gaps, fc.nat(40), fc.boolean(), (seed, missing, late, isMonthly) => {
      const days = weekdays('2015-01-01', '2017-06-30').slice(late);
      const prices = Array.from(wealthPath(simulatedDaily(seed).table.columns[0].values.subarray(0, days.length)));
      for (const [start, length] of missing) prices.fill(NaN, 1 + start, Math.min(1 + start + length, days.length - 1));
      const values = isMonthly ? [prices[0], ...prices.filter((_, row) => row % 20 === 19), prices.at(-1)] : prices;
      const { returns, partialMonths } = hold(
        isMonthly ? monthly({ A: values }, 'prices') : datasetOf('daily', days, { A: values }, 'prices'),
      );
      expect(1 + compound([...returns, ...partialMonths.map((each) => each.return)])).toBeCloseTo(
        prices.at(-1) / prices[0],
        10,
      );
    }),
    RUNS,
  );
});
