import { callDesktop, callsFinished } from '../host/service';
import { importing } from './importing.svelte';
import { studies } from './study.svelte';
import { hasEditedDialog, hasRefusedTyping, takeTyping } from './typing.svelte';

// A save takes far less time than this. Anything still running afterwards is a check or a preview, so nothing is lost.
const LONGEST_WAIT_MS = 2500;

export function whatIsUnsaved(): string | undefined {
  if (importing.current) return 'An import has not been added to the library.';
  if (hasEditedDialog()) return 'What you typed in the dialog has not been saved.';
  if (hasRefusedTyping()) return 'A value that you typed was not accepted, and is not saved.';
  if (studies.open.hasUnsavedDraft) return 'Your last change to the study has given no result, and is not saved.';
  return undefined;
}

/** Saves what is being typed, and tells the desktop app what closing the window would still lose. */
export async function finishEdits(): Promise<void> {
  takeTyping();
  await Promise.race([callsFinished(), new Promise((resolve) => setTimeout(resolve, LONGEST_WAIT_MS))]);

  await callDesktop('window.editsFinished', { unsaved: whatIsUnsaved() });
}

/** A browser cannot be made to wait for a save, but it can be made to ask before the page goes. */
export function askBeforeUnloading(event: BeforeUnloadEvent): void {
  if (takeTyping() || whatIsUnsaved()) event.preventDefault();
}
