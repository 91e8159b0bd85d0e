import type { Random } from '../stats/random';
import { deflatedSharpe, testSharpeDifference, type SharpeTest } from '../stats/sharpe-tests';

export const FEWEST_MONTHS_FOR_A_VERDICT = 60;
const LEVEL = 0.05;

export type Verdict = 'evidence' | 'weak-evidence' | 'no-evidence' | 'worse' | 'too-short' | 'looks-ahead';

export interface Judgement extends SharpeTest {
  verdict: Verdict;
  /** By Šidák's rule: the chance that the best of the trials does this well. */
  adjustedPValue: number;
  deflated: number;
}

export function judge(own: Float64Array, base: Float64Array, trials: number, draws: number, random: Random): Judgement {
  const test = testSharpeDifference(own, base, draws, random);
  const [adjustedPValue, deflated] = [1 - (1 - test.pValue) ** trials, deflatedSharpe(own, trials)];
  const verdictOf = (): Verdict => {
    if (own.length < FEWEST_MONTHS_FOR_A_VERDICT) return 'too-short';
    if (!(test.pValue < LEVEL) || Number.isNaN(test.difference)) return 'no-evidence';
    if (test.difference < 0) return 'worse';
    return adjustedPValue < LEVEL && deflated > 1 - LEVEL ? 'evidence' : 'weak-evidence';
  };
  return { ...test, adjustedPValue, deflated, verdict: verdictOf() };
}
