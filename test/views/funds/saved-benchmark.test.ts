import { expect, test } from 'vitest';
import { monthly } from '../../support/data';
import { near } from '../../support/samples';
import { compared, flat, ladder, pricesFrom, runnerOn, withFacts } from '../../support/universes';

const funds = ladder(6, 60);
const d = monthly(funds);
const yearOf = (returns) => returns.slice(-12).reduce((growth, value) => growth * (1 + value), 1) - 1;

/** A universe of `d` whose benchmark is a saved mix, rebalanced every month. Its name could pass for a dataset and a column. */
function against(weights) {
  const mix = { name: '60/40', type: 'portfolio', allocations: [{ from: '2020-01', weights }], rebalanceMonths: 1 };
  const linked = { items: [{ name: mix.name, item: { benchmark: 1 } }], strategies: [mix] };
  return { members: [{ dataset: 'd' }], benchmark: mix.name, linked };
}
const pageOf = (datasets, universes, settings = {}) =>
  compared(datasets, universes, 'fund', { years: 3, fund: 'A', ...settings });

test("a saved mix is a universe's benchmark, is spelled out, and goes into the fund's factsheet", () => {
  const page = pageOf({ d }, [against({ 'd/A': 0.6, 'd/F': 0.4 })]);
  const expected = yearOf(funds.A.map((value, month) => 0.6 * value + 0.4 * funds.F[month]));
  expect(page['fund-ranks'].cell('60/40', '1 year')).toBeCloseTo(expected, 12);
  expect(page.universes.paragraphs.join()).toMatch(/60\/40: .*60%/);
  expect(page.basis.paragraphs.join()).toContain('"60/40": model performance');
  const { holding } = page['fund-facts'];
  expect(yearOf([...runnerOn({ d })(holding).result(holding.benchmark).total])).toBeCloseTo(expected, 12);
});

test('two benchmarks of one name stay apart, and the same one is shared', () => {
  const universes = [against({ 'd/A': 1 }), against({ 'd/F': 1 }), against({ 'd/A': 1 })];
  const { survival, basis } = compared({ d }, universes, 'skill', { years: 1 });
  expect(['U1', 'U2', 'U3'].map((name) => survival.cell(`${name}, 1 year`, 'Survivors that did'))).toEqual(
    near([5 / 6, 0, 5 / 6]),
  );
  expect(basis.paragraphs.join().match(/"[^"]+" and "[^"]+": model performance/)).not.toBeNull();
});

test('half converted: its parts are converted as the funds are, where only their facts give the currency', () => {
  const rows = Object.keys(funds).map((name) => [name, '12.5', 'USD']);
  const datasets = {
    d: withFacts(d, ['Currency exposure (%)', 'Currency'], rows),
    fx: monthly(
      { USDNOK: Array.from({ length: 61 }, (_, month) => 9 + Math.sin(month ** 2)) },
      'exchange-rates',
      '2019-12',
    ),
  };
  const page = pageOf(datasets, [against({ 'd/A': 1 })], { currency: 'NOK', rates: { dataset: 'fx', base: 'EUR' } });
  expect([page['fund-ranks'].cell('Difference', '3 years'), page['fund-capture'].cell('Beta', 'The fund')]).toEqual(
    near([0, 1], 9),
  );
  expect(page['fund-ranks'].cell('The fund', '1 year')).not.toBeCloseTo(yearOf(funds.A), 2);
});

test('a bad price in a part is named, and blanks the periods that hold it', () => {
  const index = pricesFrom({ Index: flat(60).with(30, 99) });
  const page = pageOf({ d, index }, [against({ 'd/A': 0.6, 'index/Index': 0.4 })]);
  expect(page['set-aside'].paragraphs[0]).toContain('"Index"');
  expect(['1 year', '3 years'].map((period) => page['fund-ranks'].cell('60/40', period))).toEqual([
    expect.any(Number),
    null,
  ]);
});

test('a screen is tested against it', () => {
  const criteria = [{ measure: { type: 'statistic', statistic: 'cagr', years: 1 }, prefer: 'high', weight: 1 }];
  const screen = { name: 'Winners', rules: [], scorecard: { type: 'weights', criteria }, picks: 1, costBps: 0 };
  const shown = compared({ d }, [against({ 'd/A': 0.6, 'd/F': 0.4 })], 'screen-test', { years: 3, screen });
  expect(shown['screen-test-choices-1'].rows[0].values.slice(0, 3)).toEqual([
    'F',
    ...near([yearOf(funds.F), yearOf(funds.A.map((value) => value + 0.002))]),
  ]);
});
