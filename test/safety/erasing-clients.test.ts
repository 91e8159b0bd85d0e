import { copyFileSync } from 'node:fs';
import { basename } from 'node:path';
import { expect, test } from 'vitest';
import { DEFAULT_BRANDING } from '../../src-main/contract/documents/report';
import { fundFactsheet } from '../../src-main/display/fund-factsheet';
import { studyTitled } from '../support/calls';
import { ballast } from '../support/cli';
import { lines } from '../support/files';
import { filesWith, libraryOfTrees } from '../support/references';
import { bytesOf, openService } from '../support/service';
import { monthsCsv, pricesOf } from '../support/updating';

const commentary = (text) => [{ type: 'commentary', title: 'Commentary', text }];
const bytesOfNumber = (value) => Buffer.from(Float64Array.of(value).buffer);

test('erasing a client changes nobody’s words, and shows where they name it', async () => {
  const { call, save, read, addClient, printed, storedWork } = await libraryOfTrees();
  await save('branding', { ...DEFAULT_BRANDING, firm: 'Berg Capital' });
  const dahl = await addClient('Dahl');
  await save('report', { ...dahl.review, blocks: commentary('We met in Bergen.') });
  const named = await save('report', { ...dahl.review, blocks: commentary('As J.P. Morgan says of BERG’s shares.') });
  await call('reports.issue', { report: await read('report', named) });
  const before = storedWork();

  const [berg, morgan] = [await addClient('Berg'), await addClient('Morgan')];
  expect((await call('bin.erase', { item: berg.item })).changed).toMatchObject([
    { kind: 'issued', why: 'Says “As J.P. Morgan says of BERG’s shares.”' },
    { kind: 'branding', why: 'Says “Berg Capital”' },
    { kind: 'report', id: named },
  ]);
  expect((await call('bin.erase', { item: morgan.item })).changed).toMatchObject([{ kind: 'issued' }, { id: named }]);
  expect(storedWork()).toEqual(before);
  expect(await printed(await read('report', named))).toMatch(/Berg Capital.*J\.P\. Morgan/s);
});

/** Two clients whose statements are in one dataset, which has been updated, and in which Quokka's has been renamed. */
async function sharedStatements() {
  const trees = await libraryOfTrees();
  const { call, upload } = trees;
  const statement = (start, months) =>
    lines(
      'Date,Value,Deposits',
      ...monthsCsv({ Value: pricesOf(start, start), Deposits: pricesOf(1).map((_, row) => (row === 5 ? 100 : 0)) })
        .split('\n')
        .slice(1, months + 1),
    );
  const files = async (months) => [
    ...(await upload(statement(7001, months), 'Quokka.csv')),
    ...(await upload(statement(9001, months), 'Wombat.csv')),
  ];
  const choices = { values: 'account-values' };
  const { id } = await call('import.commit', { files: await files(33), name: 'Custodian', choices });
  await call('import.commit', { files: await files(34), name: 'Custodian', choices, into: id });
  const details = { name: 'Numbat 4711', facts: { Owner: 'Bilby' } };
  await call('datasets.describeSeries', { id, series: 'Quokka', details });
  const quokka = await trees.addClient('Quokka', { statement: { dataset: id, series: 'Numbat 4711' } });
  const wombat = await trees.addClient('Wombat', { statement: { dataset: id, series: 'Wombat' } });
  for (const { review } of [quokka, wombat]) await call('reports.issue', { report: review });
  return { ...trees, id, quokka, wombat, balances: [0, 33].map((row) => bytesOfNumber(pricesOf(7001, 7001)[row])) };
}

test('a client’s statement goes from every version of a dataset, and the others stay as they were', async () => {
  const service = await sharedStatements();
  const { call, id, quokka, balances, libraryPath } = service;
  const column = async () =>
    bytesOf(await call('datasets.export', { id, part: 'table' }))
      .toString()
      .match(/[^,]*$/gm);
  const [values, { versions }] = [await column(), await call('datasets.detail', { id })];
  const { name: backup } = await call('library.backUp');
  for (const mark of ['Quokka', 'Numbat', 'Bilby', ...balances])
    expect(filesWith(service, mark)).toContain('library.sqlite');
  expect(ballast(['erase', 'Quokka', '--library', libraryPath]).stderr).toContain(
    'statement "Numbat 4711", from every',
  );

  const { statements, changed, backups } = await call('bin.erase', { item: quokka.item });
  expect([statements, changed]).toEqual([[{ name: 'Numbat 4711', dataset: 'Custodian' }], []]);
  expect(backups.map((path) => basename(path))).toEqual([backup]);
  expect(filesWith(service, 'Quokka', 'Numbat', 'Bilby', ...balances)).toEqual([]);
  const detail = await call('datasets.detail', { id });
  expect(detail.outline.series.map(({ name }) => name)).toEqual(['Wombat']);
  expect(detail.versions.map(({ createdAt }) => createdAt)).toEqual(versions.map(({ createdAt }) => createdAt));
  expect(await column()).toEqual(values);
  const [issued] = await call('reports.list');
  expect((await call('reports.remake', { id: issued.id })).isIdentical).toBe(true);
  await call('datasets.revert', { id, version: 1 });
  expect(await call('library.check')).toEqual({ damaged: [], mended: [] });

  const { erased } = await call('bin.erase', { item: service.wombat.item });
  expect(erased).toContainEqual(expect.objectContaining({ kind: 'dataset', id }));
});

