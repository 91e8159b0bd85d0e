import type { Random } from '../../core/stats/random';
import { deflatedSharpe, testSharpeDifference, type SharpeTest } from '../../core/stats/sharpe-tests';

const FEWEST_MONTHS_FOR_A_VERDICT = 60;
const LEVEL = 0.05;

export type Verdict =
  'Evidence' | 'Weak evidence' | 'No evidence' | 'Worse than its base' | 'Too short to judge' | 'No verdict';

export const VERDICT_RULES =
  `The verdict is on the last step. "Evidence" needs a higher Sharpe ratio than the base's, with a p-value under 5% after allowing for ` +
  `the variants tried, and a deflated Sharpe ratio over 95%. "Weak evidence" has only the plain p-value under 5%. "Worse than its base" has a lower ` +
  `Sharpe ratio with that p-value. All else is "No evidence". Under ${FEWEST_MONTHS_FOR_A_VERDICT} months, or where the last step still looks ahead, there is no verdict.`;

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
    if (own.length < FEWEST_MONTHS_FOR_A_VERDICT) return 'Too short to judge';
    if (!(test.pValue < LEVEL) || Number.isNaN(test.difference)) return 'No evidence';
    if (test.difference < 0) return 'Worse than its base';
    return adjustedPValue < LEVEL && deflated > 1 - LEVEL ? 'Evidence' : 'Weak evidence';
  };
  return { ...test, adjustedPValue, deflated, verdict: verdictOf() };
}
