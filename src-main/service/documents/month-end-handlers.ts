import { availableParallelism } from 'node:os';
import { dateLabel } from '../../contract/basics/calendar';
import { CANCELLED, ProblemError, attempt } from '../../contract/basics/errors';
import type { Progress } from '../../contract/basics/progress';
import type { CallInput } from '../../contract/calls/calls';
import type { Issued } from '../../contract/library/entries';
import type { CheckedReport } from '../../contract/documents/month-end';
import type { HandlersOf, ServiceContext } from '../context';
import { Drafter, type Approval, type Draft } from '../issuing/issuing';
import { storeLivePositions } from '../strategies/live-records';
import { issueAll, type MonthEndPlan } from './month-end';
import { monthInHand } from './month-in-hand';
import { zipOf } from '../files/produced-file';
import { today } from '../stored-work/recipe';

// A second process takes about as long to start as this many documents take to make.
const MANY_DOCUMENTS = 12;

/** Stores the month's live positions, makes the chosen documents until `monthEnd.cancel` stops it, and delivers those not held. */
export async function issueMonth(
  { month, reports }: CallInput<'monthEnd.issue'>,
  context: ServiceContext,
  deliver: MonthEndPlan['deliver'],
  progress?: Progress,
): Promise<Issued[]> {
  const { library, checking, issuing } = context;
  const { signal } = (context.monthEnd = new AbortController());
  await storeLivePositions(library, checking, month);
  return issueAll(library, {
    asOf: month,
    ids: reports.map(({ id }) => id),
    isAccepted: ({ message }, id) => reports.some((each) => each.id === id && each.accepted?.includes(message)),
    runners: reports.length >= MANY_DOCUMENTS && availableParallelism() > 1 ? [checking, issuing] : [checking],
    deliver,
    progress,
    signal,
  }).finally(() => issuing.retire());
}

export const monthEndHandlers: HandlersOf<'monthEnd'> = {
  'monthEnd.month': (_, { library }) => monthInHand(library, today()),

  async 'monthEnd.checklist'({ month }, { library, checking, issuing }) {
    const hasAccounts = library.plainItems.list('clientAccount').length > 0;
    const [{ datasets, events }, ofMandates] = await Promise.all([
      checking.run('checklist', { month, today: today() }),
      // Mandates are checked with the Clients list, so the process that keeps that list is asked.
      hasAccounts ? issuing.run('mandateEvents', { today: today() }) : [],
    ]);
    const afterBooks = events.findLastIndex(({ kind }) => kind === 'late-books' || kind === 'break') + 1;
    return { datasets, events: events.toSpliced(afterBooks, 0, ...ofMandates) };
  },

  async 'monthEnd.check'({ month, ids }, { library, checking }) {
    const [drafter, checked]: [Drafter, CheckedReport[]] = [new Drafter(library), []];
    for (const { id, value } of library.plainItems.list('report')) {
      if (!ids.includes(id)) continue;
      const outcome = await attempt(() => drafter.check({ ...value, asOf: month }, checking));
      if (!outcome.ok && outcome.problem.kind === 'cancelled') throw new ProblemError(CANCELLED);
      checked.push(
        outcome.ok
          ? { id, problems: outcome.value.problems, failure: null }
          : { id, problems: [], failure: outcome.problem },
      );
    }
    return checked;
  },

  async 'monthEnd.issue'(input, context, progress) {
    const { month } = input;
    const made: [file: string, Draft, Approval][] = [];
    const results = await issueMonth(input, context, (...document) => made.push(document), progress);
    if (made.length === 0) return { results, outgoing: null };
    const file = await zipOf(
      `Reports ${dateLabel(month)}`,
      made.map(([name, draft]) => [name, draft.file]),
    );
    return { results, outgoing: { file, ticket: context.outbox.add(made.map(([, ...document]) => document)) } };
  },

  'monthEnd.cancel'(_, { monthEnd, checking, issuing }) {
    monthEnd?.abort();
    for (const lane of [checking, issuing]) lane.cancel();
    return null;
  },
};
