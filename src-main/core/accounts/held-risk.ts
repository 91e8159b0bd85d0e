import { MONTHS_PER_YEAR, type Month } from '../../contract/basics/calendar';
import { isPresent } from '../stats/basics/missing';
import { standardDeviation } from '../stats/basics/moments';
import type { Weights } from './limits';

export const RISK_MONTHS = 36;
export const FEWEST_RISK_MONTHS = 12;

/**
 * The yearly volatility that these weights would have had, reset each month, over the 36 months to `last`. Only months that
 * all holdings have count, and with under 12 it is NaN. Cash has no risk.
 */
export function heldVolatility(
  weights: Weights,
  returnsOf: (instrument: string) => (month: Month) => number,
  last: Month,
): number {
  const returns = new Float64Array(RISK_MONTHS);
  for (const [instrument, weight] of weights) {
    const returnIn = returnsOf(instrument);
    for (let back = 0; back < RISK_MONTHS; back++) returns[back] += weight * returnIn(last - back);
  }
  const shared = returns.filter(isPresent);
  return shared.length < FEWEST_RISK_MONTHS ? NaN : standardDeviation(shared) * Math.sqrt(MONTHS_PER_YEAR);
}
