import type { Strategy } from '../../../contract/strategies/strategy';
import {
  EARNS_ALPHA,
  STATISTICS,
  THREE_FACTORS,
  US_CASH,
  columnsOf,
  percents,
  ratios,
  scaledByVariance,
  seriesIn,
  type FigureSource,
  type GivenData,
  type PaperPlan,
  type PublishedTable,
} from './plan';

const [MARKET, SMB, HML] = THREE_FACTORS;
const MOMENTUM = seriesIn('momentum', 'Mom');
const FIVE = ['Mkt-RF', 'SMB', 'HML', 'RMW', 'CMA'].map((column) => seriesIn('fiveFactors', column));
const Q = ['R_MKT', 'R_ME', 'R_IA', 'R_ROE'].map((column) => seriesIn('qFactors', column));

const FACTORS = { Mkt: MARKET, SMB, HML, Mom: MOMENTUM, RMW: FIVE[3], CMA: FIVE[4], ROE: Q[3], IA: Q[2] };
const BLENDS = {
  FF3: THREE_FACTORS,
  'FF3 Mom': [...THREE_FACTORS, MOMENTUM],
  FF5: FIVE,
  'FF5 Mom': [...FIVE, MOMENTUM],
  HXZ: Q,
  'HXZ Mom': [...Q, MOMENTUM],
};

const managed = (name: string): string => `Managed ${name}`;
const BY_FACTOR = columnsOf(Object.keys(FACTORS), managed);
const BY_BLEND = columnsOf(['Mkt', ...Object.keys(BLENDS)], managed);

const STRATEGIES: Strategy[] = [
  ...Object.entries(FACTORS).map(([name, series]) => scaledByVariance(managed(name), series)),
  ...Object.entries(BLENDS).flatMap(([name, of]): Strategy[] => [
    { name, type: 'blend', of, weights: 'max-sharpe-in-sample' },
    scaledByVariance(managed(name), name),
  ]),
];

// The papers' turnover is between target weights.
const VARIANTS: Strategy[] = Object.entries({
  'By variance': {},
  'By volatility': { power: 1 as const },
  'By expected variance': { forecast: { type: 'ar', lags: 3, fit: 'in-sample' } as const },
  'No leverage': { maxExposure: 1 },
  '50% leverage': { maxExposure: 1.5 },
}).map(([name, change]) => ({ ...scaledByVariance(name, MARKET), turnover: 'target', ...change }));

const inPeriod = (period: number): FigureSource => [
  'subsamples',
  `Alpha in period ${period}`,
  { splits: ['1956-01', '1986-01'] },
];

