import { MONTHS_PER_YEAR } from '../../contract/basics/calendar';
import { excessKurtosisOf, perUnitOf, skewnessOf } from './moments';
import { ROOT_OF_MONTHS } from './performance';

/** Of monthly total returns, none of them missing. NaN where a figure does not exist. */
export interface TotalProfile {
  growth: number;
  volatility: number;
  maxDrawdown: number;
  skewness: number;
  excessKurtosis: number;
}

/** Of monthly returns over cash. */
export interface ExcessProfile {
  meanExcess: number;
  sharpe: number;
  sortino: number;
  /** Gains over cash ÷ shortfalls to cash. */
  omega: number;
}

// Both take two passes for all their figures, for tables of thousands of funds. Each is tested against its plain function.

export function totalProfile(returns: Float64Array): TotalProfile {
  const count = returns.length;
  let total = 0;
  let growth = 1;
  let peak = 1;
  let lowest = 1;
  for (let row = 0; row < count; row++) {
    total += returns[row];
    growth *= 1 + returns[row];
    if (growth > peak) peak = growth;
    else if (growth < lowest * peak) lowest = growth / peak;
  }
  const centre = total / count;
  let squares = 0;
  let cubes = 0;
  let fourths = 0;
  for (let row = 0; row < count; row++) {
    const step = returns[row] - centre;
    const square = step * step;
    squares += square;
    cubes += square * step;
    fourths += square * square;
  }
  const spread = count < 2 ? NaN : Math.sqrt(squares / (count - 1));
  return {
    growth: Math.max(0, growth),
    volatility: spread * ROOT_OF_MONTHS,
    maxDrawdown: Math.max(0, lowest) - 1,
    skewness: skewnessOf(count, perUnitOf(cubes, spread) / spread ** 2),
    excessKurtosis: excessKurtosisOf(count, perUnitOf(fourths, spread) / spread ** 3),
  };
}

export function excessProfile(total: Float64Array, cash: Float64Array): ExcessProfile {
  const count = cash.length;
  let sum = 0;
  // Twice each shortfall, without a branch that is taken at random.
  let shortfalls = 0;
  let squaredShortfalls = 0;
  for (let row = 0; row < count; row++) {
    const excess = total[row] - cash[row];
    const shortfall = Math.abs(excess) - excess;
    sum += excess;
    shortfalls += shortfall;
    squaredShortfalls += shortfall * shortfall;
  }
  const centre = sum / count;
  let squares = 0;
  for (let row = 0; row < count; row++)
    squares += (total[row] - cash[row] - centre) * (total[row] - cash[row] - centre);
  return {
    meanExcess: centre * MONTHS_PER_YEAR,
    sharpe: perUnitOf(centre, Math.sqrt(squares / (count - 1))) * ROOT_OF_MONTHS,
    sortino: perUnitOf(centre, Math.sqrt(squaredShortfalls / 4 / count)) * ROOT_OF_MONTHS,
    omega: 1 + (2 * sum) / shortfalls,
  };
}
