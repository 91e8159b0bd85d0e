// "What uses this?", from the marks in the schemas.
import { mapMarked, type ReferredKind } from '../../contract/basics/marks';
import type { z } from '../../contract/basics/schema';
import { SAVED_SCHEMAS, type ItemKind } from '../../contract/library/items';
import type { Directory } from './directory';
import type { ImportedColumn } from './series-ids';
import { mapNames, wholeDatasetsIn } from './targets';

export type Usable =
  | { kind: ItemKind; id: number }
  | ({ kind: 'series' } & ImportedColumn)
  | { kind: 'strategy'; study: number; name: string }
  /** A dataset that is taken whole, as a universe is. */
  | { kind: 'all series'; dataset: number };

interface Item {
  kind: ItemKind;
  value: object | null;
}

export interface IdReference {
  kind: ReferredKind;
  id: number;
  isOwner: boolean;
}

/**
 * Null for a dataset or a damaged item, which refer to nothing, and for an issued report, whose references are in the
 * catalogue.
 */
function markedPartOf({ kind, value }: Item): [z.ZodType, object] | null {
  return kind === 'dataset' || kind === 'issued' || !value ? null : [SAVED_SCHEMAS[kind], value];
}

/** The items that it refers to, at any depth. */
export function idReferencesOf(item: Item): IdReference[] {
  const [part, found] = [markedPartOf(item), [] as IdReference[]];
  if (part)
    mapMarked(...part, (id, mark) => {
      if (mark.is === 'id') found.push({ kind: mark.of, id: Number(id), isOwner: mark.isOwner ?? false });
      return id;
    });
  return found;
}

/** Whether the item refers to it directly. */
export function uses(item: Item, used: Usable, directory: Directory): boolean {
  const refersTo = (kind: ItemKind, id: number): boolean =>
    idReferencesOf(item).some((each) => each.kind === kind && each.id === id);
  if ('id' in used) return refersTo(used.kind, used.id);
  const part = markedPartOf(item);
  if (!part) return false;
  if (used.kind === 'all series') return wholeDatasetsIn(...part).includes(used.dataset);
  let isUsed = false;
  mapNames(...part, directory, (target) => {
    isUsed ||=
      target.kind === 'series'
        ? used.kind === 'series' && target.dataset === used.dataset && target.column === used.column
        : used.kind === 'strategy' && target.isChosen && target.study === used.study && target.name === used.name;
    return undefined;
  });
  return isUsed;
}
