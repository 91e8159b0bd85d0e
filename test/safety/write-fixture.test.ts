// `npm run fixture` writes the folder of the newest format from simulated data. Run it only until that format is released.
import { copyFileSync, mkdirSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { DEFAULT_ORDER_SETTINGS } from '../../src-main/contract/accounts/order-lists';
import { DEFAULT_BRANDING } from '../../src-main/contract/documents/report';
import { PLAIN_KINDS } from '../../src-main/contract/library/plain-items';
import { portfolioSubject } from '../../src-main/compose/portfolios/portfolio-subject';
import { accountReview } from '../../src-main/display/account-report';
import { portfolioDocument } from '../../src-main/display/portfolio-report';
import { STUDY_TEMPLATES } from '../../src-main/display/templates';
import { MIGRATIONS } from '../../src-main/store/database/migrations';
import { studyTitled } from '../support/calls';
import { ballastJson } from '../support/cli';
import { lines } from '../support/files';
import { fixture, scratchFolder } from '../support/places';
import { bytesOf, libraryContentsOf, openService } from '../support/service';
import { monthsCsv, pricesOf } from '../support/updating';

/** A fund and a statement, with an update, a rescale, a new name and currencies. */
function addFundAndAccount(scratch) {
  const json = (...words) => ballastJson([...words, '--library', scratch.path('library.sqlite')]);
  const account = lines(
    'Date,Value,Deposits',
    '2024-01-31,1000,',
    '2024-02-29,1010,',
    '2024-03-31,1020.1,',
    '2024-04-30,1535.3990099,505.0980099',
    '2024-05-31,1550.753,',
  );
  const fund = (first, ...NAV) => scratch.write('fund.csv', monthsCsv({ NAV }, first));
  json(
    'import',
    fund('2024-01', 100, 102, 101, 104),
    scratch.write('account.csv', account),
    '--name',
    'Simulated',
    '--currency',
    'USD',
  );
  json('update', 'Simulated', fund('2024-05', 10_600), '--rescale', 'fund');
}

/** One of each kind of document, by its kind. Each may use the ids of those before it. */
function documentsOn(dataset, study, studyId) {
  const item = { dataset, series: 'Alpha NAV' };
  const report = STUDY_TEMPLATES.comparison({ study, studyId, strategies: ['Alpha'] });
  return {
    branding: () => ({ ...DEFAULT_BRANDING, firm: 'Example Capital' }),
    cashRates: () => ({ rates: [] }),
    universe: () => ({ name: 'Simulated universe', data: study.data, members: [{ dataset: 'd' }] }),
    board: ({ universe }) => ({ universeIds: [universe], settings: { data: {} } }),
    account: () => ({ studyId, strategy: 'Alpha', account: { value: 1000, holdings: 'Alpha NAV, 900' } }),
    client: () => ({ name: 'Simulated client', currency: 'USD', language: 'en', feeBps: 100 }),
    benchmark: () => ({ name: 'Simulated benchmark', rule: { type: 'series', item } }),
    portfolio: ({ client, benchmark }) => ({
      name: 'Current portfolio',
      client,
      allocations: [{ holdings: [{ item, weight: 1 }] }],
      measurement: { benchmark: { benchmark } },
    }),
    screen: () => ({ name: 'Simulated screen', rules: [], scorecard: { type: 'passes', tests: [] } }),
    documentTemplate: () => ({ name: 'Simulated template', basedOn: 'account-review' }),
    mapping: () => ({ format: 1, name: 'Simulated mapping', choices: { decimal: 'comma' } }),
    mandate: () => ({ name: 'Simulated mandate', versions: [{ positionCap: 0.9 }] }),
    orderSettings: () => DEFAULT_ORDER_SETTINGS,
    template: () => report,
    report: () => report,
  };
}

/** A household with a correction, an undone import, a typed row, an explained break, orders and an issued review. It gives what to ask of them. */
async function addAccounts({ call, add, upload }, { client, mandate, portfolio }) {
  const days = ['01-31', '02-29', '03-28', '04-30', '05-31'];
  await add(lines('Date,Ticker,Close,Currency', ...days.map((day, place) => `2024-${day},SIM,${50 + place},USD`)), {
    name: 'Simulated closes',
  });
  const accounts = ['S-1', 'S-2'].map((number) => ({ number, client: 'Simulated client', currency: 'USD' }));
  const book = async (name, ...rows) =>
    call('books.commit', {
      files: await upload(lines(...rows), name),
      choices: {},
      owners: { accounts, newClients: { language: 'en', feeBps: 0 } },
    });
  const headings = 'Date,Account,Type,Instrument,Units,Price,Amount,Currency,Fee,Tax,Reference';
  const dividend = (amount) => `2024-04-15,S-1,dividend,SIM,,,${amount},USD,,15,3`;
  await book(
    'first.csv',
    headings,
    '2024-01-31,S-1,deposit,,,,10000,USD,,,1',
    '2024-01-31,S-1,buy,SIM,100,50,-5009.5,USD,9.5,,2',
    dividend(80),
  );
  await book('corrected.csv', headings, dividend(85));
  const { batch } = await book('undone.csv', headings, dividend(85), '2024-05-02,S-1,fee,,,,-999,USD,,,4');
  await call('accounts.setUndone', { batch, isUndone: true });
  await book('mapped.csv', 'Handelstag;Depot;Vorgang;Betrag;Währung', '29.02.2024;S-2;Einzahlung;2000,50;USD');
  await book(
    'positions.csv',
    'Date,Account,Instrument,Units,Currency',
    ...['S-1,SIM,100', 'S-1,Cash,5050', 'S-2,Cash,2000.5'].map((row) => `2024-05-31,${row},USD`),
  );
  const list = (kind) => call('documents.list', { kind });
  const [{ id, value }] = await list('clientAccount');
  const fee = { date: '2024-05-15', type: 'fee', amount: '-25', currency: 'USD' };
  await call('accounts.edit', { id, edits: [{ row: fee }] });
  const from = '2024-01-31';
  const explained = [{ instrument: null, currency: 'USD', excess: '0.5', reason: 'Rounding' }];
  const terms = { explained, mandates: [{ from, mandate }], models: [{ from, model: portfolio }] };
  await call('documents.save', { kind: 'clientAccount', id, value: { ...value, ...terms } });
  const composite = { name: 'Simulated composite', currency: 'USD', accounts: [id] };
  await call('documents.save', { kind: 'composite', value: composite });
  await call('accounts.series', { of: { account: id } });
  await call('orders.start', { wishes: [{ account: id, aim: 'rebalance' }] });
  const review = accountReview({ client }, { clients: await list('client'), accounts: await list('clientAccount') });
  await call('documents.save', { kind: 'report', value: review });
  await call('reports.issue', { report: { ...review, asOf: '2024-05' } });
  return [
    ['accounts.batches', {}],
    ['accounts.securities', {}],
    ['accounts.transactions', { id }],
    ['accounts.breaks', { id }],
    ['accounts.exportTransactions', { of: { client } }],
  ];
}

test.runIf(process.env.npm_lifecycle_event === 'fixture')(
  'the newest format is written with all that it can hold',
  async () => {
    const scratch = scratchFolder();
    addFundAndAccount(scratch);
    const { call, add, upload, restart, libraryPath } = await openService({ scratch });
    const details = { name: 'Simulated fund', currency: 'EUR', record: 'backtest', facts: { ISIN: 'XX0000000001' } };
    await call('datasets.describeSeries', { id: 1, series: 'fund', details });
    const holding = (title, library, name, series) => ({
      ...studyTitled(title),
      data: { d: { library } },
      strategies: [{ name, type: 'hold', of: `d/${series}` }],
    });
    const shared = holding('Simulated study', 1, 'Fund', 'Simulated fund');
    await call('studies.save', { study: shared });

    const prices = (months) =>
      monthsCsv({ 'Alpha NAV': pricesOf(1).slice(0, months), 'Beta NAV': pricesOf(2).slice(0, months) });
    const dataset = await add(prices(32), { name: 'Simulated funds' });
    for (const months of [33, 34]) await add(prices(months), { into: dataset });
    const study = holding('Simulated funds', dataset, 'Alpha', 'Alpha NAV');
    const { id: studyId } = await call('studies.save', { study });
    await call('live.start', { studyId, strategy: 'Alpha' });
    const documents = documentsOn(dataset, study, studyId);
    const ids = {};
    for (const [kind, value] of Object.entries(documents))
      ids[kind] = (await call('documents.save', { kind, value: value(ids) })).id;
    const report = documents.report();
    await call('reports.issue', {
      report: { ...report, blocks: (await call('reports.outline', { report })).blocks.slice(0, 1) },
    });
    const quoted = (months) =>
      monthsCsv({ Close: pricesOf(1, 50).slice(0, months), 'Adj Close': pricesOf(1, 40).slice(0, months) });
    const other = { dataset: await add(quoted(33), { name: 'Simulated quotes' }), series: 'fund' };
    await add(quoted(34), { into: other.dataset });
    await call('instruments.join', { pairs: [{ main: { dataset, series: 'Alpha NAV' }, other }] });
    const subject = portfolioSubject(await libraryContentsOf(call), ids.portfolio);
    await call('documents.save', { kind: 'report', value: portfolioDocument(subject, documents.client()) });
    await call('studies.delete', await call('studies.save', { study: studyTitled('In the bin') }));

    const ofAccounts = await addAccounts({ call, add, upload }, ids);

    const questions = [
      ...ofAccounts,
      ...['datasets.list', 'studies.list', 'reports.list', 'bin.list'].map((name) => [name, {}]),
      ...PLAIN_KINDS.map((kind) => ['documents.list', { kind }]),
      ['instruments.describe', { item: other }],
      ['portfolios.prices', { lines: [{ item: other, date: '2022-01' }, { item: other }] }],
      ['datasets.export', { id: dataset, part: 'table' }],
    ];
    const answers = await Promise.all(questions.map(async ([name, input]) => [name, input, await call(name, input)]));
    const folder = fixture(`format-${MIGRATIONS.length}`);
    mkdirSync(folder, { recursive: true });
    writeFileSync(`${folder}/expected.json`, JSON.stringify({ answers }));
    writeFileSync(`${folder}/study.ballast`, bytesOf(await call('studies.share', { study: shared })));
    await restart(() => copyFileSync(libraryPath, `${folder}/library.sqlite`));
    const lacking = answers.flatMap(([, { kind }, answer]) => (kind && answer.length === 0 ? kind : []));
    expect(lacking, 'the kinds of document that the fixture lacks').toEqual([]);
  },
);
