import type { MandateCallOutputs } from '../../contract/calls/mandates';
import { today } from '../../contract/basics/calendar';
import { requireItem } from '../../contract/portfolios/contents';
import type { Handlers } from '../context';

export const mandateHandlers: Handlers<keyof MandateCallOutputs> = {
  'mandates.assign': ({ assignments }, { library }) =>
    library.transaction(() => {
      const { plainItems } = library;
      const [accounts, clients] = [plainItems.list('clientAccount'), plainItems.list('client')];
      for (const each of assignments) {
        if ('client' in each) {
          const client = requireItem(clients, each.client, 'client');
          plainItems.save('client', { ...client, mandates: each.mandates }, each.client);
        } else {
          const account = requireItem(accounts, each.account, 'account');
          const { models = account.models, mandates = account.mandates, benchmark = account.benchmark } = each;
          plainItems.save(
            'clientAccount',
            { ...account, models, mandates, benchmark: benchmark ?? undefined },
            each.account,
          );
        }
      }
      return null;
    }),

  'mandates.model': (input, { quick }) => quick.run('besideModel', { ...input, today: today() }),

  'mandates.facts': (_, { quick }) => quick.run('statedFacts', {}),
};
