import { quoted } from '../../contract/basics/wording';
import { FEWEST_MONTHS_FOR_A_VERDICT } from '../../core/evidence/verdict/judgement';
import { heldLayers, trades } from '../../core/evidence/groundwork/layers';
import { ifPossible } from '../../core/evidence/groundwork/variants';
import { verdictOn, type Verdict, type VerdictTest } from '../../core/evidence/verdict/verdict';
import type { StudyRun } from '../../core/study/study-run';
import { formatValue } from '../../display/format';
import { counted, monthLabel, spanLabel } from '../../display/languages/reader';

const VERDICT_NAMES: Record<Verdict['kind'], string> = {
  evidence: 'Evidence',
  'weak-evidence': 'Weak evidence',
  'no-evidence': 'No evidence',
  worse: 'Worse than its base',
  ruined: 'Lost everything',
  'too-short': 'Too short to judge',
  'cannot-run': 'Too short to judge',
  'looks-ahead': 'No verdict',
  'no-base': 'No verdict',
  'own-base': 'No verdict',
};

export const VERDICT_RULES =
  `The verdict is on the last step. "Evidence" needs a higher Sharpe ratio than the base's, with a p-value under 5% after allowing for ` +
  `the variants tried, and a deflated Sharpe ratio over 95%. "Weak evidence" has only the plain p-value under 5%. "Worse than its base" has a lower ` +
  `Sharpe ratio with that p-value. All else is "No evidence". Under ${FEWEST_MONTHS_FOR_A_VERDICT} months, after a total loss, or where the last step still looks ahead, the test decides nothing.`;

export function verdictName({ kind }: Verdict): string {
  return VERDICT_NAMES[kind];
}

function pWords(pValue: number): string {
  return pValue < 0.001
    ? `p < ${formatValue(0.001, 'ratio', 3)}`
    : `p = ${formatValue(pValue, 'ratio', pValue < 0.1 ? 3 : 2)}`;
}

function sharpeWords({ months, sharpe, baseSharpe, baseName }: VerdictTest): string {
  return `its Sharpe ratio is ${formatValue(sharpe)} against ${formatValue(baseSharpe)} for ${quoted(baseName)}, ${spanLabel(months)}`;
}

export function reasonFor(verdict: Verdict): string {
  switch (verdict.kind) {
    case 'ruined':
      return `${verdict.isAsSet ? '' : 'in real time and after costs, '}its wealth went to zero in ${monthLabel(verdict.month)}.`;
    case 'no-base':
      return 'there is nothing to measure it against. Set a benchmark for the study.';
    case 'own-base':
      return 'it would be measured against itself. Set a benchmark that differs from it.';
    case 'cannot-run':
      return 'it, or a part of it, has too short a history to be run in real time.';
    case 'looks-ahead':
      return 'it looks ahead, by a setting that cannot be run in real time.';
    case 'too-short':
      return `it has ${counted(verdict.test.months.length, 'month')} to set beside ${quoted(verdict.test.baseName)} in real time, and a verdict needs ${FEWEST_MONTHS_FOR_A_VERDICT}.`;
    case 'evidence':
    case 'weak-evidence':
    case 'no-evidence':
    case 'worse': {
      const { test, trials, kind } = verdict;
      const setting = test.isAsItIs ? 'as it is' : 'in real time and after costs';
      if (Number.isNaN(test.pValue))
        return `${setting}, it or ${quoted(test.baseName)} never varies, so there are no Sharpe ratios to compare.`;
      const variants = `the ${counted(trials, 'variant')} tried`;
      const allowance =
        kind === 'weak-evidence'
          ? `; the luckiest of ${variants} could do as well`
          : kind === 'evidence' && trials > 1
            ? `; that holds after allowing for ${variants}`
            : '';
      return `${setting}, ${sharpeWords(test)} (${pWords(test.pValue)})${allowance}.`;
    }
  }
}

/** The verdict in the words that every screen and document uses. */
export function verdictText(verdict: Verdict): string {
  return `${verdictName(verdict)}: ${reasonFor(verdict)}`;
}

/** For a page that is not about testing. Null for a series that is merely held, and where there is nothing to compare with. */
export function verdictWorthTelling(run: StudyRun, name: string): Verdict | null {
  const { strategy, isRuined } = run.result(name);
  if (!isRuined && !heldLayers(run, strategy).some(trades)) return null;
  // A benchmark that cannot be worked out is no reason to hide the strategy's own figures.
  const verdict = ifPossible(() => verdictOn(run, name));
  return verdict?.kind === 'no-base' ? null : verdict;
}
