import { RunningCovariance } from '../basics/covariance';
import { regress, regressRobustly } from './regression';

export interface Persistence {
  intercept: number;
  interceptError: number;
  slope: number;
  error: number;
  rSquared: number;
  /**
   * Against the mean so far, with both fitted on earlier values alone. The first third of the values is used only for
   * fitting.
   */
  outOfSample: number;
}

/** Each value and the one before it. Pairs with a NaN are left out. */
function consecutivePairs(values: Float64Array): Float64Array[] {
  const places = [...values.keys()].filter((place) => place > 0 && Number.isFinite(values[place] + values[place - 1]));
  return [1, 0].map((back) => Float64Array.from(places, (place) => values[place - back]));
}

/** The slope of an AR(1) line with bisquare weights, which a few extreme values cannot rule. */
export function robustPersistenceOf(values: Float64Array): { slope: number; t: number } {
  const [before, after] = consecutivePairs(values);
  const { coefficients, errors } = regressRobustly(after, [before]);
  return { slope: coefficients[1], t: coefficients[1] / errors[1] };
}

/** An AR(1) line through consecutive values. */
export function persistenceOf(values: Float64Array): Persistence {
  const [before, after] = consecutivePairs(values);
  const { coefficients, errors, rSquared } = regress(after, [before]);
  const sample = new RunningCovariance(2);
  let [missed, missedByMean] = [0, 0];
  after.forEach((value, place) => {
    if (place >= after.length / 3) {
      const { covariance, means } = sample;
      missed += (value - means[1] - (covariance[0][1] / covariance[0][0]) * (before[place] - means[0])) ** 2;
      missedByMean += (value - means[1]) ** 2;
    }
    sample.add([before[place], value]);
  });
  const [[intercept, slope], [interceptError, error]] = [coefficients, errors()];
  return { intercept, interceptError, slope, error, rSquared, outOfSample: 1 - missed / missedByMean };
}
