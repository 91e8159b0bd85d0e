import { idsIn } from '../../contract/basics/marks';
import { itemIn, type LibraryContents } from '../../contract/portfolios/contents';
import type { Report } from '../../contract/documents/report';
import { viewSchema, type View } from '../../contract/exhibits/view';

type Contents = Pick<LibraryContents, 'clients' | 'portfolios'>;

function clientsIn(view: View, { portfolios }: Contents): number[] {
  return idsIn(viewSchema, [view], 'portfolio').flatMap((id) => itemIn(portfolios, id)?.client ?? []);
}

/** A view stays in a report after its last exhibit has been taken out. */
export function shownViews({ views, blocks, document }: Report): View[] {
  return views.filter(
    (_, place) =>
      (place === 0 && document !== undefined) || blocks.some((block) => 'view' in block && block.view === place),
  );
}

/**
 * The names of the clients whose portfolios a report shows, though it is not for them. It is for the client that it
 * names, or else for that of its subject. A research report that names no client is the firm's own, and may show any.
 */
export function otherClientsIn(report: Report, contents: Contents): string[] {
  if (!report.document && !report.client) return [];
  const shown = shownViews(report).map((view) => clientsIn(view, contents));
  const named = contents.clients.flatMap(({ id, value }) => (value.name === report.client ? id : []));
  const own = named.length > 0 ? named : ((report.document ? shown[0] : shown.find((ids) => ids.length > 0)) ?? []);
  const others = new Set(shown.flat().filter((id) => !own.includes(id)));
  return [...others].flatMap((id) => itemIn(contents.clients, id)?.name ?? []);
}
