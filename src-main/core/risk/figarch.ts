import { memoised } from '../caching';
import { minimise } from '../stats/basics/minimise';
import { mean } from '../stats/basics/moments';
import { vectorsFor } from '../stats/basics/vectors';
import { LEAST_CONSTANT, logistic, logit, misfit, misfitCurve, type VarianceModel } from './likelihood';
import { along, newtonMinimum, type Curve } from './newton';

/** `h = omega + beta × (the last h − the last r²) + [1 − (1 − L)^d] r²`, with `beta` at most `d`. */
export interface Figarch {
  omega: number;
  beta: number;
  d: number;
}

type Fit = Figarch & { value: number };

/** The rows to fit, with the long sum that each has for one `d`. */
interface Sample {
  squares: Float64Array;
  memory: Float64Array;
  initial: number;
  d: number;
}

const LAGS = 1000;
const STEPS_OF_D = 100;
const LONGEST_HORIZON = 366;

/** The weights of `1 − (1 − L)^d`, oldest lag first. */
function memoryWeights(d: number): Float64Array {
  const weights = new Float64Array(LAGS);
  for (let lag = 1, weight = d; lag <= LAGS; weight *= (lag - d) / ++lag) weights[LAGS - lag] = weight;
  return weights;
}

function byNewton({ squares, memory, initial, d }: Sample, from: Figarch): Fit | null {
  // `beta` is both the decay and minus the weight on the last square.
  const curveAt = ([constant, beta]: number[]): Curve =>
    along(misfitCurve(squares, memory, { constant, decay: beta, onSquare: -beta, initial }), [
      [1, 0, 0],
      [0, -1, 1],
    ]);
  const found = newtonMinimum(
    curveAt,
    [from.omega, (from.beta * d) / from.d],
    [
      [initial * LEAST_CONSTANT, Infinity],
      [0, d],
    ],
  );
  return found && { omega: found.point[0], beta: found.point[1], d, value: found.value };
}

function bySimplex({ squares, memory, initial, d }: Sample, from: Figarch): Fit | null {
  const read = ([level, share]: number[]): Figarch => ({ omega: Math.exp(level), beta: d * logistic(share), d });
  const cost = (point: number[]): number => {
    const { omega, beta } = read(point);
    return misfit(squares, memory, { constant: omega, decay: beta, onSquare: -beta, initial });
  };
  const start = [Math.log(Math.max(from.omega, initial / 1000)), logit(from.beta / from.d)];
  const { point, value, hasConverged } = minimise(cost, start, { tolerance: 1e-8 });
  return hasConverged ? { ...read(point), value } : null;
}

/**
 * Baillie, Bollerslev and Mikkelsen (1996), by the normal likelihood. The long sum depends on `d` alone, so `d` is sought
 * in hundredths and each sum is made once. Before the data, squares are the mean of the first `seedRows`.
 */
export function figarchModel(returns: Float64Array, seedRows: number): VarianceModel<Figarch> {
  const squares = returns.map((value) => value ** 2);
  const initial = mean(squares.subarray(0, seedRows));
  const { numbers, at, dot } = vectorsFor({
    padded: LAGS + squares.length,
    weights: LAGS,
    path: LAGS + LONGEST_HORIZON,
  });
  numbers.fill(initial, at.padded, at.padded + LAGS).set(squares, at.padded + LAGS);
  const weightsOf = memoised(memoryWeights);
  const sumsOf = memoised<number, { sums: Float64Array; known: number }>(() => ({
    sums: new Float64Array(squares.length),
    known: 0,
  }));
  const lastFits = new Map<number, Figarch>();
  let reached: { parameters: Figarch; end: number; variance: number } | undefined;

  /** The long sums of the rows before `end`. It leaves the weights of `d` loaded. */
  function memoryOf(d: number, end: number): Float64Array {
    const own = sumsOf(d);
    numbers.set(weightsOf(d), at.weights);
    for (; own.known < end; own.known++) own.sums[own.known] = dot(at.weights, at.padded + own.known, LAGS);
    return own.sums;
  }

  function fitAt(d: number, start: number, end: number, guess: Figarch): Fit | null {
    const sample = { squares: squares.subarray(start, end), memory: memoryOf(d, end).subarray(start, end), initial, d };
    const fit = byNewton(sample, lastFits.get(d) ?? guess) ?? bySimplex(sample, guess);
    if (fit) lastFits.set(d, fit);
    return fit;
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

    forecast(parameters, end, horizon) {
      const { omega, beta, d } = parameters;
      const memory = memoryOf(d, end);
      const from = reached?.parameters === parameters && reached.end <= end ? reached : { end: 0, variance: initial };
      let { variance } = from;
      const lastSquare = at.padded + LAGS - 1;
      for (let row = from.end; row < end; row++)
        variance = omega + beta * (variance - numbers[lastSquare + row]) + memory[row];
      reached = { parameters, end, variance };
      // Beyond the data, each square is replaced by its forecast.
      numbers.copyWithin(at.path, at.padded + end, at.padded + end + LAGS);
      const ahead = at.path + LAGS;
      for (let step = 0; step < horizon; step++) {
        variance = omega + beta * (variance - numbers[ahead + step - 1]) + dot(at.weights, at.path + step, LAGS);
        numbers[ahead + step] = variance;
      }
      return mean(numbers.subarray(ahead, ahead + horizon));
    },
  };
}