test('issued reports that are kept are listed, untouched, and do not keep the statement', async () => {
  const service = await sharedStatements();
  const { call, quokka, balances } = service;
  const pdf = await call('reports.file', { id: 1 });
  const { changed } = await call('bin.erase', { item: quokka.item, keepsIssued: true });
  expect(changed).toMatchObject([
    { kind: 'issued', id: 1, name: 'Quokka', why: expect.stringContaining('Its PDF shows it') },
  ]);
  expect(await call('reports.file', { id: 1 })).toEqual(pdf);
  expect(filesWith(service, ...balances)).toEqual([]);
});

test('a statement that another client has too stays, and the erasure says so', async () => {
  const { call, addClient, id, quokka } = await sharedStatements();
  await addClient('Spouse', { statement: { dataset: id, series: 'Numbat 4711' } });
  const { statements, changed } = await call('bin.erase', { item: quokka.item });
  expect(statements).toEqual([]);
  expect(changed[0]).toMatchObject({ kind: 'dataset', id, why: expect.stringContaining('"Numbat 4711", which other') });
  expect((await call('datasets.detail', { id })).outline.series).toHaveLength(2);
});

test('after a restore no id is used again, and only the backups that hold a thing are deleted with it', async () => {
  const { call, add, restart } = await openService();
  const work = async (name) => [
    await add(monthsCsv({ NAV: pricesOf(1) }), { name }),
    (await call('studies.save', { study: studyTitled(name) })).id,
    (await call('documents.save', { kind: 'client', value: { name, currency: 'USD', language: 'en', feeBps: 0 } })).id,
  ];
  const { name: old } = await call('library.backUp');
  const later = await work('Later');
  await call('library.backUp');
  await call('library.restore', { name: old });
  const again = await work('Again');
  expect(again).toEqual(later.map((id) => id + 1));

  const { backups } = await call('library.status');
  const item = { kind: 'dataset', id: again[0] };
  expect((await call('bin.previewErasure', { item })).backups).toEqual([]);
  await call('bin.erase', { item, deletesBackups: true });
  expect((await call('library.status')).backups).toEqual(backups);

  await restart();
  await call('library.startAfresh');
  expect(Math.min(...(await call('datasets.list')).map(({ id }) => id))).toBe(again[0] + 1);
});

test('what has the same id in a backup of another library is not taken for the same thing', async () => {
  const [own, other] = [await openService(), await openService()];
  const [id, otherId] = await Promise.all([own, other].map(({ add }) => add(monthsCsv({ NAV: pricesOf(1) }))));
  expect(otherId).toBe(id);
  await other.restart(() => copyFileSync(other.libraryPath, own.scratch.path('other.sqlite')));
  await own.restart(() => ballast(['restore', own.scratch.path('other.sqlite'), '--library', own.libraryPath]));
  const { name } = await own.call('library.backUp');
  const { backups } = await own.call('bin.previewErasure', { item: { kind: 'dataset', id } });
  expect(backups.map((path) => basename(path))).toContain(name);
  expect(backups.filter((path) => path.includes('replaced'))).toEqual([]);
  expect((await own.call('library.status')).backups.map(({ reason }) => reason)).toContain('replaced');
});

test('what was issued goes with the client that it was for, whoever has that name now', async () => {
  const { call, save, addClient, dataset } = await libraryOfTrees();
  const first = await addClient('Berg');
  const factsheet = { ...fundFactsheet({ id: dataset, name: 'Trees' }, 'Alder'), client: 'Berg' };
  for (const report of [first.review, factsheet]) await call('reports.issue', { report });
  await save('client', { ...first.client, name: 'Dahl' }, first.id);
  const second = await addClient('Berg');
  const issuedWith = async ({ item }) =>
    (await call('bin.previewErasure', { item })).erased.flatMap(({ kind, id }) => (kind === 'issued' ? id : []));
  expect([(await issuedWith(first)).sort(), await issuedWith(second)]).toEqual([[1, 2], []]);
});
