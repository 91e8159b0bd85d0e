import { describe, expect, test } from 'vitest';
import { monthly, problem } from '../../support/data';
import { near, regressionSample } from '../../support/samples';
import { compared, flat, ladder, pricesFrom, withFacts } from '../../support/universes';

const { a, b, y } = regressionSample();
const all = (dataset, settings = {}) => ({ members: [{ dataset }], ...settings });

describe('currencies', () => {
  const d = withFacts(
    monthly({ Fund: y, Other: b }),
    ['Currency'],
    [
      ['Fund', 'USD'],
      ['Other', 'USD'],
    ],
  );
  const fx = monthly(
    { USDNOK: Array.from({ length: 121 }, (_, month) => 9 + Math.sin(month ** 2)) },
    'exchange-rates',
    '2019-12',
  );
  const inKroner = { currency: 'NOK', rates: { dataset: 'fx', base: 'EUR' } };

  test.for([
    ['as a member', [all('d', { benchmark: 'd/Fund' })], 'd'],
    ['from a dataset of its own', [all('d', { benchmark: 'copy/Fund' })], 'copy'],
  ])('half converted: a fund is its own benchmark, factor and style in another currency, %s', ([, universes, key]) => {
    const datasets = { d, fx, copy: withFacts(monthly({ Fund: y }), ['Currency'], [['Fund', 'USD']]) };
    const settings = { ...inKroner, marked: ['Fund'], factors: [`${key}/Fund`], styles: [`${key}/Fund`, 'd/Other'] };
    const [{ funds }, page] = ['table', 'funds'].map((part) => compared(datasets, universes, part, settings));
    expect([
      funds.cell('Fund', 'Alpha'),
      funds.cell('Fund', 'Beta'),
      page.factors.cell('Alpha a year'),
      page.factors.cell('Fund'),
      page['style-1'].series[0].values.at(-1),
    ]).toEqual(near([0, 1, 0, 1, 1], 7));
    expect([page.basis.basis.currency, page.currencies]).toEqual(['NOK', undefined]);
  });

  test("a fund's managed version and its factsheet are converted as it is", () => {
    const page = compared({ d, fx }, ['d'], 'fund', { ...inKroner, fund: 'Fund' });
    const { holding } = page['fund-facts'];
    expect([holding.currency, holding.data[holding.strategies[0].of.split('/')[0]].currency]).toEqual(['NOK', 'USD']);
    const [converted, own] = [inKroner, {}].map(
      (settings) =>
        compared({ d, fx }, ['d'], 'fund-managed', { ...settings, fund: 'Fund' })['fund-managed'].rows.at(-1).values[1],
    );
    expect(converted).toBeLessThan(own - 0.2);
  });

  test('a currency is named only where the figures are in it', () => {
    const euro = withFacts(monthly({ Index: a }), ['Currency'], [['Index', 'EUR']]);
    const mixed = compared({ d, euro }, [all('d', { benchmark: 'euro/Index' })]);
    expect([mixed.basis.basis.currency, mixed.currencies.paragraphs[0]]).toEqual([
      null,
      expect.stringContaining('"Index" in EUR'),
    ]);
    expect(compared({ d }, ['d']).basis.basis.currency).toBe('USD');
    expect(problem(() => compared({ d }, ['d'], 'table', { currency: 'EUR' })).text).toContain('no exchange rates');
    const unknown = compared({ d: monthly({ A: a }), fx }, ['d'], 'table', inKroner);
    expect([unknown.basis.basis.currency, unknown.currencies.paragraphs[0]]).toEqual([
      null,
      expect.stringContaining('No currency is given'),
    ]);
  });

  test('a cash rate in another currency gives no Sharpe ratio', () => {
    const cash = withFacts(monthly({ RF: flat(120, 0.001) }), ['Currency'], [['RF', 'USD']]);
    const exhibits = compared({ d, fx, cash }, [all('d', { riskFree: 'cash/RF' })], 'table', inKroner);
    expect([exhibits.funds.cell('Fund', 'Sharpe ratio'), exhibits.cash.paragraphs[0]]).toEqual([
      null,
      expect.stringContaining('is in USD'),
    ]);
  });
});