const TABLES: PublishedTable[] = [
  {
    id: 'table-1',
    title: 'Table I: volatility-managed factors',
    claims: [EARNS_ALPHA],
    columns: BY_FACTOR,
    rows: [
      percents('Alpha', STATISTICS.alpha, [4.86, -0.58, 1.97, 12.51, 2.44, 0.38, 5.48, 1.55]),
      percents('Standard error', STATISTICS.alphaError, [1.56, 0.91, 1.02, 1.71, 0.83, 0.67, 0.97, 0.67]),
      ratios('Beta', STATISTICS.beta, [0.61, 0.62, 0.57, 0.47, 0.62, 0.68, 0.63, 0.68]),
      ratios('R²', STATISTICS.rSquared, [0.37, 0.38, 0.32, 0.22, 0.38, 0.46, 0.4, 0.47]),
      percents('RMSE', ['spanning', 'RMSE'], [51.39, 30.44, 34.92, 50.37, 20.16, 17.55, 23.69, 16.58]),
      percents(
        'Three-factor alpha',
        ['spanning', 'Alpha with factors'],
        [5.45, -0.33, 2.66, 10.52, 3.18, -0.01, 5.76, 1.14],
      ),
    ],
  },
  {
    id: 'table-2',
    title: 'Table II: mean-variance efficient blends',
    claims: [
      EARNS_ALPHA,
      { finds: 'managing raises the Sharpe ratio', higher: 'Sharpe, managed', lower: 'Sharpe, plain' },
    ],
    columns: BY_BLEND,
    rows: [
      percents('Alpha', STATISTICS.alpha, [4.86, 4.99, 4.04, 1.34, 2.01, 2.32, 2.51]),
      ratios('Sharpe, plain', ['spanning', "The base's Sharpe ratio"], [0.42, 0.52, 0.98, 1.19, 1.34, 1.57, 1.57]),
      ratios('Sharpe, managed', STATISTICS.sharpe, [0.51, 0.69, 1.09, 1.2, 1.42, 1.69, 1.73]),
      ratios('Appraisal ratio', STATISTICS.appraisal, [0.33, 0.5, 0.69, 0.56, 0.77, 0.91, 0.91]),
      percents('Alpha to 1955', inPeriod(1), [8.11, 1.94, 2.45, null, null, null, null]),
      percents('Alpha to 1985', inPeriod(2), [2.06, 0.99, 2.54, 0.13, 0.71, 0.77, 1]),
      percents('Alpha to 2015', inPeriod(3), [4.22, 5.66, 4.98, 1.88, 2.65, 3.03, 3.24]),
    ],
    note: "The periods start in 1926, 1956 and 1986. The gap in FF3's alphas by period is unexplained: the same sums in NumPy agree with Ballast's.",
  },
  {
    id: 'table-3',
    title: 'Table III: betas in recessions',
    claims: [{ finds: 'beta falls in recessions', lower: 'Change in recessions' }],
    columns: columnsOf(['Mkt', 'HML', 'Mom', 'RMW', 'CMA', 'ROE', 'IA'], managed),
    rows: [
      ratios('Beta', ['regimes', 'Beta out of recessions'], [0.83, 0.73, 0.74, 0.63, 0.77, 0.74, 0.77]),
      ratios(
        'Change in recessions',
        ['regimes', 'Change in recessions'],
        [-0.51, -0.43, -0.53, -0.08, -0.41, -0.42, -0.39],
      ),
    ],
  },
  {
    id: 'tables-4-5',
    title: "Tables IV and V: the market's costs and leverage",
    settings: { strategies: VARIANTS },
    claims: [EARNS_ALPHA],
    columns: columnsOf(
      VARIANTS.map(({ name }) => name),
      (name) => name,
    ),
    rows: [
      percents('Alpha', STATISTICS.alpha, [4.86, 3.3, 3.85, 2.12, 3.1]),
      ratios('Sharpe ratio', STATISTICS.sharpe, [0.52, 0.53, 0.51, 0.52, 0.53]),
      ratios('Turnover', ({ stats }) => stats.turnover, [0.73, 0.38, 0.37, 0.16, 0.16]),
      percents('Alpha at 10 bps', ['costs', 'Alpha at 10 bps'], [3.98, null, null, 1.93, 2.91]),
      {
        label: 'Break-even cost',
        unit: 'bps',
        source: ['costs', 'Break-even cost'],
        published: [0.0056, null, null, 0.011, 0.0161],
      },
      ratios('Median exposure', ['leverage', 'Exposure, median'], [0.93, 1.23, 1.11, 0.93, 0.93]),
      ratios('99th percentile', ['leverage', 'Exposure, 99th'], [6.39, 3.36, 4.58, 1, 1.5]),
    ],
    note: 'Table IV swaps two alphas against Table V, which is followed, so its costs for those two are left out. Its turnover at 50% leverage repeats the row above, and its break-even cost follows from that. The expected variance is called an AR(1), and matches the AR(3) used here.',
  },
  {
    id: 'table-6',
    title: 'Table VI: controlling for risk parity',
    claims: [EARNS_ALPHA],
    columns: columnsOf(Object.keys(BLENDS), managed),
    rows: [percents('Alpha', ['spanning', 'Alpha with risk parity'], [5, 4.09, 1.32, 1.97, 2.03, 2.38])],
  },
  {
    id: 'table-7',
    title: 'Table VII: scaling by the common variance',
    claims: [EARNS_ALPHA],
    columns: BY_FACTOR,
    rows: [
      percents(
        'Alpha',
        ['common-volatility', 'Alpha by the common one (looks ahead)', { series: [...THREE_FACTORS, MOMENTUM] }],
        [4.22, 0.24, 3.09, 11, 1.16, -0.22, 4.21, 1.24],
      ),
    ],
    standIn:
      "The paper's first component is of nine factors, a currency strategy among them. Here it is of the four that go back to 1926.",
  },
  {
    id: 'text',
    title: 'Figures in the text and the appendix',
    columns: { 'The managed market': managed('Mkt') },
    rows: [
      ratios('Downside beta', ['tails', 'Downside beta'], [0.11]),
      percents('Manipulation-proof measure', ['tails', 'Manipulation-proof measure'], [4.33]),
      percents("The market's measure", ['tails', "The base's measure"], [2.48]),
      ratios('Pricing error, equation 11', ['price-of-risk', 'Pricing error, equation 11', { draws: 100 }], [0.11]),
    ],
  },
];

