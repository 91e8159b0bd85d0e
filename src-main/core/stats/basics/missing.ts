export function isPresent(value: number): boolean {
  return !Number.isNaN(value);
}

export function orZero(value: number): number {
  return Number.isNaN(value) ? 0 : value;
}

export function hasValues(values: Float64Array): boolean {
  return presentSpan(values)[0] >= 0;
}

// Here and in other hot paths, plain loops stand in for the methods of typed arrays, which are several times slower.

/** The first and the last place that has a value; −1 for both if none has. */
export function presentSpan(values: Float64Array): [first: number, last: number] {
  let first = 0;
  let last = values.length - 1;
  while (last >= 0 && !isPresent(values[last])) last--;
  while (first < last && !isPresent(values[first])) first++;
  return [Math.min(first, last), last];
}
