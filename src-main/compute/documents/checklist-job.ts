import { dateLabel, isoMonth, monthLabel, parseIsoDay, parseIsoMonth, type Day } from '../../contract/basics/calendar';
import { InputError } from '../../contract/basics/errors';
import { idsIn } from '../../contract/basics/marks';
import { listed } from '../../contract/basics/wording';
import { reportSchema } from '../../contract/documents/report';
import type { Checklist, DatasetProgress, MonthEvent } from '../../contract/documents/month-end';
import { SAMPLE_TAG } from '../../contract/library/sample';
import { holderOf, portfolioTitle, type LibraryContents } from '../../contract/portfolios/contents';
import { portfolioSubject } from '../../compose/portfolios/portfolio-subject';
import { firstLiveMonth, liveStrategySchema } from '../../contract/strategies/live-record';
import { titleOf, type Study } from '../../contract/strategies/study';
import { portfolioResult } from '../../core/portfolios/holdings';
import { MONTHS_UNTIL_CLOSED } from '../../core/study/month-reached';
import type { StudyRun } from '../../core/study/study-run';
import { documentLabel } from '../../display/report-names';
import { restatementLines } from '../../display/restatement-words';
import { driftText, newFindingsText, progressOf, tradeText } from '../../views/documents/check/month-events';
import { liveStanding, liveStops } from '../../views/strategies/live-record';
import { livePositionsDue } from '../strategies/live-jobs';
import { libraryContext, runOf, type ViewContext } from '../workspace/view-context';
import type { Workspace } from '../workspace/workspace';
import { accountEvents, rateEvents } from './account-events';
import { restatements } from './archive-jobs';

interface ChecklistMonth {
  iso: string;
  today: Day;
  contents: LibraryContents;
  context: ViewContext;
}

/** No event where there is nothing to say. What cannot be worked out says why, and does not hide the rest. */
function eventOf(event: Omit<MonthEvent, 'text'>, words: () => string): MonthEvent[] {
  try {
    const text = words();
    return text ? [{ ...event, text }] : [];
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return [{ ...event, text: `It could not be checked. ${error.message}` }];
  }
}

function runTo({ iso, context }: ChecklistMonth, study: Study): StudyRun {
  return runOf({ ...study, to: iso }, context);
}

/** The datasets that documents or live records use, and any other of the user's that is still being updated. */
function dataOfTheMonth({ iso, context: { workspace } }: ChecklistMonth): Checklist {
  const [library, month] = [workspace.library(), parseIsoMonth(iso)];
  const reports = library.plainItems.list('report').flatMap(({ value }) => (value.skipsMonthEnd ? [] : value));
  const live = library.plainItems.list('liveRecord').flatMap(({ value }) => (value.record.endedOn ? [] : value));
  const used = new Set([...idsIn(reportSchema, reports, 'dataset'), ...idsIn(liveStrategySchema, live, 'dataset')]);
  const all = library.datasets
    .list()
    .filter(({ isDeleted, keptFor, outline }) => !isDeleted && !keptFor && outline.series.some(({ last }) => last));

  const current = all.filter(({ id, tags, outline }) => {
    const isRecent = outline.series.some(({ last }) => last && parseIsoMonth(last) >= month - MONTHS_UNTIL_CLOSED);
    return used.has(id) || (isRecent && !tags.includes(SAMPLE_TAG));
  });
  const read = current.map(({ id, name, version }) =>
    workspace.checks.keep(JSON.stringify([id, name, version, iso]), (): [DatasetProgress, MonthEvent[]] => {
      const { dataset, findings } = workspace.stored(id, version);
      const link = { to: 'dataset', dataset: id, tab: 'Data checks' } as const;
      return [
        { id, name, ...progressOf(dataset.table, month) },
        eventOf({ kind: 'finding', subject: name, link }, () => newFindingsText(findings(), month)),
      ];
    }),
  );
  return {
    datasets: read.map(([progress]) => progress).sort((a, b) => Number(b.late.length > 0) - Number(a.late.length > 0)),
    events: read.flatMap(([, events]) => events),
  };
}

function driftEvents(month: ChecklistMonth): MonthEvent[] {
  const { contents } = month;
  return contents.portfolios.flatMap(({ id, value }) => {
    if (value.proposalFor || holderOf(contents, value).band === undefined) return [];
    const link = { to: 'portfolio', portfolio: id, tab: 'Allocation' } as const;
    return eventOf({ kind: 'drift', subject: portfolioTitle(contents, value), link }, () => {
      const { study, own } = portfolioSubject(contents, id);
      const portfolio = portfolioResult(runTo(month, study), own);
      return portfolio.result.next.month > parseIsoMonth(month.iso) ? driftText(portfolio) : '';
    });
  });
}

