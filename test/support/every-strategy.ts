import { lastDayOf, parseIsoMonth } from '../../src-main/contract/basics/calendar';
import { seededRandom } from '../../src-main/core/stats/basics/random';
import { wealthPath } from '../../src-main/core/stats/returns/wealth';
import { datasetOf, simulatedDaily } from './data';

/** Twelve priced assets over four years, with a late listing, a delisting and a gap; and their sizes, flags and sectors. */
export function world(seed) {
  const d = simulatedDaily(seed, { assets: 12, last: '2018-12-31' });
  const { columns, dates } = d.table;
  for (const column of columns)
    Object.assign(column, { kind: 'prices', values: wealthPath(column.values).map((value) => 20 * value) });
  columns[9].values.fill(NaN, 0, 300);
  columns[10].values.fill(NaN, 800);
  columns[11].values.fill(NaN, 600, 640);
  const random = seededRandom(seed);
  const monthEnds = Array.from({ length: 48 }, (_, index) => lastDayOf(parseIsoMonth('2015-01') + index));
  const levels = (draw) =>
    datasetOf(
      'monthly',
      monthEnds,
      Object.fromEntries(columns.map(({ name }) => [name, monthEnds.map(draw)])),
      'levels',
    );
  d.attributes = { fields: ['Asset', 'Sector'], rows: columns.map(({ name }, index) => [name, `Sector ${index % 3}`]) };
  return {
    d,
    size: levels(() => 1 + random.uniform()),
    flag: levels(() => Number(random.uniform() < 0.9)),
    vix: datasetOf('daily', dates, { V: Array.from(dates, () => 10 + 20 * random.uniform()) }, 'levels'),
    cash: datasetOf('monthly', monthEnds, { RF: monthEnds.map(() => 0.003 * random.uniform()) }),
  };
}

const FITTED = { minMonths: 12 };
export const FORECASTS = [
  { type: 'realized-month' },
  { type: 'rolling', days: 63 },
  { type: 'ewma', lambda: 0.94 },
  { type: 'rolling-months', months: 6 },
  { type: 'downside', days: 63 },
  { type: 'ar', lags: 2, ...FITTED },
  { type: 'har', ...FITTED },
  { type: 'garch', ...FITTED },
  { type: 'figarch', ...FITTED },
  { type: 'principal-component', of: ['d/A', 'd/B', 'd/C'], ...FITTED },
  { type: 'imported', series: 'vix/V', unit: 'volatility-percent' },
  { type: 'dispersion', universe: 'd', months: 12 },
];

const sector = { dataset: 'd', field: 'Sector' };
const MOMENTUM = { type: 'momentum', months: 6, skip: 1 };
const windows = (settings) =>
  [{ days: 63 }, { weeks: 20 }, { months: 10 }].map((window) => ({ ...settings, ...window }));
export const SIGNALS = [
  MOMENTUM,
  ...['volatility', 'skewness', 'kurtosis'].flatMap((type) => windows({ type })),
  ...windows({ type: 'beta', market: 'd/A' }),
  ...windows({ type: 'cvar', level: 0.2 }),
  { type: 'forecast-volatility', forecast: { type: 'har', ...FITTED } },
  { type: 'score', dataset: 'size', lagMonths: 0, changeMonths: 2, sector },
  {
    type: 'composite',
    parts: [
      { signal: MOMENTUM, weight: 1 },
      { signal: { type: 'volatility', days: 63 }, weight: -0.5 },
    ],
  },
];

export const SCREENS = [
  { type: 'member', dataset: 'flag' },
  { type: 'min-price', price: 15 },
  { type: 'min-size', dataset: 'size', size: 1.2 },
  { type: 'min-trading-days', days: 18 },
  { type: 'exclude', assets: ['B'] },
  { type: 'best-in-class', signal: MOMENTUM, sector, share: 0.5 },
  { type: 'drop-riskiest', signal: { type: 'volatility', days: 63 }, share: 0.3 },
];

