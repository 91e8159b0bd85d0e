import { testFalls, type FallTest } from '../../stats/inference/fall-test';
import { holdingLess, type BesideBase, type HoldingLess } from '../../stats/returns/holding-less';
import { maxDrawdown } from '../../stats/returns/wealth';
import { FEWEST_MONTHS_FOR_A_VERDICT, forBestOf, type VerdictKind } from './judgement';

/** Stricter than the first verdict's 5%. At that level, simulated histories gave up to twice the right share of false alarms. */
const LEVEL = 0.02;

/** The second verdict: are a strategy's falls and worst months smaller than by simply holding less? */
export interface FallsVerdict extends FallTest {
  kind: VerdictKind;
  adjustedPValue: number;
  maxDrawdown: number;
  holdingLess: HoldingLess;
}

/** Null where the base never varies. */
export function judgeFalls(returns: BesideBase, trials: number): FallsVerdict | null {
  const yardstick = holdingLess(returns);
  if (!yardstick) return null;
  const test = testFalls(returns);
  const adjustedPValue = forBestOf(trials, test.pValue);
  const kindOf = (): VerdictKind => {
    if (returns.excess.length < FEWEST_MONTHS_FOR_A_VERDICT) return 'too-short';
    const { own, less, pValue } = test;
    const isSmaller = own.inAMonth < less.inAMonth;
    const doBothAgree = isSmaller === own.withinAYear < less.withinAYear;
    if (!(pValue < LEVEL) || !doBothAgree) return 'no-evidence';
    if (!isSmaller) return 'worse';
    return adjustedPValue < LEVEL ? 'evidence' : 'weak-evidence';
  };
  const total = returns.excess.map((value, month) => value + returns.cash[month]);
  return { ...test, kind: kindOf(), adjustedPValue, maxDrawdown: maxDrawdown(total), holdingLess: yardstick };
}
