import type { Account } from '../../contract/accounts/account';
import { idsIn } from '../../contract/basics/marks';
import { itemIn, type LibraryContents } from '../../contract/portfolios/contents';
import type { Report } from '../../contract/documents/report';
import { sourcesOf, viewSchema, type View, type ViewOf } from '../../contract/exhibits/view';
import type { SeriesItem } from '../../contract/strategies/library-item';
import { splitReference } from '../../contract/strategies/study';

interface Contents extends Pick<LibraryContents, 'clients' | 'portfolios' | 'datasets'> {
  accounts: readonly { id: number; value: Account }[];
}

const FOR_THE_COMMITTEE = ['firm-overview', 'decision-paper'];

/** The series that a view shows by itself, as under Data or in a fund's factsheet. */
function seriesShownBy(view: View): SeriesItem | undefined {
  if (view.kind === 'series') return view;
  if (view.kind !== 'profile') return undefined;
  const strategy = view.study.strategies.find(({ name }) => name === view.strategy);
  const held = strategy?.type === 'hold' ? splitReference(strategy.of) : null;
  const dataset = held && Object.hasOwn(view.study.data, held.dataset) && view.study.data[held.dataset].library;
  return dataset ? { dataset, series: held.column } : undefined;
}

/** The datasets of accounts' returns that a view is made from. */
export function accountSeriesIn(view: View, { datasets }: Pick<Contents, 'datasets'>): Contents['datasets'] {
  return datasets.filter(({ id, keptFor }) => keptFor && sourcesOf(view).some(({ library }) => library === id));
}

/**
 * The clients whose portfolio, account or statement the view shows. Clients who share a statement are listed as one
 * group.
 */
function clientsIn(view: View, { portfolios, accounts, datasets }: Contents): number[][] {
  if (view.kind === 'account' && 'client' in view.of) return [[view.of.client]];
  const shown = seriesShownBy(view);
  const keptFor = datasets.find(({ id }) => id === shown?.dataset)?.keptFor;
  if (keptFor) return keptFor.client === undefined ? [] : [[keptFor.client]];
  const holders = portfolios.flatMap(({ value: { client, measurement } }) =>
    shown && measurement.statement?.dataset === shown.dataset && measurement.statement.series === shown.series
      ? (client ?? [])
      : [],
  );
  const owners = [
    ...idsIn(viewSchema, [view], 'portfolio').flatMap((id) => itemIn(portfolios, id)?.client ?? []),
    ...idsIn(viewSchema, [view], 'clientAccount').flatMap((id) => itemIn(accounts, id)?.client ?? []),
  ];
  return [...owners.map((id) => [id]), ...(holders.length > 0 ? [holders] : [])];
}

/** The account that a decision paper replays is its second view. */
export function replayedIn({ views, document }: Report): ViewOf<'account'> | undefined {
  const view = views.at(1);
  return document?.template === 'decision-paper' && view?.kind === 'account' && view.part === 'replay'
    ? view
    : undefined;
}

/** A view stays in a report after its last exhibit has been taken out. */
export function shownViews(report: Report): View[] {
  const { views, blocks, document } = report;
  return views.filter(
    (view, place) =>
      view === replayedIn(report) ||
      (place === 0 && document !== undefined) ||
      blocks.some((block) => 'view' in block && block.view === place),
  );
}

/**
 * The names of other clients whose money a report shows. A report is for the client that it names, or else for its
 * subject's client. A paper for the firm's committee, or a research report that names no client, may show anyone's.
 */
export function otherClientsIn(report: Report, contents: Contents): string[] {
  if (!report.client && (!report.document || FOR_THE_COMMITTEE.includes(report.document.template))) return [];
  const views = shownViews(report);
  const shown = views.map((view) => clientsIn(view, contents));
  const ofSeries = views
    .flatMap((view) => accountSeriesIn(view, contents))
    .flatMap(({ keptFor }) => keptFor?.client ?? []);
  const named = contents.clients.flatMap(({ id, value }) => (value.name === report.client ? id : []));
  const ofSubject = report.document ? shown.at(0) : shown.find((groups) => groups.length > 0);
  const own = named.length > 0 ? named : (ofSubject?.flat() ?? []);
  const groups = [...shown.flat(), ...ofSeries.map((id) => [id])];
  const others = new Set(groups.flatMap((group) => (group.some((id) => own.includes(id)) ? [] : group)));
  return [...others].flatMap((id) => itemIn(contents.clients, id)?.name ?? []);
}
