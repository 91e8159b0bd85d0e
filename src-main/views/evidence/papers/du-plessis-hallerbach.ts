import { MONTHS_PER_YEAR, parseIsoDay } from '../../../contract/basics/calendar';
import { PUBLIC_DATA, type PublicDataName } from '../../../contract/strategies/papers';
import type { SelectionStrategy } from '../../../contract/strategies/selection';
import type { Strategy } from '../../../contract/strategies/strategy';
import {
  STATISTICS,
  THREE_FACTORS,
  US_CASH,
  columnsOf,
  heldAtVolatility,
  percents,
  ratios,
  seriesIn,
  type FigureSource,
  type GivenData,
  type PaperPlan,
  type PublishedRow,
  type PublishedTable,
} from './plan';

const FORECAST = { type: 'ewma', lambda: 0.9836 } as const;
const VOLATILITY = 0.1;
const NAMES = ['12m quantile', '1m quantile', '12m signed', '1m signed', 'Equal weight'];
const WEIGHTINGS = { plain: '', 'own volatility': ', own volatility', normalized: ', normalized' };
// The first forecasts and signals need a year before July 1969.
const EARLY_ENOUGH = parseIsoDay('1968-06-01');

function strategiesOn(data: PublicDataName): Strategy[] {
  const universe = PUBLIC_DATA[data].label;
  const quantile = (name: string, months: number): SelectionStrategy => ({
    name,
    type: 'sort',
    universe,
    signal: { type: 'momentum', months, skip: 0 },
    groups: 4,
    long: 4,
    short: 1,
  });
  const plain: SelectionStrategy[] = [
    quantile(NAMES[0], 12),
    quantile(NAMES[1], 1),
    { name: NAMES[2], type: 'signed', universe, months: 12 },
    { name: NAMES[3], type: 'signed', universe, months: 1 },
    { name: NAMES[4], type: 'equal-weight', universe },
  ];
  const normalize = { forecast: FORECAST, volatility: VOLATILITY };
  return [
    ...plain,
    ...plain.map(({ name }) => heldAtVolatility(name + WEIGHTINGS['own volatility'], name, FORECAST, VOLATILITY)),
    ...plain.map((each) => ({ ...each, name: each.name + WEIGHTINGS.normalized, normalize })),
  ];
}

const BY_DISPERSION = { forecast: ', by forecast dispersion', actual: ', by actual dispersion' };

/** The two quantile strategies, each divided by the spread of the industries' returns. */
function dispersionStrategies(data: PublicDataName): Strategy[] {
  const [universe, plain] = [PUBLIC_DATA[data].label, strategiesOn(data).slice(0, 2)];
  const scaled = { type: 'managed', power: 1, scale: { type: 'match-in-sample' } } as const;
  return plain.flatMap((each): Strategy[] => [
    each,
    {
      ...scaled,
      name: each.name + BY_DISPERSION.forecast,
      of: each.name,
      forecast: { type: 'dispersion', universe, months: 36 },
    },
    {
      ...scaled,
      name: each.name + BY_DISPERSION.actual,
      of: each.name,
      forecast: { type: 'dispersion-in-sample', universe },
    },
  ]);
}

/** For own volatility, and then for normalized returns. */
type Weighted = [own: number[], normalized: number[]];
/** For the two quantile strategies. */
type Quantiles = (number | null)[];

interface Regressions {
  intercepts: Weighted;
  slopes: Weighted;
  slopesInLosses: Weighted;
  /** In percent a month, as are the next. Each starts with the plain strategies. */
  carhartAlphas: [plain: number[], ...Weighted];
  augmentedAlphas: Weighted;
  momentumLoadings: [plain: number[], ...Weighted];
  dispersionSlope: number;
  dispersionSharpes: [plain: Quantiles, forecast: Quantiles, actual: Quantiles];
  dispersionIntercepts: [forecast: Quantiles, actual: Quantiles];
}

