import { MONTHS_PER_YEAR } from '../../contract/basics/calendar';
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
function captureOf(benchmark: Float64Array, direction: number): (fund: Float64Array) => number {
  const rows = Int32Array.from(benchmark.keys()).filter((row) => benchmark[row] * direction > 0);
  function geometricMean(returns: Float64Array): number {
    let growth = 1;
    for (let place = 0; place < rows.length; place++) growth *= 1 + returns[rows[place]];
    return growth ** (1 / rows.length) - 1;
  }
  const whole = geometricMean(benchmark);
  return (fund) => geometricMean(fund) / whole;
}

/** Monthly total returns against a benchmark's. Alpha and beta are of returns over `cash`. NaN where a figure does not exist. */
export function relativeTo(benchmark: Float64Array, cash: Float64Array): (fund: Float64Array) => Relative {
  const excess = benchmark.map((value, row) => value - cash[row]);
  const [centre, meanCash, meanBenchmark] = [mean(excess), mean(cash), mean(benchmark)];
  const squares = standardDeviation(excess) > 1e-12 ? sumOfSquares(excess, centre) : NaN;
  const [upCapture, downCapture] = [captureOf(benchmark, 1), captureOf(benchmark, -1)];
  return (fund) => {
    const meanFund = mean(fund);
    const lead = meanFund - meanBenchmark;
    let products = 0;
    let strays = 0;
    for (let row = 0; row < fund.length; row++) {
      const stray = fund[row] - benchmark[row] - lead;
      strays += stray * stray;
      products += (fund[row] - cash[row]) * (excess[row] - centre);
    }
    const beta = products / squares;
    const spread = fund.length < 2 ? NaN : Math.sqrt(strays / (fund.length - 1));
    return {
      alpha: (meanFund - meanCash - beta * centre) * MONTHS_PER_YEAR,
      beta,
      trackingError: spread * ROOT_OF_MONTHS,
      informationRatio: perUnitOf(lead, spread) * ROOT_OF_MONTHS,
      upCapture: upCapture(fund),
      downCapture: downCapture(fund),
    };
  };
}
