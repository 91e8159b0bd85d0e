import { randomUUID } from 'node:crypto';
import { InputError } from '../contract/basics/errors';
import { itemLabel, type Editor, type ItemKind, type Saved } from '../contract/library/items';
import type { Library } from '../store/library/library';

interface Edit {
  kind: ItemKind;
  id?: number;
  value: object;
  editor?: Editor;
}

/**
 * Keeps two apps, or two windows of one, from silently overwriting each other. A window's save goes ahead, and the
 * version that it had not seen goes to the bin. A program that names no editor could not be told about that, so its
 * save is refused.
 */
export class EditGuard {
  private readonly app = randomUUID();
  private readonly startedAt = Date.now();
  private readonly listedAt = new Map<ItemKind, number>();

  noteListed(kind: ItemKind): void {
    this.listedAt.set(kind, Date.now());
  }

  /** `write` stores the edit, and gives its id. */
  save(library: Library, edit: Edit, write: () => number): Saved {
    const editor = `${this.app} ${edit.editor?.window ?? ''}`;
    return library.transaction(() => {
      const overwritten = this.setAsideUnseen(library, edit, editor);
      const id = write();
      library.edits.record({ kind: edit.kind, id }, editor);
      return { id, ...(overwritten && { overwritten }) };
    });
  }

  private setAsideUnseen(library: Library, { kind, id, value, editor }: Edit, own: string): number | undefined {
    const last = id && library.edits.last({ kind, id });
    if (!last || (editor ? last.editor === own : last.editor.startsWith(this.app))) return undefined;
    if (last.time < (editor?.readAt ?? this.listedAt.get(kind) ?? this.startedAt)) return undefined;
    const item = library.items.find({ kind, id });
    if (!item || JSON.stringify(item.value) === JSON.stringify(value)) return undefined;
    if (editor) return library.edits.setAside(item);
    throw new InputError(
      `The ${itemLabel(item)} was changed by another app on this library.`,
      'Nothing was saved. Read it again, and then make your change.',
    );
  }
}
