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

const OUTSIDE = 1e-9;
const FLAT = 1e-5;

/**
 * The conditions of Karush, Kuhn and Tucker, given each row's price: `x` is allowed, and every way of improving on it
 * is blocked by a limit. The solver's own claim of success is checked with this.
 */
export function isOptimal(
  { cost, curvature, least, most, rows }: Programme,
  x: Float64Array,
  prices: Float64Array,
): boolean {
  const times = (factors: ArrayLike<number>): number => {
    let total = 0;
    for (let place = 0; place < factors.length; place++) total += factors[place] * x[place];
    return total;
  };
  const slopes = Float64Array.from(cost, (own, place) => own + times(curvature?.at(place) ?? []));
  const flat = FLAT * Math.max(1, ...slopes.map(Math.abs));
  const isHeld = (value: number, low: number, high: number, slope: number): boolean =>
    value >= low - OUTSIDE &&
    value <= high + OUTSIDE &&
    (slope < flat || value <= low + OUTSIDE) &&
    (slope > -flat || value >= high - OUTSIDE);
  rows.forEach(({ factors }, row) => {
    for (let place = 0; place < factors.length; place++) slopes[place] -= prices[row] * factors[place];
  });
  return (
    rows.every((row, place) => isHeld(times(row.factors), row.least, row.most, prices[place])) &&
    x.every((value, place) => isHeld(value, least[place], most[place], slopes[place]))
  );
}
