import type { NamedItem, UsedThing } from '$contract/library/items';
import { call } from '../host/service';

interface Warning {
  name: string;
  /** The label of the button that goes ahead. */
  action: string;
  users: NamedItem[];
  remove: () => unknown;
}

export const inUse = $state<{ warning: Warning | null }>({ warning: null });

/** Removes a thing at once if no other work uses it. Otherwise the user is shown what does, and decides. */
export async function removeOrWarn(thing: UsedThing, warning: Omit<Warning, 'users'>): Promise<void> {
  const users = await call('bin.users', { thing });
  if (users.length > 0) inUse.warning = { ...warning, users };
  else await warning.remove();
}
