import { expect, test } from 'vitest';
import { lastDayOf, parseIsoMonth } from '../../../../src-main/contract/basics/calendar';
import { lateDataProblems, lateEndProblems } from '../../../../src-main/views/building/late-data';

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

test('two days missing long ago only inform, unless a year starts there and the market is known to have been open', () => {
  const holds = (monthsAgo, days, hasWitness = true) => {
    const [month, used] = [
      march - monthsAgo,
      { name: 'Alpha', role: 'held', source: {}, datasetName: 'Funds', holds: true },
    ];
    const missed = Array.from({ length: days }, (_, back) => lastDayOf(month) - back);
    const witness = hasWitness ? { name: 'Other', day: missed[0] } : undefined;
    return lateEndProblems(
      [{ ...used, month, lastDay: lastDayOf(month) - days, missed, witness, columns: [] }],
      march,
    )[0].holds;
  };
  expect([holds(12, 1, false), holds(20, 3, false), holds(36, 2), holds(15, 2)]).toEqual([true, true, true, true]);
  expect([holds(20, 2), holds(36, 2, false)]).toEqual([false, false]);
});