export const MANAGED = {
  type: 'managed',
  of: 'd/A',
  forecast: FORECASTS[2],
  power: 1,
  scale: { type: 'target', volatility: 0.1 },
  costBps: 10,
};
const SORT = { type: 'sort', universe: 'd', signal: MOMENTUM, groups: 3, long: 3, short: 1, costBps: 10 };
const BLEND = { type: 'blend', of: ['d/A', 'd/B', 'd/J'], costBps: 10 };
const OPTIMISED = { ...BLEND, type: 'optimised', months: 12, rebalanceMonths: 3 };

/** Lists of strategies, the last of each the one to test. None looks ahead. */
export const STUDIES = [
  ...FORECASTS.map((forecast) => ({ ...MANAGED, forecast })),
  {
    ...MANAGED,
    power: 2,
    scale: { type: 'match-expanding', minMonths: 6 },
    maxExposure: 2,
    minExposure: 0.2,
    borrowSpreadBps: 50,
  },
  { ...MANAGED, rebalanceMonths: 3, band: 0.1, feeBps: 50, stress: { volatility: 0.15, costBps: 30 } },
  { ...MANAGED, rebalanceWeeks: 1, delayDays: 2, band: 0.05, scale: { type: 'match-expanding', minMonths: 6 } },
  { ...MANAGED, rebalanceWeeks: 2, forecast: FORECASTS[7] },
  { ...MANAGED, rebalanceWeeks: 1, forecast: FORECASTS[10] },
  { ...MANAGED, delayDays: 3, band: 0.05 },
  { ...MANAGED, leverage: { series: 'd/B', beta: 3 } },
  ...SIGNALS.map((signal) => ({ ...SORT, signal })),
  ...SCREENS.map((screen) => ({ type: 'equal-weight', universe: 'd', screens: [screen] })),
  { ...SORT, holdMonths: 3, weighting: { type: 'inverse-volatility', days: 63 }, delistingReturn: -0.3 },
  {
    ...SORT,
    second: { signal: { type: 'score', dataset: 'size', lagMonths: 1 }, breakpoints: 'mean' },
    weighting: { type: 'size', dataset: 'size' },
  },
  { ...SORT, normalize: { forecast: FORECASTS[2], volatility: 0.1 }, rebalanceMonths: 2 },
  ...['zero', 'mean'].map((against) => ({ type: 'signed', universe: 'd', months: 3, against })),
  { type: 'minimum-variance', universe: 'd', weeks: 30, model: { type: 'single-factor' } },
  { type: 'minimum-variance', universe: 'd', days: 126, model: { type: 'shrunk', maxWeight: 0.3 } },
  ...[[0.5, 0.3, 0.2], 'risk-parity', 'max-sharpe-expanding'].map((weights) => ({ ...BLEND, weights, months: 6 })),
  ...['least-variance', 'max-sharpe', 'max-return', 'least-cvar'].map((objective) => ({
    ...OPTIMISED,
    objective,
    volatility: 0.12,
    level: 0.2,
    groups: [{ name: 'Two', of: ['d/A', 'd/B'], min: 0.3, max: 0.8 }],
  })),
  { ...OPTIMISED, objective: 'equal-risk', covariance: 'sample', rebalanceMonths: 1 },
  ...[SORT, { ...BLEND, weights: 'risk-parity', months: 3 }].map((base) => [base, { ...MANAGED, of: 'S1' }]),
  ...[{}, { rebalanceMonths: 3 }, { band: 0.02 }].map((rule) => ({
    type: 'portfolio',
    costBps: 10,
    ...rule,
    allocations: [
      { from: '2015-03', weights: { 'd/A': 0.5, 'd/B': 0.4 } },
      { from: '2017-02', weights: { 'd/A': 0.2, 'd/J': 0.8 } },
    ],
  })),
  [
    { type: 'splice', of: [{ series: 'd/A', until: '2016-06' }, { series: 'd/B' }] },
    { ...MANAGED, of: 'S1' },
  ],
].map((strategies) => [strategies].flat());
