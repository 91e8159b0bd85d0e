import type { PAGE_CALL_INPUTS } from '../../contract/accounts/page-calls';
import { today } from '../../contract/basics/calendar';
import type { Handlers } from '../context';
import { producedFile } from '../files/produced-file';

export const pageHandlers: Handlers<keyof typeof PAGE_CALL_INPUTS> = {
  'accounts.page': (subject, { quick }) => quick.run('accountPage', { subject, today: today() }),

  'accounts.breaks': (input, { quick }) => quick.run('reconciliation', input),

  'accounts.openBreaks': (_, { checking }) => checking.run('openBreaks', {}),

  async 'accounts.working'(subject, { quick }) {
    const { name, bytes } = await quick.run('working', { subject, today: today() });
    return producedFile(name, 'xlsx', bytes);
  },

  async 'accounts.exportTransactions'(input, { quick }) {
    const { name, bytes } = await quick.run('transactionsFile', input);
    return producedFile(`${name} transactions`, 'csv', bytes);
  },
};
