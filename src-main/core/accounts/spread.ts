// How far apart the returns of a composite's accounts lie.
import { MONTHS_PER_YEAR } from '../../contract/basics/calendar';
import { standardDeviation } from '../stats/basics/moments';
import { median } from '../stats/basics/quantile';

/** Turns a median absolute deviation into the standard deviation of a normal distribution. */
const NORMAL_SCALE = 1.482602218505602;
const OUTLYING_DEVIATIONS = 3;
/** The accounts of one model can be so close together that a trivial gap would look like an outlier. */
const LEAST_YEARLY_GAP = 0.005;
/** With only two accounts, either could be the outlier. */
export const FEWEST_FOR_OUTLIERS = 3;

export interface Spread {
  count: number;
  lowest: number;
  median: number;
  highest: number;
  /** The sample standard deviation, with each account weighted equally. NaN for fewer than two. */
  deviation: number;
  /** Places among the returns, the furthest from the median first. */
  outliers: number[];
}

/** The returns all cover the same months. Outliers are measured from the median, since they do not move it. */
export function spreadOf(returns: readonly number[], months: number): Spread {
  const count = returns.length;
  if (count === 0) return { count, lowest: NaN, median: NaN, highest: NaN, deviation: NaN, outliers: [] };
  const middle = median(returns);
  const gaps = returns.map((each) => Math.abs(each - middle));
  const reach = Math.max(
    OUTLYING_DEVIATIONS * NORMAL_SCALE * median(gaps),
    LEAST_YEARLY_GAP * Math.max(1, months / MONTHS_PER_YEAR),
  );
  const outliers = count < FEWEST_FOR_OUTLIERS ? [] : [...gaps.keys()].filter((place) => gaps[place] > reach);
  return {
    count,
    lowest: Math.min(...returns),
    median: middle,
    highest: Math.max(...returns),
    deviation: count > 1 ? standardDeviation(returns) : NaN,
    outliers: outliers.sort((a, b) => gaps[b] - gaps[a]),
  };
}
