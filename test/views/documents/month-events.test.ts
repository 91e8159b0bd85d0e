import { expect, test } from 'vitest';
import { parseIsoMonth } from '../../../src-main/contract/basics/calendar';
import { newFindingsText } from '../../../src-main/views/documents/check/month-events';

test('a price that stands still is news when that is recent, and not for years after', () => {
  const stillSince = (date) => {
    const exclusion = { series: 'BGN', date, until: '2025-06-30' };
    return newFindingsText(
      [{ check: 'stale', series: ['BGN'], message: 'No change.', exclusion }],
      parseIsoMonth('2025-06'),
    );
  };
  expect(stillSince('2025-05-20')).toBe('"BGN": No change.');
  expect(stillSince('2015-01-02')).toBe('');
});
