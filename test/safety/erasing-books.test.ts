import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { DEFAULT_ORDER_SETTINGS } from '../../src-main/contract/accounts/order-lists';
import { accountReview } from '../../src-main/display/account-report';
import { DAYS, pricesFile } from '../sequences/market';
import { lines } from '../support/files';
import { bytesOf } from '../support/service';
import { serviceInProcess } from '../support/service-in-process';

const FUND = { heading: 'Oak (USD)', seed: 4, splits: [], corrected: [] };
const OWNERS = { 'U-7654321': 'Anna Quokka', 'U-7654322': 'Anna Quokka', W5: 'Wombat' };
const HEADINGS = 'Date,Account,Type,Instrument,Units,Price,Amount,Currency,Note';

/** Two clients whose books came in one file, which is named after one of them. */
async function sharedFile(note = '') {
  const service = await serviceInProcess();
  onTestFinished(service.close);
  const { call, add, upload, folder } = service;
  await add(pricesFile([FUND], DAYS), { choices: { values: 'prices' } });
  const rows = lines(
    HEADINGS,
    '2024-01-02,U-7654321,deposit,,,,731977.25,USD,From the Bilby estate',
    '2024-01-02,U-7654321,buy,Oak,10,104,-1040,USD,',
    '2024-01-03,U-7654321,buy,Numbat Family Shares,5,100,-500,USD,',
    '2024-01-02,U-7654322,deposit,,,,618033.75,USD,',
    `2024-01-02,W5,deposit,,,,5000,USD,${note}`,
    '2024-01-02,W5,buy,Oak,20,104,-2080,USD,',
  );
  const accounts = Object.entries(OWNERS).map(([number, client]) => ({ number, client }));
  const book = async (name) =>
    call('books.commit', {
      files: await upload(rows, name),
      choices: {},
      owners: { accounts, newClients: { language: 'en', feeBps: 0 } },
    });
  const { accounts: ids, batch } = await book('anna_quokka 2024.csv');
  for (const name of ['export_u7654322.csv', 'all accounts.csv']) await book(name);
  const dealings = [{ instrument: 'Numbat Family Shares', dealing: 'fractions' }];
  await call('documents.save', { kind: 'orderSettings', value: { ...DEFAULT_ORDER_SETTINGS, dealings } });
  await call('orders.start', { wishes: [{ account: ids[0], aim: 'invest' }] });
  const list = (kind) => call('documents.list', { kind });
  const [quokka, wombat] = (await list('client')).map(({ id }) => id);
  const contents = { clients: await list('client'), accounts: await list('clientAccount') };
  for (const of of [{ account: ids[0] }, { client: quokka }, { client: wombat }]) {
    await call('accounts.series', { of });
    await call('reports.issue', { report: { ...accountReview(of, contents), asOf: '2024-01' } });
  }
  const traces = (...marks) => {
    const files = readdirSync(folder, { withFileTypes: true }).filter((entry) => entry.isFile());
    const text = files.map(({ name }) => readFileSync(join(folder, name), 'latin1').toLowerCase()).join();
    return marks.filter((mark) => text.includes(mark.toLowerCase()));
  };
  return { ...service, list, ids, batch, quokka, wombat, traces };
}

test('erasing a client takes its books, its series, its instruments and its name in files, and leaves the others whole', async () => {
  const { call, ids, batch, quokka, traces } = await sharedFile();
  const marks = ['Quokka', '765432', 'Bilby', 'Numbat', '731977', '618033'];
  const page = () => call('accounts.page', { of: { account: ids[2] }, period: { span: 'all' } });
  const before = await page();
  expect(traces(...marks)).toEqual(marks);

  const { erased, changed } = await call('bin.erase', { item: { kind: 'client', id: quokka } });
  expect(
    erased
      .map(({ kind }) => kind)
      .sort()
      .join(),
  ).toBe('client,clientAccount,clientAccount,dataset,dataset,issued,issued,orders');
  expect(erased).toContainEqual(expect.objectContaining({ id: ids[0], detail: '3 transactions' }));
  expect([changed, traces(...marks)]).toEqual([[], []]);
  expect(await page()).toEqual(before);
  expect((await call('accounts.batches')).flatMap(({ files }) => files)).toEqual([
    'all accounts.csv',
    'Erased file name',
    'Erased file name',
  ]);
  const [issued] = await call('reports.list');
  expect((await call('reports.remake', { id: issued.id })).isIdentical).toBe(true);
  await call('accounts.setUndone', { batch, isUndone: true });
  expect(await call('accounts.transactions', { id: ids[2] })).toHaveLength(2);
  expect(await call('library.check')).toEqual({ damaged: [], mended: [] });
});

test('it says where another’s transaction names the client, and an account takes its household’s series with it', async () => {
  const { call, ids, quokka, traces } = await sharedFile('Gift from Anna Quokka');
  const { erased } = await call('bin.erase', { item: { kind: 'clientAccount', id: ids[0] } });
  expect(erased).toContainEqual(expect.objectContaining({ kind: 'dataset', name: 'Anna Quokka' }));
  expect(traces('7654321', 'Bilby', 'Numbat', '731977')).toEqual([]);
  expect((await call('bin.erase', { item: { kind: 'client', id: quokka } })).changed).toMatchObject([
    { id: ids[2], why: 'A transaction says “Gift from Anna Quokka”' },
  ]);
});

test('a backup brings back the books with their history, after a correction, an undo and an erasure', async () => {
  const { call, ids, batch, quokka } = await sharedFile();
  const [{ row }] = await call('accounts.transactions', { id: ids[0] });
  const correct = (amount) =>
    call('accounts.edit', {
      id: ids[0],
      edits: [{ key: row.key, row: { date: row.date, type: row.type, currency: 'USD', amount } }],
    });
  const books = async () => [
    await call('accounts.batches'),
    await call('datasets.list'),
    await call('accounts.transactions', { id: ids[0] }),
    bytesOf(await call('accounts.exportTransactions', { of: { client: quokka } })).toString(),
    await call('accounts.page', { of: { client: quokka }, period: { span: 'all' } }),
  ];
  await correct('9000');
  const [before, { name }] = [await books(), await call('library.backUp')];
  const later = await correct('8000');
  await call('accounts.setUndone', { batch, isUndone: true });
  const { backups } = await call('bin.erase', { item: { kind: 'client', id: quokka } });
  expect(backups).toContainEqual(expect.stringContaining(name));
  await call('library.restore', { name });
  expect(await books()).toEqual(before);
  expect((await correct('7000')).batch).toBeGreaterThan(later.batch);
});

test('an account that comes out of the bin brings its client, and so the client’s other accounts', async () => {
  const { call, list, ids, quokka } = await sharedFile();
  await call('bin.put', { kind: 'clientAccount', id: ids[0] });
  await call('bin.put', { kind: 'client', id: quokka });
  await call('bin.restore', { kind: 'clientAccount', id: ids[0] });
  expect(
    [await list('client'), await list('clientAccount'), await call('datasets.list')].map(({ length }) => length),
  ).toEqual([2, 3, 4]);
  expect((await call('datasets.list')).filter(({ isDeleted }) => isDeleted)).toEqual([]);
});
