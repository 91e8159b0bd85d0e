// The documents whose figures are pinned. test/fixtures/figures/expected.py works out the same ones by itself.
import { readFileSync } from 'node:fs';
import { parseIsoDay } from '../../../../src-main/contract/basics/calendar';
import { datasetOf, read } from '../../../support/data';
import { sourcesFor, studyOf, written } from '../../../support/views';

export const fixture = (name) => readFileSync(new URL(`../../../fixtures/figures/${name}`, import.meta.url), 'utf8');

const cellsOf = (name) =>
  fixture(name)
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(','));
const [fields, ...facts] = cellsOf('facts.csv');

function dataset(frequency, names, kind = 'prices') {
  const [headings, ...rows] = cellsOf(`${frequency}.csv`);
  const dates = rows.map(([date]) => parseIsoDay(date));
  const valuesOf = (name) => rows.map((row) => parseFloat(row[headings.indexOf(name)]));
  const plain = datasetOf(frequency, dates, Object.fromEntries(names.map((name) => [name, valuesOf(name)])), kind);
  const own = facts.filter(([name]) => names.includes(name));
  for (const column of plain.table.columns) column.currency = own.find(([name]) => name === column.name)?.[1];
  return { ...plain, attributes: own.length > 0 ? { fields, rows: own } : null };
}

const cash = dataset('monthly', ['Cash'], 'yield');
cash.table.columns[0].currency = 'EUR';
const DAILY = {
  d: dataset('daily', ['Europe Equity', 'Euro Bonds', 'Property', 'Equity Index', 'US Equity', 'Gold', 'Roads']),
  fx: dataset('daily', ['EURUSD'], 'exchange-rates'),
  cash,
  account: read(fixture('statement.csv')).dataset,
};
const MONTHLY = {
  trees: dataset('monthly', ['Alder', 'Birch', 'Cedar', 'Elm', 'Fir', 'Hazel', 'Larch', 'Maple']),
  birds: dataset('monthly', ['Crane', 'Finch', 'Heron', 'Lark', 'Robin', 'Swift']),
  index: dataset('monthly', ['Market', 'Pine']),
  fx: dataset('monthly', ['EURUSD'], 'exchange-rates'),
  cash,
};
const IN_EUROS = { currency: 'EUR', rates: { dataset: 'fx', base: 'EUR' }, riskFree: 'cash/Cash' };
const TODAY = '2023-09-05';

function factsheet(datasets, strategy, benchmark, settings = {}, period = {}) {
  const strategies = [
    { name: 'Subject', ...strategy },
    { name: 'Index', type: 'hold', of: benchmark },
  ];
  const study = studyOf(datasets, strategies, { ...IN_EUROS, benchmark: 'Index', ...period });
  const view = { kind: 'profile', study, strategy: 'Subject' };
  return written(datasets, view, { template: 'factsheet', ...settings }, TODAY);
}

const BALANCED = {
  name: 'Balanced',
  type: 'portfolio',
  allocations: [{ from: '2017-06', weights: { 'd/Equity Index': 0.6, 'd/Euro Bonds': 0.4 } }],
  rebalanceMonths: 1,
};
const CURRENT = {
  name: 'Current',
  type: 'portfolio',
  allocations: [
    { from: '2017-06', weights: { 'd/Europe Equity': 0.5, 'd/Euro Bonds': 0.3, 'd/Property': 0.15 } },
    {
      from: '2021-04',
      weights: { 'd/Europe Equity': 0.35, 'd/US Equity': 0.3, 'd/Euro Bonds': 0.13, 'd/Property': 0.1 },
    },
  ],
  rebalanceMonths: 12,
  band: 0.02,
  costBps: 25,
  feeBps: 90,
};
const PROPOSED = {
  name: 'Proposed',
  type: 'portfolio',
  allocations: [
    { from: '2017-06', weights: { 'd/Euro Bonds': 0.38, 'd/US Equity': 0.27, 'd/Gold': 0.16, 'd/Property': 0.11 } },
  ],
  rebalanceMonths: 3,
  costBps: 20,
  feeBps: 70,
};
const SLEEVE = {
  name: 'Sleeve',
  type: 'managed',
  of: 'd/US Equity',
  forecast: { type: 'ewma', lambda: 0.94 },
  power: 1,
  scale: { type: 'target', volatility: 0.12 },
  maxExposure: 1,
  costBps: 15,
};
const MODEL = {
  name: 'Model',
  type: 'portfolio',
  allocations: [{ from: '2017-07', weights: { Sleeve: 0.45, 'd/Euro Bonds': 0.3, 'd/Gold': 0.2 } }],
  band: 0.03,
  costBps: 15,
  feeBps: 50,
};

const managedTo = (volatility) => ({
  type: 'managed',
  of: 'd/US Equity',
  forecast: { type: 'rolling', days: 42 },
  power: 1,
  scale: { type: 'target', volatility },
});

const inStudy = ({ name }, isDated) => ({ strategy: name, mix: name, isDated });

function ofPortfolio(strategies, subject, settings, period = {}) {
  const study = studyOf(DAILY, [...strategies, BALANCED], { ...IN_EUROS, benchmark: 'Balanced', ...period });
  const plain = { kind: 'portfolio', part: 'performance', proxies: {}, factTables: [], outlook: { years: 10 } };
  return written(DAILY, { ...plain, study, ...subject }, settings, TODAY);
}

function proposal(subject, proposed = PROPOSED) {
  const pair = { current: inStudy(CURRENT, true), own: inStudy(proposed, false) };
  return ofPortfolio([CURRENT, proposed], { ...pair, ...subject }, { template: 'proposal' });
}

const over = (years, statistic, type = 'statistic') => ({ type, statistic, years });
const CHARGE = { type: 'fact', field: 'Ongoing charge' };

