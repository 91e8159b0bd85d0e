import { accountLabel } from '$contract/accounts/account';
import { inForceOn } from '$contract/accounts/mandate';
import type { Assignment } from '$contract/calls/mandates';
import { isoDay, today } from '$contract/basics/calendar';
import { byCodePoint } from '$contract/basics/wording';
import type { Stored } from '$contract/library/plain-items';
import { call } from '../../../host/service';
import { refreshBooks } from '../../../state/accounts.svelte';
import { firmFigures } from '../../../state/client-list.svelte';
import { notices } from '../../../state/notices.svelte';
import { savedWork } from '../../../state/saved-work.svelte';

export function models(): Stored<'portfolio'>[] {
  return savedWork.portfolios.items.filter(({ value }) => value.client === undefined && !value.proposalFor);
}

export function modelToday({ value }: Stored<'clientAccount'>): number | undefined {
  return inForceOn(value.models, isoDay(today()))?.model ?? undefined;
}

/** Its own, or else its client's. */
export function mandateToday({ value }: Stored<'clientAccount'>): number | undefined {
  const of = (owner: Pick<typeof value, 'mandates'> | undefined): number | undefined =>
    inForceOn(owner?.mandates, isoDay(today()))?.mandate ?? undefined;
  return of(value) ?? of(savedWork.clients.find(value.client));
}

export function labelOf({ value }: Stored<'clientAccount'>): string {
  return accountLabel(value.name, savedWork.clients.find(value.client)?.name);
}

export function breachCount(accounts: readonly { id: number }[]): number {
  return accounts.reduce((total, { id }) => total + (firmFigures.list?.accounts[id]?.breaches ?? 0), 0);
}

/** It takes the place of an entry of the same day. */
export function withEntry<Entry extends { from?: string }>(entries: readonly Entry[] = [], entry: Entry): Entry[] {
  return [...entries.filter(({ from }) => from !== entry.from), entry].sort((a, b) =>
    byCodePoint(a.from ?? '', b.from ?? ''),
  );
}

function asStored(change: Assignment): Assignment {
  if ('client' in change) return { ...change, mandates: savedWork.clients.find(change.client)?.mandates ?? [] };
  const {
    models: followed = [],
    mandates = [],
    benchmark = null,
  } = savedWork.clientAccounts.find(change.account) ?? {};
  return {
    account: change.account,
    models: change.models && followed,
    mandates: change.mandates && mandates,
    benchmark: change.benchmark && benchmark,
  };
}

export async function assign(changes: Assignment[], text: string): Promise<void> {
  const store = (assignments: Assignment[]): Promise<void> =>
    call('mandates.assign', { assignments }).then(refreshBooks);
  const before = changes.map(asStored);
  await store(changes);
  notices.tell({ text, undo: () => store(before) });
}
