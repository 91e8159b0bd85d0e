import { describe, expect, test } from 'vitest';
import { parseIsoDay } from '../../../src-main/contract/basics/calendar';
import { datasetOf, monthly, problem, run, simulatedDaily, weekdays } from '../../support/data';
import { near, regressionSample } from '../../support/samples';
import { compared, flat } from '../../support/universes';

describe('against NumPy, SciPy and statsmodels', () => {
  const { a, b, y } = regressionSample();
  const datasets = { d: monthly({ Y: y, A: a, B: b }), cash: monthly({ RF: flat(120, 0.001) }) };
  const universe = { members: [{ dataset: 'd' }], benchmark: 'd/A', riskFree: 'cash/RF' };

  test.for([
    // f = sm.OLS(Y - 0.001, sm.add_constant(a - 0.001)).fit(); f.params[0] * 12; f.params[1]
    ['Alpha', 0.005456499750559229],
    ['Beta', 0.5379612932523266],
    // (Y - a).std(ddof=1) * 12 ** 0.5; (Y - a).mean() / (Y - a).std(ddof=1) * 12 ** 0.5
    ['Tracking error', 0.10683994037852756],
    ['Information ratio', 0.20253011787793435],
    // (gmean(1 + Y[a > 0]) - 1) / (gmean(1 + a[a > 0]) - 1), and likewise for a < 0
    ['Up capture', 0.5368731884939223],
    ['Down capture', 0.4986644038287332],
    // -np.quantile(Y, 0.05); -np.sort(Y)[:6].mean(); (Y - 0.001).clip(0).sum() / (0.001 - Y).clip(0).sum()
    ['VaR 95%', 0.050497296802415784],
    ['CVaR 95%', 0.07552813637096986],
    ['Omega ratio', 0.9124999273720009],
    // R = pd.Series(1 + Y).rolling(12).apply(np.prod) - 1; R.max(); R.min()
    ['Best 12 months', 0.25785799244440955],
    ['Worst 12 months', -0.19579790213508996],
    // W = np.r_[1, np.cumprod(1 + Y)]; (W[-1] ** 0.1 - 1) / -(W / np.maximum.accumulate(W) - 1).min()
    ['Calmar ratio', -0.026058219987659375],
  ])('%s', ([column, expected]) => {
    expect(compared(datasets, [universe]).funds.cell('Y', column)).toEqual(near(expected));
  });

  test('mean correlation and dispersion', () => {
    // np.corrcoef([Y, a, b])[np.triu_indices(3, 1)].mean(); np.c_[Y, a, b].std(1, ddof=1).mean()
    const { summary } = compared(datasets, [universe], 'overview');
    expect([summary.cell('Mean correlation'), summary.cell('Dispersion')]).toEqual(
      near([0.027774384341664404, 0.026788796777208034]),
    );
  });

  test('a marked fund has its factors, its style and its record', () => {
    const exhibits = compared(datasets, [universe], 'funds', {
      marked: ['Y', 'B'],
      factors: ['d/A'],
      styles: ['d/A', 'd/B'],
    });
    expect(exhibits.factors.cell('A', 'Y')).toEqual(near(0.5379612932523266));
    expect(exhibits['style-2'].series.map(({ values }) => values.at(-1))).toEqual(near([0, 1], 8));
    expect(exhibits.crises.cell('Covid-19', 'Y')).toEqual(near((1 + y[1]) * (1 + y[2]) - 1));
    expect(Object.keys(exhibits)).toEqual(
      expect.arrayContaining(['rolling-rank', 'correlations', 'months-1', 'drawdowns-2']),
    );
  });
});

test('a young or a closed fund is listed, is not ranked over the common period, and shortens no one', () => {
  const d = monthly({
    A: flat(36),
    B: flat(36, 0.02),
    Young: flat(36, 0.5).fill(NaN, 0, 24),
    Closed: flat(36).fill(NaN, 20),
  });
  const { period, funds, universes } = compared({ d }, ['d']);
  expect(period.title).toBe('Common period: Jan 2020 to Dec 2022');
  expect(['A', 'B', 'Young', 'Closed'].map((name) => funds.cell(name, 'Place: 3 years'))).toEqual([
    '2 of 2',
    '1 of 2',
    null,
    null,
  ]);
  expect([funds.cell('Young', '1 year'), funds.cell('Young', '3 years')]).toEqual([near(1.5 ** 12 - 1), null]);
  expect(universes.paragraphs.join()).toMatch(/not ranked.*"Young" and "Closed".*survivors/);
});

