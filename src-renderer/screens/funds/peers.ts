import { InputError } from '$contract/basics/errors';
import { quoted } from '$contract/basics/wording';
import type { SeriesItem } from '$contract/strategies/library-item';
import type { Universe } from '$contract/funds/universe';
import { call } from '../../host/service';
import { savedWork } from '../../state/saved-work.svelte';
import { library } from '../../state/library.svelte';
import { peerField, universeOfGroup } from './grouping';
import { universeOfDataset, withUsualCash } from './universe-edits';

/** The universe in which to show a series of the library. */
export interface Peers {
  item: SeriesItem;
  /** The fund's name in the universe. */
  name: string;
  universe: Universe;
  /** Where the universe is a saved one. */
  id?: number;
}

/** The first universe that has the fund, the ticked ones first. Failing that, the funds of its dataset that share its category. */
export async function peersOf(item: SeriesItem, ticked: readonly number[]): Promise<Peers> {
  const dataset = library.find(item.dataset);
  const saved = savedWork.universes.items.toSorted(
    (a, b) => Number(ticked.includes(b.id)) - Number(ticked.includes(a.id)),
  );
  const universes = [...saved.map(({ value }) => value), ...(dataset ? [universeOfDataset(dataset)] : [])];
  const found = await call('funds.find', { universes, item });
  if (!found)
    throw new InputError(
      `The library has no fund ${quoted(item.series)} there any more.`,
      'Search for it under its present name.',
    );
  const { place, name, facts } = found;
  if (place < saved.length) return { item, name, universe: universes[place], id: saved[place].id };
  const whole = universes[place];
  const field = peerField(Object.keys(facts).filter((each) => facts[each]));
  return {
    item,
    name,
    universe: await withUsualCash(
      field === undefined ? whole : universeOfGroup({ universe: whole, field }, facts[field]),
    ),
  };
}
