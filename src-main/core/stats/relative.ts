import { MONTHS_PER_YEAR } from '../../contract/calendar';
import { mean, perUnitOf, standardDeviation, sumOfSquares } from './moments';
import { ROOT_OF_MONTHS } from './performance';

export interface Relative {
  alpha: number;
  beta: number;
  trackingError: number;
  informationRatio: number;
  upCapture: number;
  downCapture: number;
}

/** The ratio of geometric mean returns, over the months in which the benchmark moved one way. */
function capture(fund: Float64Array, benchmark: Float64Array, direction: number): number {
  let own = 1;
  let other = 1;
  let count = 0;
  for (let row = 0; row < fund.length; row++) {
    if (benchmark[row] * direction <= 0) continue;
    own *= 1 + fund[row];
    other *= 1 + benchmark[row];
    count++;
  }
  return (own ** (1 / count) - 1) / (other ** (1 / count) - 1);
}

/** Monthly total returns against a benchmark's. Alpha and beta are of returns over `cash`. NaN where a figure does not exist. */
export function relativeTo(benchmark: Float64Array, cash: Float64Array): (fund: Float64Array) => Relative {
  const excess = benchmark.map((value, row) => value - cash[row]);
  const [centre, meanCash, active] = [mean(excess), mean(cash), new Float64Array(benchmark.length)];
  const squares = standardDeviation(excess) > 1e-12 ? sumOfSquares(excess, centre) : NaN;
  return (fund) => {
    let products = 0;
    for (let row = 0; row < fund.length; row++) {
      active[row] = fund[row] - benchmark[row];
      products += (fund[row] - cash[row]) * (excess[row] - centre);
    }
    const [beta, spread] = [products / squares, standardDeviation(active)];
    return {
      alpha: (mean(fund) - meanCash - beta * centre) * MONTHS_PER_YEAR,
      beta,
      trackingError: spread * ROOT_OF_MONTHS,
      informationRatio: perUnitOf(mean(active), spread) * ROOT_OF_MONTHS,
      upCapture: capture(fund, benchmark, 1),
      downCapture: capture(fund, benchmark, -1),
    };
  };
}
