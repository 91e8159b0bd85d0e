import { benchmarkSources } from '../../contract/accounts/pinned-books';
import { isoDay, today } from '../../contract/basics/calendar';
import { InputError, ifPossible } from '../../contract/basics/errors';
import { layoutOf } from '../../contract/documents/layout';
import type { Report } from '../../contract/documents/report';
import { isOfBooks, sourcesOf, type View } from '../../contract/exhibits/view';
import type { DatasetPin, ReportRecipe } from '../../contract/library/entries';
import { itemIn } from '../../contract/portfolios/contents';
import { shownViews } from '../../compose/documents/other-clients';
import { withFreshLinks } from '../../compose/portfolios/links';
import { portfolioSubject } from '../../compose/portfolios/portfolio-subject';
import type { DataSource } from '../../contract/strategies/study';
import { withFactsUsed } from './facts-used';
import { pinBooks, withFirm } from './pin-books';
import type { Snapshot } from './snapshot';

export { today };

/** The renderer may not have the service read a path of its choosing. */
export function requireLibraryOnly(sources: readonly DataSource[]): void {
  if (sources.some(({ library }) => library === undefined))
    throw new InputError('A dataset names a file, and the app uses the library alone.', 'Import the file first.');
}

/** The view with its study or universes as they now stand in the library. What has been deleted stays as it was. */
function upToDate(
  view: View,
  { currency }: Report,
  { contents, liveRecords, universes: stored, factsOf }: Snapshot,
): View {
  if (view.kind === 'series' || isOfBooks(view)) return view;
  if (view.kind === 'live') return { ...view, record: itemIn(liveRecords, view.recordId)?.record ?? view.record };
  if (view.kind === 'portfolio') {
    const { portfolioId = 0 } = view;
    if (!itemIn(contents.portfolios, portfolioId)) return view;
    return { ...view, ...withFactsUsed(portfolioSubject(contents, portfolioId, currency), contents, factsOf) };
  }
  // A fund's factsheet has a study of its own, which may be measured against a saved benchmark.
  if (view.kind === 'profile' && view.studyId === undefined && view.study.linked)
    return { ...view, study: ifPossible(() => withFreshLinks(view.study, contents)) ?? view.study };
  if (view.kind !== 'universes')
    return { ...view, study: contents.studies.find(({ id }) => id === view.studyId)?.study ?? view.study };
  const universes = view.board.universes.map(
    (own, place) => stored.find(({ id }) => id === view.universeIds?.[place])?.value ?? own,
  );
  return { ...view, board: { ...view.board, universes } };
}

export function withLatest(report: Report, snapshot: Snapshot): Report {
  return { ...report, views: report.views.map((view) => upToDate(view, report, snapshot)) };
}

function withTemplateCopied(report: Report, { templateOf }: Snapshot): Report {
  const { document } = report;
  const template = document?.templateId && templateOf(document.templateId);
  return template ? { ...report, document: { ...document, ...layoutOf(template.value) } } : report;
}

function pinsOf(ids: readonly number[], { labelOf }: Snapshot): DatasetPin[] {
  return [...new Set(ids)].flatMap((id) => {
    const label = labelOf(id);
    return label && !label.isDeleted
      ? { id, name: label.name, description: label.description, isSimulated: label.isSimulated, version: label.version }
      : [];
  });
}

/** An account may be priced from any dataset except the accounts' own returns. */
export function allPins(snapshot: Snapshot, more: readonly number[] = []): DatasetPin[] {
  const priced = snapshot.contents.datasets.flatMap(({ id, keptFor }) => (keptFor ? [] : id));
  return pinsOf([...priced, ...more], snapshot);
}

/** The recipe fixes the branding, the template, the accounts' books, and the version and name of each dataset. */
export function recipeFor(given: Report, snapshot: Snapshot): ReportRecipe {
  const [report, { branding }] = [withTemplateCopied(given, snapshot), snapshot];
  const owners = shownViews(report).flatMap((view) => (view.kind === 'account' ? view.of : []));
  const own = shownViews(report).some(isOfBooks) ? pinBooks(owners, snapshot) : undefined;
  const books = own && shownViews(report).some(({ kind }) => kind === 'firm') ? withFirm(own, snapshot) : own;
  const named = [...report.views.flatMap(sourcesOf), ...benchmarkSources(books)].flatMap(
    ({ library }) => library ?? [],
  );
  const sources = books ? { pins: allPins(snapshot, named), books } : { pins: pinsOf(named, snapshot) };
  return { report, branding, ...sources, createdAt: new Date().toISOString(), preparedOn: isoDay(today()) };
}
