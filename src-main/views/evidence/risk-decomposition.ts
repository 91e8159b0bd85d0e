import { ROLLING_BETA_MONTHS, decomposeRisk } from '../../core/evidence/risk-decomposition';
import { valueAt } from '../../core/series/monthly';
import { percent } from '../../display/format';
import { row, rowOf, table } from '../building/exhibits';
import { monthlyChart } from '../building/monthly-chart';
import type { AnalysisView } from './analysis-view';
import { ownerOf } from './owner';

const SIDE_NAMES = { long: 'Bought', short: 'Sold' };

export const riskDecompositionView: AnalysisView = (subject) => {
  const { result, colour } = subject;
  const { seriesName, marketName, isDaily, shares, persistence: fits, rollingBetas } = decomposeRisk(subject);
  return {
    answer: `${percent(shares[2], 0)} of the variance of ${ownerOf(subject, seriesName)} is specific to it, and out of sample the last half-year explains ${percent(fits[2].outOfSample, 0)} of that part against ${percent(fits[1].outOfSample, 0)} of the market's.`,
    exhibits: [
      table(
        [
          'decomposition',
          'Market and specific variance',

          `${seriesName} against ${marketName}, in half-years of ${isDaily ? 'daily' : 'monthly'} returns that do not overlap, ${subject.period}`,
        ],
        ['Total', "The market's part", 'Specific'],
        [
          row('Share of variance', shares, 'percent'),
          rowOf('AR(1) slope', fits, 'slope'),
          rowOf('R²', fits, 'rSquared', 'percent'),
          rowOf('R² out of sample', fits, 'outOfSample', 'percent'),
        ],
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
    ],
  };
};
