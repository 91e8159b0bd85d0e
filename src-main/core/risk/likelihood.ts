import code from 'virtual:kernel/likelihood';
import { DEFAULT_FIT_MONTHS, DEFAULT_REFIT_MONTHS, type Fitting } from '../../contract/strategies/forecast';
import { seriesKernelOf } from '../series-kernel';
import type { Curve } from './newton';
import type { DailyEstimator } from './simple-forecasts';

/** A model of the variance of each return, given those before it. Rows are `[start, end)`. */
export interface VarianceModel<Parameters> {
  /** Null if the search does not converge. */
  fit: (start: number, end: number, previous: Parameters | null) => Parameters | null;
  /** The mean variance of the `horizon` returns from row `end`. */
  forecast: (parameters: Parameters, end: number, horizon: number) => number;
}

export function logistic(x: number): number {
  return 1 / (1 + Math.exp(-x));
}

/** Kept away from 0 and 1, where the likelihood is so flat that a search would get stuck. */
export function logit(share: number): number {
  const inner = Math.min(0.998, Math.max(0.002, share));
  return Math.log(inner / (1 - inner));
}

/** `h = constant + decay × the last h + onSquare × the last r² + the row's drive`, from `initial` for both. */
interface Recursion {
  constant: number;
  decay: number;
  onSquare: number;
  initial: number;
}

/** As a share of the mean square. It keeps every variance above zero. */
export const LEAST_CONSTANT = 1e-12;
// Logarithms are most of the cost, so one is taken for a product of many variances.
const BATCH = 16;

/** The mean of `ln h + r² ÷ h`, which the normal likelihood's maximum makes least. */
export function misfit(
  squares: Float64Array,
  drive: Float64Array | null,
  { constant, decay, onSquare, initial }: Recursion,
): number {
  let total = 0;
  let product = 1;
  let variance = initial;
  let square = initial;
  for (let row = 0; row < squares.length; row++) {
    variance = constant + decay * variance + onSquare * square + (drive ? drive[row] : 0);
    square = squares[row];
    if (!(variance > 0)) return Infinity;
    total += square / variance;
    product *= variance;
    if (row % BATCH === BATCH - 1) {
      total += Math.log(product);
      product = 1;
    }
  }
  return (total + Math.log(product)) / squares.length;
}

const FIGURES = 12;
/** See kernels/likelihood.ts. */
const loadSquares = seriesKernelOf<{ sumMisfit: (...placesAndValues: number[]) => void }>(code);

/** `misfit`, with its exact derivatives by `constant`, `onSquare` and `decay`, in that order. */
export function misfitCurve(
  squares: Float64Array,
  drive: Float64Array | null,
  { constant, decay, onSquare, initial }: Recursion,
): Curve {
  const kernel = loadSquares(squares, FIGURES + (drive?.length ?? 0));
  const figures = kernel.room(FIGURES);
  kernel.functions.sumMisfit(
    squares.length,
    drive ? kernel.put(drive) : 0,
    constant,
    decay,
    onSquare,
    initial,
    figures,
  );
  const [total, fraction, exponent, costC, costS, costD, costCC, costSS, costCS, costCD, costSD, costDD] =
    kernel.numbersAt(figures, FIGURES);
  const perRow = (...totals: number[]): number[] => totals.map((each) => each / squares.length);
  return {
    value: (total + Math.log(fraction) + exponent * Math.LN2) / squares.length,
    gradient: perRow(costC, costS, costD),
    hessian: [perRow(costCC, costCS, costCD), perRow(costCS, costSS, costSD), perRow(costCD, costSD, costDD)],
  };
}

export interface RefitPlan extends Fitting {
  rowsPerMonth: number;
  /** The rows of the study's period, for a fit in sample. */
  period: [start: number, end: number];
  onFailure: (end: number) => void;
}

/** A month's mean variance per row. After a fit that fails, the last parameters stay. */
export function refitting<Parameters>(model: VarianceModel<Parameters>, plan: RefitPlan): DailyEstimator {
  const { fit, minMonths = DEFAULT_FIT_MONTHS, refitMonths = DEFAULT_REFIT_MONTHS, rowsPerMonth } = plan;
  let parameters: Parameters | null = null;
  let due = fit === 'in-sample' ? 0 : minMonths * rowsPerMonth;
  return (_, end) => {
    if (end >= due) {
      const [from, to] = fit === 'in-sample' ? plan.period : [0, end];
      const isEnough = to - from >= minMonths * rowsPerMonth;
      const fitted = isEnough ? model.fit(from, to, parameters) : null;
      if (isEnough && !fitted) plan.onFailure(end);
      parameters = fitted ?? parameters;
      // Half a month's grace, since months differ in their number of rows.
      due = fit === 'in-sample' ? Infinity : end + (refitMonths - 0.5) * rowsPerMonth;
    }
    return parameters ? model.forecast(parameters, end, rowsPerMonth) : NaN;
  };
}
