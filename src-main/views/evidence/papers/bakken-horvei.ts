import type { Strategy } from '../../../contract/strategies/strategy';
import {
  STATISTICS,
  columnsOf,
  osloForecast,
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
  const { forecast, standIn } = osloForecast(given, { type: 'realized-month' });
  const strategies = FACTORS.flatMap((name): Strategy[] => [
    { name, type: 'hold', of: seriesIn('oslo', name) },
    scaledByVariance(managed(name), name, forecast),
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
        standIn,
      },
      {
        id: 'table-2',
        title: 'Table 2: alpha by decade',
        columns: columnsOf(['SMB', 'PR1YR', 'UMD'], managed),
        rows: Object.entries(ALPHAS_BY_DECADE).map(([decade, alphas], place) =>
          percents(decade, ['subsamples', `Alpha in period ${place + 1}`, { splits: SPLITS }], alphas),
        ),
        standIn,
      },
    ],
    remarks: [
      "Oslo's factors have been revised since the thesis was written, which moves their means. Its market, liquidity factor and industries are left out.",
      'The thesis refits its scale after a cap, and charges costs without regard to turnover. Ballast caps last, and charges on what is traded, so its Tables 8 and 9 are not compared.',
    ],
  };
}
