// Each pass of the kernel against the plain way of getting the same thing.
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { compound } from '../../../src-main/core/stats/returns/compound';
import { standardDeviation } from '../../../src-main/core/stats/basics/moments';
import { seededRandom } from '../../../src-main/core/stats/basics/random';
import {
  compoundedStretches,
  countPresent,
  deviationsIn,
  dropQuietEnds,
  lowestIn,
  movesBeyond,
  placesFromHighest,
  returnsOfPrices,
} from '../../../src-main/core/stats/basics/series-passes';

const price = fc.oneof(
  { weight: 20, arbitrary: fc.integer({ min: 900, max: 1300 }).map((cents) => cents / 100) },
  { weight: 3, arbitrary: fc.constant(NaN) },
  { weight: 1, arbitrary: fc.constantFrom(0, -1, 4.5, 26, 1e9) },
);
const prices = fc.array(price, { maxLength: 40, size: 'max' }).map((values) => Float64Array.from(values));
const withCuts = prices.chain((values) =>
  fc.tuple(
    fc.constant(values),
    fc.array(fc.nat(values.length), { minLength: 1, maxLength: 8 }).map((cuts) => Int32Array.from(cuts).sort()),
  ),
);
const earlierPrice = (values, row) => values.subarray(0, row).findLast(Number.isFinite) ?? NaN;
const stretchesOf = (values, cuts) => [...cuts.subarray(1)].map((end, at) => values.subarray(cuts[at], end));

test('the lowest value, the returns and the largest moves pass over gaps', async () => {
  await fc.assert(
    fc.property(prices, (values) => {
      const before = values.map((_, row) => earlierPrice(values, row));
      expect(countPresent(values)).toBe(values.filter(Number.isFinite).length);
      expect(lowestIn(values)).toBe(Math.min(...values.filter(Number.isFinite)));
      expect(returnsOfPrices(values)).toEqual(
        values.map((now, row) => (before[row] > 0 ? now / before[row] - 1 : NaN)),
      );
      expect(movesBeyond(values, 0.5, 2)).toBe(
        values.some((now, row) => now > 2 * before[row] || now < 0.5 * before[row]),
      );
    }),
    { numRuns: 1000 },
  );
});

test('stretches compound to the last bit, and those that end quietly are dropped', async () => {
  await fc.assert(
    fc.property(withCuts, ([values, cuts]) => {
      const stretches = stretchesOf(values, cuts);
      expect([...compoundedStretches(values, cuts)]).toEqual(stretches.map((own) => compound(own)));
      const marks = new Float64Array(stretches.length).fill(1);
      dropQuietEnds(values, cuts, 2, marks);
      expect([...marks]).toEqual(
        stretches.map((own) => (own.length > 0 && own.slice(-2).every(Number.isNaN) ? NaN : 1)),
      );
    }),
    { numRuns: 500 },
  );
});

test('a window has the deviation of its own days, even where it is tiny or follows a wild value', async () => {
  const spreads = fc.constantFrom(0.02, 1e-9, 0);
  await fc.assert(
    fc.property(fc.nat(), fc.integer({ min: 2, max: 300 }), spreads, fc.boolean(), (seed, days, spread, isWild) => {
      const { normal, uniform } = seededRandom(seed);
      const returns = Float64Array.from({ length: 252 }, () => (uniform() < 0.1 ? NaN : 0.001 + spread * normal()));
      if (isWild) returns[30] = 1e6;
      // Two months have no rows.
      const windows = [0, 21, 42, 63, 63, 84, 105, 130, 147, 168, 189, 210, 231, 252].map((end) => [
        Math.max(0, end - days),
        end,
      ]);
      const { deviations, counts } = deviationsIn(windows)(returns);
      windows.forEach(([start, end], month) => {
        const own = returns.subarray(start, end).filter(Number.isFinite);
        const expected = standardDeviation(own);
        expect(counts[month]).toBe(own.length);
        if (own.length < 2) expect(deviations[month]).toBeNaN();
        else expect(Math.abs(deviations[month] - expected)).toBeLessThan(1e-13 * expected + 1e-17);
      });
    }),
  );
});

test('a window is the same to the last bit whatever windows follow it', () => {
  const { normal } = seededRandom(4);
  const returns = Float64Array.from({ length: 400 }, () => normal() / 100);
  const windows = Array.from({ length: 19 }, (_, month) => [Math.max(0, 21 * month - 42), 21 * month + 20]);
  const all = deviationsIn(windows)(returns).deviations;
  for (let count = 1; count < windows.length; count++)
    expect(deviationsIn(windows.slice(0, count))(returns).deviations).toEqual(all.slice(0, count));
});

test('a place is one more than the number of higher values, however close they are', async () => {
  const value = fc.oneof(
    fc.integer({ min: -20, max: 20 }).map((step) => 0.1 + step * 1e-11),
    fc.integer({ min: -20, max: 20 }).map((step) => step * 3e-13),
    fc.double({ min: -1e30, max: 1e30 }),
    fc.constantFrom(NaN, Infinity, -Infinity, -0),
  );
  await fc.assert(
    fc.property(fc.array(value, { maxLength: 80, size: 'max' }), (values) => {
      const rounded = values.filter(Number.isFinite).map((own) => Math.round(own * 1e12));
      const placeOf = (own) => 1 + rounded.filter((other) => other > Math.round(own * 1e12)).length;
      expect(placesFromHighest(Float64Array.from(values), 1e12)).toEqual({
        places: Int32Array.from(values, (own) => (Number.isFinite(own) ? placeOf(own) : 0)),
        of: rounded.length,
      });
    }),
    { numRuns: 300 },
  );
});

test('a series that is longer than any before it gets the room that it needs', () => {
  const long = new Float64Array(300_000).fill(2);
  long[299_999] = 1;
  expect([lowestIn(Float64Array.of(3)), lowestIn(long), returnsOfPrices(long).at(-1)]).toEqual([3, 1, -0.5]);
});
