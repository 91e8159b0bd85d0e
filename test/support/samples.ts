import { expect } from 'vitest';

/** The `x` and `y` of the calls that the tests record. */
export const X = Float64Array.of(
  0.021,
  -0.034,
  0.012,
  0.045,
  -0.008,
  0.017,
  -0.052,
  0.031,
  0.004,
  0.026,
  -0.015,
  0.009,
  0.038,
  -0.021,
  0.014,
);
export const Y = Float64Array.of(
  0.015,
  -0.012,
  0.011,
  0.028,
  -0.001,
  0.019,
  -0.021,
  0.013,
  0.008,
  0.024,
  -0.016,
  0.002,
  0.022,
  -0.006,
  0.017,
);

/** Matches a number, or each number in a list or an object, to so many decimals. */
export function near(expected, decimals = 11) {
  if (typeof expected === 'number') return Number.isNaN(expected) ? NaN : expect.closeTo(expected, decimals);
  if (expected === null || typeof expected !== 'object') return expected;
  if ('length' in expected) return Array.from(expected, (value) => near(value, decimals));
  return Object.fromEntries(Object.entries(expected).map(([key, value]) => [key, near(value, decimals)]));
}
