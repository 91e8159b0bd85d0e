import { expect, test } from 'vitest';
import { judge } from '../../../src-main/core/evidence/verdict';
import { seededRandom } from '../../../src-main/core/stats/random';
import { garchReturns, noise } from '../../support/samples';

test.for([
  ['calm', (seed) => noise(240, seed)],
  ['clustered', (seed) => garchReturns(240, seed).map((value) => value * 100)],
])('with no effect, the test rejects about 5%% of the time and the verdict seldom claims one: %s', ([, draw]) => {
  const random = seededRandom(7);
  const seed = () => 1 + Math.floor(random.uniform() * 2e9);
  const outcomes = Array.from({ length: 800 }, () => {
    const common = draw(seed());
    const [own, base] = [0, 1].map(() =>
      noise(240, seed()).map((value, month) => 0.006 + 0.035 * common[month] + 0.02 * value),
    );
    return judge(own, base, 5, 399, random);
  });
  const share = (isSo) => outcomes.filter(isSo).length / outcomes.length;
  expect(share(({ pValue }) => pValue < 0.05)).toSatisfy((rate) => rate > 0.03 && rate < 0.07);
  expect(share(({ verdict }) => verdict === 'evidence')).toBeLessThan(0.015);
});

test('a large effect is found, either way round, unless the history is short', () => {
  const base = noise(360, 11).map((value) => 0.004 + 0.04 * value);
  const better = noise(360, 12).map((value, month) => base[month] + 0.006 + 0.01 * value);
  const verdictOf = (own, other) => judge(own, other, 5, 999, seededRandom(1)).verdict;
  expect([
    verdictOf(better, base),
    verdictOf(base, better),
    verdictOf(better.subarray(0, 48), base.subarray(0, 48)),
  ]).toEqual(['evidence', 'worse', 'too-short']);
});
