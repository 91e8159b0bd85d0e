import { listed } from '../../../contract/basics/wording';
import type { Strategy } from '../../../contract/strategies/strategy';
import {
  EARNS_ALPHA,
  MONTHS_FOR_DAYS,
  SIX_MONTHS,
  STATISTICS,
  columnsOf,
  dailyInOslo,
  percents,
  ratios,
  scaledByVariance,
  seriesIn,
  type GivenData,
  type PaperPlan,
} from './plan';

const FACTORS = ['SMB', 'HML', 'PR1YR', 'UMD'];
const SPLITS = ['1991-08', '2001-08', '2011-08'];
const managed = (name: string): string => `Managed ${name}`;

// SMB, PR1YR and UMD.
const ALPHAS_BY_DECADE = {
  '1981 to 1991': [0.8, 3.21, 4.24],
  '1991 to 2001': [5.96, 7.28, 11.63],
  '2001 to 2011': [4.48, 9.83, 7.97],
  '2011 to 2020': [-2.57, 10.51, 13.69],
};

export function bakkenHorvei(given: GivenData): PaperPlan {
  const daily = dailyInOslo(given, FACTORS);
  const monthly = { standIn: MONTHS_FOR_DAYS, standInFor: FACTORS.filter((name) => !daily.includes(name)) };
  const withMonths = (standIn: string): string =>
    daily.length < FACTORS.length ? `${standIn} ${MONTHS_FOR_DAYS}` : standIn;
  const inOslo = (names: readonly string[]): string[] => names.map((name) => seriesIn('oslo', name));
  const strategies = FACTORS.flatMap((name): Strategy[] => [
    { name, type: 'hold', of: seriesIn('oslo', name) },
    scaledByVariance(managed(name), name, daily.includes(name) ? undefined : SIX_MONTHS),
  ]);
  return {
    settings: { strategies, from: '1981-08', to: '2020-11' },
    tables: [
      {
        id: 'appendix-1',
        title: "Appendix 1: Oslo's factors",
        columns: columnsOf(FACTORS, (name) => name),
        rows: [
          percents(
            'Mean return a year',
            STATISTICS.mean,
            [0.73, 0.36, 0.96, 0.75].map((monthly) => 12 * monthly),
          ),
          percents(
            'Volatility',
            STATISTICS.volatility,
            [4.4, 5.3, 4.8, 5.7].map((monthly) => Math.sqrt(12) * monthly),
          ),
        ],
        note: 'The thesis prints these for a month. They are made yearly here.',
      },
      {
        id: 'table-1',
        title: 'Table 1: volatility-managed factors',
        columns: columnsOf(FACTORS, managed),
        rows: [
          percents('Alpha', STATISTICS.alpha, [2.83, -3.83, 9.42, 9.21]),
          percents('Standard error', STATISTICS.alphaError, [1.68, 1.92, 1.92, 2.04]),
          ratios('Beta', STATISTICS.beta, [0.76, 0.75, 0.71, 0.75]),
          ratios('Appraisal ratio', STATISTICS.appraisal, [0.28, -0.32, 0.8, 0.71]),
        ],
        claims: [EARNS_ALPHA],
        ...monthly,
      },
      {
        id: 'table-1b',
        title: 'Table 1, panel B: controlling for the other factors',
        settings: { factors: inOslo(['SMB', 'HML', 'UMD']) },
        columns: columnsOf(FACTORS, managed),
        rows: [percents('Alpha', ['spanning', 'Alpha with factors'], [3.27, -2.6, 7.85, 7.09])],
        claims: [EARNS_ALPHA],
        standIn: withMonths("Oslo's market and liquidity factor are missing from the controls."),
      },
      {
        id: 'table-2',
        title: 'Table 2: alpha by decade',
        columns: columnsOf(['SMB', 'PR1YR', 'UMD'], managed),
        rows: Object.entries(ALPHAS_BY_DECADE).map(([decade, alphas], place) =>
          percents(decade, ['subsamples', `Alpha in period ${place + 1}`, { splits: SPLITS }], alphas),
        ),
        claims: Object.keys(ALPHAS_BY_DECADE).map((decade) => ({
          finds: `there is an alpha from ${decade}`,
          higher: decade,
        })),
        ...monthly,
      },
      {
        id: 'table-5',
        title: 'Table 5: betas in recessions',
        columns: columnsOf(FACTORS, managed),
        rows: [
          ratios('Beta', ['regimes', 'Beta out of recessions'], [0.91, 0.82, 0.81, 0.88]),
          ratios('Change in recessions', ['regimes', 'Change in recessions'], [-0.36, -0.2, -0.22, -0.32]),
        ],
        claims: [{ finds: 'beta falls in recessions', lower: 'Change in recessions' }],
        standIn: withMonths("US recessions stand in for Norway's."),
      },
      {
        id: 'table-6',
        title: 'Table 6: scaling by the common variance',
        columns: columnsOf(daily.length > 1 ? daily : [], managed),
        rows: [
          percents(
            'Alpha',
            ['common-volatility', 'Alpha by the common one (looks ahead)', { series: inOslo(daily) }],
            [1.38, -1.51, 4.48, 3.6].filter((_, place) => daily.includes(FACTORS[place])),
          ),
        ],
        claims: [EARNS_ALPHA],
        standIn: `The thesis's first component is of six factors. Here it is of those with daily returns: ${listed(daily)}.`,
      },
    ],
    remarks: ["Oslo's factors have been revised since the thesis was written, which moves their means."],
    leftOut: [
      "Tables 3 and 4 are of blends that each hold Oslo's market, which is not in the factor files. Nor is its liquidity factor.",
      daily.length < FACTORS.length
        ? `Table 6 needs daily returns, and the files have none for ${listed(monthly.standInFor)}.`
        : '',
      "Table 7 needs the daily returns of Oslo's industries, which are not in the factor files.",
      "Tables 8 and 9 are of Oslo's market. They also refit the scale after a cap, and charge costs without regard to turnover, where Ballast caps last and charges on what is traded.",
    ],
  };
}
