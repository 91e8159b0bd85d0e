import { dot } from '../basics/covariance';
import type { Random } from '../basics/random';
import { regress } from './regression';

/** For each variable: its intercept, then its slopes on all variables one month back, then two, and so on. */
export interface VectorModel {
  coefficients: Float64Array[];
  residuals: Float64Array[];
}

export function fitVectorModel(variables: readonly Float64Array[], lags = 2): VectorModel {
  const past = Array.from({ length: lags }, (_, lag) =>
    variables.map((values) => values.subarray(lags - 1 - lag, -1 - lag)),
  ).flat();
  const fits = variables.map((values) => regress(values.subarray(lags), past));
  return {
    coefficients: fits.map(({ coefficients }) => coefficients),
    residuals: fits.map(({ residuals }) => residuals),
  };
}

function expected(coefficients: Float64Array, paths: readonly Float64Array[], place: number): number {
  let total = 0;
  const lags = (coefficients.length - 1) / paths.length;
  for (let lag = 1; lag <= Math.min(lags, place); lag++)
    for (let variable = 0; variable < paths.length; variable++)
      total += coefficients[1 + (lag - 1) * paths.length + variable] * paths[variable][place - lag];
  return total;
}

/** Each variable's path after a shock of one standard deviation to the first, which may move the others at once. */
export function responsesOf({ coefficients, residuals }: VectorModel, months: number): Float64Array[] {
  const degrees = residuals[0].length - coefficients[0].length;
  const size = Math.sqrt(dot(residuals[0], residuals[0]) / degrees);
  const paths = residuals.map((own) =>
    new Float64Array(months + 1).fill(dot(own, residuals[0]) / degrees / size, 0, 1),
  );
  for (let place = 1; place <= months; place++)
    paths.forEach((path, variable) => (path[place] = expected(coefficients[variable], paths, place)));
  return paths;
}

/** A new history from the model, with its own residuals drawn again month by month. */
export function redrawn(
  { coefficients, residuals }: VectorModel,
  variables: readonly Float64Array[],
  random: Random,
): Float64Array[] {
  const paths = variables.map((values) => values.slice());
  for (let place = paths[0].length - residuals[0].length; place < paths[0].length; place++) {
    const drawn = Math.floor(random.uniform() * residuals[0].length);
    paths.forEach(
      (path, variable) =>
        (path[place] =
          coefficients[variable][0] + expected(coefficients[variable], paths, place) + residuals[variable][drawn]),
    );
  }
  return paths;
}
