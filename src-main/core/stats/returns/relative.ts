import { MONTHS_PER_YEAR } from '../../../contract/basics/calendar';
import { mean, perUnitOf, standardDeviation, sumOfSquares } from '../basics/moments';
import { ROOT_OF_MONTHS } from './performance';
import { loadReturns } from './return-kernel';

export interface Relative {
  alpha: number;
  beta: number;
  trackingError: number;
  informationRatio: number;
  upCapture: number;
  downCapture: number;
}

/** The ratio of geometric mean returns over the months in which the benchmark moved one way, from a fund's growth in them. */
function captureOf(benchmark: Float64Array, direction: number): (growth: number) => number {
  const moves = benchmark.filter((value) => value * direction > 0);
  const geometricMean = (growth: number): number => growth ** (1 / moves.length) - 1;
  const whole = geometricMean(loadReturns(benchmark).functions.growthWhen(benchmark.length, 0, direction));
  return (growth) => geometricMean(growth) / whole;
}

/** Monthly total returns against a benchmark's. Alpha and beta are of returns over `cash`. NaN where a figure does not exist. */
export function relativeTo(benchmark: Float64Array, cash: Float64Array): (fund: Float64Array) => Relative {
  const excess = benchmark.map((value, row) => value - cash[row]);
  const [centre, meanCash] = [mean(excess), mean(cash)];
  const squares = standardDeviation(excess) > 1e-12 ? sumOfSquares(excess, centre) : NaN;
  const [upCapture, downCapture] = [captureOf(benchmark, 1), captureOf(benchmark, -1)];
  const moves = excess.map((value) => value - centre);
  const meanBenchmark = loadReturns(benchmark).functions.meanOf(0, benchmark.length);
  return (fund) => {
    const count = fund.length;
    const kernel = loadReturns(fund, 3 * benchmark.length);
    const { meanOf, productsOverCash, squaresOfGaps, growthWhen } = kernel.functions;
    const other = kernel.put(benchmark);
    const meanFund = meanOf(0, count);
    const lead = meanFund - meanBenchmark;
    const beta = productsOverCash(count, kernel.put(cash), kernel.put(moves)) / squares;
    const spread = count < 2 ? NaN : Math.sqrt(squaresOfGaps(count, other, lead) / (count - 1));
    return {
      alpha: (meanFund - meanCash - beta * centre) * MONTHS_PER_YEAR,
      beta,
      trackingError: spread * ROOT_OF_MONTHS,
      informationRatio: perUnitOf(lead, spread) * ROOT_OF_MONTHS,
      upCapture: upCapture(growthWhen(count, other, 1)),
      downCapture: downCapture(growthWhen(count, other, -1)),
    };
  };
}
