import { CholeskyDecomposition, EigenvalueDecomposition, Matrix } from 'ml-matrix';
import { NO_SPREAD, mean, sum } from './moments';

/** A symmetric matrix, by rows. */
export type Square = Float64Array[];

// A series that the others explain this fully adds nothing but rounding error.
const SMALLEST_UNEXPLAINED_SHARE = 1e-10;

export function dot(a: ArrayLike<number>, b: ArrayLike<number>): number {
  let total = 0;
  for (let index = 0; index < a.length; index++) total += a[index] * b[index];
  return total;
}

export function centred(values: Float64Array): Float64Array {
  const centre = mean(values);
  return values.map((value) => value - centre);
}

export function crossProducts(columns: readonly Float64Array[], divisor = 1): Square {
  const products = columns.map(() => new Float64Array(columns.length));
  columns.forEach((column, i) => {
    for (let j = 0; j <= i; j++) products[i][j] = products[j][i] = dot(column, columns[j]) / divisor;
  });
  return products;
}

/** Divides by n − 1. */
export function covarianceMatrix(columns: readonly Float64Array[]): Square {
  return crossProducts(columns.map(centred), columns[0].length - 1);
}

export function correlation(a: Float64Array, b: Float64Array): number {
  const [x, y] = [centred(a), centred(b)];
  const [xSize, ySize] = [Math.sqrt(dot(x, x)), Math.sqrt(dot(y, y))];
  return xSize > NO_SPREAD && ySize > NO_SPREAD ? dot(x, y) / (xSize * ySize) : NaN;
}

/** The inverse of a covariance or cross-product matrix; null where it is singular. */
export function invert(matrix: Square): Square | null {
  const scales = matrix.map((row, index) => Math.sqrt(row[index]));
  if (!scales.every((scale) => scale > NO_SPREAD)) return null;
  const rescaled = (rows: ArrayLike<number>[]): Square =>
    rows.map((row, i) => Float64Array.from(row, (value, j) => value / (scales[i] * scales[j])));
  const cholesky = new CholeskyDecomposition(new Matrix(rescaled(matrix)));
  const isSound = cholesky.lowerTriangularMatrix.diag().every((root) => root ** 2 > SMALLEST_UNEXPLAINED_SHARE);
  return isSound ? rescaled(cholesky.solve(Matrix.eye(matrix.length)).to2DArray()) : null;
}

export function times(matrix: Square, vector: ArrayLike<number>): Float64Array {
  return Float64Array.from(matrix, (row) => dot(row, vector));
}

/** The direction of greatest variance, scaled to add up to 1, and the share of all variance that lies along it. */
export function firstComponent(covariance: Square): { loadings: Float64Array; share: number } {
  const { realEigenvalues, eigenvectorMatrix } = new EigenvalueDecomposition(new Matrix(covariance), {
    assumeSymmetric: true,
  });
  const largest = Math.max(...realEigenvalues);
  const direction = eigenvectorMatrix.getColumn(realEigenvalues.indexOf(largest));
  return {
    loadings: Float64Array.from(direction, (value) => value / sum(direction)),
    share: largest / sum(realEigenvalues),
  };
}

/** The means and the covariance of a growing set of observations, by Welford's update. */
export class RunningCovariance {
  count = 0;
  readonly means: Float64Array;
  private readonly products: Square;

  constructor(size: number) {
    this.means = new Float64Array(size);
    this.products = Array.from({ length: size }, () => new Float64Array(size));
  }

  add(values: readonly number[]): void {
    const steps = values.map((value, index) => value - this.means[index]);
    this.count++;
    steps.forEach((step, i) => {
      this.means[i] += step / this.count;
      steps.forEach((other, j) => (this.products[i][j] += step * other * (1 - 1 / this.count)));
    });
  }

  get covariance(): Square {
    return this.products.map((row) => row.map((product) => product / (this.count - 1)));
  }
}
