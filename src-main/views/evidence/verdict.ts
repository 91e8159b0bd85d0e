import { FEWEST_MONTHS_FOR_A_VERDICT, type Verdict } from '../../core/evidence/verdict';

export const VERDICT_NAMES: Record<Verdict, string> = {
  evidence: 'Evidence',
  'weak-evidence': 'Weak evidence',
  'no-evidence': 'No evidence',
  worse: 'Worse than its base',
  'too-short': 'Too short to judge',
  'looks-ahead': 'No verdict',
};

export const VERDICT_RULES =
  `The verdict is on the last step. "Evidence" needs a higher Sharpe ratio than the base's, with a p-value under 5% after allowing for ` +
  `the variants tried, and a deflated Sharpe ratio over 95%. "Weak evidence" has only the plain p-value under 5%. "Worse than its base" has a lower ` +
  `Sharpe ratio with that p-value. All else is "No evidence". Under ${FEWEST_MONTHS_FOR_A_VERDICT} months, or where the last step still looks ahead, there is no verdict.`;