describe('cash rates', () => {
  const datasets = {
    d: monthly({ A: a }),
    e: monthly({ Same: a }),
    cash: monthly({ RF: flat(120, 0.004), Other: flat(120, 0.001), Short: flat(120, 0.004).fill(NaN, 60) }),
  };
  const sharpes = ({ funds }) => ['A', 'Same'].map((name) => funds.cell(name, 'Sharpe ratio'));
  const overRate = sharpes(compared(datasets, ['d', 'e'], 'table', { riskFree: 'cash/RF' }));

  test("two on one page: one universe's rate serves both", () => {
    expect(sharpes(compared(datasets, [all('d', { riskFree: 'cash/RF' }), 'e']))).toEqual([overRate[0], overRate[0]]);
  });

  test('two that differ give no Sharpe ratio anywhere, until one is chosen', () => {
    const universes = [all('d', { riskFree: 'cash/RF' }), all('e', { riskFree: 'cash/Other' })];
    expect(sharpes(compared(datasets, universes))).toEqual([null, null]);
    for (const part of ['overview', 'funds', 'fund', 'strategies']) {
      const exhibits = Object.values(compared(datasets, universes, part, { marked: ['A'], fund: 'A' })).filter(
        ({ type }) => type !== 'note',
      );
      expect(
        exhibits.flatMap(({ title, rows = [] }) => [title, ...rows.map(({ label }) => label)]).join(),
      ).not.toContain('Sharpe');
    }
    expect(sharpes(compared(datasets, universes, 'table', { riskFree: 'cash/RF' }))).toEqual(overRate);
  });

  test('with none, Sharpe ratios are left out or warned of', () => {
    expect(sharpes(compared(datasets, ['d', 'e'], 'table', { needsCash: true }))).toEqual([null, null]);
    expect(compared(datasets, ['d', 'e']).cash).toMatchObject({ tone: 'warning', title: 'No cash rate' });
  });

  test('a short one shortens only the figures over cash, and says so beside them', () => {
    const [short, whole, early] = [
      { riskFree: 'cash/Short' },
      { riskFree: 'cash/RF' },
      { riskFree: 'cash/RF', to: '2024-12' },
    ].map((settings) => compared(datasets, ['d'], 'table', settings).funds);
    for (const column of ['Return a year', 'Maximum drawdown', '1 year'])
      expect(short.cell('A', column)).toBe(whole.cell('A', column));
    expect(short.cell('A', 'Sharpe ratio')).toEqual(near(early.cell('A', 'Sharpe ratio')));
    expect(short.footnotes.join()).toContain('Jan 2020 to Dec 2024 only');
  });
});

test('real funds are past performance, and only what was run on them is hypothetical', () => {
  const records = (part) => [
    ...new Set(
      compared({ d: monthly(ladder(6, 60)) }, ['d'], part, { marked: ['A'], fund: 'A' }).basis.basis.subjects.map(
        ({ record }) => record,
      ),
    ),
  ];
  expect(['overview', 'shortlist', 'fund', 'fund-managed', 'strategies'].map(records)).toEqual([
    ['actual'],
    ['actual'],
    ['actual'],
    ['backtest'],
    ['backtest'],
  ]);
});

test('a year of 13 months is blank and unranked in every table', () => {
  const d = pricesFrom({ A: flat(24), ...ladder(1, 24), Gap: flat(24) });
  d.table.columns.at(-1).values[12] = NaN;
  const { funds } = compared({ d }, ['d']);
  expect(['2021', 'Place: 2021', '1 year', 'Return a year'].map((column) => funds.cell('Gap', column))).toEqual([
    null,
    null,
    null,
    near(1.01 ** 12 - 1),
  ]);
  expect(compared({ d }, ['d'], 'funds', { marked: ['Gap'] })['months-1'].cell('2021', 'Year')).toBeNull();
});

test('a fund with a grave finding is named first, and moves no figure or axis', () => {
  const returns = ladder(6, 36);
  const [clean, dirty] = [returns, { ...returns, Unit: returns.A.with(30, 99) }].map((each) =>
    compared({ d: pricesFrom(each) }, ['d'], 'overview', { marked: ['Unit'] }),
  );
  expect(Object.keys(dirty)[0]).toBe('set-aside');
  expect(dirty['set-aside'].paragraphs[0]).toContain('"Unit" (+9,900% on 31 Jul 2022)');
  expect(dirty.summary.rows.slice(1)).toEqual(clean.summary.rows.slice(1));
  for (const id of ['risk-return', 'median-growth']) expect(dirty[id].series).toEqual(clean[id].series);
  expect(dirty['trailing-quartiles'].series.at(-1).points).toEqual([]);
});
