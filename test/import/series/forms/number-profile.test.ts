// The kernel against the plain way of getting the same thing.
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { mean, sumOfSquares } from '../../../../src-main/core/stats/basics/moments';
import { median } from '../../../../src-main/core/stats/basics/quantile';
import { seededRandom } from '../../../../src-main/core/stats/basics/random';
import { sampleIndices } from '../../../../src-main/import/cells/grid';
import { profileOf } from '../../../../src-main/import/series/forms/number-profile';

function plainProfile(all) {
  const values = [...all].filter(Number.isFinite);
  const sizes = sampleIndices(values.length)
    .map((row) => Math.abs(values[row]))
    .filter(Boolean);
  const pairs = sampleIndices(values.length - 1).map((row) => values.slice(row, row + 2));
  const steps = pairs.map(([before, after]) => Math.abs(after - before));
  const moves = pairs.map((pair, at) => steps[at] / Math.max(...pair.map(Math.abs))).filter(Number.isFinite);
  const later = pairs.map(([, after]) => after);
  const level = median(sizes) || 0;
  return {
    count: values.length,
    negativeShare: values.filter((value) => value < 0).length / values.length,
    lowest: Math.min(...values),
    level,
    size: expect.closeTo(mean(sizes.map((size) => Math.min(size, 10 * level))) || 0, 10),
    mean: expect.closeTo(mean(values), 10),
    movement: median(moves) || 0,
    step: median(steps) || 0,
    roughness: sumOfSquares(steps) / (2 * sumOfSquares(later, mean(later))) || 0,
    first: values[0],
    second: values[1],
    isFlag: level === 1 && values.every((value) => value === 0 || value === 1),
  };
}

test('a column of any length, with gaps and ties, has the profile that its sample gives', async () => {
  const draws = fc.constantFrom(
    (normal) => normal / 50,
    (normal) => 100 + normal,
    (normal) => Math.round(normal) + 0,
    (normal) => Number(normal > 0),
  );
  const lengths = fc.oneof(fc.nat(8), fc.constantFrom(149, 150, 151, 299, 300, 301), fc.nat(900));
  await fc.assert(
    fc.property(fc.nat(), lengths, draws, fc.constantFrom(0, 0.02, 0.6), (seed, length, draw, gaps) => {
      const { normal, uniform } = seededRandom(seed);
      const values = Float64Array.from({ length: length + 1 }, (_, row) =>
        row !== length >> 1 && uniform() < gaps ? NaN : draw(normal()),
      );
      expect(profileOf(values)).toEqual(plainProfile(values));
    }),
    { numRuns: 300 },
  );
});
