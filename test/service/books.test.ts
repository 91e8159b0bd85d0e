import { expect, test } from 'vitest';
import { openService } from '../support/service';

const deposit = (amount) => ({ date: '2024-01-05', type: 'deposit', amount, currency: 'EUR' });

async function withAccount() {
  const service = await openService();
  const save = async (kind, value) => (await service.call('documents.save', { kind, value })).id;
  const client = await save('client', { name: 'Berg', currency: 'EUR', language: 'en', feeBps: 0 });
  const id = await save('clientAccount', { name: 'Depot', number: 'A1', client, currency: 'EUR' });
  return { ...service, client, id, rows: () => service.call('accounts.transactions', { id }) };
}

test('a row is added, corrected and taken out with its history, and each edit can be undone alone', async () => {
  const { call, id, rows } = await withAccount();
  await call('accounts.edit', { id, edits: [{ row: deposit('100.50') }] });
  const [{ row }] = await rows();
  const { batch } = await call('accounts.edit', { id, edits: [{ key: row.key, row: deposit('200') }] });
  await call('accounts.edit', { id, edits: [{ row: deposit('7') }] });
  expect(await rows()).toMatchObject([
    { row: { amount: '200' }, earlier: [{ row: { amount: '100.5' } }] },
    { row: { amount: '7' } },
  ]);
  await call('accounts.setUndone', { batch, isUndone: true });
  await call('accounts.edit', { id, edits: [{ key: row.key }] });
  expect(await rows()).toMatchObject([{ row: { amount: '100.5', isRemoved: true } }, { row: { amount: '7' } }]);
  await expect(
    call('accounts.edit', { id, edits: [{ row: deposit('1') }, { row: { ...deposit('-5'), type: 'buy' } }] }),
  ).rejects.toThrow('names no instrument');
  expect(await call('accounts.batches', { id })).toHaveLength(4);
});

test('an account goes to the bin with its client, and erasing the client leaves none of its rows', async () => {
  const { call, id, client, rows } = await withAccount();
  await call('accounts.edit', { id, edits: [{ row: deposit('123456.78') }] });
  await call('bin.put', { kind: 'client', id: client });
  await expect(rows()).rejects.toThrow('deleted');
  await call('bin.restore', { kind: 'client', id: client });
  expect(await rows()).toHaveLength(1);
  await call('bin.erase', { item: { kind: 'client', id: client } });
  expect(await call('accounts.batches', {})).toEqual([]);
});
