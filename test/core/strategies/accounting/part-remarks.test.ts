import { expect, test } from 'vitest';
import { isoDay } from '../../../../src-main/contract/basics/calendar';
import { asImported } from '../../../../src-main/core/series/adjustments';
import { datasetOf, monthly, run, simulatedDaily, weekdays } from '../../../support/data';

const DAYS = weekdays('2019-12-31', '2020-12-31');
const priced = (at) => DAYS.map((day) => at(isoDay(day)));
const d = asImported(
  datasetOf(
    'daily',
    DAYS,
    {
      Gated: priced((day) => (day <= '2020-02-10' ? 100 : day < '2020-05-11' ? NaN : 70)),
      Failed: priced((day) => (day < '2020-09-15' ? 100 : day === '2020-09-15' ? 0 : NaN)),
      Flat: priced(() => 100),
    },
    'prices',
  ),
);
const dated = (allocations) => ({
  type: 'portfolio',
  allocations: Object.entries(allocations).map(([from, name]) => ({ from, weights: { [name]: 1 } })),
});
const notesOf = (strategies, settings, data = { d }) => run(data, strategies, settings).notes.join(' ');

test.for([
  ['a portfolio', [dated({ '2020-01': 'd/Gated', '2020-04': 'd/Flat' })], 'Mar'],
  ['one that sells in the month of the last price', [dated({ '2020-01': 'd/Gated', '2020-03': 'd/Flat' })], 'Feb'],
  ['a splice', [{ type: 'splice', of: [{ series: 'd/Gated', until: '2020-03' }, { series: 'd/Flat' }] }], 'Mar'],
  ['a hold of a portfolio', [dated({ '2020-01': 'd/Gated', '2020-04': 'd/Flat' }), { type: 'hold', of: 'S1' }], 'Mar'],
])('%s that sells a suspended fund says what loss it leaves out', ([, strategies, month]) => {
  const notes = notesOf(strategies);
  expect(notes).toContain(`"Gated" is sold at the end of ${month} 2020, at its old price of 10 Feb 2020`);
  expect(notes).toMatch(/returned −30.0% .* leave that out/);
  expect(notes).not.toContain('Its move counts');
});

test('buying a suspended fund is told too, and a trade at a real price is not', () => {
  expect(notesOf([dated({ '2020-01': 'd/Flat', '2020-04': 'd/Gated' })])).toMatch(/is bought .* count all of that/);
  const after = notesOf([dated({ '2020-01': 'd/Gated', '2020-06': 'd/Flat' })]);
  expect([after.includes('is sold'), after.includes('Its move counts')]).toEqual([false, true]);
});

test('a last price of zero is told to whoever holds the fund to its end, and to no one else', () => {
  const told = (...input) => notesOf(...input).includes('The last price of "Failed" is zero, on 15 Sep 2020');
  const hold = { type: 'hold', of: 'd/Failed' };
  expect([
    told([hold]),
    told([hold, { type: 'blend', of: ['S1', 'd/Flat'], weights: [0.5, 0.5] }]),
    told([hold], { to: '2020-08' }),
    told([dated({ '2020-01': 'd/Failed', '2020-06': 'd/Flat' })]),
  ]).toEqual([true, true, false, false]);
});

const TARGET = {
  type: 'managed',
  forecast: { type: 'ewma', lambda: 0.94 },
  power: 1,
  scale: { type: 'target', volatility: 0.1 },
};
const daily = simulatedDaily(3, { assets: 2 });
const mixOf = (weights) => ({ type: 'portfolio', allocations: [{ from: '2015-01', weights }], rebalanceMonths: 1 });

test('a portfolio whose sleeve runs out of cash rates names the rate, not the prices', () => {
  const cash = monthly({ RF: Array(36).fill(0.001) }, 'returns', '2015-01');
  expect(
    notesOf([{ ...TARGET, of: 'd/A' }, mixOf({ S1: 0.5, 'd/B': 0.5 })], { riskFree: 'cash/RF' }, { d: daily, cash }),
  ).toContain('ends in Dec 2017, because "S1" needs a cash rate, and there is no later one. Update the cash rate');
});

test('no holding is blamed where all open in the month asked for', () => {
  const both = monthly({ A: [1, 2, 3], B: [1, 1, 1], Late: [NaN, 1, 1] }, 'prices', '2015-01');
  expect(notesOf([mixOf({ 'd/A': 0.5, 'd/B': 0.5 })], {}, { d: both })).toBe('');
  expect(notesOf([mixOf({ 'd/A': 0.5, 'd/Late': 0.5 })], {}, { d: both })).toContain('"Late" has no earlier returns');
});

test("a portfolio's exposure is that of its real positions, three layers down", () => {
  const { next } = run({ d: daily }, [mixOf({ 'd/A': 0.4 }), { ...TARGET, of: 'S1' }, mixOf({ S2: 0.5, 'd/B': 0.2 })]);
  expect(next.exposure).toBeCloseTo(next.holdings.A + next.holdings.B, 12);
});

test('a suspension is no odd calendar', () => {
  const { dates, columns } = daily.table;
  const A = columns[0].values.map((value, row) => (/^2017-0[3-6]/.test(isoDay(dates[row])) ? NaN : 100 + 100 * value));
  const gapped = datasetOf('daily', dates, { A }, 'prices');
  expect(notesOf([{ ...TARGET, of: 'd/A' }], {}, { d: gapped })).not.toContain('trading days a year');
});
