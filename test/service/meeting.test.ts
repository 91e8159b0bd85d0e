import { gunzipSync } from 'node:zlib';
import { afterAll, beforeAll, beforeEach, expect, test } from 'vitest';
import { PLAIN_KINDS } from '../../src-main/contract/library/plain-items';
import { IN_THE_ROOM, OTHERS, firmWithAVisitor } from '../support/meeting';
import { bytesOf } from '../support/service';

let firm;
beforeAll(async () => void (firm = await firmWithAVisitor()), 120_000);
beforeEach(() => firm.call('meeting.set', { client: firm.own.id }));
afterAll(() => firm.close());

async function everyList() {
  const lists = ['datasets.list', 'studies.list', 'bin.list', 'accounts.list', 'reports.list', 'reports.tally'];
  const answers = await Promise.all([...lists.map((name) => firm.call(name, {})), ...PLAIN_KINDS.map(firm.list)]);
  // The client's review knows its statement by the name of its dataset, which no screen prints.
  return JSON.stringify(answers, (key, value) => (key === 'views' ? undefined : value));
}

async function outside(work) {
  await firm.call('meeting.set', { client: null });
  await work();
  await firm.call('meeting.set', { client: firm.own.id });
}

test('every list holds the client’s own, and no other’s', async () => {
  const { call, list } = firm;
  expect((await everyList()).match(OTHERS)).toBeNull();
  expect((await list('client')).map(({ value }) => value.name)).toEqual([IN_THE_ROOM]);
  expect((await list('report')).map(({ value }) => value.client).filter(Boolean)).toEqual([IN_THE_ROOM, IN_THE_ROOM]);
  expect(await call('reports.tally', {})).toMatchObject({ count: 2, clients: [IN_THE_ROOM] });
  expect((await list('portfolio')).map(({ value }) => value.name)).toEqual([
    'Balanced model (made up)',
    'Growth model (made up)',
    'Cautious model (made up)',
    'Savings',
  ]);
  const { accounts, totals } = await call('accounts.list', {});
  expect([Object.keys(accounts).length, totals]).toEqual([2, null]);
  await outside(async () => expect((await everyList()).match(OTHERS)).toContain('Quokka'));
});

test('what is another’s, the firm’s, or would change others unseen is refused', async () => {
  const { account, other, series, statements, study, list, refusal, quokka } = firm;
  const period = { span: 'all' };
  const model = (await list('portfolio'))[0];
  for (const [name, input] of [
    ['accounts.page', { of: { account: account.id }, period }],
    ['accounts.page', { of: { client: other.id }, period }],
    ['accounts.transactions', { id: account.id }],
    ['views.show', { view: { kind: 'firm', part: 'overview', period } }],
    ['views.show', { view: { kind: 'series', ...series } }],
    ['views.show', { view: { kind: 'series', dataset: statements, series: 'Quokka' } }],
    ['views.show', { view: { kind: 'positions', study } }],
    ['datasets.export', { id: statements, part: 'table' }],
    ['reports.file', { id: 2 }],
    ['orders.draft', {}],
    ['monthEnd.month', {}],
    ['bin.put', { kind: 'client', id: quokka }],
    ['documents.save', { kind: 'portfolio', ...model }],
    ['documents.delete', { kind: 'portfolio', id: model.id }],
  ])
    expect((await refusal(name, input)).message, name).toContain('shown to one client');
});

test('it follows a rename, a delete and an undo, and a name in the client’s own work is masked but not overwritten', async () => {
  const { call, list, refusal, other, portfolios } = firm;
  const own = async () => (await list('portfolio')).find(({ id }) => id === portfolios.own);
  await outside(async () => {
    await call('documents.save', { kind: 'client', id: other.id, value: { ...other.value, name: 'Wombat' } });
    await call('documents.save', {
      kind: 'portfolio',
      id: portfolios.own,
      value: { ...(await own()).value, name: 'Gift from Wombat' },
    });
    await call('bin.put', { kind: 'client', id: firm.quokka });
  });
  expect((await everyList()).match(/Wombat|Birch|Quokka/g)).toBeNull();
  expect((await own()).value.name).toBe('Gift from [hidden]');
  expect((await refusal('documents.save', { kind: 'portfolio', ...(await own()) })).message).toContain('closed');
  await outside(() => call('bin.restore', { kind: 'client', id: firm.quokka }));
  expect((await everyList()).match(/Wombat|Birch|Quokka/g)).toBeNull();
});

test('a file shared from that library has its own client’s money, and of a composite only the returns', async () => {
  const { call, list, save, own, pooled, household, portfolios } = firm;
  await call('meeting.set', { client: null });
  const { value } = (await list('portfolio')).find(({ id }) => id === portfolios.own);
  const measurement = { statement: household, benchmark: pooled };
  const id = await save('portfolio', { ...value, name: 'Against all', client: own.id, measurement });
  const text = gunzipSync(bytesOf(await call('portfolios.share', { id }))).toString();
  expect(new Set(text.match(OTHERS))).toEqual(new Set(['Our best']));
  const withMoney = Object.values(JSON.parse(text).datasets).filter(({ table }) => table.columns[0].account);
  expect(withMoney.map(({ label }) => label.name)).toEqual([IN_THE_ROOM]);
});
