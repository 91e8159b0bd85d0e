import { describe, expect, test } from 'vitest';
import { inCurrency } from '../../../src-main/compose/strategies/study-edits';
import { datasetOf, monthly, problem, run, studyRun, weekdays } from '../../support/data';
import { show, studyOf } from '../../support/views';

const stated = (currency, dataset) => ({
  ...dataset,
  table: { ...dataset.table, columns: dataset.table.columns.map((column) => ({ ...column, currency })) },
});
const along = (first, last) => Array.from({ length: 13 }, (_, month) => first * (last / first) ** (month / 12));
const us = stated('USD', monthly({ A: along(100, 123.68), B: along(100, 90) }, 'prices', '2016-12'));
const eu = stated('EUR', monthly({ E: along(100, 105) }, 'prices', '2016-12'));
const ratesOf = (columns) => monthly(columns, 'exchange-rates', '2016-12');
const fx = ratesOf({ EURUSD: along(1.0541, 1.1993) });
const IN_EUROS = { currency: 'EUR', rates: { dataset: 'fx', base: 'EUR' } };
const HOLD = [{ type: 'hold', of: 'us/A' }];
const EURO_RETURN = (1.2368 * 1.0541) / 1.1993 - 1;

test.for([
  ['a pair', fx, 'EUR'],
  ['the inverse pair', ratesOf({ USDEUR: along(1 / 1.0541, 1 / 1.1993) }), 'EUR'],
  ['units per euro', ratesOf({ USD: along(1.0541, 1.1993) }), 'EUR'],
  ['units per a third currency', ratesOf({ USD: along(2 * 1.0541, 3 * 1.1993), EUR: along(2, 3) }), 'GBP'],
  ['rates with a hole', ratesOf({ EURUSD: along(1.0541, 1.1993).with(5, NaN) }), 'EUR'],
])('dollar funds that made 23.68%% made 8.7%% in euros, by %s', ([, rates, base]) => {
  expect(run({ us, fx: rates }, HOLD, { currency: 'EUR', rates: { dataset: 'fx', base } })).toMatchObject({
    currency: 'EUR',
    record: 'actual',
    stats: { cumulative: expect.closeTo(EURO_RETURN, 12) },
  });
});

test('a selection converts its universe', () => {
  const [plain, converted] = [{}, IN_EUROS].map((settings) =>
    run({ us, fx }, [{ type: 'equal-weight', universe: 'us' }], settings),
  );
  expect([plain.currency, converted.currency]).toEqual(['USD', 'EUR']);
  expect(1 + converted.stats.cumulative).toBeCloseTo((1 + plain.stats.cumulative) * (1.0541 / 1.1993) ** (11 / 12), 12);
});

test('a daily return takes the rates of its own two days', () => {
  const days = weekdays('2020-01-01', '2020-03-31');
  const d = stated('USD', datasetOf('daily', days, { A: days.map((_, row) => (row === 5 ? NaN : 100)) }, 'prices'));
  const rates = datasetOf('daily', days, { EURUSD: days.map((_, row) => 1.01 ** row) }, 'exchange-rates');
  const { values } = studyRun({ d, fx: rates }, [], IN_EUROS).data.series('d/A').daily();
  expect([values[0], values[4]]).toEqual([expect.closeTo(1 / 1.01 - 1, 12), expect.closeTo(1 / 1.01 ** 2 - 1, 12)]);
});

describe('currencies never mix unseen', () => {
  test.for([
    ['no rates', HOLD, { currency: 'EUR' }, /in USD, and there are no exchange rates.*Import exchange rates/],
    [
      'a blend',
      [{ type: 'blend', of: ['us/A', 'eu/E'], weights: [0.5, 0.5] }],
      {},
      /"A" is in USD and "E" in EUR.*Choose a currency/,
    ],
    ["the study's cash", HOLD, { ...IN_EUROS, riskFree: 'us/B' }, /cash rate "B" is in USD, and the study in EUR/],
    ["a strategy's cash", HOLD, { riskFree: 'eu/E' }, /cash rate "E" is in EUR, and the strategy in USD/],
  ])('%s is refused', ([, strategies, settings, words]) => {
    expect(problem(() => run({ us, eu, fx }, strategies, settings)).text).toMatch(words);
  });

  test('a benchmark in another is refused, and strategies side by side are warned of and labelled', () => {
    const study = studyOf({ us, eu }, [...HOLD, { type: 'hold', of: 'eu/E' }], { benchmark: 'eu/E' });
    expect(problem(() => show({ us, eu }, { kind: 'profile', study, strategy: 'S1' })).text).toContain('is in USD');
    const { currencies, statistics, basis } = show({ us, eu }, { kind: 'comparison', study, strategies: ['S1', 'S2'] });
    expect([currencies.tone, statistics.columns.map(({ label }) => label), basis.basis.currency]).toEqual([
      'warning',
      ['S1 (USD)', 'S2 (EUR)'],
      null,
    ]);
  });

  test('a series that states none is named where it meets one that does', () => {
    const bare = monthly({ N: along(1, 2) }, 'prices', '2016-12');
    const blend = [{ type: 'blend', of: ['us/A', 'bare/N'], weights: [0.5, 0.5] }];
    expect(run({ us, bare }, blend)).toMatchObject({
      currency: null,
      notes: [expect.stringContaining('No currency is stated for "N"')],
    });
    expect(run({ bare }, [{ type: 'hold', of: 'bare/N' }], { currency: 'CHF' })).toMatchObject({
      currency: 'CHF',
      notes: [],
    });
  });

  test('a report in another currency converts what the study took to be in its own', () => {
    const data = { us: stated(undefined, us), fx };
    const study = inCurrency(studyOf(data, HOLD, { ...IN_EUROS, currency: 'USD' }), 'EUR');
    expect(
      show(data, { kind: 'comparison', study, strategies: ['S1'] }).statistics.cell('Cumulative return'),
    ).toBeCloseTo(EURO_RETURN, 12);
  });
});
