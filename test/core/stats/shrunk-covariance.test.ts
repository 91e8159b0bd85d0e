// The kernel, the rolled products and the working set, each against the plain way of getting the same thing.
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { crossProducts, dot } from '../../../src-main/core/stats/basics/covariance';
import { cappedWeights, cappedWeightsFrom } from '../../../src-main/core/stats/weights/least-variance';
import { mean, sum, sumOfSquares } from '../../../src-main/core/stats/basics/moments';
import { seededRandom } from '../../../src-main/core/stats/basics/random';
import { MARGIN, ReturnWindow } from '../../../src-main/core/stats/basics/return-window';
import { shrunkCovariances } from '../../../src-main/core/stats/weights/shrunk-covariance';
import { vectorsFor } from '../../../src-main/core/stats/basics/vectors';
import { near } from '../../support/samples';

function plainDeviations(returns) {
  const centre = mean(returns.filter(Number.isFinite));
  return returns.map((value) => (Number.isNaN(value) ? 0 : value - centre));
}

function plainShrunkCovariance(columns) {
  const deviations = columns.map(plainDeviations);
  const n = columns[0].length;
  const sample = crossProducts(deviations, n);
  const meanVariance = mean(sample.map((row, index) => row[index]));
  const squaredNorm = sum(sample.map((row) => sumOfSquares(row)));
  const rowSquares = deviations[0].map((_, row) => sumOfSquares(deviations.map((column) => column[row])));
  const noise = (sumOfSquares(rowSquares) / n - squaredNorm) / n;
  const pull = Math.min(1, Math.max(0, noise / (squaredNorm - columns.length * meanVariance ** 2)));
  return sample.map((row, i) => row.map((value, j) => (1 - pull) * value + (i === j ? pull * meanVariance : 0)));
}

test('the vector kernel agrees with plain loops at every length and offset, and writes nowhere else', () => {
  const { normal, uniform } = seededRandom(1);
  for (let length = 0; length < 40; length++) {
    const { numbers, at, ...kernel } = vectorsFor({
      before: length % 3,
      a: length,
      gap: 1,
      b: length,
      after: 1,
      mean: 1,
    });
    const [a, b] = [0, 1].map(() => Float64Array.from({ length }, normal));
    numbers.set([...a, 7, ...b, 7], at.a);
    const written = () => [...numbers.subarray(at.a, at.gap + 1)];
    expect(kernel.dot(at.a, at.b, length)).toEqual(near(dot(a, b), 12));
    kernel.addScaled(at.a, at.b, 0.3, length);
    expect(written()).toEqual([...a.map((value, index) => value + 0.3 * b[index]), 7]);
    const holed = a.map((value) => (uniform() < 0.3 ? NaN : value));
    numbers.set(holed, at.a);
    expect(kernel.centre(at.b, at.a, length, at.mean)).toBe(holed.filter(Number.isFinite).length);
    expect(written()).toEqual([...holed.map((value) => value || 0), 7]);
    expect([...numbers.subarray(at.b, at.mean)]).toEqual(near([...plainDeviations(holed), 7], 12));
    numbers.set([...a, 7, ...b, 7], at.a);
    expect(kernel.squaresOfShifted(at.a, at.a, at.b, 0.3, length)).toEqual(
      near(sumOfSquares(a.map((value, index) => 2 * value - b[index] - 0.3)), 10),
    );
  }
});

test('the kernels that take a list of runs agree with plain loops at every count and length, and write nowhere else', () => {
  const { normal } = seededRandom(2);
  for (let size = 1; size < 8; size++)
    for (const count of [0, 1, 2, 3, 4, 5, 7, 8, 33, 70]) {
      const side = size + MARGIN;
      const parts = { triangle: side * side, runs: count * size, own: size, results: count, gap: 1 };
      const { numbers, at, ...kernel } = vectorsFor({ ...parts, list: count, factors: count });
      const before = Array.from({ length: at.list }, normal);
      const starts = Array.from({ length: count }, (_, run) => at.runs + (count - 1 - run) * size);
      const factors = starts.map(() => normal());
      const across = (row) => starts.map((start) => before[start + row]);
      function expectOf(work, valueAt) {
        numbers.set([...before, ...starts, ...factors]);
        starts.forEach((start, place) => kernel.setRun(at.list, place, start));
        work();
        expect([...numbers.subarray(0, at.list)]).toEqual(near(before.map(valueAt), 12));
      }
      const run = (start) => before.slice(start, start + size);
      expectOf(
        () => kernel.dots(at.results, at.own, at.list, count, size),
        (value, place) =>
          place >= at.results && place < at.gap ? dot(run(at.own), run(starts[place - at.results])) : value,
      );
      expectOf(
        () => kernel.addMix(at.own, at.list, at.factors, count, size),
        (value, place) =>
          place >= at.own && place < at.results ? value + dot(factors, across(place - at.own)) : value,
      );
      const [from, sign] = [count % size, (-1) ** size];
      const to = Math.max(from, size - (count % 2));
      expectOf(
        () => kernel.addProducts(at.triangle, side, at.list, count, sign, from, to),
        (value, place) => {
          const [row, other] = [Math.floor(place / side), place % side];
          if (place < at.runs && row >= from && (row >= to || other > row)) return numbers[place];
          return row >= from && row < to && other <= row ? value + sign * dot(across(row), across(other)) : value;
        },
      );
    }
});

test('a moving window gives the weights of the full matrix, through gaps, leavers, joiners and a wild price', async () => {
  const settings = fc.constantFrom([8, 1], [8, 0.2], [70, 1], [70, 0.05], [200, 1], [200, 0.007]);
  await fc.assert(
    fc.property(fc.nat(), settings, (seed, [size, cap]) => {
      const { normal, uniform } = seededRandom(seed);
      const market = Array.from({ length: 130 }, normal);
      const returns = Array.from({ length: size }, (_, asset) => {
        const [beta, holes] = [0.3 + uniform(), asset % 3 === 0 ? 0.15 : 0];
        return Float64Array.from(market, (move) => (uniform() < holes ? NaN : 0.003 + 0.01 * (beta * move + normal())));
      });
      returns[1][40] = 1e7;
      const window = new ReturnWindow((asset) => returns[asset], size, 30);
      const covarianceOf = shrunkCovariances(window);
      let held = new Map();
      // The window first grows, then moves, and once leaps clear of itself.
      for (const end of [26, 33, 39, 45, 52, 53, 60, 110, 117]) {
        window.rows = [Math.max(0, end - 30), end];
        const assets = [...returns.keys()].filter((asset) => (asset === 1 ? end <= 45 : asset < 6 || uniform() < 0.9));
        for (const asset of assets) window.load(asset);
        const covariance = covarianceOf(assets);
        const plain = plainShrunkCovariance(assets.map((asset) => returns[asset].subarray(...window.rows)));
        expect(covariance.variances.map((variance, place) => variance / plain[place][place])).toEqual(
          near(
            assets.map(() => 1),
            9,
          ),
        );
        const weights = cappedWeightsFrom(
          Float64Array.from(assets, (asset) => held.get(asset) ?? 0),
          covariance,
          cap,
        );
        expect(sum(weights)).toEqual(near(1, 12));
        expect([...weights]).toEqual(near([...cappedWeights(plain, cap)], 7));
        held = new Map(assets.map((asset, place) => [asset, weights[place]]));
      }
    }),
    { numRuns: 12 },
  );
});
