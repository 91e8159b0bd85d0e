import { readFileSync } from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { fixture } from '../support/places';
import { serviceInProcess } from '../support/service-in-process';

const HEADINGS = 'Date,Account,Type,Instrument,Units,Price,Amount,Currency,Fee,Tax,Reference';
const JANUARY = [
  '2024-01-02,A1,deposit,,,,1000,CHF,,,1',
  '2024-01-03,A1,buy,ALDR,5,100,-500,CHF,,,2',
  '2024-01-02,A2,deposit,,,,50,EUR,,,3',
];
const NEW_CLIENTS = { language: 'de', feeBps: 80 };
const custodian = (name) => readFileSync(fixture(`custodians/${name}`));

async function open() {
  const service = await serviceInProcess();
  onTestFinished(() => service.close());
  const { call, upload } = service;
  async function given(contents, forEach) {
    const files = [];
    for (const [name, content] of Object.entries(contents))
      files.push(...(await upload(Array.isArray(content) ? content.join('\n') : content, name)));
    return { files, choices: { forEach } };
  }
  return {
    ...service,
    given,
    preview: async (contents, choices = []) => call('books.preview', await given(contents, choices)),
    book: async (contents, choices = [], accounts = []) =>
      call('books.commit', { ...(await given(contents, choices)), owners: { accounts, newClients: NEW_CLIENTS } }),
    list: async (kind) => (await call('documents.list', { kind })).map(({ value }) => value),
  };
}

test('accounts and their new clients are stored together, and an undo takes back both', async () => {
  const { call, book, list, preview } = await open();
  const known = await call('documents.save', {
    kind: 'client',
    value: { name: 'Meier', currency: 'USD', language: 'en', feeBps: 0 },
  });
  const files = { 'january.csv': [HEADINGS, ...JANUARY] };
  const { batch } = await book(
    files,
    [],
    [
      { number: 'A1', client: 'Huber' },
      { number: 'A2', client: 'meier' },
    ],
  );
  expect(await list('client')).toMatchObject([{ name: 'Meier' }, { name: 'Huber', currency: 'CHF', ...NEW_CLIENTS }]);
  expect(await list('clientAccount')).toMatchObject([
    { number: 'A1', currency: 'CHF' },
    { number: 'A2', currency: 'USD', client: known.id },
  ]);

  await call('accounts.setUndone', { batch, isUndone: true });
  expect([await list('clientAccount'), await list('client')]).toMatchObject([[], [{ name: 'Meier' }]]);
  await call('accounts.setUndone', { batch, isUndone: false });
  expect(await list('client')).toHaveLength(2);

  await call('accounts.setUndone', { batch, isUndone: true });
  expect((await preview(files)).accounts).toMatchObject([{ status: 'back', added: 2 }, { status: 'back' }]);
  await book(files, [], [{ number: 'A1', client: 'Meier', currency: 'EUR' }]);
  expect((await list('clientAccount'))[0]).toMatchObject({ client: known.id, currency: 'EUR' });
});

test('the preview tells new rows from those booked before and from corrections, and stores nothing', async () => {
  const { book, preview, call } = await open();
  await book({ 'january.csv': [HEADINGS, ...JANUARY] });
  expect((await preview({ 'again.csv': [HEADINGS, ...JANUARY] })).hasNews).toBe(false);
  const { accounts, corrections } = await preview({
    'february.csv': [HEADINGS, JANUARY[0], JANUARY[1].replace('-500', '-501'), '2024-02-01,A1,fee,,,,-5,CHF,,,4'],
    'positions.csv': ['Date,Account,Instrument,Units', '2024-02-29,A1,ALDR,5'],
  });
  expect(accounts).toMatchObject([{ status: 'known', added: 1, repeated: 1, corrected: 1, positions: ['2024-02-29'] }]);
  expect(corrections).toMatchObject([{ before: { amount: '-500' }, after: { amount: '-501' } }]);
  expect(await call('accounts.batches')).toHaveLength(1);
});

