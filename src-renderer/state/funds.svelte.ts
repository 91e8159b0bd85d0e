import type { SeriesSummary } from '$contract/data/dataset';
import type { SeriesItem } from '$contract/strategies/library-item';
import { library } from './library.svelte';
import { navigation, goTo } from './navigation.svelte';

/** The fund whose page lies over the tab of Funds. Without a dataset, it is one of the universes that are ticked. */
export const shownFund = $state<{ name: string | null; dataset: number | null }>({ name: null, dataset: null });

export function isFund({ kind }: Pick<SeriesSummary, 'kind'>): boolean {
  return kind === 'prices' || kind === 'returns';
}

/** Opens a fund's page, by its name in the ticked universes or as a series of the library. Null closes it. */
export function showFund(fund: string | SeriesItem | null): void {
  [shownFund.name, shownFund.dataset] = typeof fund === 'object' && fund ? [fund.series, fund.dataset] : [fund, null];
  navigation.screen = 'Funds';
}

/** The universe that the Funds screen is to tick, as soon as it is on show. */
export const soughtUniverse = $state<{ id: number | null }>({ id: null });

export function showUniverse(id: number): void {
  showFund(null);
  soughtUniverse.id = id;
  goTo('Funds', 'Side by side');
}

const fundsByName = $derived(
  Map.groupBy(
    library.datasets.flatMap(({ id, outline }) =>
      outline.series.filter(isFund).map(({ name }): SeriesItem => ({ dataset: id, series: name })),
    ),
    ({ series }) => series,
  ),
);

/** The library's one fund of that name. Where there are several, that of the `preferred` dataset. */
export function fundNamed(name: string, preferred?: number | null): SeriesItem | undefined {
  const all = fundsByName.get(name) ?? [];
  return all.length === 1 ? all[0] : all.find(({ dataset }) => dataset === preferred);
}
