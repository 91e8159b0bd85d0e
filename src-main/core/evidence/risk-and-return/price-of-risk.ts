import { MONTHS_PER_YEAR, type Month } from '../../../contract/basics/calendar';
import { centred, dot } from '../../stats/basics/covariance';
import { fitLine } from '../../stats/basics/line-fit';
import { mean, standardDeviation } from '../../stats/basics/moments';
import { median, quantiles } from '../../stats/basics/quantile';
import type { Random } from '../../stats/basics/random';
import { range } from '../../stats/basics/range';
import { regress } from '../../stats/inference/regression';
import { alphaOf } from '../groundwork/alpha';
import { aMonthLater, monthlyVarianceOf } from '../groundwork/past-risk';
import { analysisNeeds, excessOf, lineUp, randomFor, underlyingSeries, type Examined } from '../groundwork/examined';

const USUAL_DRAWS = 1000;
// Moreira and Muir take this from Campbell and Thompson (2008).
const USUAL_FORECASTABLE_SHARE = 0.06;

/** The paper's own strategy: `c ÷ variance`, with `c` matching the volatility in sample. The alpha is monthly. */
function managedAlpha(excess: Float64Array, variance: Float64Array): { alpha: number; c: number } {
  const timed = excess.map((value, place) => value / variance[place]);
  const c = standardDeviation(excess) / standardDeviation(timed);
  return { c, alpha: c * (fitLine(excess, timed)?.intercept ?? NaN) };
}

/** A world with the same premium and the same swings in variance, in which the expected return is always γ × variance. */
function simulatedAlpha(variance: Float64Array, gamma: number, random: Random): () => number {
  const logs = variance.map(Math.log);
  const {
    coefficients: [intercept, slope],
    residualSd,
  } = regress(logs.subarray(1), [logs.subarray(0, -1)]);
  const level = mean(variance);
  return () => {
    let latest = mean(logs);
    const path = variance.map(() => Math.exp((latest = intercept + slope * latest + residualSd * random.normal())));
    const scale = level / mean(path);
    return managedAlpha(
      path.map((value) => gamma * scale * value + Math.sqrt(scale * value) * random.normal()),
      path,
    ).alpha;
  };
}

/** The figures of Moreira and Muir's equations, under their assumptions. Alphas are yearly. */
export interface PriceOfRisk {
  seriesName: string;
  alpha: number;
  /** Equation 8. */
  alphaByCovariance: number;
  alphaIfReturnWereConstant: number;
  /** Mean excess return ÷ mean variance. */
  meanPrice: number;
  /** Equation 10: the price of risk at each level of last month's volatility. */
  implied: { volatility: number; price: number }[];
  /** The regression's beta, and the one that equation 8 takes for granted. Their gap × the mean return is the gap in alpha. */
  betas: { fitted: number; assumed: number };
  /** Equation 11: the appraisal ratio, squared. */
  pricingError: number;
  /** Equation 11 as it is written, which takes last month's variance to be this month's. */
  pricingErrorByFormula: number;
  /** Equation 12, which is assumed and not measured. */
  errorFromOtherSignals: number;
  /** J + 1: mean variance × the mean of 1 ÷ variance. */
  varianceMultiplier: number;
  /** Equation 13. */
  totalPricingError: number;
  /** Equation 14: return on variance. */
  tradeOff: { slope: number; error: number };
  /** Histories in which the price of risk is constant. */
  simulated: { draws: number; medianAlpha: number; shareAsHigh: number };
}

/** Each month's excess return of the underlying series, and its variance in the month before, in monthly units. */
export function returnsAfterVariance(examined: Examined): {
  months: Month[];
  excess: Float64Array;
  variance: Float64Array;
} {
  const series = underlyingSeries(examined);
  const { months, others } = lineUp(examined, [excessOf(examined, series), aMonthLater(monthlyVarianceOf(series))]);
  if (months.length < 60) throw analysisNeeds('at least 60 months', 'Widen the period, or use a longer history.');
  return { months, excess: others[0], variance: others[1].map((yearly) => yearly / MONTHS_PER_YEAR) };
}

export function measurePriceOfRisk(examined: Examined): PriceOfRisk {
  const { options, progress } = examined;
  const { excess, variance } = returnsAfterVariance(examined);
  const { alpha, c } = managedAlpha(excess, variance);
  const [level, prices] = [mean(variance), excess.map((value, place) => value / variance[place])];
  const [gamma, jensen] = [mean(excess) / level, level * mean(variance.map((value) => 1 / value)) - 1];
  const tradeOff = regress(excess, [variance]);
  const { beta, appraisal } = alphaOf(
    prices.map((price) => c * price),
    [excess],
  );
  const errorFromOtherSignals = options.forecastable ?? USUAL_FORECASTABLE_SHARE;

  const draws = options.draws ?? USUAL_DRAWS;
  const simulate = simulatedAlpha(variance, gamma, randomFor(examined));
  const simulated = range(1, draws).map((draw) => (progress(draw / draws), simulate()));
  const asHigh = mean(simulated.map((each) => Number(each >= alpha)));
  const implied = quantiles(
    variance,
    range(2, 38).map((step) => step / 40),
  ).map((value) => ({
    volatility: Math.sqrt(value * MONTHS_PER_YEAR),
    price: gamma + (alpha / c / jensen) * (level / value - 1),
  }));
  return {
    seriesName: underlyingSeries(examined).name,
    alpha: alpha * MONTHS_PER_YEAR,
    alphaByCovariance: (-dot(centred(prices), centred(variance)) / excess.length) * (c / level) * MONTHS_PER_YEAR,
    alphaIfReturnWereConstant: c * gamma * jensen * MONTHS_PER_YEAR,
    meanPrice: gamma,
    implied,
    betas: { fitted: beta, assumed: c / level },
    pricingError: appraisal ** 2,
    pricingErrorByFormula: ((alpha / c) ** 2 * level * MONTHS_PER_YEAR) / jensen,
    errorFromOtherSignals,
    varianceMultiplier: jensen + 1,
    totalPricingError: appraisal ** 2 + errorFromOtherSignals * (jensen + 1),
    tradeOff: { slope: tradeOff.coefficients[1], error: tradeOff.errors()[1] },
    simulated: { draws, medianAlpha: median(simulated) * MONTHS_PER_YEAR, shareAsHigh: asHigh },
  };
}
