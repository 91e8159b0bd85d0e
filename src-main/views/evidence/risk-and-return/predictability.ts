import { measureRiskPredictability, type RankedForecast } from '../../../core/evidence/risk-and-return/predictability';
import { formatValue, percent } from '../../../display/format';
import { spanLabel } from '../../../display/languages/reader';
import { row, rowOf, table } from '../../building/exhibits';
import type { AnalysisView } from '../groundwork/analysis-view';
import { ownerOf } from '../groundwork/owner';

const FORECAST_NAMES: Record<RankedForecast, string> = {
  'last-month': "Last month's variance",
  'rolling-days': '126 days',
  'fast-ewma': 'EWMA, 0.94',
  'slow-ewma': 'EWMA, 0.9836',
  'rolling-months': '18 months',
  downside: 'Downside, 63 days',
  ar1: 'AR(1)',
  ar3: 'AR(3)',
  har: 'HAR',
  garch: 'GARCH(1,1)',
  figarch: 'FIGARCH(1,d,0)',
  own: "This strategy's",
};

export const predictabilityView: AnalysisView = (examined) => {
  const {
    seriesName,
    persistence: fits,
    robustPersistence: robust,
    months,
    ranking,
  } = measureRiskPredictability(examined);
  return {
    answer: `Out of sample, last month's volatility of ${ownerOf(examined, seriesName)} explains ${percent(fits[1].outOfSample, 0)} of the next month's (slope ${formatValue(fits[1].slope)}), and the best forecast by QLIKE is ${FORECAST_NAMES[ranking[0].forecast]}.`,
    figures: [
      ['Series measured', seriesName],
      ['Slope of volatility on the month before', fits[1].slope],
      ['Standard error', fits[1].error],
      ['Robust slope', robust[1].slope],
      ['t of the robust slope', robust[1].t],
      ['R²', fits[1].rSquared, 'percent'],
      ['R² out of sample', fits[1].outOfSample, 'percent'],
      ['Best forecast by QLIKE', FORECAST_NAMES[ranking[0].forecast]],
    ],
    exhibits: [
      table(
        ['persistence', 'Each month on the one before', `AR(1) of ${seriesName}, ${examined.period}`],
        ['Variance', 'Volatility', 'Log variance'],
        [
          rowOf('Slope', fits, 'slope'),
          rowOf('Standard error', fits, 'error'),
          rowOf('R²', fits, 'rSquared', 'percent'),
          rowOf(
            'R² out of sample',
            fits,
            'outOfSample',
            'percent',
            'Against the mean so far, over the last two thirds of the period.',
          ),
          rowOf('Robust slope', robust, 'slope', 'ratio', 'With bisquare weights (4.685).'),
          rowOf('t of the robust slope', robust, 't'),
        ],
      ),
      table(
        [
          'forecasts',
          'The forecasts, ranked',
          `Of each month's realized variance, ${spanLabel(months)}. Lower is better`,
        ],
        [
          ['QLIKE', 'number'],
          ['Rank', 'count'],
          ['Root mean squared error', 'number'],
          ['Rank', 'count'],
        ],

        ranking.map(({ forecast, qlike, rootMeanSquaredError, rankByError }, place) =>
          row(FORECAST_NAMES[forecast], [qlike, place + 1, rootMeanSquaredError, rankByError]),
        ),
      ),
    ],
  };
};
