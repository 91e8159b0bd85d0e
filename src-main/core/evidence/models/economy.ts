import { MONTHS_PER_YEAR } from '../../../contract/basics/calendar';
import type { Shocks } from './shocks';

export const STEPS_PER_MONTH = 22;

/** One simulated world, which moves on each time that it is asked for returns. */
export interface Economy {
  /** Fills each array with the gross returns of the next steps. */
  advance: (stock: Float64Array, bill: Float64Array) => void;
}

/** A moment of a model, as its paper or its authors' program gives it, and as it comes out here. */
export interface Moment<Name extends string = string> {
  name: Name;
  published: number;
  found: number;
}

export interface SolvedModel<Name extends string = string> {
  /** A new world in daily steps, already in its long-run distribution. */
  begin: (shocks: Shocks) => Economy;
  /** `effort` is the share of the full simulation to run. */
  moments: (shocks: Shocks, effort: number) => Moment<Name>[];
}

export function besidePublished<Name extends string>(
  published: Record<Name, number>,
  found: Record<Name, number>,
): Moment<Name>[] {
  return (Object.keys(published) as Name[]).map((name) => ({ name, published: published[name], found: found[name] }));
}

export function grossOver(returns: Float64Array): number {
  let growth = 1;
  for (let step = 0; step < returns.length; step++) growth *= returns[step];
  return growth;
}

/** Yearly gross returns of an economy in monthly steps. `atYearEnd` can note its state. */
export function simulateYears(
  economy: Economy,
  years: number,
  atYearEnd: (year: number) => void = () => {},
): { stock: Float64Array; bill: Float64Array } {
  const [stock, bill] = [new Float64Array(years), new Float64Array(years)];
  const [stockMonths, billMonths] = [new Float64Array(MONTHS_PER_YEAR), new Float64Array(MONTHS_PER_YEAR)];
  for (let year = 0; year < years; year++) {
    economy.advance(stockMonths, billMonths);
    stock[year] = grossOver(stockMonths);
    bill[year] = grossOver(billMonths);
    atYearEnd(year);
  }
  return { stock, bill };
}

/** Linear between values at 0, 1, 2…, and along the end segments beyond them. */
export function interpolate(values: Float64Array, place: number): number {
  const below = Math.max(0, Math.min(values.length - 2, Math.floor(place)));
  return values[below] + (place - below) * (values[below + 1] - values[below]);
}

/** Where a function that changes sign between `low` and `high` is zero. */
export function bisect(gap: (x: number) => number, low: number, high: number): number {
  const lowSign = Math.sign(gap(low));
  while (high - low > 1e-13) {
    const middle = (low + high) / 2;
    if (Math.sign(gap(middle)) === lowSign) low = middle;
    else high = middle;
  }
  return low;
}
