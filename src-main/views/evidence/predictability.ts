import { spanLabel } from '../../contract/basics/calendar';
import type { Forecast } from '../../contract/study/forecast';
import { forecastRisk } from '../../core/risk/forecast';
import { valuesAt } from '../../core/series/monthly';
import { isPresent } from '../../core/stats/missing';
import { mean } from '../../core/stats/moments';
import { persistenceOf } from '../../core/stats/persistence';
import { range } from '../../core/stats/range';
import { ascendingOrder } from '../../core/stats/ranks';
import { formatValue, percent } from '../../display/format';
import { row, rowOf, table } from '../building/exhibits';
import { varianceOf } from './past-risk';
import { lineUp, needs, underlying, type Analysis } from './subject';

const FORECASTS: [string, Forecast][] = [
  ["Last month's variance", { type: 'realized-month' }],
  ['126 days', { type: 'rolling', days: 126 }],
  ['EWMA, 0.94', { type: 'ewma', lambda: 0.94 }],
  ['EWMA, 0.9836', { type: 'ewma', lambda: 0.9836 }],
  ['18 months', { type: 'rolling-months', months: 18 }],
  ['Downside, 63 days', { type: 'downside', days: 63 }],
  ['AR(1)', { type: 'ar', lags: 1 }],
  ['AR(3)', { type: 'ar', lags: 3 }],
  ['HAR', { type: 'har' }],
  ['GARCH(1,1)', { type: 'garch' }],
  ['FIGARCH(1,d,0)', { type: 'figarch' }],
];

/** Patton (2011): zero for a perfect forecast, and unlike squared error not ruled by the few roughest months. */
function qlike(realized: Float64Array, forecast: Float64Array): number {
  return mean(realized.map((value, place) => value / forecast[place] - Math.log(value / forecast[place]) - 1));
}

export const predictability: Analysis = (subject) => {
  const { run, result, progress } = subject;
  const series = underlying(subject);
  const realized = varianceOf(series);
  const inPeriod = valuesAt(realized, range(result.months[0], result.next.month - 1));
  const fits = [inPeriod, inPeriod.map(Math.sqrt), inPeriod.map(Math.log)].map(persistenceOf);

  const context = run.context();
  const of = result.strategy.type === 'managed' ? result.strategy.of : result.strategy.name;
  const made = FORECASTS.map(([name, forecast], place) => {
    progress(place / FORECASTS.length);
    return {
      name,
      variance: context.keep('risk', { of, forecast }, () => forecastRisk(series, forecast, context)).variance,
    };
  }).filter(({ variance }) => variance.values.some(isPresent));
  const own = result.backtest.managed?.forecastVariance;
  const all = [...made, ...(own ? [{ name: "This strategy's", variance: own }] : [])];
  const {
    months,
    others: [actual, ...forecasts],
  } = lineUp(subject, [realized, ...all.map(({ variance }) => variance)]);
  if (months.length < 24) throw needs('five years of daily returns', 'Use a longer history.');
  const errors = forecasts.map((forecast) => mean(actual.map((value, place) => (value - forecast[place]) ** 2)));
  const losses = forecasts.map((forecast) => qlike(actual, forecast));
  const [byError, byLoss] = [errors, losses].map(ascendingOrder);
  return {
    answer: `Out of sample, last month's volatility explains ${percent(fits[1].outOfSample, 0)} of the next month's (slope ${formatValue(fits[1].slope)}), and the best forecast by QLIKE is ${all[byLoss[0]].name}.`,
    exhibits: [
      table(
        ['persistence', 'Each month on the one before', `AR(1) of ${series.name}, ${subject.period}`],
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
        byLoss.map((place, rank) =>
          row(all[place].name, [losses[place], rank + 1, Math.sqrt(errors[place]), byError.indexOf(place) + 1]),
        ),
      ),
    ],
  };
};
