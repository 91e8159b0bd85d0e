import { InputError } from '../../../contract/basics/errors';
import type { ViewOf } from '../../../contract/exhibits/view';
import type { StopConditions } from '../../../contract/strategies/live-record';
import { verdictOn, type Verdict } from '../../../core/evidence/verdict/verdict';
import {
  mixDecision,
  sleeveDecision,
  withHoldingLess,
  type Decision,
  type DecisionNames,
} from '../../../core/portfolios/design/decision';
import { stopConditions } from '../../../core/study/stop-conditions';
import type { StudyRun } from '../../../core/study/study-run';
import { percent } from '../../../display/format';
import { say } from '../../../display/languages/reader';
import { compareStrategies, type Comparison } from '../../strategies/comparison';
import { isOverZero } from '../../strategies/over-zero';

export function decisionNames(changed: string): DecisionNames {
  return {
    asItIs: say('design.now'),
    changed,
    less: (share) => say('decision.less', { share: percent(share, 0) }),
    unmanaged: (name) => say('decision.unmanaged', { name }),
  };
}

/** A mix with less in shares has more in cash, so no verdict on it is fair while cash is taken to earn nothing. */
export function requireCashRate({ run, changed }: Decision): void {
  if (isOverZero(run, [changed]))
    throw new InputError(
      'A change of risk cannot be judged without knowing what cash earned.',
      'Choose a cash rate under "Currency and cash".',
    );
}

export function verdictOf({ run, changed }: Decision): Verdict {
  return verdictOn(run, changed, 1, true);
}

/** On the months that they share, with a colour each in the order given. */
export function comparedIn(run: StudyRun, names: readonly string[], colours: readonly number[]): Comparison {
  const comparison = compareStrategies(run, names, true);
  return { ...comparison, entries: comparison.entries.map((entry, place) => ({ ...entry, colour: colours[place] })) };
}

export interface ShownDecision extends Decision {
  /** The portfolio as it is, with the change, and held at a fixed share. */
  comparison: Comparison;
  stops: StopConditions;
}

/** A view of a design asks about its mix, and any other about its volatility targets. */
export function showDecision(run: StudyRun, view: ViewOf<'portfolio'>): ShownDecision {
  const names = decisionNames(say('decision.changed'));
  const decision = (view.part.startsWith('design') ? mixDecision : sleeveDecision)(run, view, names);
  requireCashRate(decision);
  const less = withHoldingLess(decision, names);
  const comparison = comparedIn(less.run, [decision.asItIs, decision.changed, less.name], [1, 0, 2]);
  const [, changed, yardstick] = comparison.entries;
  return { ...decision, comparison, stops: stopConditions(changed.total, yardstick.total, less.share) };
}
