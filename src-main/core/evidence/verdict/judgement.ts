import { deflatedDifference, testSharpeDifference, type SharpeTest } from '../../stats/inference/sharpe-tests';

export const FEWEST_MONTHS_FOR_A_VERDICT = 60;
const LEVEL = 0.05;

export type VerdictKind = 'evidence' | 'weak-evidence' | 'no-evidence' | 'worse' | 'too-short';

export interface Judgement extends SharpeTest {
  finding: VerdictKind;
  adjustedPValue: number;
  deflated: number;
}

/** By Šidák's rule: the chance that the best of the trials does this well. */
export function forBestOf(trials: number, pValue: number): number {
  return -Math.expm1(trials * Math.log1p(-pValue));
}

/** Whether monthly excess returns have a higher Sharpe ratio than the base's, given that `trials` variants were tried. */
export function judge(own: Float64Array, base: Float64Array, trials: number): Judgement {
  const test = testSharpeDifference(own, base);
  const adjustedPValue = forBestOf(trials, test.pValue);
  const deflated = deflatedDifference(test, trials);
  const findingOf = (): VerdictKind => {
    if (own.length < FEWEST_MONTHS_FOR_A_VERDICT) return 'too-short';
    if (!(test.pValue < LEVEL)) return 'no-evidence';
    if (test.difference < 0) return 'worse';
    return adjustedPValue < LEVEL && deflated > 1 - LEVEL ? 'evidence' : 'weak-evidence';
  };
  return { ...test, adjustedPValue, deflated, finding: findingOf() };
}
