import type { Listing } from '$contract/data/instrument';
import type { SeriesItem } from '$contract/strategies/library-item';
import { library } from '../../state/library.svelte';

function itemOf({ dataset, series }: Listing): SeriesItem {
  return { dataset, series };
}

export function joinInstruments(pairs: readonly { main: Listing; other: Listing }[]): Promise<void> {
  const items = pairs.map(({ main, other }) => ({ main: itemOf(main), other: itemOf(other) }));
  return library.change('instruments.join', { pairs: items });
}

export function separateInstruments(listings: readonly Listing[]): Promise<void> {
  return library.change('instruments.separate', { items: listings.map(itemOf) });
}
