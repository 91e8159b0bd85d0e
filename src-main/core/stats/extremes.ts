import { MONTHS_PER_YEAR } from '../../contract/basics/calendar';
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

function lowestInOrder(values: Float64Array, count: number): Float64Array {
  const kept = new Float64Array(count).fill(Infinity);
  for (let row = 0; row < values.length; row++) {
    let place = count - 1;
    if (values[row] >= kept[place]) continue;
    for (; place > 0 && kept[place - 1] > values[row]; place--) kept[place] = kept[place - 1];
    kept[place] = values[row];
  }
  return kept;
}

/** Of consecutive monthly returns. A year is any twelve months. */
export function extremesOf(returns: Float64Array): Extremes {
  const inTail = countInShare(returns.length, TAIL);
  const worst = lowestInOrder(returns, Math.min(returns.length, inTail + 2));
  let bestMonth = -Infinity;
  let bestYear = -Infinity;
  let worstYear = Infinity;
  for (let row = 0; row < returns.length; row++) bestMonth = Math.max(bestMonth, returns[row]);
  for (let start = 0; start + MONTHS_PER_YEAR <= returns.length; start++) {
    let growth = 1;
    for (let month = 0; month < MONTHS_PER_YEAR; month++) growth *= 1 + returns[start + month];
    bestYear = Math.max(bestYear, growth - 1);
    worstYear = Math.min(worstYear, growth - 1);
  }
  return {
    valueAtRisk: inTail > 0 ? -quantileOfOrdered(worst, TAIL, returns.length) : NaN,
    tailLoss: -mean(worst.subarray(0, inTail)),
    bestMonth,
    worstMonth: worst[0],
    bestYear,
    worstYear,
  };
}

/** Gains over cash ÷ shortfalls to cash. */
export function omegaRatio(excess: Float64Array): number {
  let gains = 0;
  let losses = 0;
  for (let row = 0; row < excess.length; row++) {
    gains += Math.abs(excess[row]) + excess[row];
    losses += Math.abs(excess[row]) - excess[row];
  }
  return gains / losses;
}
