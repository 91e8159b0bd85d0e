const FEW_ENOUGH_TO_SORT = 64;

/** Interpolates between the ordered values, as R's type 7 and Excel's PERCENTILE.INC. NaN for no values. They may be only the lowest of `count`. */
export function quantileOfOrdered(ordered: ArrayLike<number>, share: number, count = ordered.length): number {
  if (count === 0) return NaN;
  const place = share * (count - 1);
  const [below, above] = [ordered[Math.floor(place)], ordered[Math.ceil(place)]];
  return below + (above - below) * (place - Math.floor(place));
}

export function quantiles(values: ArrayLike<number>, shares: readonly number[]): number[] {
  const ordered = new Float64Array(values).sort();
  return shares.map((share) => quantileOfOrdered(ordered, share));
}

/** Hoare's selection: moves the value of a rank to its place, with none higher before it and none lower after. No NaN. */
export function selectInPlace(values: Float64Array, rank: number): number {
  let low = 0;
  let high = values.length - 1;
  while (low < high) {
    const pivot = values[rank];
    let left = low;
    let right = high;
    while (left <= right) {
      while (values[left] < pivot) left++;
      while (values[right] > pivot) right--;
      if (left > right) break;
      const moved = values[left];
      values[left++] = values[right];
      values[right--] = moved;
    }
    if (right < rank) low = left;
    if (rank < left) high = right;
  }
  return values[rank];
}

export function quantile(values: ArrayLike<number>, share: number): number {
  const own = new Float64Array(values);
  if (own.length <= FEW_ENOUGH_TO_SORT || own.includes(NaN)) return quantileOfOrdered(own.sort(), share);
  const above = Math.ceil(share * (own.length - 1));
  selectInPlace(own, above);
  if (above > 0) selectInPlace(own.subarray(0, above), above - 1);
  return quantileOfOrdered(own, share);
}

export function median(values: ArrayLike<number>): number {
  return quantile(values, 0.5);
}
