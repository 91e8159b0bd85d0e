import { quoted } from '$contract/basics/wording';
import type { Outgoing } from '$contract/calls/calls';
import type { Report } from '$contract/documents/report';
import type { View } from '$contract/exhibits/view';
import type { PlainItem } from '$contract/library/plain-items';

import { reportOf, withExhibit, type UniverseSubject } from '$display/templates';
import { call } from '../host/service';
import { savedWork } from './saved-work.svelte';
import { goTo } from './navigation.svelte';
import { deliver } from './exporting';
import { notices } from './notices.svelte';

/** The saved report that the builder shows, and that exhibits are added to. */
export const building = $state<{ id: number | null }>({ id: null });

export function reportInHand(): { id: number; value: Report } | undefined {
  const { items } = savedWork.reports;
  return items.find(({ id }) => id === building.id) ?? items.at(-1);
}

export async function addToReport(view: View, exhibit: { id: string; title: string }): Promise<void> {
  const known = reportInHand();
  const report = withExhibit(known?.value ?? reportOf('New report', 'Report', []), view, exhibit.id, exhibit.title);
  if (report === known?.value)
    return notices.tell({ text: `${quoted(exhibit.title)} is in the report ${quoted(report.title)} already.` });
  building.id = await savedWork.reports.save(report, () => known?.id);
  notices.tell({ text: `Added ${quoted(exhibit.title)} to the report ${quoted(report.title)}.` });
}

export function showReport(id: number): void {
  building.id = id;
  goTo('Reports');
}

/** Offers a file to be saved or printed, and has its documents archived only if it is. False if it is not. */
export async function send({ file, ticket }: Outgoing, sendOut = deliver): Promise<boolean> {
  let isSaved = false;
  try {
    isSaved = await sendOut(file);
  } finally {
    await call('reports.settle', { ticket, isSaved });
  }
  return isSaved;
}

/** Null while no universe is chosen. */
export function universeSubject({ universeIds: chosen, settings }: PlainItem<'board'>): UniverseSubject | null {
  const universeIds = chosen.filter((id) => savedWork.universes.find(id));
  const universes = universeIds.flatMap((id) => savedWork.universes.find(id) ?? []);
  return universes.length > 0 ? { board: { ...settings, universes, needsCash: true }, universeIds } : null;
}
