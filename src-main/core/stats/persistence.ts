import { RunningCovariance } from './covariance';
import { regress } from './regression';

export interface Persistence {
  slope: number;
  error: number;
  rSquared: number;
  /** Against the mean so far, with both fitted on earlier values alone. The first third only fits. */
  outOfSample: number;
}

/** An AR(1) line through consecutive values. Pairs with a NaN are left out. */
export function persistenceOf(values: Float64Array): Persistence {
  const places = [...values.keys()].filter((place) => place > 0 && Number.isFinite(values[place] + values[place - 1]));
  const [before, after] = [1, 0].map((back) => Float64Array.from(places, (place) => values[place - back]));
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
  return { slope: coefficients[1], error: errors()[1], rSquared, outOfSample: 1 - missed / missedByMean };
}
