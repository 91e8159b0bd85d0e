import { MONTHS_PER_YEAR } from '../../contract/calendar';
import { compound } from '../series/compound';
import { mean } from './moments';
import { quantileOfOrdered } from './quantile';
import { countInShare } from './tail-loss';

const TAIL = 0.05;

export interface Extremes {
  /** Monthly and historical, at 95%, as losses. NaN under 20 months. */
  valueAtRisk: number;
  tailLoss: number;
  bestMonth: number;
  worstMonth: number;
  bestYear: number;
  worstYear: number;
}

/** Of consecutive monthly returns. A year is any twelve months. */
export function extremesOf(returns: Float64Array): Extremes {
  const ordered = returns.toSorted();
  const inTail = countInShare(returns.length, TAIL);
  let bestYear = -Infinity;
  let worstYear = Infinity;
  for (let end = MONTHS_PER_YEAR; end <= returns.length; end++) {
    const year = compound(returns, end - MONTHS_PER_YEAR, end);
    bestYear = Math.max(bestYear, year);
    worstYear = Math.min(worstYear, year);
  }
  return {
    valueAtRisk: inTail > 0 ? -quantileOfOrdered(ordered, TAIL) : NaN,
    tailLoss: -mean(ordered.subarray(0, inTail)),
    bestMonth: ordered[ordered.length - 1],
    worstMonth: ordered[0],
    bestYear,
    worstYear,
  };
}

/** Gains over cash ÷ shortfalls to cash. */
export function omegaRatio(excess: Float64Array): number {
  let gains = 0;
  let losses = 0;
  for (let row = 0; row < excess.length; row++) {
    gains += Math.max(excess[row], 0);
    losses += Math.max(-excess[row], 0);
  }
  return gains / losses;
}
