import { expect, test } from 'vitest';
import { isoDay, parseIsoMonth } from '../../../src-main/contract/basics/calendar';
import { statementPerformance } from '../../../src-main/core/portfolios/statement';
import { valueOf, withSumsConverted } from '../../../src-main/core/portfolios/valuation';
import { amountIn } from '../../../src-main/core/series/money';
import { datasetOf, monthly, problem, read, studyRun, weekdays } from '../../support/data';
import { lines } from '../../support/files';

const d = monthly({ A: [0.1, 0.2, -0.05, 0.04], B: [0, 0, 0, 0] });
const fx = monthly({ EURUSD: [1.25, 1.6, 2, 2.5] }, 'exchange-rates');
const IN_EUROS = { currency: 'EUR', rates: { dataset: 'fx', base: 'EUR' } };
const STRATEGIES = ['A', 'B'].map((name) => ({ name, type: 'hold', of: `d/${name}` }));
const runOf = (settings) => studyRun({ d, fx }, STRATEGIES, settings);
const own = { strategy: 'A' };

test.for([
  ['with no month', {}, {}, 1000],
  ['in the last month', { valuedIn: '2020-04' }, {}, 1000],
  ['before the first month', { valuedIn: '2019-12' }, {}, 1000 * 1.1 * 1.2 * 0.95 * 1.04],
  ['before the period shown', { valuedIn: '2020-01' }, { from: '2020-04' }, 1000 * 1.2 * 0.95 * 1.04],
  ['to the end of the period', { valuedIn: '2020-01' }, { to: '2020-03' }, 1000 * 1.2 * 0.95],
  ['by what it would replace', { valuedIn: '2020-01', current: { strategy: 'B' } }, {}, 1000],
  ['in dollars', { valuedIn: '2020-02', valueCurrency: 'USD' }, IN_EUROS, (1000 / 1.6) * 0.95 * 1.04],
  ['in dollars, with no month', { valueCurrency: 'USD' }, IN_EUROS, 1000 / 2.5],
  ['in euros, with no rates', { valueCurrency: 'EUR' }, { currency: 'EUR' }, 1000],
  ['in dollars, where the figures state no currency', { valueCurrency: 'USD' }, {}, 1000],
])('a worth of 1,000 %s', ([, subject, settings, worth]) => {
  expect(valueOf(runOf(settings), { own, value: 1000, ...subject })).toBeCloseTo(worth, 9);
});

test('a worth of 14 November earns the rest of that month too, which takes daily prices', () => {
  const days = weekdays('2024-09-30', '2024-12-31');
  const prices = days.map((_, row) => 100 + row);
  const run = studyRun({ d: datasetOf('daily', days, { A: prices }, 'prices') }, STRATEGIES.slice(0, 1));
  expect(valueOf(run, { own, value: 1000, valuedIn: '2024-11', valuedOn: '2024-11-14' })).toBeCloseTo(
    (1000 * prices.at(-1)) / prices[days.map(isoDay).indexOf('2024-11-14')],
    9,
  );
  expect(valueOf(runOf({}), { own, value: 1000, valuedIn: '2020-02', valuedOn: '2020-02-14' })).toBeUndefined();
  expect(valueOf(runOf({}), { own, value: 1000, valuedIn: '2020-02', valuedOn: '2020-02-28' })).toBeCloseTo(988, 9);
});

test('no worth is made up, and one that cannot be converted is refused', () => {
  expect(valueOf(runOf({}), { own })).toBeUndefined();
  expect(problem(() => valueOf(runOf({ currency: 'EUR' }), { own, value: 1, valueCurrency: 'USD' })).text).toMatch(
    /Its worth is in USD.* no exchange rate from USD to EUR for 30 Apr 2020/,
  );
});

test("a goal, savings and the smallest trade are each converted at the last day's rate", () => {
  const outlook = { years: 5, goal: 1000, goalCurrency: 'USD', monthlyFlow: -50, monthlyFlowCurrency: 'USD' };
  const subject = { own, outlook, minimumTrade: 20, minimumTradeCurrency: 'USD' };
  expect(withSumsConverted(runOf({ ...IN_EUROS, to: '2020-03' }), subject)).toEqual({
    own,
    outlook: { years: 5, goal: 500, monthlyFlow: -25 },
    minimumTrade: 10,
  });
});

test('a sum takes a rate that is at most seven days old, and needs none for its own currency', () => {
  const rates = { table: fx.table, base: 'EUR' };
  const dollarsOn = (date) => amountIn('USD', { amount: 100, currency: 'EUR', date }, rates);
  expect([dollarsOn('2020-01-31'), dollarsOn('2020-02-07')]).toEqual([125, 125]);
  for (const date of ['2020-01-30', '2020-02-08']) expect(problem(() => dollarsOn(date)).text).toContain('no exchange');
  expect(amountIn('EUR', { amount: 100, currency: 'EUR', date: '2020-01-30' }, undefined)).toBe(100);
});

test('a statement runs from its last value before the period to its last within it', () => {
  const account = read(
    lines(
      'Date,Value (EUR),Net flow',
      '2019-12-31,900,',
      '2020-01-31,1000,',
      '2020-02-14,,100',
      '2020-03-31,1150,',
      '2020-04-30,1200,',
      '2020-05-31,1300,',
    ),
  ).dataset;
  const reference = `account/${account.table.columns[0].name}`;
  const endsOf = (settings, last = undefined) => {
    const { performance } = statementPerformance(studyRun({ account }, [], settings), reference, last);
    return [isoDay(performance.from), performance.opening, isoDay(performance.to), performance.closing];
  };
  expect(endsOf({})).toEqual(['2019-12-31', 900, '2020-05-31', 1300]);
  expect(endsOf({ from: '2020-03', to: '2020-04' })).toEqual(['2020-01-31', 1000, '2020-04-30', 1200]);
  expect(endsOf({ from: '2020-04' })).toEqual(['2020-03-31', 1150, '2020-05-31', 1300]);
  expect(endsOf({ from: '2019-06' }, parseIsoMonth('2020-03'))).toEqual(['2019-12-31', 900, '2020-03-31', 1150]);
  expect(problem(() => statementPerformance(runOf({}), 'd/A')).text).toContain('"A" is not an account statement');
});
