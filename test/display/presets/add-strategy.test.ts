import { expect, test } from 'vitest';
import { isoDay } from '../../../src-main/contract/basics/calendar';
import { outlineOf } from '../../../src-main/core/series/summary';
import { addHold, hasDailyData } from '../../../src-main/display/presets/add-strategy';
import { datasetOf, monthly, weekdays } from '../../support/data';

const draftOn = (outline) => ({
  study: { format: 1, data: { d: { library: 1 } }, strategies: [] },
  datasets: [{ id: 1, name: 'd', outline }],
});
const cashRateOf = (outline) => {
  const draft = draftOn(outline);
  addHold(draft, 'd/A');
  return draft.study.riskFree;
};
const A = [0.01, 0.02, -0.01, 0.03];

test.for([
  ['the returns of a bill', [0.002, 0.002, 0.003, 0.002], 'returns', 'd/RF'],
  ['a yield', [0.02, 0.03, 0.01, 0.02], 'yield', 'd/RF'],
  ["a bank's returns", [0.09, -0.12, 0.05, -0.03], 'returns', undefined],
  ["a bank's prices", [10, 12, 9, 11], 'prices', undefined],
])('a column named RF is the cash rate only if it moves like cash: %s', ([, RF, kind, expected]) => {
  expect(cashRateOf(outlineOf(monthly({ A, RF }, kind)))).toBe(expected);
});

test('in an outline that does not say how RF moves, prices are no cash rate', () => {
  const outline = (kind) => ({ frequency: 'daily', series: ['A', 'RF'].map((name) => ({ name, kind })) });
  expect(['prices', 'returns'].map((kind) => cashRateOf(outline(kind)))).toEqual([undefined, 'd/RF']);
});

test('a column of month ends in a daily file is not managed by the day', () => {
  const days = weekdays('2020-01-01', '2020-06-30');
  const isLast = (row) => isoDay(days[row]).slice(0, 7) !== isoDay(days[row + 1] ?? 0).slice(0, 7);
  const prices = { A: days.map((_, row) => 100 + row), B: days.map((_, row) => (isLast(row) ? 100 + row : NaN)) };
  const draft = draftOn(outlineOf(datasetOf('daily', days, prices, 'prices')));
  expect(['d/A', 'd/B'].map((reference) => hasDailyData(draft, reference))).toEqual([true, false]);
});
