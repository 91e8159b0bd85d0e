// Each fast path against the plain way of getting the same thing.
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { monthSumsOf } from '../../../src-main/core/series/month-sums';
import { standardDeviation } from '../../../src-main/core/stats/moments';
import { selectInPlace } from '../../../src-main/core/stats/quantile';
import { seededRandom } from '../../../src-main/core/stats/random';
import { lowestOf } from '../../../src-main/core/stats/ranks';
import { volatilityOverDays } from '../../../src-main/core/strategies/selection/daily-volatility';
import { CELL_FORMS, RowScanner } from '../../../src-main/import/cells/row-scanner';
import { seriesChart } from '../../../src-main/views/data/series-exhibits';

const withTies = fc.array(fc.integer({ min: -5, max: 5 }), { minLength: 1, maxLength: 60, size: 'max' });

test('selection finds what sorting finds', async () => {
  await fc.assert(
    fc.property(withTies, fc.nat(), (values, pick) => {
      const rank = pick % values.length;
      const order = values.map((_, place) => place).sort((a, b) => values[a] - values[b]);
      expect(selectInPlace(Float64Array.from(values), rank)).toBe(values[order[rank]]);
      expect([...lowestOf(values, rank)]).toEqual(values.map((_, place) => Number(order.indexOf(place) < rank)));
    }),
  );
});

test('the row scanner reads a number as Number does, and leaves anything else as text', async () => {
  const cell = fc.stringMatching(/^(-?\d{1,12}(\.\d{1,9})?|[-.\de% ]{0,6})$/);
  await fc.assert(
    fc.property(fc.array(cell, { minLength: 1, maxLength: 40, size: 'max' }), (cells) => {
      const bytes = Buffer.from(`${cells.join()}\n-1`);
      const scanner = new RowScanner(bytes, ','.charCodeAt(0), () => [0, bytes.length - 3]);
      expect([scanner.scan(0, 50), scanner.count]).toEqual([true, cells.length]);
      cells.forEach((text, place) => {
        const isPlain = /^-?\d+(\.\d+)?$/.test(text) && text.replace(/\D/g, '').length <= 15;
        expect([scanner.text(place), scanner.values[place]]).toEqual([text, isPlain ? Number(text) : NaN]);
        expect(scanner.forms[place] === CELL_FORMS.empty).toBe(text === '');
      });
    }),
  );
});

test('volatility from sums kept by month is that of the days themselves, even where it is tiny', async () => {
  const spreads = fc.constantFrom(0.02, 1e-9, 0);
  await fc.assert(
    fc.property(fc.nat(), fc.integer({ min: 2, max: 130 }), spreads, (seed, days, spread) => {
      const { normal, uniform } = seededRandom(seed);
      const returns = Float64Array.from({ length: 252 }, () => (uniform() < 0.1 ? NaN : 0.001 + spread * normal()));
      const rows = { rows: [returns], first: 0, last: 11, rowsIn: (month) => [21 * month, 21 * month + 21] };
      const [{ values }] = volatilityOverDays(
        { ...rows, monthSums: () => monthSumsOf(rows), keepFor: (asset, kind, variant, compute) => compute() },
        days,
        (count) => count >= 2,
      );
      values.forEach((value, month) => {
        const end = 21 * month + 21;
        const window = returns.subarray(Math.max(0, end - days), end).filter(Number.isFinite);
        if (window.length < 2) expect(value).toBeNaN();
        else expect(value).toBeCloseTo(standardDeviation(window), 15);
      });
    }),
  );
});

test('a long series is thinned for drawing, and keeps its ends and its spikes', () => {
  const values = new Float64Array(26_000).fill(100);
  [values[0], values[7001], values[19_003], values[25_999]] = [99, 500, 3, 101];
  const table = { frequency: 'daily', dates: Int32Array.from(values.keys()), columns: [] };
  const drawn = seriesChart(table, { name: 'Fund', kind: 'prices', basis: 'total', values }).series[0].values;
  expect(drawn.length).toBeLessThan(1700);
  expect(drawn.filter((value) => value !== 100)).toEqual([99, 500, 3, 101]);
});
