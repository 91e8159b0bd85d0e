// Linear and quadratic programmes, by HiGHS.
import type { HessianInput, Highs, Model, ModelData } from 'highs';
import { InputError } from '../../../contract/basics/errors';
import { seededRandom, type Random } from '../basics/random';
import { isOptimal, type Programme } from './programme';

const OPTIONS = { output_flag: false, presolve: 'off', qp_regularization_value: 1e-11, qp_iteration_limit: 20_000 };

const MOST_ATTEMPTS = 40;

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

/** Undefined where the search did not settle. */
function tryToSolve(programme: Programme): Float64Array | null | undefined {
  if (!loaded) throw new SolverNotLoaded('The solver is needed outside withSolver.');
  const { highs, model } = loaded;
  model.passModel(modelData(programme));
  try {
    model.run();
  } catch {
    return undefined;
  }
  const status = model.getModelStatus();
  if (status === highs.constants.modelStatus.infeasible) return null;
  if (status !== highs.constants.modelStatus.optimal) return undefined;
  const { colValue, rowDual } = model.getSolution();
  return isOptimal(programme, colValue, rowDual) ? colValue : undefined;
}

/** Solves the same programme with its variables in a random order, and with them and its rows in random units. */
function tryRestated(
  { cost, curvature, least, most, rows }: Programme,
  random: Random,
): Float64Array | null | undefined {
  const someUnit = (): number => 4 ** (2 * random.uniform() - 1);
  const units = Array.from(cost, someUnit);
  const order = [...units.keys()].sort((a, b) => units[a] - units[b]);
  const factorsOf = (values: ArrayLike<number>, scale = 1): Float64Array =>
    Float64Array.from(order, (place) => (place < values.length ? values[place] * units[place] * scale : 0));
  const found = tryToSolve({
    cost: factorsOf(cost),
    curvature: curvature && order.map((place) => factorsOf(curvature.at(place) ?? [], units[place])),
    least: order.map((place) => least[place] / units[place]),
    most: order.map((place) => most[place] / units[place]),
    rows: rows.map((row) => {
      const scale = someUnit();
      return { factors: factorsOf(row.factors, scale), least: row.least * scale, most: row.most * scale };
    }),
  });
  return found && found.map((_, place) => found[order.indexOf(place)] * units[place]);
}

/** Null where nothing meets the constraints. */
export function solve(programme: Programme): Float64Array | null {
  const solution = tryToSolve(programme);
  if (solution !== undefined) return solution;
  // HiGHS gives up on, or gets wrong, about one programme in 300 where many limits meet. Restated, it takes another path.
  const random = seededRandom(1);
  for (let attempt = 0; attempt < MOST_ATTEMPTS; attempt++) {
    const found = tryRestated(programme, random);
    if (found !== undefined) return found;
  }
  throw new InputError(
    'The search for the best mix did not settle. That happens where a part is nearly a copy or a mix of others.',
    'Leave such a part out, lengthen the window, or use the shrunk covariance.',
  );
}
