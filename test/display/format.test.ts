import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { counted } from '../../src-main/contract/basics/wording';
import { formatValue } from '../../src-main/display/format';

test('English figures are written as Intl writes them, ties and thousands too', async () => {
  const values = fc.oneof(
    fc.double({ min: -1e12, max: 1e12, noNaN: true }),
    fc.integer({ min: -20_000_000, max: 20_000_000 }).map((thousandths) => thousandths / 1000),
    fc.constantFrom(1.005, -0.005, -0.004, 0.5, -0, 999.995, 9999.5, 0.12345),
  );
  await fc.assert(
    fc.property(values, fc.nat(6), (value, decimals) => {
      // British English is written alike, and goes through Intl.
      expect(formatValue(value, 'ratio', decimals)).toBe(formatValue(value, 'ratio', decimals, 'en-GB'));
      expect(counted(Math.trunc(value) + 0, 'row', 'row')).toBe(
        `${(Math.trunc(value) + 0).toLocaleString('en-US')} row`,
      );
    }),
    { numRuns: 3000 },
  );
});
