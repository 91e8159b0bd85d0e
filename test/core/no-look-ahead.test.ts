import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { isoMonth, lastDayOf, parseIsoMonth } from '../../src-main/contract/calendar';
import { at, run, simulatedDaily } from '../support/data';

const forecasts = fc.oneof(
  fc.constant({ type: 'realized-month' }),
  fc.record({ type: fc.constant('rolling'), days: fc.integer({ min: 5, max: 130 }) }),
  fc.record({ type: fc.constant('ewma'), lambda: fc.double({ min: 0.8, max: 0.99, noNaN: true }) }),
  fc.record({ type: fc.constant('rolling-months'), months: fc.integer({ min: 3, max: 12 }) }),
);
const strategies = fc.record({
  type: fc.constant('managed'),
  of: fc.constant('d/A'),
  forecast: forecasts,
  power: fc.constantFrom(1, 2),
  scale: fc.constantFrom({ type: 'target', volatility: 0.1 }, { type: 'match-expanding', minMonths: 6 }),
  maxExposure: fc.constant(2),
  costBps: fc.constant(10),
});

test('changing later data never changes an earlier exposure', async () => {
  await fc.assert(
    fc.property(strategies, fc.nat(), fc.integer({ min: 24, max: 57 }), (strategy, seed, offset) => {
      const month = parseIsoMonth('2015-01') + offset;
      const [d, changed, other] = [simulatedDaily(seed), simulatedDaily(seed), simulatedDaily(seed + 1)];
      const from = d.table.dates.findIndex((day) => day > lastDayOf(month - 1));
      changed.table.columns[0].values.set(other.table.columns[0].values.subarray(from), from);
      const [before, after] = [d, changed].map((data) => run({ d: data }, [strategy]));
      const decided = before.months.indexOf(isoMonth(month)) + 1;
      expect(after.exposure.slice(0, decided)).toEqual(before.exposure.slice(0, decided));
      expect(at(after, 'returns', isoMonth(month))).not.toBe(at(before, 'returns', isoMonth(month)));
    }),
  );
});
