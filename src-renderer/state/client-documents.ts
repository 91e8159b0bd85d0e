import type { Report } from '$contract/exhibits/report';
import { splitReference } from '$contract/study/study';
import { documents } from './documents.svelte';
import { goTo } from './navigation.svelte';
import { building } from './reporting.svelte';

/** The same for two reports only if they are the same document on the same subject. */
function identityOf({ document, views }: Report): string | null {
  const view = views.at(0);
  if (!document || !view) return null;
  const { template } = document;
  if (view.kind === 'portfolio') return JSON.stringify([template, view.portfolioId]);
  if (view.kind === 'universes') return JSON.stringify([template, view.universeIds, view.board.marked]);
  if (view.kind !== 'profile') return null;
  const own = view.study.strategies.find(({ name }) => name === view.strategy);
  const fund = own?.type === 'hold' && view.studyId === undefined ? splitReference(own.of) : null;
  return JSON.stringify(fund ? [view.study.data[fund.dataset], fund.column] : [view.studyId, view.strategy]);
}

/** Shows a client's document in the builder. One that was made before opens with its facts and commentary. */
export async function openDocument(report: Report): Promise<void> {
  const known = documents.reports.items.findLast(({ value }) => identityOf(value) === identityOf(report));
  const value = known ? { ...known.value, views: known.value.views.with(0, report.views[0]) } : report;
  // A fund's benchmark is kept in the document itself, so that its saved subject is the one to keep.
  const isOwnStudy = report.views[0].kind === 'profile' && report.views[0].studyId === undefined;
  building.id = known && isOwnStudy ? known.id : await documents.reports.save(JSON.parse(JSON.stringify(value)) as Report, () => known?.id);
  goTo('Reports');
}
