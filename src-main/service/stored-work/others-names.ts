import type { Account } from '../../contract/accounts/account';
import type { StoredItem } from '../../store/library/items';

/** A shorter number, such as "1", would be found everywhere. */
const SHORTEST_NUMBER = 5;

/**
 * The names and account numbers of all clients but one, in the bin or not. Names that are part of that client's own
 * name are left out.
 */
export function namesOfOthers(all: readonly StoredItem[], client: number | undefined): string[] {
  const own = all.find(({ kind, id }) => kind === 'client' && id === client)?.name.toLowerCase() ?? '';
  const names = all.flatMap(({ kind, id, name, value, versionOf }) => {
    if (kind === 'client') return (versionOf ?? id) === client ? [] : name;
    const account = kind === 'clientAccount' ? (value as Account | null) : null;
    const isOthers = account && (client === undefined || account.client !== client);
    return isOthers && account.number.length >= SHORTEST_NUMBER ? account.number : [];
  });
  return [...new Set(names)].filter((name) => !` ${own} `.includes(` ${name.toLowerCase()} `));
}
