import type { Strategy } from '../../../contract/strategies/strategy';
import {
  MONTHS_FOR_DAYS,
  SIX_MONTHS,
  STATISTICS,
  columnsOf,
  dailyInOslo,
  heldAtVolatility,
  percents,
  ratios,
  seriesIn,
  type Claim,
  type FigureSource,
  type GivenData,
  type PaperPlan,
  type PublishedRow,
  type PublishedTable,
} from './plan';

const HALF_A_YEAR = { type: 'rolling', days: 126 } as const;
const VOLATILITY = 0.12;
const MANAGED = ', managed';

const CLAIMS: Claim[] = [
  { finds: 'managing raises the Sharpe ratio', higher: 'Sharpe ratio, managed', lower: 'Sharpe ratio' },
  { finds: 'managing lessens the skew towards losses', higher: 'Skewness, managed', lower: 'Skewness' },
  { finds: 'managing thins the tails', higher: 'Excess kurtosis', lower: 'Excess kurtosis, managed' },
];

/** Plain and then managed, each with a figure for every market. */
type Pair = [plain: number[], managed: number[]];

function bothOf(make: typeof ratios, label: string, source: FigureSource, [plain, managed]: Pair): PublishedRow[] {
  return [make(label, source, plain), { ...make(label + MANAGED, source, managed), suffix: MANAGED }];
}

function shapeRows(sharpe: Pair, skewness: Pair, kurtosis: Pair): PublishedRow[] {
  return [
    ...bothOf(ratios, 'Sharpe ratio', STATISTICS.sharpe, sharpe),
    ...bothOf(ratios, 'Skewness', STATISTICS.skewness, skewness),
    ...bothOf(ratios, 'Excess kurtosis', STATISTICS.kurtosis, kurtosis),
  ];
}

function sizeRows(mean: Pair, volatility: Pair): PublishedRow[] {
  return [
    ...bothOf(percents, 'Mean return', STATISTICS.mean, mean),
    ...bothOf(percents, 'Volatility', STATISTICS.volatility, volatility),
  ];
}

const ABROAD: PublishedTable = {
  id: 'table-6',
  title: 'Table 6: momentum abroad',
  settings: { from: '1991-06' },
  columns: { Europe: 'Europe', Japan: 'Japan' },
  rows: [
    ...sizeRows(
      [
        [11.58, 1.92],
        [24.8, 4.22],
      ],
      [
        [13.92, 15.56],
        [17.72, 15.55],
      ],
    ),
    ...shapeRows(
      [
        [0.83, 0.12],
        [1.4, 0.27],
      ],
      [
        [-1.23, -0.39],
        [-0.01, -0.63],
      ],
      [
        [7.32, 2.57],
        [3.78, 2.96],
      ],
    ),
    { ...ratios('Information ratio', ['spanning', 'Information ratio at equal risk'], [0.78, 0.3]), suffix: MANAGED },
  ],
  claims: CLAIMS,
  note: 'Monthly returns are compounded here from the daily factors, and so differ from the published monthly ones.',
};

const MONTHLY_VARIANCES: Record<string, [slope: number, rSquared: number, outOfSample: number]> = {
  SMB: [0.7657, 59, 56.67],
  HML: [0.5968, 37.72, 36.31],
  PR1YR: [0.476, 22.69, 39.12],
};

/** Of those factors that have daily returns. */
function persistenceOf(factors: readonly string[]): PublishedTable {
  const cell = (label: string): FigureSource => ['predictability', ['persistence', label, 0]];
  const printed = (place: number): number[] => factors.map((name) => MONTHLY_VARIANCES[name][place]);
  return {
    id: 'table-2',
    title: "Table 2: a month's variance on the month before, in Oslo",
    settings: { strategies: factors.map((name) => ({ name, type: 'hold', of: seriesIn('oslo', name) })) },
    columns: columnsOf(factors, (name) => name),
    rows: [
      ratios('Slope', cell('Slope'), printed(0)),
      percents('R²', cell('R²'), printed(1)),
      percents('R² out of sample', cell('R² out of sample'), printed(2)),
    ],
    claims: [{ finds: 'variance can be forecast out of sample', higher: 'R² out of sample' }],
    note: 'The thesis measures variance over 21 days, and starts its forecasts after 120 months. Ballast takes the calendar month, and starts after a third of the period.',
  };
}

const OSLO_RISK: PublishedTable = {
  id: 'table-4',
  title: "Table 4, panel A: a half-year's variance on the one before, in Oslo",
  settings: { from: '1983-07' },
  columns: { PR1YR: 'Oslo' },
  rows: [
    ratios('Slope', ['risk-decomposition', 'Total: slope'], [0.3843]),
    percents('R²', ['risk-decomposition', 'Total: R²'], [14.84]),
    percents('R² out of sample', ['risk-decomposition', 'Total: R² out of sample'], [10.26]),
  ],
  claims: [{ finds: 'variance can be forecast out of sample', higher: 'R² out of sample' }],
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
  columns: { US: 'US' },
  rows: shapeRows([[0.53], [0.97]], [[-2.47], [-0.42]], [[18.24], [2.68]]),
  claims: CLAIMS,
};

export function haavikOvergaard(given: GivenData): PaperPlan {
  const daily = dailyInOslo(given, Object.keys(MONTHLY_VARIANCES));
  const isDaily = daily.includes('PR1YR');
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
    heldAtVolatility(
      each.name + MANAGED,
      each.name,
      each.name === 'Oslo' && !isDaily ? SIX_MONTHS : HALF_A_YEAR,
      VOLATILITY,
    ),
  ]);
  const oslo: PublishedTable = {
    id: 'table-3',
    title: "Table 3: Oslo's momentum factor, PR1YR",
    columns: { Oslo: 'Oslo' },
    rows: [
      ...sizeRows([[9.5], [10.58]], [[16.87], [11.38]]),
      ...shapeRows([[0.56], [0.93]], [[-0.4], [0.26]], [[1.3], [0.66]]),
    ],
    claims: CLAIMS,
    standIn: isDaily ? undefined : MONTHS_FOR_DAYS,
  };
  return {
    settings: { strategies, from: '1983-01', to: '2017-06' },
    tables: [persistenceOf(daily), oslo, ...(given.threeFactors ? [OSLO_RISK, US_RISK] : []), ABROAD, BARROSO],
    remarks: ["Oslo's factors have been revised since the thesis was written, which moves their means."],
    leftOut: [
      "Oslo's market, and its second momentum factor, WML, are not in the factor files. Their figures are left out of every table, and so are the market's part and the specific part of risk in Table 4.",
      isDaily ? '' : "Table 2 needs daily returns, and the files have none for Oslo's momentum.",
      "Table 4, panel B, samples six-month variances every three months, and the overlap makes risk look more predictable. Ballast's windows do not overlap.",
    ],
  };
}
