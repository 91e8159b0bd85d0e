import { memoised } from '../caching';
import { dot } from '../stats/covariance';
import { minimise } from '../stats/minimise';
import { mean } from '../stats/moments';
import { logistic, logit, misfit, type VarianceModel } from './likelihood';

/** `h = omega + beta × (the last h − the last r²) + [1 − (1 − L)^d] r²`, with `beta` at most `d`. */
export interface Figarch {
  omega: number;
  beta: number;
  d: number;
}

const LAGS = 1000;
const STEPS_OF_D = 100;

/** The weights of `1 − (1 − L)^d`, oldest lag first. */
function memoryWeights(d: number): Float64Array {
  const weights = new Float64Array(LAGS);
  for (let lag = 1, weight = d; lag <= LAGS; weight *= (lag - d) / ++lag) weights[LAGS - lag] = weight;
  return weights;
}

/**
 * Baillie, Bollerslev and Mikkelsen (1996), by the normal likelihood. The long sum depends on `d` alone, so `d` is sought
 * in hundredths and each sum is made once. Before the data, squares are the mean of the first `seedRows`.
 */
export function figarchModel(returns: Float64Array, seedRows: number): VarianceModel<Figarch> {
  const squares = returns.map((value) => value ** 2);
  const initial = mean(squares.subarray(0, seedRows));
  const padded = new Float64Array(LAGS + squares.length).fill(initial);
  padded.set(squares, LAGS);
  const weightsOf = memoised(memoryWeights);
  const memoryOf = memoised((d: number) => {
    const weights = weightsOf(d);
    return squares.map((_, row) => dot(weights, padded.subarray(row, row + LAGS)));
  });

  function fitAt(d: number, start: number, end: number, guess: Figarch): (Figarch & { value: number }) | null {
    const [sample, drive] = [squares.subarray(start, end), memoryOf(d).subarray(start, end)];
    const read = ([level, share]: number[]): Figarch => ({ omega: Math.exp(level), beta: d * logistic(share), d });
    const cost = (point: number[]): number => {
      const { omega, beta } = read(point);
      return misfit(sample, drive, { constant: omega, decay: beta, onSquare: -beta, initial });
    };
    const from = [Math.log(Math.max(guess.omega, initial / 1000)), logit(guess.beta / guess.d)];
    const { point, value, hasConverged } = minimise(cost, from, { tolerance: 1e-8 });
    return hasConverged ? { ...read(point), value } : null;
  }

  return {
    fit(start, end, previous) {
      const guess = previous ?? { omega: initial / 20, beta: 0.3, d: 0.4 };
      const tried = memoised((step: number) =>
        step > 0 && step < STEPS_OF_D ? fitAt(step / STEPS_OF_D, start, end, guess) : null,
      );
      const valueAt = (step: number): number => tried(step)?.value ?? Infinity;
      let best = Math.round(guess.d * STEPS_OF_D);
      for (const stride of previous ? [1] : [16, 4, 1])
        for (const move of [stride, -stride]) while (valueAt(best + move) < valueAt(best)) best += move;
      return tried(best);
    },

    forecast({ omega, beta, d }, end, horizon) {
      const memory = memoryOf(d);
      let variance = initial;
      for (let row = 0; row < end; row++) variance = omega + beta * (variance - padded[LAGS + row - 1]) + memory[row];
      // Beyond the data, each square is replaced by its forecast.
      const path = new Float64Array(LAGS + horizon);
      path.set(padded.subarray(end, end + LAGS));
      for (let step = 0; step < horizon; step++) {
        variance =
          omega + beta * (variance - path[LAGS + step - 1]) + dot(weightsOf(d), path.subarray(step, step + LAGS));
        path[LAGS + step] = variance;
      }
      return mean(path.subarray(LAGS));
    },
  };
}
