import { quoted } from '../../../contract/basics/wording';
import { DISPERSION_FORECAST_MONTHS, examineDispersion } from '../../../core/evidence/sorts/dispersion';
import { valueAt } from '../../../core/series/monthly';
import { formatValue, percent } from '../../../display/format';
import { row, table } from '../../building/exhibits';
import { monthlyChart } from '../../building/monthly-chart';
import type { AnalysisView } from '../groundwork/analysis-view';

export const dispersionView: AnalysisView = (examined) => {
  const { result, colour } = examined;
  const {
    universe,
    actual,
    forecast,
    average,
    persistence: fit,
    robustSlope,
    forecastCorrelation,
  } = examineDispersion(examined);
  return {
    answer: `The spread of monthly returns across ${quoted(universe)} averages ${percent(average)}, and last month's explains ${percent(fit.rSquared, 0)} of the next (slope ${formatValue(fit.slope)}).`,
    figures: [
      ['Mean dispersion', average, 'percent'],
      ['Slope', fit.slope],
      ['Robust slope', robustSlope],
      ['R²', fit.rSquared, 'percent'],
      ['R² out of sample', fit.outOfSample, 'percent'],
    ],
    exhibits: [
      monthlyChart(result, {
        id: 'dispersion',
        title: 'Dispersion, forecast and actual',
        measure: `Standard deviation of a month's returns across ${universe}`,
        unit: 'percent',
        lines: [
          {
            name: `Forecast, AR(1) over ${DISPERSION_FORECAST_MONTHS} months`,
            colour,
            style: 'line',
            at: (month) => valueAt(forecast, month),
          },
          { name: 'Actual', colour: null, style: 'line', at: (month) => valueAt(actual, month) },
        ],
      }),
      table(
        ['dispersion-fit', 'Each month on the one before', examined.period],
        [''],
        [
          row('Slope', [fit.slope]),
          row('Standard error', [fit.error]),
          row('Robust slope', [robustSlope], 'ratio', 'With bisquare weights (4.685).'),
          row('R²', [fit.rSquared], 'percent'),
          row('R² out of sample', [fit.outOfSample], 'percent'),
          row('Correlation of forecast and actual', [forecastCorrelation]),
        ],
      ),
    ],
  };
};
