import { gunzipSync } from 'node:zlib';
import { expect, onTestFinished, test } from 'vitest';
import { portfolioSubject } from '../../src-main/compose/portfolios/portfolio-subject';
import { fundFactsheet } from '../../src-main/display/fund-factsheet';
import { portfolioDocument } from '../../src-main/display/portfolio-report';
import { ballastJson } from '../support/cli';
import { scratchFolder } from '../support/places';
import { bytesOf, libraryContentsOf } from '../support/service';
import { serviceInProcess } from '../support/service-in-process';
import { DAYS, endOf, priceOf, pricesFile } from '../sequences/market';

const FUND = { heading: 'Oak (USD)', seed: 4, splits: [], corrected: [] };
const close = (date) => priceOf(FUND, date);
const cash = (date, amount) => ({
  date,
  type: amount > 0 ? 'deposit' : 'withdrawal',
  amount: amount.toFixed(4),
  currency: 'USD',
});
const trade = (date, units) => ({
  ...cash(date, -units * close(date)),
  type: units > 0 ? 'buy' : 'sell',
  instrument: FUND.heading,
  units: String(Math.abs(units)),
  price: String(close(date)),
});
/** Money paid in and invested on the same day. */
const invest = (date, units) => [cash(date, units * close(date)), trade(date, units)];

async function withAccounts() {
  const service = await serviceInProcess();
  onTestFinished(service.close);
  const { call, add } = service;
  const save = async (kind, value, id) => (await call('documents.save', { kind, value, id })).id;
  const prices = await add(
    pricesFile(
      [FUND],
      DAYS.filter((day) => day <= endOf('2024-05')),
    ),
    { choices: { values: 'prices' } },
  );
  const book = (id, rows) => call('accounts.edit', { id, edits: rows.map((row) => ({ row })) });
  async function holder(name, accountName) {
    const client = await save('client', { name, currency: 'USD', language: 'en', feeBps: 0 });
    const value = { name: accountName, number: accountName, client, currency: 'USD' };
    const account = await save('clientAccount', value);
    await book(account, [...invest('2023-12-29', 100), ...invest('2024-02-13', 900)]);
    return { client, account, value, series: await call('accounts.series', { of: { account } }) };
  }
  const summaryOf = async ({ dataset }) => (await call('datasets.detail', { id: dataset })).outline.series[0];
  const portfolioOf = (client, measurement) =>
    save('portfolio', {
      name: 'Model',
      client,
      allocations: [{ holdings: [{ item: { dataset: prices, series: FUND.heading }, weight: 1 }] }],
      measurement,
    });
  return { ...service, save, prices, book, holder, summaryOf, portfolioOf };
}

/** On the day of the second payment, the new money dilutes that day's move. */
const growthTo = (date) =>
  (close('2024-02-12') / close('2023-12-29')) *
  ((1000 * close('2024-02-13')) / (100 * close('2024-02-12') + 900 * close('2024-02-13'))) *
  (close(date) / close('2024-02-13'));

test('an account is a daily, actual series, and as a statement it has the returns of its books', async () => {
  const { call, holder, summaryOf, portfolioOf } = await withAccounts();
  const { client, series } = await holder('Quokka', 'Numbat');
  expect(await summaryOf(series)).toMatchObject({
    name: 'Numbat',
    currency: 'USD',
    record: 'actual',
    last: '2024-05-31',
    count: DAYS.indexOf('2024-05-31') + 1,
    growth: expect.closeTo(growthTo('2024-05-31'), 9),
  });
  const id = await portfolioOf(client, { statement: series });
  const view = { kind: 'portfolio', part: 'performance', ...portfolioSubject(await libraryContentsOf(call), id) };
  const { rows } = (await call('views.show', { view })).find((each) => each.id === 'statement');
  const figure = (label) => rows.find((row) => row.label === label).values[0];
  expect(figure('Time-weighted return')).toBeCloseTo(growthTo('2024-05-31') - 1, 9);
  expect(figure('Closing value')).toBeCloseTo(1000 * close('2024-05-31'), 4);
  expect(await call('datasets.checks', { id: series.dataset })).toEqual([]);
});

test('it follows an edit, an undo, a rename and an update from the command line, and cannot be changed itself', async () => {
  const { call, refusal, save, book, holder, summaryOf, restart, libraryPath } = await withAccounts();
  const { account, value, series } = await holder('Quokka', 'Numbat');
  const before = await summaryOf(series);
  const { batch } = await book(account, [{ ...cash('2024-03-31', -500), type: 'fee' }]);
  expect((await summaryOf(series)).growth).toBeLessThan(before.growth);
  await call('accounts.setUndone', { batch, isUndone: true });
  expect(await summaryOf(series)).toEqual(before);
  await save('clientAccount', { ...value, name: 'Bilby' }, account);
  expect(await call('accounts.series', { of: { account } })).toEqual({ ...series, series: 'Bilby' });
  expect((await refusal('datasets.revert', { id: series.dataset, version: 1 })).message).toContain(
    "an account's books",
  );

  const scratch = scratchFolder();
  onTestFinished(() => scratch.remove());
  ballastJson(['--library', libraryPath, 'update', 'Fund', scratch.write('june.csv', pricesFile([FUND], DAYS))]);
  const study = {
    format: 1,
    data: { own: { library: series.dataset } },
    from: '2024-06',
    strategies: [{ name: 'It', type: 'hold', of: 'own/Bilby' }],
  };
  const { strategies } = ballastJson(['--library', libraryPath, 'run', scratch.write('study.json', study)]);
  expect(strategies[0].returns.at(-1)).toBeCloseTo(close('2024-07-31') / close('2024-06-28') - 1, 9);
  await restart();
});

