import { InputError } from '$contract/basics/errors';
import { call, callDesktop, callsFinished, desktop } from '../host/service';
import { whatIsUnsaved } from './closing';
import { trail } from './trail.svelte';
import { takeTyping } from './typing.svelte';

/** Shows only this client, or with null all of them. The page starts afresh, so that no draft, notice or undo outlives that. */
export async function showOnly(client: number | null): Promise<void> {
  takeTyping();
  await callsFinished();
  const unsaved = client === null ? undefined : whatIsUnsaved();
  if (unsaved) throw new InputError(unsaved, 'Finish that or give it up, and then try again.');
  await call('meeting.set', { client });
  trail.startAfresh();
  if (desktop) await callDesktop('window.reload', {});
  else location.reload();
}
