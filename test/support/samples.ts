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

/**
 * Normal draws that any language can make: with s = seed, then s = 16807 s mod (2³¹ − 1) and u = s ÷ (2³¹ − 1),
 * each is √(−2 ln u₁) cos(2π u₂). The recorded calls name them `noise(count, seed)`.
 */
export function noise(count, seed) {
  const uniform = () => (seed = (seed * 16807) % 2147483647) / 2147483647;
  return Float64Array.from(
    { length: count },
    () => Math.sqrt(-2 * Math.log(uniform())) * Math.cos(2 * Math.PI * uniform()),
  );
}

/** `r = √h × noise`, with `h = 2e-6 + 0.08 r² + 0.9 h` from 1e-4. The recorded calls name it `garch(count, seed)`. */
export function garchReturns(count, seed) {
  let variance = 1e-4;
  return noise(count, seed).map((draw) => {
    const value = Math.sqrt(variance) * draw;
    variance = 2e-6 + 0.08 * value ** 2 + 0.9 * variance;
    return value;
  });
}

/** In the recorded calls: a = 0.04 noise(120, 1); b = 0.03 noise(120, 2); e = noise(120, 3); Y = 0.002 + 0.6a − 0.2b + 0.01 e|e|. */
export function regressionSample() {
  const [a, b] = [noise(120, 1).map((value) => 0.04 * value), noise(120, 2).map((value) => 0.03 * value)];
  return { a, b, y: noise(120, 3).map((e, row) => 0.002 + 0.6 * a[row] - 0.2 * b[row] + 0.01 * e * Math.abs(e)) };
}
