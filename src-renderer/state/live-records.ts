import type { View } from '$contract/exhibits/view';
import type { Stored } from '$contract/library/plain-items';
import { call } from '../host/service';
import { savedWork } from './saved-work.svelte';
import { studies } from './study.svelte';

export function viewsOfRecord({ id, value: { study, strategy, record } }: Stored<'liveRecord'>): View[] {
  return (['record', 'backtest'] as const).map((part) => ({
    kind: 'live',
    part,
    recordId: id,
    study,
    strategy,
    record,
  }));
}

/** Those whose strategy has been deleted, by itself or with its study. */
export function recordsLeftBehind(): Stored<'liveRecord'>[] {
  return savedWork.liveRecords.items.filter(({ value }) => {
    const study = studies.entries.find(({ id }) => id === value.studyId)?.study;
    return !study?.strategies.some(({ name }) => name === value.strategy);
  });
}

export async function endRecord(id: number): Promise<void> {
  await call('live.end', { id });
  await savedWork.liveRecords.refresh();
}
