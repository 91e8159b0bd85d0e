import { InputError } from '../../contract/basics/errors';
import { nounOf } from '../../contract/library/items';
import { isSaved, type StoredItem } from '../../store/library/items';
import type { Library } from '../../store/library/library';

/** Brings back a version that was set aside. The two change places, so that this too can be undone. */
export function swapWithOriginal(version: StoredItem, library: Library): void {
  const original = library.items.find({ kind: version.kind, id: version.versionOf ?? 0 });
  if (!original) throw new InputError(`The ${nounOf(version.kind)} has been erased.`, 'Nothing was changed.');
  if (isSaved(version)) library.items.rewrite({ kind: version.kind, id: original.id }, version.value);
  if (isSaved(version) && original.value) library.items.rewrite(version, original.value);
  library.edits.record(original, 'the bin');
}
