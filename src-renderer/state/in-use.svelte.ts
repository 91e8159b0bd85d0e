import type { NamedItem, UsedThing } from '$contract/library/items';
import { call } from '../host/service';

interface Warning {
  name: string;
  /** The label of the button that goes ahead. */
  action: string;
  users: (NamedItem & { why?: string })[];
  remove: () => unknown;
}

export const inUse = $state<{ warning: Warning | null }>({ warning: null });

/** Removes a thing at once if no other work uses it. Otherwise the user is shown what does, and decides. */
export async function removeOrWarn(
  thing: UsedThing,
  warning: Omit<Warning, 'users'>,
  alsoUsedBy: Warning['users'] = [],
): Promise<void> {
  const found = await call('bin.users', { thing });
  const isNew = ({ kind, id }: NamedItem): boolean => !found.some((each) => each.kind === kind && each.id === id);
  const users = [...found, ...alsoUsedBy.filter(isNew)];
  if (users.length > 0) inUse.warning = { ...warning, users };
  else await warning.remove();
}
