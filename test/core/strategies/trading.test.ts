import { expect, test } from 'vitest';
import { parseIsoDay } from '../../../src-main/contract/basics/calendar';
import { at, datasetOf, monthly, problem, run, simulatedDaily, weekdays } from '../../support/data';
import { near } from '../../support/samples';

// With an imported forecast and a target of 10%, a level of 10 gives an exposure of 1, and 20 gives ½.
const MANAGED = {
  type: 'managed',
  of: 'd/A',
  forecast: { type: 'imported', series: 'risk/V', unit: 'volatility-percent' },
  power: 1,
  scale: { type: 'target', volatility: 0.1 },
};
const managed = (d, levels, changes) =>
  run({ d, risk: monthly({ V: levels }, 'levels', '2019-12') }, [{ ...MANAGED, ...changes }]);
const FLAT = monthly({ A: [0, 0, 0, 0] });

test('a floor and a fee', () => {
  expect(managed(FLAT, [10, 50, 20, 10], { minExposure: 0.3, feeBps: 60 })).toMatchObject(
    near({ exposure: [1, 0.3, 0.5, 1], returns: [-0.0005, -0.0005, -0.0005, -0.0005] }),
  );
});

test('a small change is not traded', () => {
  expect(managed(FLAT, [20, 19, 10, 10.5], { band: 0.1 })).toMatchObject(
    near({ exposure: [0.5, 0.5, 1, 1], stats: { turnover: 0.5 / 3 } }),
  );
});

test('between quarterly trades the exposure drifts', () => {
  const output = managed(monthly({ A: [1, 0, 0, 0] }), [20, 10, 10, 40], { rebalanceMonths: 3 });
  expect(output.exposure).toEqual(near([0.5, 2 / 3, 2 / 3, 0.25]));
});

test('costs rise in stress', () => {
  expect(managed(FLAT, [10, 40, 10, 10], { costBps: 10, stress: { volatility: 0.3, costBps: 40 } }).returns).toEqual(
    near([0, -0.75 * 0.004, -0.75 * 0.001, 0]),
  );
});

test('an instrument gives leverage with no borrowing, up to its beta', () => {
  const d = monthly({ A: [0.01, 0.01, 0.01], Call: [0.04, 0.04, 0.04] });
  const output = managed(d, [20, 5, 1], { leverage: { series: 'd/Call', beta: 5 }, borrowSpreadBps: 500 });
  expect(output).toMatchObject(near({ exposure: [0.5, 2, 5], returns: [0.005, 0.75 * 0.01 + 0.25 * 0.04, 0.04] }));
});

const days = weekdays('2020-01-01', '2020-02-29');
const moveOn = (date) => datasetOf('daily', days, { A: days.map((day) => (day === parseIsoDay(date) ? -0.1 : 0)) });

test.for([
  [0, -0.05],
  [1, -0.05],
  [2, -0.1],
])("with a delay of %i days, the second day's fall costs %f", ([delayDays, loss]) => {
  expect(at(managed(moveOn('2020-02-04'), [10, 20], { delayDays }), 'returns', '2020-02')).toEqual(near(loss));
});

test("weekly rebalancing acts on Friday's forecast, and not before", () => {
  const all = weekdays('2019-12-01', '2020-02-29');
  const risk = datasetOf('daily', all, { V: all.map((day) => (day < parseIsoDay('2020-02-12') ? 10 : 20)) }, 'levels');
  const lossOn = (date) =>
    at(run({ d: moveOn(date), risk }, [{ ...MANAGED, rebalanceWeeks: 1 }]), 'returns', '2020-02');
  expect([lossOn('2020-02-14'), lossOn('2020-02-17')]).toEqual(near([-0.1, -0.05]));
});

test('a full position earns the published months, however often it is rebalanced', () => {
  const d = {
    ...simulatedDaily(4, { first: '2020-01-01', last: '2020-06-30' }),
    monthly: monthly({ A: [0.03, -0.02, 0.01, 0.05, -0.04, 0.02] }).table,
  };
  const cash = monthly({ RF: new Array(6).fill(0.004) });
  const full = {
    ...MANAGED,
    forecast: { type: 'ewma', lambda: 0.9 },
    minExposure: 1,
    maxExposure: 1,
    rebalanceWeeks: 2,
    delayDays: 1,
    costBps: 50,
  };
  expect(run({ d, cash }, [full], { riskFree: 'cash/RF', from: '2020-03' }).returns).toEqual(
    near([0.01, 0.05, -0.04, 0.02]),
  );
});

test('what cannot be traded within a month says why', () => {
  expect(problem(() => managed(FLAT, [10], { delayDays: 1 })).text).toMatch(/need daily returns.*Rebalance monthly/);
  const strategy = { ...MANAGED, forecast: { type: 'ar', lags: 1 }, rebalanceWeeks: 1 };
  expect(problem(() => run({ d: simulatedDaily(1) }, [strategy])).text).toMatch(/only once a month/);
});
