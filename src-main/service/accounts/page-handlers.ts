import type { PAGE_CALL_INPUTS } from '../../contract/calls/account-page';
import { today } from '../../contract/basics/calendar';
import { CLIENT_GENRES } from '../../contract/documents/client-settings';
import { keyOf } from '../../store/library/items';
import type { Handlers } from '../context';
import { producedFile } from '../files/produced-file';

export const pageHandlers: Handlers<keyof typeof PAGE_CALL_INPUTS> = {
  'accounts.page': (subject, { quick }) => quick.run('accountPage', { subject, today: today() }),

  'accounts.breaks': (input, { quick }) => quick.run('reconciliation', input),

  // On a lane that is idle outside month end, so that these wait for neither a page nor the check that Home has begun.
  'accounts.list': (input, { issuing }) => issuing.run('clientList', { ...input, today: today() }),
  'accounts.holders': (input, { issuing }) => issuing.run('fundHolders', { ...input, today: today() }),

  'accounts.lastReviews'(_, { library }) {
    const genres = [CLIENT_GENRES['portfolio-review'], CLIENT_GENRES['account-review']];
    const months = library.catalogue.latestMonths(genres);
    const of = (kind: 'client' | 'clientAccount'): Record<number, string> =>
      Object.fromEntries(
        library.plainItems.list(kind).flatMap(({ id }) => {
          const month = months.get(keyOf({ kind, id }));
          return month ? [[id, month]] : [];
        }),
      );
    return { clients: of('client'), accounts: of('clientAccount') };
  },

  async 'accounts.working'(subject, { quick }) {
    const { name, bytes } = await quick.run('working', { subject, today: today() });
    return producedFile(name, 'xlsx', bytes);
  },

  async 'accounts.exportTransactions'(input, { quick }) {
    const { name, bytes } = await quick.run('transactionsFile', input);
    return producedFile(`${name} transactions`, 'csv', bytes);
  },
};
