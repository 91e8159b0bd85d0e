import { isoMonth, monthLabel, monthOfDay, parseIsoDay, parseIsoMonth } from '../../contract/basics/calendar';
import type { DocumentCheck, DocumentProblem, ProblemKind } from '../../contract/documents/document-check';
import { shownViews } from '../../compose/documents/other-clients';
import type { ReportRecipe } from '../../contract/library/entries';
import { asReported } from '../../report/assemble';
import { accountProblems } from '../../views/accounts/account-problems';
import { firmProblems } from '../../views/accounts/firm/firm-exhibits';
import { commentaryProblems } from '../../views/documents/check/commentary-problems';
import { monthReported, studyProblems } from '../../views/documents/check/study-problems';
import type { ViewContext } from '../workspace/view-context';
import { accountsShownIn, firmsShownIn } from './account-pins';
import { lateInOtherViews, studiesIn } from './document-subjects';
import { proposalProblems } from './proposal-mandates';

/** What only the making of a document can tell. */
export interface MadeDocument {
  /** Empty facts, characters that cannot print, blocks left out, and the `noteProblems` of the exhibits shown. */
  problems: readonly DocumentProblem[];
  /** The date in its head, as `YYYY-MM-DD`. */
  lastDate?: string;
}

// For a study, these problems are found here, with their links, whatever the layout. Its notes would only repeat them.
const FOUND_IN_STUDIES: ProblemKind[] = ['mixed-currencies', 'partial'];

function ageProblems(month: string, preparedOn: string): DocumentProblem[] {
  const [reported, lastEnded] = [parseIsoMonth(month), monthOfDay(parseIsoDay(preparedOn)) - 1];
  if (reported >= lastEnded) return [];
  const message = `The figures end in ${monthLabel(reported)}, and ${monthLabel(lastEnded)} has ended.`;
  return [{ kind: 'stale', message, remedy: 'Update the data, or state the month under "As of".', holds: false }];
}

/**
 * The check before issue: all of a document's problems, for the month that its report states. If it states none, every
 * series must reach the latest month that any of them has reached.
 */
export function checkDocument(
  { report, preparedOn }: Pick<ReportRecipe, 'report' | 'preparedOn'>,
  made: MadeDocument,
  context: ViewContext,
): DocumentCheck {
  const views = shownViews(report).map((view) => asReported(view, report));
  const studies = studiesIn(views, context);
  const stated = report.asOf === undefined ? undefined : parseIsoMonth(report.asOf);
  const ownMonth = studies.length > 0 ? isoMonth(Math.min(...studies.map(monthReported))) : null;
  const month = report.asOf ?? made.lastDate?.slice(0, 7) ?? ownMonth;
  // A strategy that has lost everything is not late, since no update would bring it later figures.
  const isRuined = studies.some(({ subjects }) => subjects.some((result) => result.isRuined));
  const isEnded =
    isRuined || views.some((view) => ('study' in view ? view.study.to : 'board' in view && view.board.to));
  // Of a client's documents, only a proposal sets its subject beside what it would replace.
  const isProposal = (view: object): boolean =>
    view !== views[0] || (report.document?.template ?? 'proposal') === 'proposal';
  const found = [
    ...studies.flatMap((study) => studyProblems(study, stated)),
    ...accountsShownIn(report, context).flatMap((each) => [
      ...accountProblems(each, each.period),
      ...each.benchmarkProblems,
    ]),
    ...firmsShownIn(report, context).flatMap((each) => firmProblems(each, each.part)),
    ...(month ? lateInOtherViews(views, parseIsoMonth(month), stated !== undefined, context) : []),
    ...views.flatMap((view) =>
      view.kind === 'portfolio' && isProposal(view) ? proposalProblems(view, parseIsoDay(preparedOn), context) : [],
    ),
    ...commentaryProblems(report, month),
    ...(month && stated === undefined && !isEnded ? ageProblems(month, preparedOn) : []),
  ];
  const hasOnlyStudies = views.every((view) => 'study' in view);
  const isRepeated = ({ kind, message }: DocumentProblem): boolean =>
    (hasOnlyStudies && FOUND_IN_STUDIES.includes(kind) && found.some((own) => own.kind === kind)) ||
    found.some((own) => message === own.remedy || message.includes(own.message));
  const all = [...found, ...made.problems.filter((problem) => !isRepeated(problem))];
  // Suspect prices are reported by the views' own banners. Several banners about the same moves count as one problem.
  const keyOf = ({ message, repairable }: DocumentProblem): string =>
    repairable?.length ? JSON.stringify(repairable) : message;
  const distinct = Array.from(Map.groupBy(all, keyOf).values(), (same) => ({
    ...same[0],
    holds: same.some(({ holds }) => holds),
  }));
  return { month, problems: distinct.sort((a, b) => Number(b.holds) - Number(a.holds)) };
}
