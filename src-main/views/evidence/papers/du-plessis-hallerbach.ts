import { parseIsoDay } from '../../../contract/basics/calendar';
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

/** The rows of one period's tables, each in the order of `NAMES`. */
type PeriodFigures = Record<
  keyof typeof WEIGHTINGS | 'mean' | 'sd' | 'persistence' | 'gamma' | 'marketSlope',
  number[]
>;

const EARLY: PeriodFigures = {
  plain: [0.77, 1.02, 0.11, 0.49, 0.3],
  'own volatility': [0.94, 1.12, 0.4, 0.47, 0.2],
  normalized: [1.12, 1.43, 0.17, 0.52, 0.26],
  mean: [11.11, 10.91, 1.59, 6.28, 5.56],
  sd: [13.65, 10.17, 13.91, 12.49, 18.32],
  persistence: [0.44, 0.42, 0.63, 0.38, 0.5],
  gamma: [-0.47, -0.08, -0.19, 0.39, 0.47],
  marketSlope: [-0.26, -0.32, -0.18, 0.31, 0.43],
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
};

function tablesOf(
  number: number,
  figures: PeriodFigures,
  shared: Pick<PublishedTable, 'settings' | 'standIn'>,
): PublishedTable[] {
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
    tables: [...tablesOf(4, LATE, {}), ...(hasEarly ? tablesOf(3, EARLY, earlyTerms) : [])],
    remarks: [
      'The industries have been revised since the paper was written, and their monthly returns are compounded here from the daily file.',
      hasEarly ? '' : 'The file of the 49 industries starts too late for 1969 to 1994, so that period is left out.',
    ],
  };
}
