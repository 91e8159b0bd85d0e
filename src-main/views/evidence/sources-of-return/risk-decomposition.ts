import type { Month } from '../../../contract/basics/calendar';
import { ROLLING_BETA_MONTHS, decomposeRisk } from '../../../core/evidence/sources-of-return/risk-decomposition';
import { valueAt } from '../../../core/series/monthly';
import { percent } from '../../../display/format';
import { counted } from '../../../display/languages/reader';
import { row, rowOf, table } from '../../building/exhibits';
import { monthlyChart } from '../../building/monthly-chart';
import type { AnalysisView, KeyFigure } from '../groundwork/analysis-view';
import { ownerOf } from '../groundwork/owner';

const SIDE_NAMES = { long: 'Bought', short: 'Sold' };

const PARTS = ['Total', "The market's part", 'Specific', 'β²', "The market's variance"];

export const riskDecompositionView: AnalysisView = (examined) => {
  const { result, colour } = examined;
  const { seriesName, marketName, isDaily, windowMonths, shares, persistence, rollingBetas, rollingCorrelations } =
    decomposeRisk(examined);
  const fits = persistence.map((fit) => ({
    ...fit,
    t: fit.slope / fit.error,
    interceptT: fit.intercept / fit.interceptError,
  }));
  const window = windowMonths === 6 ? 'half-year' : `${windowMonths}-month window`;
  const frequency = isDaily ? 'daily' : 'monthly';
  return {
    answer: `${percent(shares[2], 0)} of the variance of ${ownerOf(examined, seriesName)} is specific to it, and out of sample the last ${window} explains ${percent(fits[2].outOfSample, 0)} of that part against ${percent(fits[1].outOfSample, 0)} of the market's.`,
    figures: [
      ['Series measured', seriesName],
      ['Share that is specific', shares[2], 'percent'],
      ...PARTS.flatMap((part, place): KeyFigure[] => [
        [`${part}: slope`, fits[place].slope],
        [`${part}: R²`, fits[place].rSquared, 'percent'],
        [`${part}: R² out of sample`, fits[place].outOfSample, 'percent'],
      ]),
    ],
    exhibits: [
      table(
        [
          'decomposition',
          'Market and specific variance',

          `${seriesName} against ${marketName}, in ${window}s of ${frequency} returns that do not overlap, ${examined.period}`,
        ],
        PARTS,
        [
          row('Share of variance', [...shares, NaN, NaN], 'percent'),
          rowOf('AR(1) slope', fits, 'slope'),
          rowOf('R²', fits, 'rSquared', 'percent'),
          rowOf('R² out of sample', fits, 'outOfSample', 'percent'),
          rowOf('t of the slope', fits, 't', 'ratio', 'With HC1 errors.'),
          rowOf('Intercept', fits, 'intercept', 'number'),
          rowOf('t of the intercept', fits, 'interceptT'),
        ],
        "The market's part is β² × the market's variance. Variances are a year.",
      ),
      monthlyChart(result, {
        id: 'leg-betas',
        title: 'Rolling beta',

        measure: `To ${marketName}, over ${ROLLING_BETA_MONTHS} months`,
        unit: 'ratio',
        lines: rollingBetas.map(({ name, side, betas }, place) => ({
          name: side ? SIDE_NAMES[side] : name,
          colour: colour + place,
          style: 'line',
          at: (month) => valueAt(betas, month),
        })),
      }),
      monthlyChart(result, {
        id: 'market-correlation',
        title: 'Rolling correlation with the market',
        measure: `Of the ${frequency} returns of ${seriesName} and ${marketName}`,
        unit: 'ratio',
        lines: rollingCorrelations
          .map(({ months, values }, place) => ({
            name: `Over ${counted(months, 'month')}`,
            colour: place === 0 ? null : colour,
            style: 'line' as const,
            at: (month: Month) => valueAt(values, month),
          }))
          .reverse(),
      }),
    ],
  };
};