/** The rows of one period's tables, each in the order of `NAMES`. */
type PeriodFigures = Record<
  keyof typeof WEIGHTINGS | 'mean' | 'sd' | 'persistence' | 'gamma' | 'marketSlope',
  number[]
> &
  Regressions;

const EARLY: PeriodFigures = {
  plain: [0.77, 1.02, 0.11, 0.49, 0.3],
  'own volatility': [0.94, 1.12, 0.4, 0.47, 0.2],
  normalized: [1.12, 1.43, 0.17, 0.52, 0.26],
  mean: [11.11, 10.91, 1.59, 6.28, 5.56],
  sd: [13.65, 10.17, 13.91, 12.49, 18.32],
  persistence: [0.44, 0.42, 0.63, 0.38, 0.5],
  gamma: [-0.47, -0.08, -0.19, 0.39, 0.47],
  marketSlope: [-0.26, -0.32, -0.18, 0.31, 0.43],
  intercepts: [
    [1.14, 0.5, 1.86, -0.56, -0.99],
    [2.32, 3.06, -0.21, -0.24, -0.07],
  ],
  slopes: [
    [1.27, 1.334, 1.062, 1.006, 0.74],
    [0.452, 0.463, 0.54, 0.531, 0.57],
  ],
  slopesInLosses: [
    [-0.3, -0.165, -0.082, 0.075, 0.055],
    [-0.035, -0.138, 0.066, 0.075, 0.03],
  ],
  carhartAlphas: [
    [0.018, 0.674, -0.494, 0.673, 0.026],
    [0.21, 0.931, -0.373, 0.669, -0.11],
    [0.191, 0.476, -0.254, 0.38, -0.027],
  ],
  augmentedAlphas: [
    [0.109, 0.035, 0.029, -0.094, -0.136],
    [0.1, 0.207, -0.002, -0.008, -0.041],
  ],
  momentumLoadings: [
    [0.968, 0.257, 0.618, -0.019, -0.044],
    [1.074, 0.291, 0.695, 0.002, 0.007],
    [0.43, 0.132, 0.319, -0.009, 0.001],
  ],
  dispersionSlope: 0.35,
  dispersionSharpes: [
    [0.88, null],
    [0.92, null],
    [1.05, null],
  ],
  dispersionIntercepts: [
    [0.19, 0.1],
    [0.78, -0.31],
  ],
};
const LATE: PeriodFigures = {
  plain: [0.32, 0.17, 0.31, 0.52, 0.48],
  'own volatility': [0.51, 0.24, 0.55, 0.63, 0.55],
  normalized: [0.51, 0.32, 0.48, 0.65, 0.59],
  mean: [6, 2.49, 4.02, 6.4, 8.34],
  sd: [18.05, 14.73, 12.84, 11.96, 16.6],
  persistence: [0.58, 0.42, 0.66, 0.51, 0.61],
  gamma: [0.01, -0.07, -0.16, 0, -0.02],
  marketSlope: [-0.1, -0.09, -0.38, -0.06, 0.23],
  intercepts: [
    [0.53, 0.52, 0.07, 0.3, 0.46],
    [0.79, 0.25, 0.59, 0.66, 0.66],
  ],
  slopes: [
    [0.559, 1.146, 1.039, 0.748, 0.571],
    [0.292, 0.259, 0.492, 0.419, 0.399],
  ],
  slopesInLosses: [
    [-0.009, -0.583, -0.28, 0.213, 0.126],
    [-0.042, -0.023, -0.145, -0.042, 0.091],
  ],
  carhartAlphas: [
    [0.031, 0.224, -0.131, 0.203, 0.016],
    [0.21, 0.207, 0.17, 0.316, 0.098],
    [0.1, 0.077, 0.05, 0.203, 0.059],
  ],
  augmentedAlphas: [
    [0.032, 0.052, 0.026, 0.056, -0.006],
    [0.058, -0.008, 0.053, 0.054, 0.003],
  ],
  momentumLoadings: [
    [0.872, 0.241, 0.383, 0.023, -0.006],
    [0.469, 0.086, 0.315, 0.002, 0.025],
    [0.207, 0.046, 0.132, 0.003, 0.023],
  ],
  dispersionSlope: 0.62,
  dispersionSharpes: [
    [0.32, 0.21],
    [0.41, 0.34],
    [0.47, 0.25],
  ],
  dispersionIntercepts: [
    [0.28, 0.62],
    [0.62, 0.55],
  ],
};

