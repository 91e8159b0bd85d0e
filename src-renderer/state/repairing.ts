import type { Repair, SeriesDetails } from '$contract/data/adjustments';
import type { Repairable } from '$contract/exhibits/exhibit';
import { call } from '../host/service';
import { savedWork } from './saved-work.svelte';
import { removeOrWarn } from './in-use.svelte';
import { library } from './library.svelte';
import { notices } from './notices.svelte';
import { studies } from './study.svelte';

/** Makes a change that may rename a series, and reads the studies and documents again under its new name. */
export async function withRenames<Value>(change: () => Promise<Value>): Promise<Value> {
  await studies.open.written();
  const value = await change();
  await Promise.all([library, ...Object.values(savedWork)].map((each) => each.refresh()));
  await studies.show(studies.open.id);
  return value;
}

export async function goBack(id: number, version: number): Promise<void> {
  await withRenames(() => call('datasets.revert', { id, version }));
}

/** `exclude` leaves out the whole series. */
export async function excludeOrWarn(dataset: number, series: string, exclude: () => Promise<void>): Promise<void> {
  await studies.open.written();
  await removeOrWarn({ dataset, series }, { name: series, action: 'Exclude anyway', remove: exclude });
}

/** Repairs, confirms or excludes suspect moves, and says what was done, with Undo. */
export async function repair(id: number, repairs: Repair[]): Promise<void> {
  const { summary, undoVersion } = await call('datasets.repair', { id, repairs });
  await library.refresh();
  notices.tell({ text: summary, undo: () => library.change('datasets.undo', { id, undoVersion }) });
}

/** The same action on every date of every series. */
export async function repairAll(all: readonly Repairable[], action: Repair['action']): Promise<void> {
  for (const [id, own] of Map.groupBy(all, ({ dataset }) => dataset)) {
    const repairs = own.flatMap(({ series, dates }) => dates.map((date) => ({ series, date, action })));
    await repair(id, repairs);
  }
}

export async function describeSeries(id: number, series: string, details: SeriesDetails): Promise<void> {
  const { undoVersion } = await withRenames(() => call('datasets.describeSeries', { id, series, details }));
  notices.tell({
    text: 'Saved the name and facts.',
    undo: () => withRenames(() => call('datasets.undo', { id, undoVersion })),
  });
}
