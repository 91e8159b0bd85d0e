// Linear and quadratic programmes, by HiGHS.
import type { HessianInput, Highs, Model, ModelData } from 'highs';
import { InputError } from '../../../contract/basics/errors';
import type { Square } from '../basics/covariance';

/** `least ≤ Σ factors × x ≤ most`. Variables beyond the last factor have none. */
export interface Row {
  factors: ArrayLike<number>;
  least: number;
  most: number;
}

/** The least `cost′x + x′ curvature x / 2`. Variables beyond the last row of `curvature` have none. */
export interface Programme {
  cost: ArrayLike<number>;
  curvature?: Square;
  least: readonly number[];
  most: readonly number[];
  rows: readonly Row[];
}

const OPTIONS = { output_flag: false, presolve: 'off', qp_regularization_value: 1e-11, qp_iteration_limit: 20_000 };

let loaded: { highs: Highs; model: Model } | undefined;

class SolverNotLoaded extends Error {}

export async function loadSolver(): Promise<void> {
  const highs = await (await import('highs')).default();
  const model = highs.createModel();
  model.options.set(OPTIONS);
  loaded = { highs, model };
}

/**
 * Runs work that may need the solver. Loading it takes 25 MB and has to be awaited, and most work never needs it. So the
 * first work that does is stopped, and is run again once the solver is loaded.
 */
export async function withSolver<Result>(work: () => Result | Promise<Result>): Promise<Result> {
  try {
    return await work();
  } catch (error) {
    if (!(error instanceof SolverNotLoaded)) throw error;
    await loadSolver();
    return work();
  }
}

/** Each line's values that are not 0, from the place that `from` gives for it. */
function sparse(
  lines: readonly ArrayLike<number>[],
  from: (line: number) => number,
): Pick<HessianInput, 'starts' | 'indices' | 'values'> {
  const [starts, indices, values]: number[][] = [[0], [], []];
  lines.forEach((line, place) => {
    for (let index = from(place); index < line.length; index++) {
      if (line[index] === 0) continue;
      indices.push(index);
      values.push(line[index]);
    }
    starts.push(indices.length);
  });
  return { starts: Int32Array.from(starts), indices: Int32Array.from(indices), values: Float64Array.from(values) };
}

function modelData({ cost, curvature, least, most, rows }: Programme): ModelData {
  const size = { numCols: cost.length, numRows: rows.length };
  const factors = rows.map((row) => row.factors);
  return {
    ...size,
    colCost: Float64Array.from(cost),
    colLower: least,
    colUpper: most,
    rowLower: rows.map((row) => row.least),
    rowUpper: rows.map((row) => row.most),
    matrix: { format: 'csr', ...size, ...sparse(factors, () => 0) },
    hessian: curvature && {
      format: 'triangular',
      dimension: cost.length,
      ...sparse(
        Array.from(cost, (_, place) => curvature.at(place) ?? []),
        (line) => line,
      ),
    },
  };
}

/** Null where nothing meets the constraints. */
export function solve(programme: Programme): Float64Array | null {
  if (!loaded) throw new SolverNotLoaded('The solver is needed outside withSolver.');
  const { highs, model } = loaded;
  model.passModel(modelData(programme));
  model.run();
  const status = model.getModelStatus();
  if (status === highs.constants.modelStatus.optimal) return model.getSolution().colValue;
  if (status === highs.constants.modelStatus.infeasible) return null;
  throw new InputError(
    'The search for the best mix did not settle. That happens where a part is nearly a copy or a mix of others.',
    'Leave such a part out, lengthen the window, or use the shrunk covariance.',
  );
}
