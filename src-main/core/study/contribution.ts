import type { Cash } from '../series/cash';
import { compound } from '../stats/returns/compound';
import { centred, dot } from '../stats/basics/covariance';
import { orZero } from '../stats/basics/missing';
import { NO_SPREAD, standardDeviation, sum } from '../stats/basics/moments';
import type { Figure } from '../stats/returns/performance';
import { wealthPath } from '../stats/returns/wealth';
import type { StrategyResult } from './strategy-result';

export interface Contribution {
  /** Its contribution to the compounded return. */
  contribution: number;
  /** Its share of the variance of monthly returns; null if there is no variance. */
  riskShare: Figure;
}

/** The rows add up to the compounded return. Their shares of risk add up to 1. */
export interface Contributions {
  parts: (Contribution & { name: string })[];
  cash: Contribution;
  /** Trading costs and the fee. */
  costs: Contribution;
}

/** Each month's multiplier, by Cariño (1999). A total loss has no logarithm, so then each month counts by the wealth before it. */
export function linking(total: Float64Array): Float64Array {
  const whole = compound(total);
  if (whole <= -1) return Float64Array.of(1, ...wealthPath(total).subarray(0, -1));
  const smoothing = (value: number): number => (value === 0 ? 1 : Math.log1p(value) / value);
  return total.map((value) => smoothing(value) / smoothing(whole));
}

/** What each row, a share of each month's `total` return, adds to the compounded return and to its variance. */
export function contributionTo(total: Float64Array): (row: Float64Array) => Contribution {
  const [multipliers, deviations] = [linking(total), centred(total)];
  const isFlat = !(standardDeviation(total) > NO_SPREAD);
  return (row) => ({
    contribution: dot(row, multipliers),
    riskShare: isFlat ? null : dot(row, deviations) / dot(deviations, deviations),
  });
}

/** Of a blend or a portfolio, over its reported months; null for any other strategy. */
export function contributionsOf(
  { backtest: { partHistory }, months, total }: StrategyResult,
  cash: Cash,
): Contributions | null {
  if (!partHistory) return null;
  const measure = contributionTo(total);
  const weights = months.map((month) => partHistory.weightsIn(month) ?? []);
  const rows = partHistory.names.map((_, part) =>
    Float64Array.from(months, (month, place) =>
      weights[place][part] ? weights[place][part] * partHistory.returnOf(part, month) : 0,
    ),
  );
  const inCash = Float64Array.from(months, (month, place) => (1 - sum(weights[place])) * orZero(cash(month)));
  const costs = total.map((value, place) => value - inCash[place] - sum(rows.map((row) => row[place])));
  return {
    parts: rows.map((row, part) => ({ name: partHistory.names[part], ...measure(row) })),
    cash: measure(inCash),
    costs: measure(costs),
  };
}