/**
 * Events for the strategies that have an account, or a report of their own. A live strategy is reported with its live
 * record instead.
 */
function tradeEvents(month: ChecklistMonth): MonthEvent[] {
  const { plainItems } = month.context.workspace.library();
  const followed = [
    ...plainItems.list('account').map(({ value }) => value),
    ...plainItems.list('report').flatMap(({ value }) => (value.skipsMonthEnd ? [] : value.views)),
  ];
  const live = plainItems.list('liveRecord').flatMap(({ value }) => (value.record.endedOn ? [] : value));
  return month.contents.studies.flatMap(({ id, study }) =>
    study.strategies.flatMap(({ name }) => {
      const isIt = (each: object): boolean =>
        'studyId' in each && each.studyId === id && 'strategy' in each && each.strategy === name;
      if (!followed.some(isIt) || live.some(isIt)) return [];
      const link = { to: 'study', study: id, strategy: name, tab: 'Trade list' } as const;
      return eventOf({ kind: 'trade', subject: `${titleOf(study)}: ${name}`, link }, () =>
        tradeText(runTo(month, study), name, parseIsoMonth(month.iso)),
      );
    }),
  );
}

function liveEvents(month: ChecklistMonth): MonthEvent[] {
  const next = parseIsoMonth(month.iso) + 1;
  const { workspace } = month.context;
  return workspace
    .library()
    .plainItems.list('liveRecord')
    .flatMap(({ value: live }) => {
      const { studyId, study, strategy } = live;
      if (live.record.endedOn) return [];
      // Looking stores nothing, so the positions that are due are shown as they would be stored.
      const due = livePositionsDue({ live, month: month.iso, today: month.today }, workspace);
      const record = { ...live.record, held: [...live.record.held, ...due] };
      const subject = `${titleOf(study)}: ${strategy}`;
      const link = { to: 'study', study: studyId, strategy, tab: 'Live record' } as const;
      const awaited = firstLiveMonth(record) + record.held.length;
      const waiting =
        awaited <= next ? ` The positions for ${monthLabel(awaited)} wait for the data of the month before.` : '';
      const unstored =
        due.length > 0
          ? ` The positions for ${listed(
              due.map((each) => dateLabel(each.month)),
              3,
            )} are not stored yet.`
          : '';
      return [
        ...eventOf(
          { kind: 'live', subject, link, ...(unstored && { isUnstored: true }) },
          () => liveStanding(runTo(month, study), { ...live, record }) + unstored + waiting,
        ),
        ...eventOf({ kind: 'trade', subject, link }, () => tradeText(runTo(month, study), strategy, next - 1)),
        ...(record.stops
          ? eventOf({ kind: 'stop', subject, link }, () => liveStops(runTo(month, study), { ...live, record }))
          : []),
      ];
    });
}

/**
 * Checks the latest issue of each document for this month and the month before. Older ones are checked in the archive.
 */
function restatedEvents({ iso, context: { workspace } }: ChecklistMonth): MonthEvent[] {
  return [iso, isoMonth(parseIsoMonth(iso) - 1)].flatMap((month) => {
    const issued = workspace
      .library()
      .reports.list({ month })
      .toSorted((a, b) => a.id - b.id);
    const latest = new Map(issued.map((entry) => [JSON.stringify([entry.genre, entry.title, entry.client]), entry]));
    return [...latest.values()].flatMap(({ id, genre, title, client }) =>
      restatements({ ids: [id] }, workspace)
        .filter(({ count }) => count > 0)
        .map((found): MonthEvent => ({
          kind: 'restated',
          subject: `${documentLabel({ genre, title, client })}, ${dateLabel(month)}`,
          text: restatementLines(found)[0],
          link: { to: 'archive', title },
        })),
    );
  });
}

/** All but what `mandateEvents` finds. */
export function checklist({ month: iso, today }: { month: string; today: Day }, workspace: Workspace): Checklist {
  const month = {
    iso,
    today,
    contents: workspace.library().contents(),
    context: libraryContext(workspace, Math.min(today, parseIsoDay(iso))),
  };
  const { datasets, events } = dataOfTheMonth(month);
  return {
    datasets,
    events: [
      ...rateEvents(workspace),
      ...accountEvents(iso, workspace),
      ...restatedEvents(month),
      ...events,
      ...driftEvents(month),
      ...tradeEvents(month),
      ...liveEvents(month),
    ],
  };
}
