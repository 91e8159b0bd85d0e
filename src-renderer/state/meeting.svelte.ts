import { InputError } from '$contract/basics/errors';
import { CLOSED_IN_A_MEETING } from '$contract/calls/meeting';
import type { navigation } from './navigation.svelte';

/** The client to whom the screen is being shown. The service does the hiding, so screens need ask only to close themselves off. */
export const meeting = $state<{ client: number | null }>({ client: null });

const OPEN_DIALOGS: (typeof navigation.dialog)[] = [null, 'search', 'manual', 'about'];

export function isClosedDialog(dialog: typeof navigation.dialog): boolean {
  return meeting.client !== null && !OPEN_DIALOGS.includes(dialog);
}

export function requireAllClients(): void {
  if (meeting.client !== null) throw new InputError(CLOSED_IN_A_MEETING.message, CLOSED_IN_A_MEETING.remedy);
}
