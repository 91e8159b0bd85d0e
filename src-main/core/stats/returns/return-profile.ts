// A fund's figures in a few passes, for tables of thousands of funds. Each is tested against its plain function.
import { MONTHS_PER_YEAR } from '../../../contract/basics/calendar';
import { excessKurtosisOf, perUnitOf, skewnessOf } from '../basics/moments';
import { ROOT_OF_MONTHS } from './performance';
import { quantileOfOrdered } from '../basics/quantile';
import { loadReturns } from './return-kernel';
import { countInShare } from './tail-loss';

/** Of consecutive monthly total returns, none of them missing. NaN where a figure does not exist. */
export interface TotalProfile {
  cumulative: number;
  volatility: number;
  maxDrawdown: number;
  skewness: number;
  excessKurtosis: number;
  /** Monthly and historical, at 95%, as losses. NaN under 20 months. */
  valueAtRisk: number;
  tailLoss: number;
  bestMonth: number;
  worstMonth: number;
  /** A year is any twelve months. */
  bestYear: number;
  worstYear: number;
}

/** Of monthly returns over cash. */
export interface ExcessProfile {
  meanExcess: number;
  sharpe: number;
  sortino: number;
  /** Gains over cash ÷ shortfalls to cash. */
  omega: number;
  /** The certainty equivalent, a year, at a risk aversion of 2. */
  riskAdjustedReturn: number;
}

const TAIL = 0.05;
const MOST_FIGURES = 5;

/** A column for each figure, with a row for each fund. */
export type Columns<Figures> = Record<keyof Figures, Float64Array>;

export function writeTotalProfile(returns: Float64Array, into: Columns<TotalProfile>, row: number): void {
  const count = returns.length;
  const kernel = loadReturns(returns, count + 1 + 2 * MOST_FIGURES);
  const room = kernel.room(count + 1);
  const wealth = kernel.room(MOST_FIGURES);
  const powers = kernel.room(MOST_FIGURES);
  const centre = kernel.functions.meanOf(0, count);
  kernel.functions.followWealth(count, room, wealth);
  kernel.functions.sumPowers(count, centre, powers);
  const spread = count < 2 ? NaN : Math.sqrt(kernel.numberAt(powers, 0) / (count - 1));
  const inTail = countInShare(count, TAIL);
  into.worstMonth[row] = kernel.functions.orderTail(count, Math.min(count, inTail + 2), centre, spread, room);
  const worst = kernel.numbersAt(room, inTail + 2);
  into.cumulative[row] = Math.max(0, kernel.numberAt(wealth, 0)) - 1;
  into.volatility[row] = spread * ROOT_OF_MONTHS;
  into.maxDrawdown[row] = Math.max(0, kernel.numberAt(wealth, 1)) - 1;
  into.skewness[row] = skewnessOf(count, perUnitOf(kernel.numberAt(powers, 1), spread) / (spread * spread));
  into.excessKurtosis[row] = excessKurtosisOf(
    count,
    perUnitOf(kernel.numberAt(powers, 2), spread) / (spread * spread * spread),
  );
  into.valueAtRisk[row] = inTail > 0 ? -quantileOfOrdered(worst, TAIL, count) : NaN;
  into.tailLoss[row] = -kernel.functions.meanOf(room, inTail);
  into.bestMonth[row] = kernel.numberAt(wealth, 2);
  into.bestYear[row] = kernel.numberAt(wealth, 3) - 1;
  into.worstYear[row] = kernel.numberAt(wealth, 4) - 1;
}

export function writeExcessProfile(
  total: Float64Array,
  cash: Float64Array,
  into: Columns<ExcessProfile>,
  row: number,
): void {
  const count = cash.length;
  const kernel = loadReturns(total, count + MOST_FIGURES);
  const sums = kernel.room(MOST_FIGURES);
  kernel.functions.sumOverCash(count, kernel.put(cash), sums);
  const centre = kernel.numberAt(sums, 0);
  into.meanExcess[row] = centre * MONTHS_PER_YEAR;
  into.sharpe[row] = perUnitOf(centre, Math.sqrt(kernel.numberAt(sums, 1) / (count - 1))) * ROOT_OF_MONTHS;
  into.sortino[row] = perUnitOf(centre, Math.sqrt(kernel.numberAt(sums, 3) / count)) * ROOT_OF_MONTHS;
  into.omega[row] = 1 + (centre * count) / kernel.numberAt(sums, 2);
  into.riskAdjustedReturn[row] = (kernel.numberAt(sums, 4) / count) ** -6 - 1;
}
