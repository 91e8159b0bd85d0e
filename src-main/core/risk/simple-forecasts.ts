import { MONTHS_PER_YEAR } from '../../contract/basics/calendar';
import { mapMonths, type MonthlySeries } from '../series/monthly';
import { isPresent } from '../stats/basics/missing';
import { mean, sumOfSquares, variance } from '../stats/basics/moments';

/** A yearly variance from daily returns before row `end`; the latest month starts at row `start`. Called in date order. */
export type DailyEstimator = (start: number, end: number) => number;

const EWMA_SEED_DAYS = 21;

/** Moreira and Muir (2017), equation 2. */
export function realizedMonth(returns: Float64Array): DailyEstimator {
  return (start, end) => {
    const month = returns.subarray(start, end);
    return MONTHS_PER_YEAR * sumOfSquares(month, mean(month));
  };
}

/** Barroso and Santa-Clara (2015). The mean is not removed. */
export function rollingDays(returns: Float64Array, days: number, daysPerYear: number): DailyEstimator {
  return (_, end) => (end < days ? NaN : (daysPerYear * sumOfSquares(returns.subarray(end - days, end))) / days);
}

/** Losses alone, doubled so that it equals the variance where gains and losses are alike. */
export function downsideDays(returns: Float64Array, days: number, daysPerYear: number): DailyEstimator {
  return rollingDays(
    returns.map((value) => Math.min(value, 0)),
    days,
    2 * daysPerYear,
  );
}

/** The exponentially weighted mean square of du Plessis and Hallerbach, started from a plain mean. */
export function exponentiallyWeighted(returns: Float64Array, lambda: number, daysPerYear: number): DailyEstimator {
  let smoothed = sumOfSquares(returns.subarray(0, EWMA_SEED_DAYS)) / EWMA_SEED_DAYS;
  let row = EWMA_SEED_DAYS;
  return (_, end) => {
    if (end < EWMA_SEED_DAYS) return NaN;
    for (; row < end; row++) smoothed = lambda * smoothed + (1 - lambda) * returns[row] ** 2;
    return daysPerYear * smoothed;
  };
}

/** From the last `months` monthly returns. A month with no return gives no new forecast. */
export function rollingMonths(returns: MonthlySeries, months: number): MonthlySeries {
  const present = returns.values.filter(isPresent);
  let seen = 0;
  return mapMonths(returns, (value) =>
    isPresent(value) && ++seen >= months ? MONTHS_PER_YEAR * variance(present.subarray(seen - months, seen)) : NaN,
  );
}
