import { expect, test } from 'vitest';
import { seededRandom } from '../../../src-main/core/stats/basics/random';
import { quartilePersistence } from '../../../src-main/core/funds/quartile-persistence';
import { monthly } from '../../support/data';
import { near } from '../../support/samples';
import { flat, ladder, peers, spanTo } from '../../support/universes';

test('lasting winners stay on top in every pair of years', () => {
  const { pairs, outcomes, byChance } = quartilePersistence(peers(monthly(ladder(8, 36))).funds, spanTo('2022-12', 12));
  expect([pairs, outcomes, byChance]).toEqual([2, [4, 0, 0, 0, 0], [1, 1, 1, 1, 0]]);
});

test('a winner that closes is counted, and a newcomer moves no one', () => {
  const returns = ladder(8, 24);
  returns.H.fill(NaN, 18);
  returns.G.fill(-0.05, 12);
  const d = monthly({ ...returns, New: flat(24, 0.1).fill(NaN, 0, 12) });
  const { outcomes, byChance } = quartilePersistence(peers(d).funds, spanTo('2021-12', 12));
  expect([outcomes, byChance[4]]).toEqual([[0, 0, 0, 1, 1], near(2 / 8)]);
});

test('funds with no skill land where chance puts them', () => {
  const random = seededRandom(1);
  const d = monthly(
    Object.fromEntries(Array.from({ length: 200 }, (_, k) => [`F${k}`, flat(240).map(() => 0.03 * random.normal())])),
  );
  const { outcomes, byChance } = quartilePersistence(peers(d).funds, spanTo('2039-12', 12));
  for (const place of [0, 1, 2, 3]) expect(Math.abs(outcomes[place] / byChance[place] - 1)).toBeLessThan(0.2);
});
