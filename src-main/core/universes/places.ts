import { quantiles } from '../stats/quantile';
import { countUpTo } from '../stats/range';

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

/** The highest value is the best. One that is not a number has no standing. */
export function standingsOf(values: readonly number[]): (Standing | null)[] {
  const rounded = values.map((value) => Math.round(value * TIE_DIGITS));
  const ordered = new Float64Array(rounded.filter(Number.isFinite)).sort();
  const of = ordered.length;
  return rounded.map((value) => {
    if (!Number.isFinite(value)) return null;
    const better = of - countUpTo(ordered, value);
    const percentile = of < FEWEST_FOR_PERCENTILES ? NaN : 1 + Math.floor((99 * better) / (of - 1));
    return { place: better + 1, of, percentile, quartile: Math.ceil(percentile / 25) };
  });
}

/** The quantiles of the values that exist. Among too few, only the median does. */
export function peerQuantiles(values: readonly number[], shares: readonly number[]): number[] {
  const present = values.filter(Number.isFinite);
  return quantiles(present, shares).map((value, place) =>
    shares[place] === 0.5 || present.length >= FEWEST_FOR_PERCENTILES ? value : NaN,
  );
}
