import { expect, test } from 'vitest';
import { SolvedMonths } from '../../../src-main/core/strategies/selection/solved-months';

const RETURNS = [
  [1, 2, NaN, 4],
  [5, 6, 7, 8],
];

function isSolvedAgain({ month = 1, returns = RETURNS, ...changes }) {
  const question = (all) => ({
    candidates: [0, 1],
    rows: [1, 3],
    assetCount: 2,
    returnsOf: (asset) => Float64Array.from(all[asset]),
  });
  const solved = new SolvedMonths();
  solved.answer(1, question(RETURNS), () => false);
  return solved.answer(month, { ...question(returns), ...changes }, () => true);
}

test('a month keeps its answer only while nothing in its window has changed', () => {
  const second = (returns) => ({ returns: [RETURNS[0], returns] });
  expect([{}, second([0, 6, 7, 0])].map(isSolvedAgain)).toEqual([false, false]);
  const changes = [
    second([5, 0, 7, 8]),
    second([5, 6, NaN, 8]),
    { candidates: [0] },
    { candidates: [1, 0] },
    { rows: [0, 3] },
    { rows: [1, 4] },
    { assetCount: 3 },
    { month: 2 },
  ];
  expect(changes.map(isSolvedAgain)).toEqual(changes.map(() => true));
});
