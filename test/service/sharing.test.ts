import { gunzipSync, gzipSync } from 'node:zlib';
import { expect, onTestFinished, test } from 'vitest';
import { portfolioSubject } from '../../src-main/compose/portfolios/portfolio-subject';
import { readPdf } from '../support/pdf';
import { filesWith } from '../support/references';
import { bytesOf, libraryContentsOf } from '../support/service';
import { serviceInProcess } from '../support/service-in-process';
import { monthsCsv, pricesOf } from '../support/updating';
import { portfolioDocument } from '../../src-main/display/portfolio-report';

const PASSWORD = 'heron quartz lantern';
const unpacked = (file) => gunzipSync(bytesOf(file)).toString();

async function office(hasData = true) {
  const service = await serviceInProcess();
  onTestFinished(() => service.close());
  const { call, add, upload } = service;
  const prices = (names) => monthsCsv(Object.fromEntries(names.map((name, place) => [name, pricesOf(place + 1)])));
  const dataset =
    hasData && (await add(prices(['Alder', 'Birch', 'Cedar']), { name: 'Trees', choices: { values: 'prices' } }));
  const save = async (kind, value, id) => (await call('documents.save', { kind, value, id })).id;
  const list = (kind) => call('documents.list', { kind });
  const mix = (name, weights, rest = {}) => ({
    name,
    allocations: [
      { holdings: Object.entries(weights).map(([series, weight]) => ({ item: { dataset, series }, weight })) },
    ],
    measurement: {},
    ...rest,
  });
  return {
    ...service,
    dataset,
    save,
    list,
    mix,
    async client(name, measurement = {}, rest = {}) {
      const id = await save('client', { name, currency: 'USD', language: 'en', feeBps: 0 });
      return {
        id,
        portfolio: await save('portfolio', mix('Current', { Alder: 1 }, { client: id, measurement, ...rest })),
      };
    },
    uploaded: async (file) => (await upload(Buffer.isBuffer(file) ? file : bytesOf(file), 'sent.ballast'))[0],
    async figures(id) {
      const view = { kind: 'portfolio', part: 'performance', ...portfolioSubject(await libraryContentsOf(call), id) };
      return (await call('views.show', { view })).flatMap(({ rows = [] }) => rows.map(({ cells }) => cells));
    },
  };
}

async function withStatements() {
  const own = await office();
  const statement = (start) => monthsCsv({ Value: pricesOf(start, start), Deposits: pricesOf(1).map(() => 10) });
  const files = [
    ...(await own.upload(statement(7001), 'Quokka.csv')),
    ...(await own.upload(statement(9001), 'Wombat.csv')),
  ];
  const { id: books } = await own.call('import.commit', {
    files,
    name: 'Quokka',
    choices: { values: 'account-values' },
  });
  const quokka = await own.client('Quokka', { statement: { dataset: books, series: 'Quokka' }, value: 765432 });
  const wombat = await own.client('Wombat', { statement: { dataset: books, series: 'Wombat' } });
  const traces = (text) => ['Quokka', '765432', String(pricesOf(7001, 7001)[5])].filter((each) => text.includes(each));
  return { ...own, books, quokka, wombat, traces };
}

test('a client’s file holds what its portfolio uses, as listed, and no trace of another, renamed or in the bin', async () => {
  const { call, save, mix, dataset, books, quokka, wombat, traces, uploaded } = await withStatements();
  const strategies = [
    { name: 'Held', type: 'hold', of: 'Trees/Birch' },
    { name: 'Beside it', type: 'hold', of: 'Quokka/Wombat' },
    { name: 'As Quokka has it', type: 'hold', of: 'Quokka/Quokka' },
  ];
  const data = { Trees: { library: dataset }, Quokka: { library: books } };
  const { id: study } = await call('studies.save', {
    study: { format: 1, title: 'Ideas', data, strategies, benchmark: 'Quokka/Quokka' },
  });
  const mandate = await save('mandate', { name: 'Like Quokka', versions: [{}] });
  const holdings = ['Held', 'Beside it'].map((strategy) => ({ item: { study, strategy }, weight: 0.5 }));
  const design = { objective: 'least-variance', mandate, usesExpectedReturns: true };
  await save(
    'portfolio',
    mix('Proposal', {}, { client: wombat.id, proposalFor: wombat.portfolio, allocations: [{ holdings }], design }),
  );

  const shared = () => call('portfolios.share', { id: wombat.portfolio });
  const text = unpacked(await shared());
  expect(traces(text)).toEqual([]);
  expect(['Alder', 'Birch', 'Cedar', 'design'].filter((each) => text.includes(each))).toEqual(['Alder', 'Birch']);
  const { going, staying, mentions } = await call('sharing.list', { subject: { portfolio: wombat.portfolio } });
  expect(going.map(({ kind, name }) => `${kind} ${name}`).sort()).toEqual([
    'Client Wombat',
    'Dataset Trees',
    'Portfolio Current',
    'Proposal Proposal',
    'Statement Wombat',
    'Study Ideas',
  ]);
  expect([staying.length, mentions]).toEqual([3, []]);

  const colleague = await office(false);
  const { id } = await colleague.call('studies.open', { file: await colleague.uploaded(await shared()) });
  const proposal = (await colleague.list('portfolio')).find(({ value }) => value.proposalFor === id);
  expect((await colleague.figures(proposal.id)).length).toBeGreaterThan(3);
  await call('studies.open', { file: await uploaded(await shared()) });
  expect((await call('documents.list', { kind: 'client' })).at(-1).value.name).toBe('Wombat (2)');

  await call('datasets.describeSeries', { id: books, series: 'Quokka', details: { name: 'Q' } });
  await call('bin.put', { kind: 'client', id: quokka.id });
  expect(traces(unpacked(await shared()))).toEqual([]);
});

