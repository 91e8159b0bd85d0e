import type { NamedItem, UsedThing } from '../../contract/library/items';
import { named, type StoredItem } from '../../store/library/items';
import type { Library } from '../../store/library/library';
import { uses, type Usable } from '../../store/references/uses';
import { companionsOf } from './belongings';

function usableOf(thing: UsedThing, library: Library): Usable {
  if ('kind' in thing) return thing;
  if ('study' in thing) return { kind: 'strategy', study: thing.study, name: thing.strategy };
  const column = library.directory().columnNamed(thing.dataset, thing.series, true);
  return { kind: 'series', dataset: thing.dataset, column: column ?? thing.series };
}

/**
 * The work that would be affected if something went to the bin. Work that would go with it, or is in the bin already,
 * is left out.
 */
export function usersOf(library: Library, thing: UsedThing): NamedItem[] {
  const [all, directory] = [library.items.working(), library.directory()];
  const item = 'kind' in thing ? all.find(({ kind, id }) => kind === thing.kind && id === thing.id) : undefined;
  const going = item ? [item, ...companionsOf(item, all)] : [];
  const used = item ? going : [usableOf(thing, library)];
  // The board only lists the universes that are shown, so deleting one does not affect it.
  const isOnlyListed = ({ kind }: StoredItem): boolean => kind === 'board' && item?.kind === 'universe';
  return all
    .filter((each) => !isOnlyListed(each) && each.kind !== 'keptSeries' && each.kind !== 'orders')
    .filter((each) => !each.isInBin && !going.includes(each) && used.some((one) => uses(each, one, directory)))
    .map((each) => {
      const client =
        each.kind === 'portfolio' && directory.document('client', directory.document('portfolio', each.id)?.client);
      return { ...named(each), ...(client && { name: `${client.name}: ${each.name}` }) };
    });
}
