import { tmpdir } from 'node:os';
import { BIN_STATES, byKind, named, type StoredItem } from '../../store/library/items';
import { sweep } from '../../store/database/leftovers';
import type { Library } from '../../store/library/library';
import { idReferencesOf } from '../../store/references/uses';
import type { HandlersOf } from '../context';
import { companionsOf } from '../stored-work/belongings';
import { keepNameDistinct } from '../accounts/client-names';
import { erase, previewErasure, withoutBackups } from './erasing/erase';
import { requireItem, workWith } from './erasing/plan';
import { freeDatasetName } from '../stored-work/dataset-names';
import { swapWithOriginal } from '../stored-work/set-aside';
import { refreshLinks } from '../stored-work/library-contents';
import { withAccountsValued } from '../accounts/price-users';
import { usersOf } from '../stored-work/uses';

function restore(item: StoredItem, all: readonly StoredItem[], library: Library): void {
  if (item.kind === 'dataset')
    return library.datasets.edit(item.id, { isDeleted: false, name: freeDatasetName(item.name, library) });
  if (item.versionOf !== null) return swapWithOriginal(item, library);
  const clients = idReferencesOf(item).flatMap(({ kind, id }) => (kind === 'client' ? id : []));
  // Its client comes back too, with all that went to the bin with that client.
  const owners = [item, ...all.filter(({ kind, id }) => kind === 'client' && clients.includes(id))];
  const companions = owners.flatMap((owner) => companionsOf(owner, all).filter(({ isWithOwner }) => isWithOwner));
  for (const each of [...owners, ...companions]) {
    library.items.setBinState(each, BIN_STATES.out);
    if (each.kind === 'client' && each.isInBin) keepNameDistinct(each.id, library);
  }
}

export const binHandlers: HandlersOf<'bin'> = {
  'bin.list': (_, { library }) =>
    [...library.items.working(), ...library.catalogue.items()]
      .sort(byKind)
      .flatMap((item) =>
        item.isWithOwner || item.kind === 'keptSeries' || (item.kind === 'orders' && !item.isInBin)
          ? []
          : { ...named(item), isInBin: item.isInBin },
      ),

  'bin.users': ({ thing }, context) => withAccountsValued(usersOf(context.library, thing), thing, context),

  'bin.put': (key, { library }) =>
    library.transaction(() => {
      const all = workWith(key, library);
      const item = requireItem(all, key);
      library.items.setBinState(item, BIN_STATES.in);
      for (const each of companionsOf(item, all))
        if (!each.isInBin) library.items.setBinState(each, BIN_STATES.withOwner);
      return null;
    }),

  'bin.restore': (key, { library }) =>
    library.transaction(() => {
      const all = workWith(key, library);
      const item = requireItem(all, key);
      if (item.isInBin) restore(item, all, library);
      refreshLinks(library);
      return null;
    }),

  'bin.previewErasure': ({ item, keepsIssued }, { library, environment }) =>
    previewErasure(library, environment.libraryPath, item, keepsIssued),

  async 'bin.erase'({ item, keepsIssued, deletesBackups }, { library, lifecycle, uploads, outbox, environment }) {
    // The compute processes hold its data in memory, and a backup under way would keep it on the disk.
    await lifecycle.stopProcesses();
    uploads.discard();
    outbox.clear();
    sweep(tmpdir());
    const erasure = erase(library, environment.libraryPath, item, keepsIssued);
    return deletesBackups ? withoutBackups(erasure, () => lifecycle.backUp('manual')) : erasure;
  },
};