test('daily and monthly funds mix by month, and nothing under a year is annualised', () => {
  const datasets = {
    daily: simulatedDaily(1, { assets: 3 }),
    slow: monthly({ M: flat(9), N: flat(9, 0.02) }, 'returns', '2019-01'),
  };
  const { period, funds } = compared(datasets, [
    { members: [{ dataset: 'daily', names: ['B'] }, { dataset: 'slow' }] },
  ]);
  expect(period.title).toContain('Jan 2019 to Sep 2019');
  expect(
    ['Cumulative return', 'Return a year', 'Volatility', 'Sharpe ratio'].map((column) => funds.cell('M', column)),
  ).toEqual([near(1.01 ** 9 - 1), null, null, null]);
});

test('drawdowns come from daily data where there is some', () => {
  const days = weekdays('2020-01-01', '2020-03-31');
  const moves = { '2020-02-04': -0.2, '2020-02-14': 0.25 };
  const d = datasetOf('daily', days, {
    A: days.map((day) => Object.entries(moves).find(([date]) => parseIsoDay(date) === day)?.[1] ?? 0),
  });
  expect(compared({ d }, ['d'], 'funds', { marked: ['A'] })['drawdowns-1'].rows).toMatchObject([
    { label: '3 Feb 2020', values: ['4 Feb 2020', '14 Feb 2020', near(-0.2), 1, 10] },
  ]);
});

describe('currencies', () => {
  const d = {
    ...monthly({ Dollar: [0.1], Pound: [0.1], Euro: [0.1] }),
    attributes: {
      fields: ['Fund', 'Currency', 'Kind'],
      rows: [
        ['Dollar', 'USD', 'x'],
        ['Pound', 'GBP', 'y'],
        ['Euro', 'EUR', 'x'],
      ],
    },
  };
  const rates = (columns) => ({ d, fx: monthly(columns, 'exchange-rates', '2019-12') });
  const inEuros = { currency: 'EUR', rates: { dataset: 'fx', base: 'EUR' } };

  test('mixed ones are warned of', () => {
    expect(compared({ d }, ['d']).currencies.paragraphs[0]).toContain('EUR, GBP and USD');
  });

  test.for([[{ USD: [1, 1.1], GBP: [0.8, 0.4] }], [{ EURUSD: [1, 1.1], 'GBP/EUR': [1.25, 2.5] }]])(
    'are converted by %j',
    ([columns]) => {
      const exhibits = compared(rates(columns), ['d'], 'table', inEuros);
      expect(['Dollar', 'Pound', 'Euro'].map((name) => exhibits.funds.cell(name, 'Cumulative return'))).toEqual(
        near([0, 1.2, 0.1]),
      );
      expect(exhibits.currencies).toBeUndefined();
    },
  );

  test('a missing rate gets a clear message', () => {
    expect(problem(() => compared(rates({ USD: [1, 1.1] }), ['d'], 'table', inEuros)).text).toMatch(
      /no exchange rate from GBP to EUR.*Import a column/,
    );
  });

  test('a universe can be picked by attribute, and an empty one is refused', () => {
    const picked = (values) => [{ members: [{ dataset: 'd', where: { dataset: 'd', field: 'Kind', values } }] }];
    expect(compared({ d }, picked(['x'])).funds.rows.map(({ label }) => label)).toEqual(['Dollar', 'Euro']);
    expect(problem(() => compared({ d }, picked(['z']))).message).toBe('Universe "U1": It is empty.');
  });
});

test('universes with no common period get a clear message', () => {
  const datasets = { old: monthly({ A: flat(12) }, 'returns', '2001-01'), recent: monthly({ B: flat(12) }) };
  expect(problem(() => compared(datasets, ['old', 'recent'])).message).toMatch(
    /no common period.*Jan 2001 to Dec 2001.*Jan 2020/,
  );
});

test('a strategy on every fund gives what it gives in a study', () => {
  const d = simulatedDaily(2, { assets: 6 });
  const managed = {
    name: 'Calm',
    type: 'managed',
    of: 'd/C',
    forecast: { type: 'rolling', days: 40 },
    power: 1,
    scale: { type: 'target', volatility: 0.1 },
    costBps: 10,
  };
  const portfolio = {
    name: 'Low',
    type: 'sort',
    universe: 'd',
    signal: { type: 'volatility', days: 63 },
    groups: 3,
    long: 1,
  };
  const exhibits = compared({ d }, ['d'], 'strategies', { managed, portfolio });
  expect(exhibits['applied-funds'].cell('C', 'Managed')).toEqual(near(run({ d }, [managed]).stats.sharpe));
  expect(exhibits['sort-statistics'].cell('Sharpe ratio')).toEqual(near(run({ d }, [portfolio]).stats.sharpe));
});
