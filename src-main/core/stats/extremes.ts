import { MONTHS_PER_YEAR } from '../../contract/basics/calendar';
import { compound } from './compound';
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

function lowestInOrder(values: Float64Array, count: number): number[] {
  const kept = new Array<number>(count).fill(Infinity);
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
  let growth = 1;
  for (let row = 0; row < returns.length; row++) {
    if (returns[row] > bestMonth) bestMonth = returns[row];
    const leaving = row < MONTHS_PER_YEAR ? 1 : 1 + returns[row - MONTHS_PER_YEAR];
    // A month that lost everything cannot be divided out again.
    growth =
      leaving > 0 ? growth * ((1 + returns[row]) / leaving) : 1 + compound(returns, row + 1 - MONTHS_PER_YEAR, row + 1);
    if (row < MONTHS_PER_YEAR - 1) continue;
    if (growth - 1 > bestYear) bestYear = growth - 1;
    if (growth - 1 < worstYear) worstYear = growth - 1;
  }
  return {
    valueAtRisk: inTail > 0 ? -quantileOfOrdered(worst, TAIL, returns.length) : NaN,
    tailLoss: -mean(worst.slice(0, inTail)),
    bestMonth,
    worstMonth: worst[0],
    bestYear,
    worstYear,
  };
}
