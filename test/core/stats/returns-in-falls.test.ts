import { expect, test } from 'vitest';
import { relativeTo } from '../../../src-main/core/stats/returns/relative';
import { drawdowns } from '../../../src-main/core/stats/returns/wealth';
import { near } from '../../support/samples';

test('each fall has its peak, its lowest point and its recovery, and the deepest comes first', () => {
  const levels = [100, 90, 100, 120, 120, 96, 60, 90, 125, 100];
  const returns = Float64Array.from(levels.slice(1), (level, place) => level / levels[place] - 1);
  expect(drawdowns(returns)).toEqual([
    { depth: near(-0.5, 12), peak: 3, trough: 5, recovery: 7 },
    { depth: near(-0.2, 12), peak: 7, trough: 8, recovery: null },
    { depth: near(-0.1, 12), peak: -1, trough: 0, recovery: 1 },
  ]);
});

test('a month in which the benchmark stood still is neither a rise nor a fall', () => {
  const against = relativeTo(Float64Array.of(0.1, 0, -0.2), new Float64Array(3));
  expect(against(Float64Array.of(0.05, 0.3, -0.05))).toMatchObject(near({ upCapture: 0.5, downCapture: 0.25 }, 12));
});
