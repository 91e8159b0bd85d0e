// What a user may do with mandates, orders and composites. They have the form of those in actions.ts.
import { expect } from 'vitest';
import { attempt } from '../../src-main/contract/basics/errors';
import { accountsIn } from './books';
import { edit, fundsIn, inUse, nameOf, pairs, read, save, thing } from './model';

const JOINED = '2024-01-01';
const AIMS = [{ aim: 'rebalance' }, { aim: 'invest' }, { aim: 'raise', raise: { amount: 9500, currency: 'USD' } }];

export const pickOf = (fund) => ({ dataset: fund.dataset, series: nameOf(fund) });
const hasOrders = ({ orders, problems }) => orders.length > 0 && problems.every(({ weight }) => weight !== 'stops');

export const FIRM_ACTIONS = {
  'give an account a model and a mandate': {
    choices: (model) =>
      pairs(accountsIn(model, 'in use'), pairs(inUse(model.models), ['none', ...inUse(model.mandates)])),
    async run(service, _, [{ id }, [followed, mandate]]) {
      const assign = (own) => service.call('mandates.assign', { assignments: [{ account: id, ...own }] });
      const before = await read(service, 'clientAccount', id);
      await assign({
        models: [{ from: JOINED, model: followed.id }],
        mandates: [{ from: JOINED, mandate: mandate.id ?? null }],
      });
      return { undo: () => save(service, 'clientAccount', before, id) };
    },
  },

  'change a mandate': {
    choices: (model) =>
      pairs(inUse(model.mandates), pairs(['excluded', 'notToBeSold'], fundsIn(inUse(model.datasets)))),
    async run(service, _, [{ id }, [limit, fund]]) {
      const [first] = (await read(service, 'mandate', id)).versions;
      return edit(service, 'mandate', id, { versions: [first, { from: '2024-03-01', [limit]: [pickOf(fund)] }] });
    },
  },

  'draft orders': {
    weight: 2,
    choices: (model) => pairs(accountsIn(model, 'in use'), AIMS),
    async run({ call }, _, [{ id }, wish]) {
      await call('orders.start', { wishes: [{ account: id, ...wish }] });
    },
  },

  'send the draft': {
    weight: 2,
    choices: (_, { seen }) => (seen.draft.some(hasOrders) ? ['to the custodian'] : []),
    async run({ call, seen }) {
      const ready = seen.draft.filter(hasOrders);
      const reviewed = ready.map(({ account, digest }) => ({ account, digest }));
      const { list } = await call('orders.send', { reviewed, acceptsWarnings: true });
      // With a sum to raise, a second run would raise it again.
      const wishes = ready.flatMap(({ account, aim }) => (aim === 'raise' ? [] : { account, aim }));
      if (wishes.length > 0) {
        const accounts = wishes.map(({ account }) => account);
        await call('orders.start', { wishes });
        const again = (await call('orders.draft')).filter(({ account }) => accounts.includes(account));
        expect(
          again.flatMap(({ orders }) => orders),
          'a second run',
        ).toEqual([]);
        await call('orders.drop', { accounts });
      }
      return { undo: () => call('orders.takeBack', { list }) };
    },
  },

  'cancel what is open': {
    needs: 'send the draft',
    weight: 3,
    choices: (_, { seen }) => seen.sent.lists.flatMap(({ list, counts }) => (counts.open > 0 ? list : [])),
    async run({ call }, _, list) {
      await call('orders.cancel', { list, isCancelled: true });
    },
  },

  'make a composite': {
    choices: (model) => (model.composites.length === 0 && accountsIn(model, 'in use').length > 0 ? ['USD', 'EUR'] : []),
    async run(service, model, currency) {
      const [name, accounts] = [service.freshName(), accountsIn(model, 'in use').map(({ id }) => id)];
      model.composites.push(thing('composite', await save(service, 'composite', { name, currency, accounts }), name));
    },
  },

  'take a composite as a series': {
    choices: (model) => [
      ...inUse(model.models).map(({ id }) => ({ model: id })),
      ...inUse(model.composites).map(({ id }) => ({ composite: id })),
    ],
    async run({ call }, _, of) {
      const { problem } = await attempt(() => call('accounts.series', { of }));
      expect(problem?.kind ?? 'input', problem?.message).toBe('input');
      return { keepsFigures: true };
    },
  },
};
