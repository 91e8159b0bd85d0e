import { expect, test } from 'vitest';
import { lastDayOf, parseIsoMonth } from '../../../../src-main/contract/basics/calendar';
import { lateDataProblems } from '../../../../src-main/views/documents/check/late-data';

const march = parseIsoMonth('2021-03');
const problemOf = (kind, lastDay) =>
  lateDataProblems(
    [{ kind, lastDay, name: 'Alpha', role: 'held', source: {}, datasetName: 'Funds', holds: true }],
    march,
  )[0];

test('a holding that ended months ago may have closed, and one that is a month late has not', () => {
  expect(problemOf('ended', lastDayOf(march - 6)).remedy).toContain('If it has closed');
  expect(problemOf('ended', lastDayOf(march - 1)).remedy).toBe('Update "Funds".');
});
