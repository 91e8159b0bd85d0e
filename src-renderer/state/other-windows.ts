import { nounOf, type Editor, type ItemKind, type Saved } from '$contract/library/items';
import { notices } from './notices.svelte';

const THIS_WINDOW = crypto.getRandomValues(new Uint32Array(2)).join('');

/** For a save of something that this window read at that time. */
export function editorSince(readAt: number): Editor {
  return { window: THIS_WINDOW, readAt };
}

/** Gives the id, and tells the user if the save took the place of another window's work. */
export function savedId(kind: ItemKind, { id, overwritten }: Saved): number {
  if (overwritten)
    notices.tell({
      text: `This ${nounOf(kind)} had also been changed in another window. Yours is saved, and that version is in the Bin.`,
      isProblem: true,
    });
  return id;
}