const [AGAINST_BETA, CARRY] = [seriesIn('againstBeta', 'USA'), seriesIn('carry', 'Carry')];
const EXPECTED_VARIANCE = { type: 'ar', lags: 3, fit: 'in-sample' } as const;
const CARRY_STAND_IN = "Another carry trade stands in for the paper's, over the months that its file has.";
const APPENDIX_COLUMNS = ['Mkt', 'SMB', 'HML', 'Mom', 'RMW', 'CMA', 'FF3 Mom'];
const ALPHA_ON_FACTORS: FigureSource = ['attribution', 'Alpha a year'];

const OTHER_FACTORS: PublishedTable = {
  id: 'table-1-others',
  title: 'Table I: the carry trade and betting against beta',
  settings: {
    strategies: [
      scaledByVariance(managed('FX'), CARRY),
      scaledByVariance(managed('BAB'), AGAINST_BETA, { type: 'rolling-months', months: 18 }),
    ],
    to: '2012-12',
  },
  columns: columnsOf(['FX', 'BAB'], managed),
  rows: [
    percents('Alpha', STATISTICS.alpha, [2.78, 5.67]),
    percents('Standard error', STATISTICS.alphaError, [1.49, 0.98]),
    ratios('Beta', STATISTICS.beta, [0.71, 0.57]),
    ratios('R²', STATISTICS.rSquared, [0.33, 0.33]),
    percents('Three-factor alpha', ['spanning', 'Alpha with factors'], [2.54, 5.63]),
  ],
  claims: [EARNS_ALPHA],
  standIn: `${CARRY_STAND_IN} The paper's runs from 1983 to 2015. Betting against beta is AQR's later series, and its risk is from 18 monthly returns where the paper has daily ones.`,
};

const BY_EXPECTED_VARIANCE: PublishedTable = {
  id: 'table-ia-2',
  title: 'Table IA.II: scaling by expected variance',
  settings: {
    strategies: [...STRATEGIES, scaledByVariance(managed('FX'), CARRY)].map((each) =>
      each.type === 'managed' ? { ...each, forecast: EXPECTED_VARIANCE } : each,
    ),
  },
  columns: columnsOf([...APPENDIX_COLUMNS, 'FX'], managed),
  rows: [
    percents('Alpha', STATISTICS.alpha, [3.85, -0.6, 2.09, 12.54, 1.95, 0.41, 3.83, 1.77]),
    percents('Standard error', STATISTICS.alphaError, [1.36, 0.78, 0.92, 1.67, 0.75, 0.57, 0.67, 0.9]),
    ratios('Beta', STATISTICS.beta, [0.73, 0.71, 0.65, 0.59, 0.7, 0.78, 0.74, 0.89]),
    ratios('R²', STATISTICS.rSquared, [0.53, 0.51, 0.43, 0.35, 0.49, 0.61, 0.54, 0.81]),
  ],
  claims: [EARNS_ALPHA],
  standIn: CARRY_STAND_IN,
  standInFor: ['FX'],
  note: 'The appendix calls its blend MVE. By its count of months it is taken to be FF3 Mom.',
};

