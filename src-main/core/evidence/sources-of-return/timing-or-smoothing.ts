import { ifPossible } from '../../../contract/basics/errors';
import { MONTHS_PER_YEAR, type Month } from '../../../contract/basics/calendar';
import type { Forecast } from '../../../contract/strategies/forecast';
import { forecastRisk } from '../../risk/forecast';
import { realizedVariance } from '../../risk/realized';
import { rollingMonths } from '../../risk/simple-forecasts';
import type { MonthlySeries } from '../../series/monthly';
import type { ReturnSeries } from '../../series/return-series';
import { correlation } from '../../stats/basics/covariance';
import { mean, standardDeviation, sumOfSquares } from '../../stats/basics/moments';
import { ROOT_OF_MONTHS } from '../../stats/returns/performance';
import { regressRobustly } from '../../stats/inference/regression';
import { plainTwinOf } from '../groundwork/base';
import { managedOf, unwrapped } from '../groundwork/layers';
import { findMarket } from '../groundwork/market';
import { excessOf, lineUp, type Examined } from '../groundwork/examined';
import { COMMON_VOLATILITY } from '../robustness/tails';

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

/** Monthly excess returns on the market's forecast volatility for the month. */
interface MarketLink {
  slope: Estimate;
  correlation: number;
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
  /** How steady realized volatility is. */
  steadiness: [own: Steadiness, base: Steadiness];
  /** Null where there is no market, or the strategy's forecast cannot be made for it. */
  market: { name: string; links: [own: MarketLink, base: MarketLink] } | null;
  /** Monthly excess returns, each scaled with hindsight to the common volatility. */
  atEqualRisk: { months: Month[]; own: Float64Array; base: Float64Array };
}

function estimatesOf(y: Float64Array, xs: readonly Float64Array[]): Estimate[] {
  const { coefficients, errors } = regressRobustly(y, xs);
  return Array.from(coefficients, (value, place) => ({ value, error: errors[place] }));
}

/** What is weighted by volatility: a managed strategy's base, or a normalized selection's plain twin. */
export function weightedBase(examined: Examined): {
  base: ReturnSeries;
  forecast: Forecast;
  forecastVariance: MonthlySeries;
} {
  const { run, result } = examined;
  const [inner, twin] = [unwrapped(run, result.strategy), plainTwinOf(examined)];
  if (twin && 'normalize' in inner && inner.normalize) {
    const { forecast } = inner.normalize;
    return { base: twin, forecast, forecastVariance: forecastRisk(twin, forecast, run.context()).variance };
  }
  const { strategy, base, forecastVariance } = managedOf(examined);
  return { base, forecast: strategy.forecast, forecastVariance };
}

function linksToMarket(examined: Examined, base: ReturnSeries, forecast: Forecast): TimingAndSmoothing['market'] {
  const market = findMarket(examined);
  if (!market) return null;
  const { variance } = forecastRisk(market, forecast, examined.run.context());
  const { own, others } = lineUp(examined, [excessOf(examined, base), variance]);
  const sigma = others[1].map((value) => Math.sqrt(value / MONTHS_PER_YEAR));
  const linkOf = (excess: Float64Array): MarketLink => ({
    slope: estimatesOf(excess, [sigma])[1],
    correlation: correlation(excess, sigma),
  });
  return { name: market.name, links: [linkOf(own), linkOf(others[0])] };
}

function scaledToCommonVolatility(excess: Float64Array): Float64Array {
  const scale = COMMON_VOLATILITY / (standardDeviation(excess) * ROOT_OF_MONTHS);
  return excess.map((value) => value * scale);
}

export function separateTimingFromSmoothing(examined: Examined): TimingAndSmoothing {
  const { base, forecast: method, forecastVariance } = weightedBase(examined);
  const whole = lineUp(examined, [excessOf(examined, base)]);
  const {
    own,
    others: [excess, forecast],
  } = lineUp(examined, [excessOf(examined, base), forecastVariance]);
  const sigma = forecast.map((value) => Math.sqrt(value / MONTHS_PER_YEAR));

  const [gamma, alpha] = estimatesOf(
    excess.map((value, place) => value / sigma[place]),
    [sigma.map((value) => 1 / value)],
  );
  const [intercept, slope, extraSlopeInLosses] = estimatesOf(own, [excess, excess.map((value) => Math.min(value, 0))]);
  const risks = [examined.result.backtest.series, base].map((series) =>
    base.daily() ? realizedVariance(series) : rollingMonths(series.monthly, MONTHS_PER_YEAR),
  );

  const [ownSteadiness, baseSteadiness] = lineUp(examined, risks).others.map((variances): Steadiness => {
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
    market: ifPossible(() => linksToMarket(examined, base, method)),
    atEqualRisk: {
      months: whole.months,
      own: scaledToCommonVolatility(whole.own),
      base: scaledToCommonVolatility(whole.others[0]),
    },
  };
}
