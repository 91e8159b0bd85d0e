// `npm run fixture` writes the folder of the newest format from simulated data. Run it only until that format is released.
import { copyFileSync, mkdirSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { DEFAULT_BRANDING } from '../../src-main/contract/documents/report';
import { PLAIN_KINDS } from '../../src-main/contract/library/plain-items';
import { portfolioSubject } from '../../src-main/compose/portfolios/portfolio-subject';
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
    template: () => report,
    report: () => report,
  };
}

test.runIf(process.env.npm_lifecycle_event === 'fixture')(
  'the newest format is written with all that it can hold',
  async () => {
    const scratch = scratchFolder();
    addFundAndAccount(scratch);
    const { call, add, restart, libraryPath } = await openService({ scratch });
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

    const questions = [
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