function selection(settings, listsAllFunds, template = 'fund-selection') {
  const data = sourcesFor(MONTHLY);
  const universes = [
    { name: 'Trees', data, members: [{ dataset: 'trees' }], benchmark: 'index/Market' },
    { name: 'Birds', data, members: [{ dataset: 'birds' }] },
  ];
  const view = { kind: 'universes', part: 'overview', board: { data, universes, ...IN_EUROS, ...settings } };
  return written(MONTHLY, view, { template, listsAllFunds }, TODAY);
}

const FUND_HOLDINGS = [9.5, 3.1, 8.2, 7.4, 6.6, 2.2, 5.9, 5.3, 4.8, 4.4, 3.7, 2.6]
  .map((weight, place) => `Share ${'ABCDEFGHIJKL'[place]}; ${weight}; ${['Banks', 'Energy', 'Health'][place % 3]}`)
  .join('\n');

export const DOCUMENTS = {
  'factsheet of a fund': () =>
    factsheet(MONTHLY, { type: 'hold', of: 'birds/Crane' }, 'index/Market', {
      fundHoldings: { text: FUND_HOLDINGS, month: '2023-08' },
    }),
  'factsheet of a fund under a year old': () =>
    factsheet(MONTHLY, { type: 'hold', of: 'trees/Maple', feeBps: 60 }, 'index/Market'),
  'factsheet of a fund with a split and a month without a price': () =>
    factsheet(MONTHLY, { type: 'hold', of: 'index/Pine' }, 'index/Market'),
  'factsheet of a strategy': () =>
    factsheet(
      DAILY,
      { ...managedTo(0.2), maxExposure: 1.4, costBps: 12, borrowSpreadBps: 80, feeBps: 40 },
      'd/Equity Index',
    ),
  'factsheet of a strategy with no cap and a short period': () =>
    factsheet(DAILY, { ...managedTo(0.6), costBps: 10 }, 'd/Equity Index', {}, { from: '2020-07' }),
  'factsheet of a portfolio': () =>
    ofPortfolio([SLEEVE, MODEL], { own: inStudy(MODEL, true) }, { template: 'factsheet' }),
  'review with a statement': () =>
    ofPortfolio(
      [CURRENT],
      {
        own: inStudy(CURRENT, true),
        statement: `account/${DAILY.account.table.columns[0].name}`,
        value: 600_000,
        valueCurrency: 'USD',
        valuedIn: '2022-12',
      },
      { template: 'portfolio-review' },
    ),
  'review without a statement, of an earlier month': () =>
    ofPortfolio(
      [PROPOSED],
      { own: inStudy(PROPOSED, true), value: 250_000, valuedIn: '2022-11' },
      { template: 'portfolio-review', period: 'ytd' },
      { from: '2019-02', to: '2022-11' },
    ),
  'proposal to a saver': () =>
    proposal({
      value: 500_000,
      groupBy: 'Asset class',
      outlook: { years: 5, monthlyFlow: 500, goal: 680_000, goalCurrency: 'USD', inflation: 0.02, returnCut: 0.05 },
    }),
  'proposal to one who draws an income': () =>
    proposal({
      value: 300_000,
      minimumTrade: 15_000,
      ownDates: { from: '2021-03-10', to: '2021-11-17' },
      outlook: { years: 8, monthlyFlow: -4200 },
    }),
  'proposal with a young holding': () =>
    proposal(
      { value: 100_000, groupBy: 'Asset class', outlook: { years: 3, goal: 104_000, returnCut: 0.08 } },
      {
        ...PROPOSED,
        allocations: [{ from: '2017-06', weights: { 'd/Euro Bonds': 0.38, 'd/US Equity': 0.27, 'd/Roads': 0.25 } }],
      },
    ),
  'two universes side by side': () => selection({ years: 3 }, undefined, 'side-by-side'),
  'three small universes side by side, for part of a year': () => {
    const data = sourcesFor(MONTHLY);
    const of = (name, dataset, names) => ({ name, data, members: [{ dataset, names }] });
    const universes = [
      of('Early', 'trees', ['Alder', 'Birch', 'Cedar']),
      of('Late', 'trees', ['Elm', 'Larch']),
      of('Birds', 'birds'),
    ];
    return selection({ universes, from: '2023-01' }, undefined, 'side-by-side');
  },
  'fund selection by weighted criteria': () =>
    selection(
      {
        years: 3,
        marked: ['Birch', 'Larch', 'Heron', 'Lark'],
        screen: {
          name: 'Weighed',
          rules: [
            { measure: { type: 'age' }, test: 'at-least', limit: 3 },
            { measure: CHARGE, test: 'at-most', limit: 1.5 },
          ],
          scorecard: {
            type: 'weights',
            criteria: [
              { measure: over(3, 'riskAdjustedReturn'), prefer: 'high', weight: 5 },
              { measure: over(3, 'volatility'), prefer: 'low', weight: 2 },
              { measure: { type: 'years-in-top-half', years: 3 }, prefer: 'high', weight: 1 },
            ],
          },
        },
      },
      true,
    ),
  'fund selection by tests passed': () =>
    selection({
      years: 5,
      marked: ['Alder', 'Elm', 'Swift'],
      screen: {
        name: 'Counted',
        rules: [{ measure: over(5, 'cagr', 'rank'), test: 'at-most', limit: 80 }],
        scorecard: {
          type: 'passes',
          tests: [
            { measure: over(5, 'volatility'), test: 'at-most', limit: 0.15 },
            { measure: over(3, 'sharpe'), test: 'at-least', limit: 0.3 },
            { measure: CHARGE, test: 'at-most', limit: 1 },
          ],
        },
      },
    }),
};
