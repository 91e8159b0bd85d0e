import { MONTHS_PER_YEAR } from '../../contract/basics/calendar';
import { realizedVariance } from '../risk/realized';
import { rollingMonths } from '../risk/simple-forecasts';
import { mean, standardDeviation, sumOfSquares } from '../stats/moments';
import { regressRobustly } from '../stats/regression';
import { managedOf } from './layers';
import { excessOf, lineUp, type Subject } from './subject';

/** du Plessis and Hallerbach, equation 3: the range of α over which weighting by volatility can raise the Sharpe ratio. */
function helpfulRange(gamma: number, sigma: Float64Array): [low: number, high: number] {
  const inverse = sigma.map((value) => 1 / value);
  const spread = (values: Float64Array): number => sumOfSquares(values, mean(values)) / values.length;
  const reach = Math.sqrt(
    ((gamma ** 2 * spread(sigma) + sumOfSquares(sigma) / sigma.length) * mean(inverse) ** 2 - 1) / spread(inverse),
  );
  return [Math.max(-gamma * mean(sigma), gamma > 0 ? -reach : -Infinity), reach];
}

export interface Estimate {
  value: number;
  error: number;
}

interface Steadiness {
  mean: number;
  highest: number;
  /** Standard deviation ÷ mean. */
  variation: number;
}

export interface TimingAndSmoothing {
  baseName: string;
  /** The base's monthly excess return as α + γ × forecast volatility. */
  gamma: Estimate;
  alpha: Estimate;
  helpfulAlphas: [low: number, high: number];
  /** The strategy's return on the base's, and on the base's losses alone. */
  response: { intercept: Estimate; slope: Estimate; extraSlopeInLosses: Estimate };
  isDaily: boolean;
  /** Of realized volatility. */
  steadiness: [own: Steadiness, base: Steadiness];
}

function estimatesOf(y: Float64Array, xs: readonly Float64Array[]): Estimate[] {
  const { coefficients, errors } = regressRobustly(y, xs);
  return Array.from(coefficients, (value, place) => ({ value, error: errors[place] }));
}

export function separateTimingFromSmoothing(subject: Subject): TimingAndSmoothing {
  const { base, forecastVariance } = managedOf(subject);
  const {
    own,
    others: [excess, forecast],
  } = lineUp(subject, [excessOf(subject, base), forecastVariance]);
  const sigma = forecast.map((value) => Math.sqrt(value / MONTHS_PER_YEAR));

  const [gamma, alpha] = estimatesOf(
    excess.map((value, place) => value / sigma[place]),
    [sigma.map((value) => 1 / value)],
  );
  const [intercept, slope, extraSlopeInLosses] = estimatesOf(own, [excess, excess.map((value) => Math.min(value, 0))]);
  const risks = [subject.result.backtest.series, base].map((series) =>
    base.daily() ? realizedVariance(series) : rollingMonths(series.monthly, MONTHS_PER_YEAR),
  );

  const [ownSteadiness, baseSteadiness] = lineUp(subject, risks).others.map((variances): Steadiness => {
    const values = variances.map(Math.sqrt);
    return { mean: mean(values), highest: Math.max(...values), variation: standardDeviation(values) / mean(values) };
  });
  return {
    baseName: base.name,
    gamma,
    alpha,
    helpfulAlphas: helpfulRange(gamma.value, sigma),
    response: { intercept, slope, extraSlopeInLosses },
    isDaily: base.daily() !== null,
    steadiness: [ownSteadiness, baseSteadiness],
  };
}