type Terms = Pick<PublishedTable, 'settings' | 'standIn'>;

/** A row for each list of figures. Two lists leave out the plain strategies. */
function byWeighting(make: typeof ratios, label: string, source: FigureSource, lists: number[][]): PublishedRow[] {
  return Object.entries(WEIGHTINGS)
    .slice(-lists.length)
    .map(([weighting, suffix], place) => ({ ...make(`${label}, ${weighting}`, source, lists[place]), suffix }));
}

function yearly(monthly: number[][]): number[][] {
  return monthly.map((list) => list.map((value) => MONTHS_PER_YEAR * value));
}

function regressionTables(number: number, figures: Regressions, shared: Terms): PublishedTable[] {
  const columns = columnsOf(NAMES, (name) => name);
  const weightings = Object.keys(WEIGHTINGS).slice(1);
  return [
    {
      ...shared,
      id: `response-${number}`,
      title: 'Tables 5 and 6: each weighted strategy on its plain one',
      columns,
      rows: [
        ...byWeighting(percents, 'Alpha', ['spanning', 'Robust alpha'], figures.intercepts),
        ...byWeighting(ratios, 'Slope', ['timing-or-smoothing', 'Slope on the base'], figures.slopes),
        ...byWeighting(
          ratios,
          'Extra slope in losses',
          ['timing-or-smoothing', 'Extra slope in losses'],
          figures.slopesInLosses,
        ),
      ],
      claims: weightings.flatMap((weighting) => [
        { finds: `weighting earns an alpha (${weighting})`, higher: `Alpha, ${weighting}` },
        { finds: `losses are softened more than gains (${weighting})`, lower: `Extra slope in losses, ${weighting}` },
      ]),
      note: "All are bisquare fits. The paper does not say that Table 5's alphas are yearly, but their size shows it.",
    },
    {
      ...shared,
      id: `factors-${number}`,
      title: 'Tables 7 and 8: alphas on four factors',
      columns,
      rows: [
        ...byWeighting(percents, 'Alpha', ['attribution', 'Alpha a year, robust'], yearly(figures.carhartAlphas)),
        ...byWeighting(ratios, 'Loading on momentum', ['attribution', 'Mom, robust'], figures.momentumLoadings),
        ...byWeighting(
          percents,
          'Alpha beyond the plain one',
          ['spanning', ['spanning', 'Robust alpha', 1]],
          yearly(figures.augmentedAlphas),
        ),
      ],
      note: 'All are bisquare fits. The paper prints these alphas for a month, and they are made yearly here.',
    },
  ];
}

function dispersionTable(data: PublicDataName, figures: Regressions, { settings, standIn }: Terms): PublishedTable {
  const [[plain, ...sharpes], kinds] = [figures.dispersionSharpes, Object.entries(BY_DISPERSION)];
  return {
    id: `dispersion-${settings?.from ?? 'late'}`,
    title: 'Tables 10 to 12: weighting by dispersion',
    settings: { ...settings, strategies: dispersionStrategies(data) },
    columns: columnsOf(NAMES.slice(0, 2), (name) => name),
    rows: [
      ratios('Slope of dispersion on its past', ['dispersion', 'Robust slope'], [figures.dispersionSlope, null]),
      ratios('Sharpe ratio, plain', STATISTICS.sharpe, plain),
      ...kinds.flatMap(([kind, suffix], place) => [
        { ...ratios(`Sharpe ratio, ${kind}`, STATISTICS.sharpe, sharpes[place]), suffix },
        { ...percents(`Alpha, ${kind}`, ['spanning', 'Robust alpha'], figures.dispersionIntercepts[place]), suffix },
      ]),
    ],
    claims: kinds.map(([kind]) => ({
      finds: `weighting by ${kind} dispersion raises the Sharpe ratio`,
      higher: `Sharpe ratio, ${kind}`,
      lower: 'Sharpe ratio, plain',
    })),
    standIn,
    note: "Actual dispersion is that of the month being held, so it looks ahead. The alphas depend on a scale, and Ballast's matches the plain strategy's volatility.",
  };
}

