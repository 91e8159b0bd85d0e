import type { CallOutputs } from '../../contract/calls/calls';
import type { NamedItem, UsedThing } from '../../contract/library/items';
import { itemIn } from '../../contract/portfolios/contents';
import type { ServiceContext } from '../context';

/**
 * The users of a dataset or a series, with the accounts that it values in place of the list of instruments.
 * An account finds its closes by their codes, so no stored reference shows this.
 */
export async function withAccountsValued(
  users: readonly NamedItem[],
  thing: UsedThing,
  { library, quick }: ServiceContext,
): Promise<CallOutputs['bin.users']> {
  const prices =
    'dataset' in thing ? thing : 'kind' in thing && thing.kind === 'dataset' ? { dataset: thing.id } : null;
  const accounts = prices ? library.plainItems.list('clientAccount') : [];
  const valued = prices && accounts.length > 0 ? await quick.run('accountsValuedBy', prices) : [];
  const isListed = ({ kind, id }: NamedItem): boolean =>
    kind === 'clientAccount' && valued.some((each) => each.id === id);
  return [
    ...valued.map(({ id, why }) => {
      const { name = '', number = '' } = itemIn(accounts, id) ?? {};
      return { kind: 'clientAccount' as const, id, name, detail: number === name ? '' : number, why };
    }),
    ...users.filter((user) => user.kind !== 'pricing' && !isListed(user)),
  ];
}
