import { expect, test } from 'vitest';
import { WORLDS, rejectionRate } from '../../../bench/no-skill';
import { judge } from '../../../src-main/core/evidence/verdict/judgement';
import { sharpeRatio } from '../../../src-main/core/stats/returns/performance';
import { range } from '../../../src-main/core/stats/basics/range';
import { noise } from '../../support/samples';

test.for([
  'Independent and normal',
  'Clustered variance (GARCH)',
  'Autocorrelation of 0.5',
  "The same, in the strategy's own part alone",
])('with no skill, about one history in twenty is rejected: %s', (world) => {
  expect(rejectionRate(WORLDS[world], 120, 2000)).toSatisfy((rate) => rate > 0.03 && rate < 0.07);
});

const base = noise(360, 11).map((value) => 0.004 + 0.04 * value);
const ahead = (gain, seed = 12) => noise(360, seed).map((value, month) => base[month] + gain + 0.01 * value);

test('a large effect is found, either way round, unless the history is short', () => {
  const better = ahead(0.006);
  expect(
    [judge(better, base, 5), judge(base, better, 5), judge(better.subarray(0, 48), base.subarray(0, 48), 5)].map(
      ({ finding }) => finding,
    ),
  ).toEqual(['evidence', 'worse', 'too-short']);
});

test.for([300, 100_000])('an overwhelming lead is evidence with %i variants tried', (trials) => {
  expect(judge(ahead(0.0075), base, trials).finding).toBe('evidence');
});

test('a modest lead weakens as more variants are tried', () => {
  expect([1, 300].map((trials) => judge(ahead(0.002), base, trials).finding)).toEqual(['evidence', 'weak-evidence']);
});

test('the best of twenty variants with no skill is seldom evidence', () => {
  const claims = range(0, 99).filter((study) =>
    range(1, 20).some(
      (variant) => judge(ahead(0.0001, 1000 + 7919 * (20 * study + variant)), base, 20).finding === 'evidence',
    ),
  );
  expect(claims.length).toBeLessThanOrEqual(5);
});

test('a strategy that trails its base has a low deflated Sharpe ratio, however good its own', () => {
  const strong = base.map((value) => value + 0.01);
  const trailing = ahead(0.009);
  expect(sharpeRatio(trailing)).toBeGreaterThan(0.8);
  expect(judge(trailing, strong, 1).deflated).toBeLessThan(0.5);
});

test('a scaled copy, or a flat series, is no evidence either way', () => {
  expect(
    judge(
      base.map((value) => 1.5 * value),
      base,
      3,
    ),
  ).toMatchObject({ finding: 'no-evidence', pValue: 1 });
  expect(
    judge(
      base.map(() => 0.01),
      base,
      3,
    ),
  ).toMatchObject({ finding: 'no-evidence', pValue: NaN });
});
