import { MONTHS_PER_YEAR } from '../../contract/basics/calendar';
import { realizedVariance } from '../../core/risk/realized';
import { rollingMonths } from '../../core/risk/simple-forecasts';
import { mean, standardDeviation, sumOfSquares } from '../../core/stats/moments';
import { regressRobustly } from '../../core/stats/regression';
import { formatValue } from '../../display/format';
import { row, table } from '../building/exhibits';
import { CLEAR_OF_CHANCE } from './alpha';
import { excessOf, lineUp, managedOf, type Analysis } from './subject';

/** du Plessis and Hallerbach, equation 3: the range of α over which weighting by volatility can raise the Sharpe ratio. */
function helpfulRange(gamma: number, sigma: Float64Array): [low: number, high: number] {
  const inverse = sigma.map((value) => 1 / value);
  const spread = (values: Float64Array): number => sumOfSquares(values, mean(values)) / values.length;
  const reach = Math.sqrt(
    ((gamma ** 2 * spread(sigma) + sumOfSquares(sigma) / sigma.length) * mean(inverse) ** 2 - 1) / spread(inverse),
  );
  return [Math.max(-gamma * mean(sigma), gamma > 0 ? -reach : -Infinity), reach];
}

export const timingOrSmoothing: Analysis = (subject) => {
  const { base, forecastVariance } = managedOf(subject);
  const {
    own,
    others: [excess, forecast],
  } = lineUp(subject, [excessOf(subject, base), forecastVariance]);
  const sigma = forecast.map((value) => Math.sqrt(value / MONTHS_PER_YEAR));
  const timing = regressRobustly(
    excess.map((value, place) => value / sigma[place]),
    [sigma.map((value) => 1 / value)],
  );
  const [gamma, alpha] = timing.coefficients;
  const [low, high] = helpfulRange(gamma, sigma);
  const response = regressRobustly(own, [excess, excess.map((value) => Math.min(value, 0))]);
  const estimate = (
    label: string,
    { coefficients, errors }: typeof timing,
    place: number,
    unit?: 'percent',
  ): ReturnType<typeof row> => row(label, [coefficients[place], errors[place]], unit);

  const risks = [subject.result.backtest.series, base].map((series) =>
    base.daily() ? realizedVariance(series) : rollingMonths(series.monthly, MONTHS_PER_YEAR),
  );
  const volatilities = lineUp(subject, risks).others.map((variances) => variances.map(Math.sqrt));
  const unsteadiness = volatilities.map((values) => standardDeviation(values) / mean(values));
  const link =
    Math.abs(gamma / timing.errors[0]) > CLEAR_OF_CHANCE
      ? `Returns ${gamma < 0 ? 'fall' : 'rise'} with forecast volatility`
      : 'Returns show no clear link to forecast volatility';
  return {
    answer: `${link} (γ = ${formatValue(gamma)}), while the variation of volatility went from ${formatValue(unsteadiness[1])} of its mean to ${formatValue(unsteadiness[0])}.`,
    exhibits: [
      table(
        [
          'timing',
          'Timing',
          `A month's return over cash of ${base.name} as α + γ × forecast volatility, ${subject.period}`,
        ],
        ['Estimate', 'Standard error'],
        [
          estimate('γ, the part that follows volatility', timing, 0),
          estimate('α, the part that does not', timing, 1, 'percent'),
          row('Weighting can help if α is above', [low, NaN], 'percent'),
          row('and below', [high, NaN], 'percent'),
        ],
        `α is ${alpha >= low && alpha <= high ? 'inside' : 'outside'} that range. Regressions here use bisquare weights (4.685).`,
      ),
      table(
        ['asymmetry', 'Response to losses', "The strategy's return on the base's, and on the base's losses alone"],
        ['Estimate', 'Standard error'],
        [
          estimate('Intercept, a month', response, 0, 'percent'),
          estimate('Slope', response, 1),
          estimate('Extra slope in losses', response, 2),
        ],
        'An extra slope below zero means that it follows the base less in falls than in rises. It is blank where most months match the base exactly, as under a tight cap.',
      ),
      table(
        ['smoothing', 'Smoothing', `Realized volatility, ${base.daily() ? 'month by month' : 'over rolling years'}`],
        [{ label: subject.label, colour: subject.colour }, base.name],
        [
          row('Mean', volatilities.map(mean), 'percent'),
          row(
            'Highest',
            volatilities.map((values) => Math.max(...values)),
            'percent',
          ),
          row('Standard deviation ÷ mean', unsteadiness),
        ],
      ),
    ],
  };
};
