import { expect, test } from 'vitest';
import { compound } from '../../../src-main/core/stats/compound';
import { extremesOf } from '../../../src-main/core/stats/extremes';
import { measurePerformance } from '../../../src-main/core/stats/performance';
import { excessProfile, totalProfile } from '../../../src-main/core/stats/return-profile';
import { near, noise } from '../../support/samples';

test.for([1, 3, 4, 13, 240].flatMap((count) => [false, true].map((isRuined) => [count, isRuined])))(
  'the fused figures of %i months are the plain ones (with a total loss: %s)',
  ([count, isRuined]) => {
    const total = noise(count, 31 * count).map((draw, row) => (isRuined && row === 2 ? -1 : 0.005 + 0.04 * draw));
    const cash = noise(count, 9).map((draw) => 0.002 + 0.0003 * draw);
    const excess = total.map((value, row) => value - cash[row]);
    const plain = measurePerformance([...total.keys()], total, excess);
    const { growth, omega, ...fused } = { ...totalProfile(total), ...excessProfile(total, cash) };
    expect({ ...fused, cumulative: growth - 1 }).toEqual(
      near(Object.fromEntries([...Object.keys(fused), 'cumulative'].map((key) => [key, plain[key] ?? NaN]))),
    );
    const sumOf = (sign) => excess.reduce((sum, value) => sum + Math.max(0, sign * value), 0);
    if (sumOf(-1) > 0) expect(omega).toBeCloseTo(sumOf(1) / sumOf(-1), 11);
    const years = Array.from({ length: count - 11 }, (_, start) => compound(total, start, start + 12));
    if (count >= 12)
      expect(extremesOf(total)).toMatchObject(near({ bestYear: Math.max(...years), worstYear: Math.min(...years) }));
  },
);
