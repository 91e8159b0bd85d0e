import { expect, test } from 'vitest';
import { isoDay, parseIsoDay } from '../../../src-main/contract/basics/calendar';
import { firstDayOfSpan } from '../../../src-main/core/accounts/periods';

test.for([
  ['2026-01-31', '2025-02-01'],
  // A Friday, with only the weekend left of the month.
  ['2026-01-30', '2025-02-01'],
  ['2026-01-29', '2025-01-30'],
  ['2025-02-28', '2024-03-01'],
])('the year to %s starts on %s', ([to, first]) => {
  expect(isoDay(firstDayOfSpan('1y', parseIsoDay(to)))).toBe(first);
});
