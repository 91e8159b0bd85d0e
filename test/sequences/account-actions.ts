// What a user may do to accounts and their books. They have the form of those in actions.ts.
import { expect } from 'vitest';
import { attempt } from '../../src-main/contract/basics/errors';
import { STRETCHES, accountsIn, booksFile, clientOf, marksOfAccount, rowsOf, versionsOf } from './books';
import { edit, inUse, keyOf, nameOf, pairs, thing } from './model';

const MOST_ACCOUNTS = 4;

/** In one file, which is named after the first of them. */
async function importBooks({ call, upload }, model, accounts, stretch) {
  const owners = accounts.map((each) => ({
    number: each.number,
    client: nameOf(clientOf(model, each)),
    currency: each.currency,
  }));
  const { batch, accounts: ids } = await call('books.commit', {
    files: await upload(booksFile(accounts, stretch), `${accounts[0].number}.csv`),
    choices: {},
    owners: { accounts: owners, newClients: { language: 'en', feeBps: 0 } },
  });
  const versions = accounts.flatMap((account, place) => {
    Object.assign(account, { id: ids[place], state: 'in use' });
    const known = versionsOf(model, account);
    return rowsOf(account)
      .slice(...stretch)
      .map(({ reference, amount }) => {
        const repeated = known.find((each) => each.reference === reference && each.amount === amount);
        return repeated ?? { account: account.id, reference, amount, since: batch };
      });
  });
  model.batches.push({ kind: 'batch', id: batch, names: [''], isUndone: false, versions });
  return { undo: () => call('accounts.setUndone', { batch, isUndone: true }) };
}

export const ACCOUNT_ACTIONS = {
  'import a new account’s books': {
    choices: (model) => (model.accounts.length < MOST_ACCOUNTS ? inUse(model.clients) : []),
    async run(service, model, client) {
      const [number, seed] = [service.freshName(), model.accounts.length];
      const more = { number, seed, client: client.id, currency: 'USD', buys: seed % 2 ? 'Cedar' : 'Alder' };
      const account = thing('clientAccount', null, number, more);
      await importBooks(service, model, [account], STRETCHES[0]);
      model.accounts.push(account);
    },
  },

  'import books that overlap': {
    weight: 3,
    choices(model) {
      const all = accountsIn(model, 'in use', 'binned').filter((each) => clientOf(model, each).state === 'in use');
      return all.length > 0 ? pairs([all, ...all.map((each) => [each])], STRETCHES) : [];
    },
    async run(service, model, [accounts, stretch]) {
      const isAnyBinned = accounts.some(({ state }) => state === 'binned');
      const isAnyBare = accounts.some((each) => versionsOf(model, each).length === 0);
      const done = await importBooks(service, model, accounts, stretch);
      // An undo puts an account in the bin by whether it has rows, not by where it was.
      return isAnyBinned || isAnyBare ? {} : done;
    },
  },

  'correct a row': {
    weight: 2,
    choices: (model) => accountsIn(model, 'in use').filter((each) => versionsOf(model, each).length > 0),
    async run({ call }, model, { id }) {
      const rows = (await call('accounts.transactions', { id })).map(({ row }) => row);
      const { key, date, type, currency, reference, amount: before } = rows.find((row) => row.type === 'deposit');
      const amount = String(Math.floor(Number(before)) + 1);
      const { batch } = await call('accounts.edit', {
        id,
        edits: [{ key, row: { date, type, currency, reference, amount } }],
      });
      const versions = [{ account: id, reference, amount, since: batch }];
      model.batches.push({ kind: 'batch', id: batch, names: [''], isUndone: false, versions });
      return { undo: () => call('accounts.setUndone', { batch, isUndone: true }) };
    },
  },

  'undo or redo an earlier import': {
    weight: 3,
    choices: (model) =>
      model.batches.filter(({ versions }) =>
        accountsIn(model, 'in use', 'binned').some(({ id }) => versions.some(({ account }) => account === id)),
      ),
    async run({ call }, model, batch) {
      const touched = accountsIn(model, 'in use', 'binned').filter(({ id }) =>
        batch.versions.some(({ account }) => account === id),
      );
      const hasRows = (account) => versionsOf(model, account).length > 0;
      const hadRows = touched.map(hasRows);
      batch.isUndone = !batch.isUndone;
      await call('accounts.setUndone', { batch: batch.id, isUndone: batch.isUndone });
      touched.forEach((account, place) => {
        if (hasRows(account) !== hadRows[place]) account.state = hasRows(account) ? 'in use' : 'binned';
      });
    },
  },

  'rename an account': {
    choices: (model) => accountsIn(model, 'in use'),
    async run(service, _, account) {
      account.names.unshift(service.freshName());
      return { ...(await edit(service, 'clientAccount', account.id, { name: nameOf(account) })), keepsFigures: true };
    },
  },

  'change an account’s currency': {
    choices: (model) => accountsIn(model, 'in use'),
    run(service, _, account) {
      account.currency = account.currency === 'USD' ? 'EUR' : 'USD';
      return edit(service, 'clientAccount', account.id, { currency: account.currency });
    },
  },

  'take an account or a household as a series': {
    choices: (model) => accountsIn(model, 'in use').flatMap(({ id, client }) => [{ account: id }, { client }]),
    async run({ call }, _, of) {
      const { problem } = await attempt(() => call('accounts.series', { of }));
      expect(problem?.kind ?? 'input', problem?.message).toBe('input');
      return { keepsFigures: true };
    },
  },

  'bin an account': {
    choices: (model) => accountsIn(model, 'in use'),
    async run({ call }, _, account) {
      await call('bin.put', keyOf(account));
      account.state = 'binned';
      return { undo: () => call('bin.restore', keyOf(account)) };
    },
  },

  'restore an account': {
    needs: 'bin an account',
    weight: 3,
    choices: (model) => accountsIn(model, 'binned').filter(({ state }) => state === 'binned'),
    async run({ call }, model, account) {
      await call('bin.restore', keyOf(account));
      account.state = clientOf(model, account).state = 'in use';
    },
  },

  'erase an account': {
    choices: (model) => accountsIn(model, 'in use', 'binned'),
    async run({ call }, model, account) {
      const foretold = await call('bin.previewErasure', { item: keyOf(account) });
      const erasure = await call('bin.erase', { item: keyOf(account) });
      expect({ ...erasure, backups: [] }, 'what was foretold').toEqual({ ...foretold, backups: [] });
      account.state = 'erased';
      model.erasedMarks.push(...account.names, ...marksOfAccount(account));
    },
  },
};
