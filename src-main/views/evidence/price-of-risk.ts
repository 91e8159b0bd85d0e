import { MONTHS_PER_YEAR } from '../../contract/basics/calendar';
import { centred, dot } from '../../core/stats/covariance';
import { fitLine } from '../../core/stats/line-fit';
import { mean, standardDeviation } from '../../core/stats/moments';
import { median, quantiles } from '../../core/stats/quantile';
import type { Random } from '../../core/stats/random';
import { range } from '../../core/stats/range';
import { regress } from '../../core/stats/regression';
import { formatValue, percent } from '../../display/format';
import { plot, row, table } from '../building/exhibits';
import { aMonthLater, varianceOf } from './past-risk';
import { excessOf, lineUp, needs, randomFor, underlying, type Analysis } from './subject';

const USUAL_DRAWS = 1000;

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

export const priceOfRisk: Analysis = (subject) => {
  const { options, progress, colour, period } = subject;
  const series = underlying(subject);
  const [excess, yearly] = lineUp(subject, [excessOf(subject, series), aMonthLater(varianceOf(series))]).others;
  if (excess.length < 60) throw needs('at least 60 months', 'Widen the period, or use a longer history.');
  const variance = yearly.map((value) => value / MONTHS_PER_YEAR);
  const { alpha, c } = managedAlpha(excess, variance);
  const [level, prices] = [mean(variance), excess.map((value, place) => value / variance[place])];
  const [gamma, jensen] = [mean(excess) / level, level * mean(variance.map((value) => 1 / value)) - 1];
  const tradeOff = regress(excess, [variance]);

  const draws = options.draws ?? USUAL_DRAWS;
  const simulate = simulatedAlpha(variance, gamma, randomFor(subject));
  const simulated = range(1, draws).map((draw) => (progress(draw / draws), simulate()));
  const asHigh = mean(simulated.map((each) => Number(each >= alpha)));
  const implied = quantiles(
    variance,
    range(2, 38).map((step) => step / 40),
  ).map((value) => ({ x: Math.sqrt(value * MONTHS_PER_YEAR), y: gamma + (alpha / c / jensen) * (level / value - 1) }));
  return {
    answer: `Scaling by last month's variance gives an alpha of ${percent(alpha * MONTHS_PER_YEAR, 2)} a year, which a constant price of risk matches in ${percent(asHigh)} of ${formatValue(draws, 'count')} simulated histories.`,
    exhibits: [
      plot(
        [
          'implied-price',
          'The price of risk that the alpha implies (looks ahead)',
          `Expected return ÷ variance of ${series.name}, by equation 10 of Moreira and Muir, ${period}`,
        ],
        { label: "Last month's volatility", unit: 'percent' },
        'ratio',
        [
          { name: 'Implied', colour, style: 'line', points: implied },
          { name: 'Constant', colour: null, style: 'line', points: implied.map(({ x }) => ({ x, y: gamma })) },
        ],
      ),
      table(
        [
          'price-of-risk',
          'The price of risk (looks ahead)',
          `On the paper's terms: no cap, no costs, and a scale fitted to the whole period, ${period}`,
        ],
        [''],
        [
          row('Alpha a year', [alpha * MONTHS_PER_YEAR], 'percent'),
          row(
            'Alpha by equation 8',
            [(-dot(centred(prices), centred(variance)) / excess.length) * (c / level) * MONTHS_PER_YEAR],
            'percent',
            '−cov(return ÷ variance, variance) × c ÷ mean variance.',
          ),
          row('Alpha if the expected return were constant', [c * gamma * jensen * MONTHS_PER_YEAR], 'percent'),
          row('Mean price of risk', [gamma], 'ratio', 'Mean return over cash ÷ mean variance.'),
          row(
            'Pricing error, equation 11',
            [((alpha / c) ** 2 * level * MONTHS_PER_YEAR) / jensen],
            'ratio',
            'The squared Sharpe ratio that a constant price of risk leaves unexplained.',
          ),
          row('Slope of return on variance, equation 14', [tradeOff.coefficients[1]]),
          row('Its standard error', [tradeOff.errors()[1]]),
          row('Simulated alpha, median', [median(simulated) * MONTHS_PER_YEAR], 'percent'),
          row('Simulated alphas as high as the real one', [asHigh], 'percent'),
        ],
        'In the simulated histories log variance follows an AR(1), and the expected return is a constant × variance.',
      ),
    ],
  };
};
