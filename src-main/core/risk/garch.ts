import { minimise } from '../stats/basics/minimise';
import { mean } from '../stats/basics/moments';
import { LEAST_CONSTANT, logistic, logit, misfit, misfitCurve, type VarianceModel } from './likelihood';
import { along, newtonMinimum, type Curve } from './newton';

/** `h = omega + alpha × r² + beta × the last h`, starting from `initial` for both. */
export interface Garch {
  omega: number;
  alpha: number;
  beta: number;
  initial: number;
}

const USUAL = { alpha: 0.08, beta: 0.9 };

const MOST_PERSISTENCE = 1 - 1e-9;

/** The likelihood is flat around an odd fit, and may have a better peak elsewhere. */
function isOrdinary(fit: Garch | null): fit is Garch {
  return fit !== null && fit.alpha > 0.01 && fit.beta > 0.5;
}

/** It seeks `omega`, `alpha` and `alpha + beta`, since the last often lies on its bound. */
function byNewton(squares: Float64Array, initial: number, from: Garch): Garch | null {
  const read = ([omega, alpha, persistence]: number[]): Garch => ({ omega, alpha, beta: persistence - alpha, initial });
  const curveAt = (point: number[]): Curve => {
    const { omega, alpha, beta } = read(point);
    return along(misfitCurve(squares, null, { constant: omega, onSquare: alpha, decay: beta, initial }), [
      [1, 0, 0],
      [0, 1, -1],
      [0, 0, 1],
    ]);
  };
  const found = newtonMinimum(
    curveAt,
    [from.omega, from.alpha, from.alpha + from.beta],
    [
      [initial * LEAST_CONSTANT, Infinity],
      [0, 0.5],
      [0.5, MOST_PERSISTENCE],
    ],
  );
  return found && read(found.point);
}

function bySimplex(squares: Float64Array, initial: number, from: typeof USUAL): Garch | null {
  const read = ([level, persistence, reaction]: number[]): Garch => {
    const alpha = logistic(persistence) * logistic(reaction);
    return { omega: initial * Math.exp(level), alpha, beta: logistic(persistence) - alpha, initial };
  };
  const cost = (point: number[]): number => {
    const { omega, alpha, beta } = read(point);
    return misfit(squares, null, { constant: omega, decay: beta, onSquare: alpha, initial });
  };
  const persistence = logit(from.alpha + from.beta);
  const { point, hasConverged } = minimise(cost, [
    Math.log(1 - logistic(persistence)),
    persistence,
    logit(from.alpha / (from.alpha + from.beta)),
  ]);
  return hasConverged ? read(point) : null;
}

/** Bollerslev (1986), by the normal likelihood, with no mean and `alpha + beta` under 1. */
export function garchModel(returns: Float64Array): VarianceModel<Garch> {
  const squares = returns.map((value) => value ** 2);
  let reached: { parameters: Garch; end: number; variance: number } | undefined;
  return {
    fit(start, end, previous) {
      const sample = squares.subarray(start, end);
      const initial = mean(sample);
      if (!isOrdinary(previous)) return bySimplex(sample, initial, USUAL);
      const next = byNewton(sample, initial, previous);
      return isOrdinary(next) ? next : bySimplex(sample, initial, previous);
    },

    forecast(parameters, end, horizon) {
      const { omega, alpha, beta, initial } = parameters;
      const from =
        reached?.parameters === parameters && reached.end <= end
          ? reached
          : { end: 0, variance: omega + (alpha + beta) * initial };
      let { variance } = from;
      for (let row = from.end; row < end; row++) variance = omega + alpha * squares[row] + beta * variance;
      reached = { parameters, end, variance };
      let total = 0;
      for (let step = 0; step < horizon; step++, variance = omega + (alpha + beta) * variance) total += variance;
      return total / horizon;
    },
  };
}