const BESIDE_BETA: PublishedTable = {
  id: 'table-ia-3',
  title: 'Table IA.III: controlling for betting against beta',
  settings: { factors: [AGAINST_BETA], from: '1930-12', to: '2012-12' },
  columns: columnsOf(APPENDIX_COLUMNS, managed),
  rows: [percents('Alpha', ['spanning', 'Alpha with factors'], [3.83, -0.77, 2.05, 13.52, 3.97, 0.94, 4.1])],
  claims: [EARNS_ALPHA],
  standIn: "AQR's later series stands in for the paper's, which starts in 1929.",
};

const ON_FOUR_FACTORS: PublishedTable = {
  id: 'table-ia-4',
  title: 'Table IA.IV: alphas on four factors',
  settings: { factors: [...THREE_FACTORS, MOMENTUM] },
  columns: columnsOf(['Mkt', 'SMB', 'HML', 'Mom', 'FF3 Mom'], managed),
  rows: [
    percents('Alpha', ALPHA_ON_FACTORS, [2.43, -0.42, 1.96, 10.52, 4.47]),
    ratios('Loading on momentum', ['attribution', 'Mom'], [0.25, 0.01, 0.06, 0.54, 0.3]),
    ratios('R²', ['attribution', 'R²'], [0.42, 0.38, 0.35, 0.25, 0.35]),
  ],
  claims: [EARNS_ALPHA],
};

const ON_SIX_FACTORS: PublishedTable = {
  id: 'table-ia-5',
  title: 'Table IA.V: alphas on six factors',
  settings: { factors: [...THREE_FACTORS, MOMENTUM, FIVE[3], FIVE[4]] },
  columns: columnsOf([...APPENDIX_COLUMNS, 'FF5 Mom'], managed),
  rows: [
    percents('Alpha', ALPHA_ON_FACTORS, [0.18, -1.68, 4.16, 12.91, 3.21, 1.07, 4, 3.03]),
    ratios('R²', ['attribution', 'R²'], [0.47, 0.49, 0.51, 0.31, 0.46, 0.5, 0.4, 0.43]),
  ],
  claims: [EARNS_ALPHA],
  note: 'Each strategy is scaled over its whole period, and the regressions start in July 1963. The appendix does not define its second blend, which is taken to be FF5 Mom.',
};

export function moreiraMuir({ againstBeta, fiveFactors }: GivenData): PaperPlan {
  return {
    settings: { strategies: STRATEGIES, riskFree: US_CASH, factors: THREE_FACTORS, from: '1926-08', to: '2015-04' },
    tables: [
      TABLES[0],
      OTHER_FACTORS,
      ...TABLES.slice(1),
      BY_EXPECTED_VARIANCE,
      ...(againstBeta ? [BESIDE_BETA] : []),
      ON_FOUR_FACTORS,
      ...(fiveFactors ? [ON_SIX_FACTORS] : []),
    ],
    leftOut: [
      'Table V, panel B, needs the prices of index options, which are not among these files.',
      "Table IA.I needs the credit and term premia of Asvanunt and Richardson, and Figure IA.1 a vendor's indices of 20 countries.",
      'The carry trade is left out of Tables III and VII, since a stand-in for a few years would say little of them.',
    ],
    remarks: [
      "The factors have been revised since the paper was written. As in the paper, each scale and each blend's weights are fitted to the whole period.",
    ],
  };
}