test('it starts at a reopening, and has no figures while the books cannot be valued', async () => {
  const { call, book, holder, summaryOf } = await withAccounts();
  const { account, series } = await holder('Quokka', 'Numbat');
  await book(account, [...invest('2024-03-05', -1000), ...invest('2024-04-09', 10)]);
  expect(await summaryOf(series)).toMatchObject({
    first: '2024-04-09',
    growth: expect.closeTo(close('2024-05-31') / close('2024-04-09'), 9),
  });
  await book(account, [{ ...cash('2024-04-10', 5), currency: 'CHF' }]);
  expect(await summaryOf(series)).toMatchObject({ count: 0 });
  const { keptFor } = (await call('datasets.list')).find(({ id }) => id === series.dataset);
  expect(keptFor.doubts).toEqual([expect.stringContaining('no exchange rates')]);
});

test("what is wrong with the books holds a factsheet, and one client's series stays out of another's document and file", async () => {
  const { call, refusal, book, holder, portfolioOf } = await withAccounts();
  const [own, other] = [await holder('Quokka', 'Numbat'), await holder('Wombat', 'Bilby')];
  const holding = async (report) =>
    (await call('reports.preview', { report })).check.problems.flatMap(({ kind, holds }) => (holds ? kind : []));
  const factsheet = {
    ...fundFactsheet({ id: own.series.dataset, name: 'Numbat' }, 'Numbat'),
    asOf: '2024-05',
    document: { template: 'factsheet' },
  };
  expect(await holding(factsheet)).toEqual([]);
  await book(own.account, [trade('2024-05-02', -1001)]);
  expect(await holding(factsheet)).toEqual(['books']);

  const id = await portfolioOf(own.client, { benchmark: other.series });
  const review = portfolioDocument(portfolioSubject(await libraryContentsOf(call), id), {
    name: 'Quokka',
    language: 'en',
    currency: 'USD',
  });
  expect(await holding({ ...review, asOf: '2024-05' })).toEqual(['other-client']);
  expect((await refusal('portfolios.share', { id })).message).toContain("another client's");

  const data = { Numbat: { library: own.series.dataset }, Bilby: { library: other.series.dataset } };
  const study = { format: 1, title: 'Own', data, strategies: [{ name: 'It', type: 'hold', of: 'Numbat/Numbat' }] };
  const file = await call('studies.share', { study });
  expect(gunzipSync(bytesOf(file)).toString()).not.toContain('Bilby');
});

test('linked to a model it is marked as hypothetical, and it cannot be joined to a fund', async () => {
  const { call, refusal, holder, prices } = await withAccounts();
  const { series } = await holder('Quokka', 'Numbat');
  const fund = { dataset: prices, series: FUND.heading };
  const strategies = [
    { name: 'Half', type: 'blend', of: [`funds/${FUND.heading}`], weights: [0.5] },
    { name: 'Real', type: 'hold', of: 'own/Numbat' },
    { name: 'Linked', type: 'splice', of: [{ series: 'Half', until: '2024-02' }, { series: 'Real' }] },
  ];
  const study = { format: 1, data: { own: { library: series.dataset }, funds: { library: prices } }, strategies };
  const shown = await call('views.show', { view: { kind: 'comparison', study, strategies: ['Real', 'Linked'] } });
  expect(shown.find(({ basis }) => basis).basis.subjects).toMatchObject([{ record: 'actual' }, { record: 'model' }]);
  expect((await refusal('instruments.join', { pairs: [{ main: fund, other: series }] })).message).toContain('books');
});

test('a proposal starts from its weights and worth, and says what it leaves out', async () => {
  const { call, refusal, save, book, holder, prices } = await withAccounts();
  const { client, account, value } = await holder('Quokka', 'Numbat');
  const art = { ...cash('2024-03-05', -700), type: 'buy', instrument: 'Painting', units: '1', price: '700' };
  await book(account, [cash('2024-03-04', 5700), art]);
  const { portfolio, caveats } = await call('accounts.asPortfolio', { of: { account } });
  const invested = 1000 * close('2024-05-31');
  expect(portfolio).toMatchObject({
    name: 'Holdings of Numbat on 31 May 2024 (in part)',
    client,
    allocations: [
      { holdings: [{ item: { dataset: prices }, weight: expect.closeTo(invested / (invested + 5000), 8) }] },
    ],
    measurement: { value: expect.closeTo(invested + 5000, 1), valueCurrency: 'USD', valuedIn: '2024-05' },
  });
  expect(caveats[0]).toMatch(/"Painting", worth .*700/);
  await save('clientAccount', { ...value, client: undefined }, account);
  expect((await refusal('accounts.asPortfolio', { of: { account } })).message).toContain('no client');
});

test('it goes to the bin and comes back with its account, and is erased with the client that has it by then', async () => {
  const { call, save, holder } = await withAccounts();
  const [own, other] = [await holder('Quokka', 'Numbat'), await holder('Wombat', 'Bilby')];
  await call('accounts.series', { of: { client: other.client } });
  const inUse = async () => (await call('datasets.list')).flatMap(({ name, isDeleted }) => (isDeleted ? [] : name));
  await call('bin.put', { kind: 'clientAccount', id: own.account });
  expect(await inUse()).toEqual(['Bilby', 'Fund', 'Wombat']);
  await call('bin.restore', { kind: 'clientAccount', id: own.account });
  await save('clientAccount', { ...other.value, client: own.client }, other.account);
  await call('bin.erase', { item: { kind: 'client', id: other.client } });
  expect(await inUse()).toEqual(['Bilby', 'Fund', 'Numbat']);
  await call('bin.erase', { item: { kind: 'client', id: own.client } });
  expect(await call('datasets.list')).toHaveLength(1);
});
