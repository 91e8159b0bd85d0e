import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { isoMonth, lastDayOf, parseIsoMonth } from '../../../src-main/contract/basics/calendar';
import { forecastSchema } from '../../../src-main/contract/strategies/forecast';
import { screenSchema, signalSchema } from '../../../src-main/contract/strategies/signal';
import { strategySchema } from '../../../src-main/contract/strategies/strategy';
import { cashLeftBy } from '../../../src-main/core/series/positions';
import { loadSolver } from '../../../src-main/core/stats/optimise/solver';
import { at, run, studyRun } from '../../support/data';
import { FORECASTS, MANAGED, SCREENS, SIGNALS, STUDIES, world } from '../../support/every-strategy';

await loadSolver();

const CASH = { riskFree: 'cash/RF' };
const RUNS = { numRuns: Number(process.env.FUZZ ?? 4) };
const months = fc.integer({ min: parseIsoMonth('2017-01'), max: parseIsoMonth('2018-11') });
const cases = STUDIES.map((strategies) => [JSON.stringify(strategies.at(-1)), strategies]);

function mapTables(datasets, change) {
  return Object.fromEntries(
    Object.entries(datasets).map(([key, dataset]) => [key, { ...dataset, table: change(dataset.table, key) }]),
  );
}
const rowsBefore = ({ dates }, month) => dates.findLastIndex((day) => day <= lastDayOf(month - 1)) + 1;

/** The same up to the eve of `month`, and another world's from then on. */
function changedFrom(datasets, other, month) {
  return mapTables(structuredClone(datasets), (table, key) => {
    const from = rowsBefore(table, month);
    table.columns.forEach(({ values }, column) =>
      values.set(other[key].table.columns[column].values.subarray(from), from),
    );
    return table;
  });
}

function cutAt(datasets, month) {
  return mapTables(datasets, (table) => {
    const cut = (values) => values.slice(0, rowsBefore(table, month));
    return {
      ...table,
      dates: cut(table.dates),
      columns: table.columns.map((column) => ({ ...column, values: cut(column.values) })),
    };
  });
}

function positionIn(datasets, strategies, month) {
  const { exposure, series } = studyRun(datasets, strategies, CASH).backtest(`S${strategies.length}`);
  const weights =
    series.holdingsAt && Object.fromEntries(series.holdingsAt(month).map(({ name, weight }) => [name, weight]));
  const positions = series.positionsAt(month);
  const holdings = Object.fromEntries(positions.map(({ series: { name }, weight }) => [name, weight]));
  return {
    month: isoMonth(month),
    exposure: exposure.values[month - exposure.start],
    weights,
    holdings,
    cash: cashLeftBy(positions),
  };
}

test('every kind of strategy, forecast, signal and screen is tried, or looks ahead by its nature', () => {
  const untried = (schema, tried) =>
    schema.options.map((option) => option.shape.type.value).filter((type) => !tried.some((each) => each.type === type));
  expect(untried(strategySchema, STUDIES.flat())).toEqual(['hold']);
  expect(untried(forecastSchema, FORECASTS)).toEqual(['dispersion-in-sample']);
  expect(untried(signalSchema, SIGNALS)).toEqual(['attribute']);
  expect(untried(screenSchema, SCREENS)).toEqual([]);
});

test.for(cases)(
  'later data changes no earlier position, and data cut short gives the same next one: %s',
  async ([, strategies]) => {
    await fc.assert(
      fc.property(fc.nat(1e6), months, (seed, month) => {
        const datasets = world(seed);
        const changed = changedFrom(datasets, world(seed + 1), month);
        const held = positionIn(datasets, strategies, month);
        expect(positionIn(changed, strategies, month)).toEqual(held);
        const [whole, cut] = [datasets, cutAt(datasets, month)].map((data) => run(data, strategies, CASH));
        expect(cut.next).toEqual(held);
        expect(cut.returns).toEqual(whole.returns.slice(0, cut.returns.length));
        expect(whole.lookAhead).toBe(false);
      }),
      RUNS,
    );
  },
);

test.for([
  { scale: { type: 'match-in-sample' } },
  { forecast: { type: 'dispersion-in-sample', universe: 'd' } },
  { forecast: { type: 'garch', fit: 'in-sample' } },
  { forecast: { type: 'ar', lags: 1, fit: 'in-sample' } },
])('what does look ahead is caught by that test, and is labelled: %j', (changes) => {
  const datasets = world(1);
  const [before, after] = [datasets, changedFrom(datasets, world(2), parseIsoMonth('2017-06'))].map((data) =>
    run(data, [{ ...MANAGED, ...changes }], CASH),
  );
  expect(at(after, 'exposure', '2017-06')).not.toBe(at(before, 'exposure', '2017-06'));
  expect(before.lookAhead).toBe(true);
});

test.for(cases)('the order of columns changes nothing: %s', async ([, strategies]) => {
  const datasets = world(3);
  const expected = run(datasets, strategies, CASH);
  await fc.assert(
    fc.property(fc.shuffledSubarray([...Array(12).keys()], { minLength: 12 }), (order) => {
      const shuffled = mapTables(datasets, (table) => ({
        ...table,
        columns: order.flatMap((place) => table.columns[place] ?? []),
      }));
      expect(run(shuffled, strategies, CASH)).toEqual(expected);
    }),
    { numRuns: 2 },
  );
});
