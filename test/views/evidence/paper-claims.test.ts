import { expect, test } from 'vitest';
import { parseIsoDay } from '../../../src-main/contract/basics/calendar';
import { bekker } from '../../../src-main/views/evidence/papers/bekker';
import { isClose, testClaim } from '../../../src-main/views/evidence/papers/judging';

const rowOf = (label, pairs) => ({
  label,
  unit: 'ratio',
  cells: pairs.map(([theirs, ours], place) => ({ heading: 'ABCDE'[place], theirs, ours })),
});

test('a small figure is not close just because it is small', () => {
  expect([isClose(0.08, 0.11, 'ratio'), isClose(0.1, 0.11, 'ratio')]).toEqual([false, true]);
});

test('a claim is tested only where the paper shows a gap and Ballast has a figure', () => {
  const rows = [
    rowOf('Managed', [
      [0.9, 0.8],
      [0.9, 0.55],
      [0.9, 0.4],
      [0.51, 0.1],
      [0.9, NaN],
    ]),
    rowOf('Plain', new Array(5).fill([0.5, 0.5])),
  ];
  expect(testClaim({ finds: '', higher: 'Managed', lower: 'Plain' }, rows)).toEqual([
    { heading: 'A', gap: 'kept', figures: '0.80 against 0.50' },
    { heading: 'B', gap: 'faded', figures: '0.55 against 0.50' },
    { heading: 'C', gap: 'reversed', figures: '0.40 against 0.50' },
  ]);
});

test('a share whose price keeps jumping is left out of the stand-in by name, and one that crashed once is kept', () => {
  const prices = { Crashed: [10, 10, 10, 3, 3, 3], Faulty: [10, 1, 10, 1, 10, 1] };
  const table = {
    frequency: 'daily',
    dates: Int32Array.from(prices.Crashed, (_, day) => parseIsoDay('2020-01-06') + day),
    columns: Object.entries(prices).map(([name, values]) => ({
      name,
      kind: 'prices',
      values: Float64Array.from(values),
    })),
  };
  const { settings, tables } = bekker({ shares: { table } });
  expect(Object.values(settings.universes)[0].members[0].names).toEqual(['Crashed']);
  expect(tables.at(-1).standIn).toContain('Left out for bad prices: Faulty.');
});
