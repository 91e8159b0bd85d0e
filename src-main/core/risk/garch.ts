import { minimise } from '../stats/minimise';
import { mean } from '../stats/moments';
import { logistic, logit, misfit, type VarianceModel } from './likelihood';

/** `h = omega + alpha × r² + beta × the last h`, starting from `initial` for both. */
export interface Garch {
  omega: number;
  alpha: number;
  beta: number;
  initial: number;
}

const USUAL = { alpha: 0.08, beta: 0.9 };

/** Bollerslev (1986), by the normal likelihood, with no mean and `alpha + beta` under 1. */
export function garchModel(returns: Float64Array): VarianceModel<Garch> {
  const squares = returns.map((value) => value ** 2);
  let reached: { parameters: Garch; end: number; variance: number } | undefined;
  return {
    fit(start, end, previous) {
      const sample = squares.subarray(start, end);
      const initial = mean(sample);
      const read = ([level, persistence, reaction]: number[]): Garch => {
        const alpha = logistic(persistence) * logistic(reaction);
        return { omega: initial * Math.exp(level), alpha, beta: logistic(persistence) - alpha, initial };
      };
      const cost = (point: number[]): number => {
        const { omega, alpha, beta } = read(point);
        return misfit(sample, null, { constant: omega, decay: beta, onSquare: alpha, initial });
      };
      const { alpha, beta } = previous && previous.alpha > 0.01 && previous.beta > 0.5 ? previous : USUAL;
      const persistence = logit(alpha + beta);
      const { point, hasConverged } = minimise(cost, [
        Math.log(1 - logistic(persistence)),
        persistence,
        logit(alpha / (alpha + beta)),
      ]);
      return hasConverged ? read(point) : null;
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
