// An account's returns as a series, which the library makes when it is first chosen and then keeps up to date.
import { isSameOwner, type SeriesOwner } from '$contract/accounts/kept-series';
import type { SeriesItem } from '$contract/strategies/library-item';
import { call } from '../host/service';
import { library } from './library.svelte';
import { goTo } from './navigation.svelte';
import { withRenames } from './repairing';
import { savedWork } from './saved-work.svelte';

export async function seriesOf(of: SeriesOwner): Promise<SeriesItem> {
  const item = await call('accounts.series', { of });
  await library.refresh();
  return item;
}

export async function showSeriesOf(of: SeriesOwner): Promise<void> {
  const { dataset, series } = await seriesOf(of);
  [library.shownId, library.shownSeries] = [dataset, series];
  goTo('Data');
}

/** The accounts, and the households of several, that are not yet among the library's series. */
export function ownersWithoutSeries(): { of: SeriesOwner; name: string; source: string; codes: string[] }[] {
  const accounts = savedWork.clientAccounts.items;
  const byClient = Map.groupBy(accounts, ({ value }) => value.client);
  const all = [
    ...accounts.map(({ id, value: { name, number, client } }) => ({
      of: { account: id },
      name,
      source: ['Account', savedWork.clients.find(client)?.name].filter(Boolean).join(' of '),
      codes: number === name ? [] : [number],
    })),
    ...savedWork.clients.items
      .filter(({ id }) => (byClient.get(id)?.length ?? 0) > 1)
      .map(({ id, value }) => ({ of: { client: id }, name: value.name, source: 'Household', codes: [] })),
  ];
  const kept = library.datasets.flatMap(({ keptFor }) => keptFor?.of ?? []);
  return all.filter(({ of }) => !kept.some((each) => isSameOwner(each, of)));
}

/** Reads the series again if the books have changed them, and with a new name all that refers to them. */
export async function catchUpWithBooks(): Promise<void> {
  const before = [...library.datasets, ...library.deleted].filter(({ keptFor }) => keptFor);
  if (before.length === 0) return;
  const now = new Map((await call('datasets.list', {})).map((entry) => [entry.id, entry]));
  if (before.some(({ id, outline }) => outline.series[0].name !== now.get(id)?.outline.series[0].name))
    await withRenames(async () => {});
  else if (before.some((entry) => JSON.stringify(entry) !== JSON.stringify(now.get(entry.id)))) await library.refresh();
}
