export interface Minimum {
  point: number[];
  value: number;
  hasConverged: boolean;
}

interface Vertex {
  point: number[];
  value: number;
}

/** Nelder and Mead's simplex search, until the corners' values differ by under `tolerance`. A NaN counts as infinite. */
export function minimise(
  cost: (point: number[]) => number,
  start: number[],
  { step = 0.3, tolerance = 1e-10, mostSteps = 1500 } = {},
): Minimum {
  const at = (point: number[]): Vertex => {
    const value = cost(point);
    return { point, value: Number.isFinite(value) ? value : Infinity };
  };
  const toward = (from: number[], to: number[], share: number): Vertex =>
    at(from.map((x, axis) => x + share * (to[axis] - x)));
  const last = start.length;
  let simplex = [at(start), ...start.map((_, axis) => at(start.with(axis, start[axis] + step)))];

  for (let count = 0; ; count++) {
    simplex.sort((a, b) => a.value - b.value);
    const [best, worst] = [simplex[0], simplex[last]];
    const hasConverged = worst.value - best.value < tolerance;
    if (hasConverged || count >= mostSteps || best.value === Infinity) return { ...best, hasConverged };

    const centre = start.map(
      (_, axis) => simplex.slice(0, last).reduce((sum, { point }) => sum + point[axis], 0) / last,
    );
    const reflected = toward(centre, worst.point, -1);
    if (reflected.value < simplex[last - 1].value) {
      const expanded = reflected.value < best.value ? toward(centre, worst.point, -2) : reflected;
      simplex[last] = expanded.value < reflected.value ? expanded : reflected;
      continue;
    }
    const contracted = toward(centre, worst.point, reflected.value < worst.value ? -0.5 : 0.5);
    if (contracted.value < Math.min(reflected.value, worst.value)) simplex[last] = contracted;
    else simplex = simplex.map((vertex) => (vertex === best ? best : toward(best.point, vertex.point, 0.5)));
  }
}
