// Each fast path against the plain way of getting the same thing.
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { selectInPlace } from '../../../src-main/core/stats/basics/quantile';
import { lowestOf } from '../../../src-main/core/stats/basics/series-passes';
import { seriesChart } from '../../../src-main/views/data/series-exhibits';

const withTies = fc.array(fc.integer({ min: -5, max: 5 }), { minLength: 1, maxLength: 60, size: 'max' });

test('selection finds what sorting finds', async () => {
  await fc.assert(
    fc.property(withTies, fc.nat(), (values, pick) => {
      const rank = pick % values.length;
      const order = values.map((_, place) => place).sort((a, b) => values[a] - values[b]);
      expect(selectInPlace(Float64Array.from(values), rank)).toBe(values[order[rank]]);
      expect([...lowestOf(Float64Array.from(values), rank)]).toEqual(
        values.map((_, place) => Number(order.indexOf(place) < rank)),
      );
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
