import { quantiles } from '../stats/basics/quantile';
import { placesFromHighest } from '../stats/basics/series-passes';

export const FEWEST_FOR_PERCENTILES = 5;
// Two share classes with the same prices may differ in the last bits of a return.
const TIE_DIGITS = 1e12;

/** Where a fund stands among its peers. */
export interface Standing {
  /** From 1 for the best. Ties share the better place. */
  place: number;
  of: number;
  /** From 1 for the best to 100. NaN among too few funds, as is the quartile. */
  percentile: number;
  quartile: number;
}

/** The standings of many values, without an object for each. */
export interface Places {
  /** 0 for a value that is not a number. */
  places: Int32Array;
  of: number;
}

/** The highest value is the best. */
export function placesOf(values: Float64Array): Places {
  return placesFromHighest(values, TIE_DIGITS);
}

export function percentileOf(place: number, of: number): number {
  return place === 0 || of < FEWEST_FOR_PERCENTILES ? NaN : 1 + Math.floor((99 * (place - 1)) / (of - 1));
}

export function standingAt(place: number, of: number): Standing | null {
  const percentile = percentileOf(place, of);
  return place === 0 ? null : { place, of, percentile, quartile: Math.ceil(percentile / 25) };
}

/** The highest value is the best. One that is not a number has no standing. */
export function standingsOf(values: readonly number[]): (Standing | null)[] {
  const { places, of } = placesOf(new Float64Array(values));
  return values.map((_, row) => standingAt(places[row], of));
}

/** The quantiles of the values that exist. If there are too few, only the median is given. */
export function peerQuantiles(values: readonly number[], shares: readonly number[]): number[] {
  const present = values.filter(Number.isFinite);
  return quantiles(present, shares).map((value, place) =>
    shares[place] === 0.5 || present.length >= FEWEST_FOR_PERCENTILES ? value : NaN,
  );
}
