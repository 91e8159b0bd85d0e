/** Interpolates between the ordered values, as R's type 7 and Excel's PERCENTILE.INC. NaN for no values. */
export function quantileOfOrdered(ordered: Float64Array, share: number): number {
  if (ordered.length === 0) return NaN;
  const place = share * (ordered.length - 1);
  const [below, above] = [ordered[Math.floor(place)], ordered[Math.ceil(place)]];
  return below + (above - below) * (place - Math.floor(place));
}

export function quantiles(values: ArrayLike<number>, shares: readonly number[]): number[] {
  const ordered = Float64Array.from(values).sort();
  return shares.map((share) => quantileOfOrdered(ordered, share));
}

export function quantile(values: ArrayLike<number>, share: number): number {
  return quantiles(values, [share])[0];
}

export function median(values: ArrayLike<number>): number {
  return quantile(values, 0.5);
}
