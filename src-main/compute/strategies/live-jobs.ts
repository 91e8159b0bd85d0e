import { isoDay, isoMonth, monthOfDay, parseIsoMonth, type Day, type Month } from '../../contract/basics/calendar';
import { InputError } from '../../contract/basics/errors';
import { quoted } from '../../contract/basics/wording';
import type { ViewOf } from '../../contract/exhibits/view';
import {
  firstLiveMonth,
  isFilledInLate,
  type HeldMonth,
  type LiveRecord,
  type LiveStrategy,
  type StopConditions,
} from '../../contract/strategies/live-record';
import { titleOf, type Study } from '../../contract/strategies/study';
import { monthlySource } from '../../core/series/imported-series';
import { MonthEndJudge, type Witness } from '../../core/series/late-month-ends';
import { tradesWeekly } from '../../core/strategies/accounting/look-through';
import { heldIn, shortfallOf } from '../../core/study/month-reached';
import { showDecision } from '../../views/portfolios/design/shown-decision';
import { libraryContext, runOf, type ViewContext } from '../workspace/view-context';
import { witnessesFor } from '../workspace/witnesses';
import type { Workspace } from '../workspace/workspace';

export function backtestToFreeze(
  { study, strategy, today }: { study: Study; strategy: string; today: Day },
  workspace: Workspace,
): LiveRecord['backtest'] {
  const { months, total, backtest, isRuined } = runOf(study, libraryContext(workspace, today)).result(strategy);
  const name = quoted(strategy);
  if (isRuined) throw new InputError(`${name} has lost everything, and holds nothing.`, 'Choose another strategy.');
  if (backtest.series.origin.layers.some(tradesWeekly))
    throw new InputError(
      `${name} trades weekly, and a live record stores positions at month ends.`,
      'Have it trade monthly.',
    );
  if (months[months.length - 1] >= firstLiveMonth({ frozenOn: isoDay(today) }))
    throw new InputError(
      `The data of ${name} runs past today, so the months of its record are known already.`,
      "Check the data's dates, and this computer's.",
    );
  return { months: months.map(isoMonth), returns: [...total], looksAhead: backtest.series.lookAhead };
}

/** The change that a decision paper is about, as a study of its own. Its benchmark is the portfolio as it is. */
export function decisionToFreeze(
  { view, today }: { view: ViewOf<'portfolio'>; today: Day },
  workspace: Workspace,
): { study: Study; strategy: string; stops: StopConditions } {
  const { run, changed, asItIs, stops, rule } = showDecision(runOf(view.study, libraryContext(workspace, today)), view);
  const title = `${rule ? 'New mix' : 'Managed risk'} for ${titleOf(view.study)}`.slice(0, 190);
  return { study: { ...run.study, title, compare: [asItIs, changed], to: undefined }, strategy: changed, stops };
}

/** Null until the data has reached the month before. */
function positionsFor(month: Month, { study, strategy }: LiveStrategy, context: ViewContext): HeldMonth | null {
  const run = runOf({ ...study, to: isoMonth(month - 1) }, context);
  const result = run.result(strategy);
  if (result.next.month !== month || result.isRuined) return null;
  const held = {
    month: isoMonth(month),
    storedOn: isoDay(context.today),
    positions: result.backtest.series
      .positionsAt(month)
      .map(({ series, weight }) => ({ series: series.reference, weight })),
  };
  // A selection would drop a holding whose file is only late, so wait for it. Do not wait for one that has closed for
  // good.
  const isAwaited = heldIn(result, month - 1).some(({ reference, datasetKey, dataset, column }) => {
    const witnesses = (): Witness[] => witnessesFor(study.data[datasetKey], [], context);
    const judge = new MonthEndJudge(...monthlySource(dataset, column), witnesses);
    return shortfallOf(run.data.unconverted(reference), month - 1) ?? judge.lateEndOf(month - 1);
  });
  return isAwaited && !isFilledInLate(held) ? null : held;
}

/** The months that a live record lacks, up to the one after `month`. None is decided before the month before has ended. */
export function livePositionsDue(
  { live, month, today }: { live: LiveStrategy; month?: string; today: Day },
  workspace: Workspace,
): HeldMonth[] {
  const last = Math.min(month ? parseIsoMonth(month) + 1 : Infinity, monthOfDay(today + 1));
  const due: HeldMonth[] = [];
  try {
    for (let next = firstLiveMonth(live.record) + live.record.held.length; next <= last; next++) {
      const held = positionsFor(next, live, libraryContext(workspace, today));
      if (!held) break;
      due.push(held);
    }
  } catch (error) {
    // The checklist says why it cannot be run, and the other records go on.
    if (!(error instanceof InputError)) throw error;
  }
  return due;
}
