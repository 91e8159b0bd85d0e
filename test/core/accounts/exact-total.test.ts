import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { exact, exactSum } from '../../../src-main/contract/accounts/exact';
import { ExactTotal } from '../../../src-main/core/accounts/exact-total';

function totalOf(values) {
  const total = new ExactTotal();
  for (const value of values) total.add(value);
  return total.total();
}

test('a running total is the sum that big.js gives, however long its numbers', () => {
  const decimal = fc
    .tuple(fc.bigInt(-(10n ** 18n), 10n ** 18n), fc.nat(17), fc.nat(14))
    .map(([digits, cut, places]) => exact(`${digits / 10n ** BigInt(cut)}e-${places}`));
  fc.assert(
    fc.property(fc.array(decimal, { maxLength: 30 }), (values) => totalOf(values) === exactSum(values)),
    { seed: 1, numRuns: 300 },
  );
  expect(totalOf(Array(999).fill('99999999999999'))).toBe('99899999999999001');
});