test('a changed row with no reference is pointed out beside the one that it may correct', async () => {
  const { book, preview } = await open();
  const fees = (...amounts) => ({
    'fees.csv': [HEADINGS, ...amounts.map((each) => `2024-02-01,A1,fee,,,,${each},CHF,,,`)],
  });
  await book(fees(-5));
  expect((await preview(fees(-6))).lookalikes).toMatchObject([{ before: { amount: '-5' }, after: { amount: '-6' } }]);
  expect((await preview(fees(-5, -6))).lookalikes).toEqual([]);
});

test('a new account has the client that its file names', async () => {
  const { preview } = await open();
  const { accounts } = await preview({ 'all.csv': [`${HEADINGS},Client`, `${JANUARY[0]},Huber`, `${JANUARY[2]},`] });
  expect(accounts.map(({ client }) => client)).toEqual(['Huber', '']);
});

test('one bad row in one file stores nothing of any', async () => {
  const { book, list } = await open();
  const files = { 'good.csv': [HEADINGS, ...JANUARY], 'bad.csv': [HEADINGS, '2024-01-02,A3,deposit,,,,x,CHF,,,'] };
  await expect(book(files, [], [{ number: 'A1', client: 'Huber' }])).rejects.toThrow('bad.csv, line 2');
  expect([await list('clientAccount'), await list('client')]).toEqual([[], []]);
});

test('a file that names no account goes where the last of its name went, unless they went to several', async () => {
  const { book, preview } = await open();
  const degiro = custodian('degiro_account.csv');
  const placeOf = async (name) => (await preview({ [name]: degiro })).files[0].unnamed.account;
  await book({ 'Account 2024-06.csv': degiro }, [{ account: 'D1' }]);
  expect([await placeOf('Account July 2024 (1).csv'), await placeOf('Account 77123.csv')]).toEqual([
    'D1',
    'Account 77123',
  ]);
  await book({ 'Account 2024-06.csv': degiro }, [{ account: 'D2' }]);
  expect(await placeOf('Account 2024-07.csv')).toBeNull();
  await expect(book({ 'Account.csv': degiro })).rejects.toThrow('names no account');
});

test('positions that name no account are those of the transactions that come with them', async () => {
  const { preview } = await open();
  const files = { 'held.csv': ['Instrument,Units', 'ALDR,140'], 'schwab.csv': custodian('schwab_transactions.csv') };
  expect((await preview(files)).files[0].need).toBe('date');
  expect((await preview(files, [{ date: '2024-06-28' }])).accounts).toMatchObject([
    { number: 'schwab', positions: ['2024-06-28'] },
  ]);
});

test('a mapping and the answers about types are remembered by headings', async () => {
  const { book, preview, given, call } = await open();
  const lines = ['Tag;Code;Bewegung;Kunde', '13.01.2024;E1;5,50;K7'];
  const [{ need, mapped }] = (await preview({ 'bank.csv': lines })).files;
  expect(need).toBe('mapping');
  const columns = { date: ['Tag'], type: ['Code'], amount: ['Bewegung'], account: ['Kunde'] };
  const choices = { mapping: { ...mapped.mapping, kind: 'transactions', columns, labels: [] }, currency: 'CHF' };
  expect((await preview({ 'bank.csv': lines }, [choices])).files[0].labels).toMatchObject([
    { label: 'E1', means: null },
  ]);
  const odd = [HEADINGS, '2024-01-02,A1,bonus,,,,1,CHF,,,'];
  await book({ 'bank.csv': lines, 'own.csv': odd }, [
    { ...choices, types: [{ label: 'E1', means: 'deposit' }] },
    { types: [{ label: 'bonus', means: 'interest' }] },
  ]);

  const next = { 'next.csv': ['Kunde;Tag;Code;Bewegung', 'K7;13.02.2024;E1;7'], 'own.csv': odd };
  expect((await preview(next, [{ currency: 'CHF' }])).files).toMatchObject([
    { layout: 'As in bank', firstRows: [{ type: 'deposit', amount: '7' }] },
    { layout: 'Ballast', firstRows: [{ type: 'interest' }] },
  ]);
  const { files } = await given({ 'prices.csv': ['Date,Close', '2024-01-02,10'], ...next });
  expect(await call('books.find', { files })).toEqual(files.slice(1));
});
