import { unusedName } from '../../contract/basics/wording';
import { itemIn } from '../../contract/portfolios/contents';
import type { Library } from '../../store/library/library';

/** For a client that has come out of the bin, whose name another may have taken meanwhile. */
export function keepNameDistinct(id: number, library: Library): void {
  const clients = library.plainItems.list('client');
  const client = itemIn(clients, id);
  if (!client) return;
  const name = unusedName(client.name, (each) => clients.some((other) => other.id !== id && other.value.name === each));
  if (name !== client.name) library.plainItems.save('client', { ...client, name }, id);
}