test('what is built on another client is refused, and words that name one are pointed out', async () => {
  const { call, refusal, save, mix, client, books, quokka, wombat, traces } = await withStatements();
  const refused = async (subject) => (await refusal('sharing.list', { subject })).message;
  for (const benchmark of [{ portfolio: quokka.portfolio }, { dataset: books, series: 'Quokka' }]) {
    const { portfolio } = await client(`Numbat ${Object.keys(benchmark)[0]}`, { benchmark });
    expect(await refused({ portfolio })).toMatch(/Quokka.*another client's/);
    expect((await refusal('portfolios.share', { id: portfolio })).message).toContain("another client's");
    const model = await save('portfolio', mix('Model', { Alder: 1 }, { measurement: { benchmark } }));
    expect(await refused({ portfolio: model })).toContain("a client's");
  }
  const studyOf = (...names) => ({
    format: 1,
    data: { Quokka: { library: books } },
    strategies: names.map((name) => ({ name, type: 'hold', of: `Quokka/${name}` })),
  });
  expect(await refused({ study: studyOf('Wombat', 'Quokka') })).toContain("another client's");
  expect(traces(unpacked(await call('studies.share', { study: studyOf('Wombat') })))).toEqual([]);

  await save('portfolio', mix('As for Quokka', { Alder: 1 }, { client: wombat.id, proposalFor: wombat.portfolio }));
  expect((await call('sharing.list', { subject: { portfolio: wombat.portfolio } })).mentions).toEqual([
    'As for Quokka',
  ]);
});

test('a file with a password opens only with it, and damage is not taken for a wrong one', async () => {
  const { call, refusal, client, uploaded, list } = await office();
  const { portfolio: id } = await client('Wombat');
  expect((await refusal('portfolios.share', { id, password: 'short' })).message).toContain('8 characters');
  const bytes = bytesOf(await call('portfolios.share', { id, password: PASSWORD }));
  expect(() => gunzipSync(bytes)).toThrow();
  const damaged = await uploaded(bytes.subarray(0, -1));
  expect((await refusal('studies.open', { file: damaged, password: PASSWORD })).message).toContain('damaged');
  const file = await uploaded(bytes);
  expect(await call('sharing.inspect', { file })).toBe('needs-password');
  expect((await refusal('studies.open', { file })).message).toContain('has a password');
  expect((await refusal('studies.open', { file, password: 'heron quartz' })).message).toContain('not the password');
  expect(await list('client')).toHaveLength(1);
  expect(await call('studies.open', { file, password: PASSWORD })).toMatchObject({ isPortfolio: true });
});

test('a PDF takes a password, which the library does not keep', async () => {
  const { call, refusal, client, folder } = await office();
  const { portfolio } = await client('Wombat');
  const subject = portfolioSubject(await libraryContentsOf(call), portfolio);
  const report = portfolioDocument(subject, { name: 'Wombat', language: 'en', currency: 'USD' });
  const accepted = (await call('reports.preview', { report })).check.problems.map(({ message }) => message);
  const { outgoing } = await call('reports.export', { report, accepted, password: PASSWORD });
  await call('reports.settle', { ticket: outgoing.ticket, isSaved: true });
  const bytes = bytesOf(outgoing.file);
  expect([bytes.includes('/AESV3'), bytes.includes('Wombat')]).toEqual([true, false]);
  await expect(readPdf(bytes, 'another password')).rejects.toThrow(/password/i);
  const [{ id }] = await call('reports.list', {});
  expect((await readPdf(bytes, PASSWORD)).text).toBe((await readPdf(bytesOf(await call('reports.file', { id })))).text);
  expect(filesWith({ scratch: { folder, path: (name) => `${folder}/${name}` } }, PASSWORD)).toEqual([]);
  expect((await refusal('reports.preview', { report, password: PASSWORD, format: 'xlsx' })).message).toContain(
    'Only a PDF',
  );
  expect((await refusal('reports.remake', { id, password: `${PASSWORD} 🦩` })).message).toContain('characters');
});

test('a newer version of a model replaces the earlier one, whatever either is called, and that can be undone', async () => {
  const [sender, colleague] = [await office(), await office(false)];
  const rule = { type: 'series', item: { dataset: sender.dataset, series: 'Birch' } };
  const measurement = { benchmark: { benchmark: await sender.save('benchmark', { name: 'Yardstick', rule }) } };
  const model = await sender.save('portfolio', sender.mix('Balanced', { Alder: 0.6, Birch: 0.4 }, { measurement }));
  const sent = async () => colleague.uploaded(await sender.call('portfolios.share', { id: model }));
  const inspected = async () => colleague.call('sharing.inspect', { file: await sent() });
  const taken = async (replaces) => colleague.call('studies.open', { file: await sent(), replaces });
  const names = async () => [
    ...(await colleague.list('portfolio')).map(({ value }) => value.name),
    ...(await colleague.list('benchmark')).map(({ value }) => value.name),
    ...(await colleague.call('datasets.list')).flatMap(({ name, isDeleted }) => (isDeleted ? [] : name)),
  ];
  expect(await inspected()).toBeNull();
  const { id } = await taken(true);
  const first = await colleague.figures(id);
  expect(first).toEqual(await sender.figures(model));
  expect((await inspected()).changes).toEqual([]);
  await colleague.save('portfolio', { ...(await colleague.list('portfolio'))[0].value, name: 'Ours' }, id);
  await colleague.save('portfolio', {
    name: 'Follower',
    follows: id,
    allocations: [{ holdings: [] }],
    measurement: {},
  });

  await sender.save(
    'portfolio',
    sender.mix('Balanced 2', { Alder: 0.5, Birch: 0.4, Cedar: 0.1 }, { measurement }),
    model,
  );
  const { name, changes, users } = await inspected();
  expect([name, users]).toEqual(['Ours', ['portfolio "Follower"']]);
  expect(changes[0].details).toEqual([
    'It becomes "Balanced 2"',
    'Changed: Holdings',
    'Alder: from 60% to 50%',
    'Cedar: from 0% to 10%',
  ]);
  expect(await names()).toEqual(['Ours', 'Follower', 'Yardstick', 'Trees']);

  const { receipt, ...replaced } = await taken(true);
  expect([replaced.id, await names()]).toEqual([id, ['Balanced 2', 'Follower', 'Yardstick', 'Trees']]);
  expect(await colleague.figures(id)).toEqual(await sender.figures(model));
  await colleague.call('sharing.undo', receipt);
  expect([await names(), await colleague.figures(id)]).toEqual([['Ours', 'Follower', 'Yardstick', 'Trees'], first]);

  await taken(true);
  expect((await taken(true)).receipt).toEqual({ setAside: [], added: [], datasets: [] });
  await taken(false);
  expect(await names()).toEqual(['Balanced 2', 'Follower', 'Balanced 2 (2)', 'Yardstick', 'Yardstick', 'Trees']);

  // A file of an earlier release has no birthmarks.
  const older = gzipSync(
    unpacked(await sender.call('portfolios.share', { id: model })).replace(/,"birthmark":\d+/g, ''),
  );
  expect(await colleague.call('sharing.inspect', { file: await colleague.uploaded(older) })).toMatchObject({
    changes: [],
  });
  await colleague.call('documents.delete', { kind: 'portfolio', id });
  expect(await inspected()).toBeNull();
});

test.for([
  [
    'mapping',
    { format: 1, name: 'Bank', choices: { values: 'prices' } },
    { choices: { values: 'returns' } },
    'Changed: ',
  ],
  [
    'documentTemplate',
    { name: 'Bank', basedOn: 'factsheet', isUsual: true },
    { sections: [{ type: 'page', id: 'own-1', text: { en: 'With care' }, pictures: [] }] },
    'Adds the page that starts "With care"',
  ],
])('a newer %s replaces the one of its name, or is added beside it', async ([kind, own, change, words]) => {
  const { call, save, list } = await office(false);
  const value = { ...own, isUsual: undefined, ...change };
  const given = { kind, value: JSON.parse(JSON.stringify(value)) };
  expect(await call('sharing.compare', given)).toBeNull();
  const id = await save(kind, own);
  expect((await call('sharing.compare', given)).changes[0].details.join()).toContain(words);
  const { receipt } = await call('sharing.take', { ...given, replaces: true });
  expect(await list(kind)).toEqual([{ id, value: { ...own, ...change } }]);
  expect((await call('sharing.compare', given)).changes).toEqual([]);
  await call('sharing.undo', receipt);
  expect(await list(kind)).toEqual([{ id, value: own }]);
  expect(await call('sharing.take', { ...given, replaces: false })).toMatchObject({ name: 'Bank (2)' });
});

test('a model that comes back to its own library stays on that library’s data', async () => {
  const { call, save, mix, list, uploaded } = await office();
  const id = await save('portfolio', mix('Balanced', { Alder: 0.6, Birch: 0.4 }));
  const [before, sent] = [await list('portfolio'), await call('portfolios.share', { id })];
  expect((await call('sharing.inspect', { file: await uploaded(sent) })).changes).toEqual([]);
  await save('portfolio', mix('Balanced', { Cedar: 1 }), id);
  await call('studies.open', { file: await uploaded(sent), replaces: true });
  expect([await list('portfolio'), (await call('datasets.list')).length]).toEqual([before, 1]);
});
