import type { Strategy } from '../../../contract/strategies/strategy';
import {
  STATISTICS,
  heldAtVolatility,
  osloForecast,
  percents,
  ratios,
  seriesIn,
  type GivenData,
  type PaperPlan,
  type PublishedRow,
  type PublishedTable,
} from './plan';

const HALF_A_YEAR = { type: 'rolling', days: 126 } as const;
const VOLATILITY = 0.12;

function pairsOf(...markets: string[]): PublishedTable['columns'] {
  return Object.fromEntries(markets.flatMap((name) => [name, `${name}, managed`]).map((name) => [name, name]));
}

function statistics(
  published: Record<'mean' | 'volatility' | 'sharpe' | 'skewness' | 'kurtosis', number[]>,
): PublishedRow[] {
  return [
    percents('Mean return', STATISTICS.mean, published.mean),
    percents('Volatility', STATISTICS.volatility, published.volatility),
    ratios('Sharpe ratio', STATISTICS.sharpe, published.sharpe),
    ratios('Skewness', STATISTICS.skewness, published.skewness),
    ratios('Excess kurtosis', STATISTICS.kurtosis, published.kurtosis),
  ];
}

const ABROAD: PublishedTable = {
  id: 'table-6',
  title: 'Table 6: momentum abroad',
  settings: { from: '1991-06' },
  columns: pairsOf('Europe', 'Japan'),
  rows: [
    ...statistics({
      mean: [11.58, 24.8, 1.92, 4.22],
      volatility: [13.92, 17.72, 15.56, 15.55],
      sharpe: [0.83, 1.4, 0.12, 0.27],
      skewness: [-1.23, -0.01, -0.39, -0.63],
      kurtosis: [7.32, 3.78, 2.57, 2.96],
    }),
    ratios('Information ratio', ['spanning', 'Information ratio at equal risk'], [null, 0.78, null, 0.3]),
  ],
  note: 'Monthly returns are compounded here from the daily factors, and so differ from the published monthly ones.',
};

const US_RISK: PublishedTable = {
  id: 'table-5',
  title: 'Table 5: the parts of the risk of US momentum',
  settings: { from: '1983-07', to: '2011-12' },
  columns: { 'Slope on the half-year before': 'US' },
  rows: Object.entries({
    Total: 0.6258,
    "The market's variance": 0.3104,
    'β²': 0.1194,
    "The market's part": 0.4127,
    Specific: 0.744,
  }).map(([part, slope]) => ratios(part, ['risk-decomposition', `${part}: slope`], [slope])),
  standIn: 'The thesis measures each half-year from six monthly returns, and Ballast from its daily ones.',
};

const BARROSO: PublishedTable = {
  id: 'barroso-santa-clara',
  title: 'Barroso and Santa-Clara (2015), whom the thesis follows',
  settings: { from: '1927-05', to: '2011-12' },
  columns: pairsOf('US'),
  rows: [
    ratios('Sharpe ratio', STATISTICS.sharpe, [0.53, 0.97]),
    ratios('Skewness', STATISTICS.skewness, [-2.47, -0.42]),
    ratios('Excess kurtosis', STATISTICS.kurtosis, [18.24, 2.68]),
  ],
};

export function haavikOvergaard(given: GivenData): PaperPlan {
  const { forecast, standIn } = osloForecast(given, HALF_A_YEAR);
  const plain: Strategy[] = [
    { name: 'Oslo', type: 'hold', of: seriesIn('oslo', 'PR1YR') },
    { name: 'Europe', type: 'hold', of: seriesIn('europe', 'WML') },
    { name: 'Japan', type: 'hold', of: seriesIn('japan', 'WML') },
    {
      name: 'US',
      type: 'blend',
      of: ['Hi PRIOR', 'Lo PRIOR'].map((decile) => seriesIn('deciles', decile)),
      weights: [1, -1],
    },
  ];
  const strategies = plain.flatMap((each) => [
    each,
    heldAtVolatility(`${each.name}, managed`, each.name, each.name === 'Oslo' ? forecast : HALF_A_YEAR, VOLATILITY),
  ]);
  const oslo: PublishedTable = {
    id: 'table-3',
    title: "Table 3: Oslo's momentum factor, PR1YR",
    columns: pairsOf('Oslo'),
    rows: statistics({
      mean: [9.5, 10.58],
      volatility: [16.87, 11.38],
      sharpe: [0.56, 0.93],
      skewness: [-0.4, 0.26],
      kurtosis: [1.3, 0.66],
    }),
    standIn,
  };
  return {
    settings: { strategies, from: '1983-01', to: '2017-06' },
    tables: [oslo, ABROAD, ...(given.threeFactors ? [US_RISK] : []), BARROSO],
    remarks: [
      "Oslo's factors have been revised since the thesis was written, which moves their means. Its second momentum factor for Oslo, WML, is not in the factor file, and is left out.",
      "The thesis's Table 4B samples six-month variances every three months, and the overlap makes risk look more predictable. Ballast's windows do not overlap.",
    ],
  };
}
