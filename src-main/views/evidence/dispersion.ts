import { referencesOf } from '../../contract/study/references';
import { dispersionOf, forecastDispersion } from '../../core/risk/dispersion';
import { valueAt, valuesAt } from '../../core/series/monthly';
import { correlation } from '../../core/stats/covariance';
import { mean } from '../../core/stats/moments';
import { persistenceOf } from '../../core/stats/persistence';
import { range } from '../../core/stats/range';
import { regressRobustly } from '../../core/stats/regression';
import { formatValue, percent } from '../../display/format';
import { row, table } from '../building/exhibits';
import { monthlyChart } from '../building/monthly-chart';
import { aMonthLater } from './past-risk';
import { innermost, lineUp, needs, type Analysis } from './subject';

const FORECAST_MONTHS = 36;

export const dispersion: Analysis = (subject) => {
  const { run, result, colour } = subject;
  const strategy = innermost(subject);
  const universe = 'universe' in strategy ? strategy.universe : referencesOf(result.strategy, 'dataset').at(0);
  if (universe === undefined) throw needs('a strategy on a universe', 'Choose a portfolio, such as momentum.');
  const actual = dispersionOf(run.data.panel(universe));
  const forecast = aMonthLater(forecastDispersion(actual, FORECAST_MONTHS));
  const fit = persistenceOf(valuesAt(actual, range(result.months[0], result.next.month - 1)));
  const [now, before] = lineUp(subject, [actual, aMonthLater(actual)]).others;
  const [outcome, expected] = lineUp(subject, [actual, forecast]).others;
  return {
    answer: `The spread of monthly returns averages ${percent(mean(now))}, and last month's explains ${percent(fit.rSquared, 0)} of the next (slope ${formatValue(fit.slope)}).`,
    exhibits: [
      monthlyChart(result, {
        id: 'dispersion',
        title: 'Dispersion, forecast and actual',
        measure: `Standard deviation of a month's returns across ${universe}`,
        unit: 'percent',
        lines: [
          {
            name: `Forecast, AR(1) over ${FORECAST_MONTHS} months`,
            colour,
            style: 'line',
            at: (month) => valueAt(forecast, month),
          },
          { name: 'Actual', colour: null, style: 'line', at: (month) => valueAt(actual, month) },
        ],
      }),
      table(
        ['dispersion-fit', 'Each month on the one before', subject.period],
        [''],
        [
          row('Slope', [fit.slope]),
          row('Standard error', [fit.error]),
          row(
            'Robust slope',
            [regressRobustly(now, [before]).coefficients[1]],
            'ratio',
            'With bisquare weights (4.685).',
          ),
          row('R²', [fit.rSquared], 'percent'),
          row('R² out of sample', [fit.outOfSample], 'percent'),
          row('Correlation of forecast and actual', [correlation(outcome, expected)]),
        ],
      ),
    ],
  };
};