function tablesOf(number: number, data: PublicDataName, figures: PeriodFigures, shared: Terms): PublishedTable[] {
  const sharpes = Object.entries(WEIGHTINGS).map(([weighting, suffix]): PublishedRow => ({
    ...ratios(`Sharpe ratio, ${weighting}`, STATISTICS.sharpe, figures[weighting as keyof typeof WEIGHTINGS]),
    suffix,
  }));
  return [
    {
      ...shared,
      id: `table-${number}`,
      title: `Table ${number}: momentum with and without volatility weighting`,
      columns: columnsOf(NAMES, (name) => name),
      rows: [
        ...sharpes,
        percents('Mean return, plain', STATISTICS.mean, figures.mean),
        percents('Volatility, plain', STATISTICS.volatility, figures.sd),
      ],
      claims: Object.keys(WEIGHTINGS)
        .slice(1)
        .map((weighting) => ({
          finds: `weighting raises the Sharpe ratio (${weighting})`,
          higher: `Sharpe ratio, ${weighting}`,
          lower: 'Sharpe ratio, plain',
        })),
    },
    {
      ...shared,
      id: `timing-${number}`,
      title: "Tables 1, 2 and 9: the plain strategies' volatility",
      columns: columnsOf(NAMES, (name) => name + WEIGHTINGS['own volatility']),
      rows: [
        ratios('Slope on its own past', ['predictability', 'Robust slope'], figures.persistence),
        ratios('γ', ['timing-or-smoothing', 'γ of the base'], figures.gamma),
        ratios(
          "Return on the market's volatility",
          ['timing-or-smoothing', "The base's slope on the market's volatility"],
          figures.marketSlope,
        ),
      ],
      note: 'All are bisquare fits. The paper measures volatility over 21 days, and Ballast over the calendar month.',
    },
    ...regressionTables(number, figures, shared),
    dispersionTable(data, figures, shared),
  ];
}

export function duPlessisHallerbach({ industries49, industries30 }: GivenData): PaperPlan {
  const reachesBack = (industries49?.table.dates[0] ?? Infinity) <= EARLY_ENOUGH;
  const early = { from: '1969-07', to: '1994-06' };
  const earlyTerms = reachesBack
    ? { settings: early }
    : {
        settings: { ...early, strategies: strategiesOn('industries30') },
        standIn: 'The 30 industries stand in for the 49, whose file starts too late.',
      };
  const hasEarly = reachesBack || industries30 !== undefined;
  return {
    settings: {
      strategies: strategiesOn('industries49'),
      riskFree: US_CASH,
      factors: [...THREE_FACTORS, seriesIn('momentum', 'Mom')],
      from: '1994-07',
      to: '2012-12',
    },
    tables: [
      ...tablesOf(4, 'industries49', LATE, {}),
      ...(hasEarly ? tablesOf(3, reachesBack ? 'industries49' : 'industries30', EARLY, earlyTerms) : []),
    ],
    remarks: [
      'The industries have been revised since the paper was written, and their monthly returns are compounded here from the daily file.',
    ],
    leftOut: [
      "Table 11's Sharpe ratios of the one-month strategy before 1994 could not be read in the copy of the paper that was used.",
      hasEarly ? '' : 'The file of the 49 industries starts too late for 1969 to 1994, so that period is left out.',
    ],
  };
}
