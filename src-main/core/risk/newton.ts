import { CholeskyDecomposition, Matrix } from 'ml-matrix';
import { dot } from '../stats/basics/covariance';

/** A cost at a point, with its first and second derivatives there. */
export interface Curve {
  value: number;
  gradient: number[];
  hessian: number[][];
}

const MOST_STEPS = 25;
const MOST_HALVINGS = 6;
// After a gain this small, the next step leaves an error of about its square. That step is taken without being checked.
const LAST_GAIN = 1e-8;

/** The curve in other coordinates, each of which moves the point along one of `directions`. */
export function along({ value, gradient, hessian }: Curve, directions: number[][]): Curve {
  const turned = (vector: number[]): number[] => directions.map((direction) => dot(direction, vector));
  return {
    value,
    gradient: turned(gradient),
    hessian: directions.map((direction) => turned(hessian.map((row) => dot(row, direction)))),
  };
}

/** The step to take away, over the `free` axes alone; null where the cost is not convex. */
function stepOn(free: number[], { gradient, hessian }: Curve): number[] | null {
  if (free.length === 0) return gradient.map(() => 0);
  const lower = free.map((i) => free.map((j) => hessian[Math.max(i, j)][Math.min(i, j)]));
  const cholesky = new CholeskyDecomposition(new Matrix(lower));
  if (!cholesky.isPositiveDefinite()) return null;
  const step = cholesky.solve(Matrix.columnVector(free.map((axis) => gradient[axis]))).to1DArray();
  return gradient.map((_, axis) => (free.includes(axis) ? step[free.indexOf(axis)] : 0));
}

/**
 * Newton's method within bounds, for a start that is near the minimum. Null where the cost is not convex on the way, or
 * does not fall: a slower search must then take over.
 */
export function newtonMinimum(
  curveAt: (point: number[]) => Curve,
  start: number[],
  bounds: [lowest: number, highest: number][],
): { point: number[]; value: number } | null {
  const within = (point: number[]): number[] =>
    point.map((value, axis) => Math.min(Math.max(value, bounds[axis][0]), bounds[axis][1]));
  let point = within(start);
  let curve = curveAt(point);
  for (let count = 0; count < MOST_STEPS && Number.isFinite(curve.value); count++) {
    const [from, { value, gradient }] = [point, curve];
    const isPressedOnBound = (axis: number): boolean => from[axis] === bounds[axis][gradient[axis] > 0 ? 0 : 1];
    const step = stepOn(
      [...from.keys()].filter((axis) => !isPressedOnBound(axis)),
      curve,
    );
    if (!step) return null;
    const moved = (share: number): number[] => within(from.map((own, axis) => own - share * step[axis]));
    const gain = dot(step, gradient) / 2;
    if (gain < LAST_GAIN) return { point: moved(1), value: value - gain };
    for (let halvings = 0; !(curve.value < value); halvings++) {
      if (halvings > MOST_HALVINGS) return null;
      point = moved(2 ** -halvings);
      curve = curveAt(point);
    }
  }
  return null;
}
