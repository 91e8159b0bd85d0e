import { gunzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { selectionDocument, withExhibit } from '../../src-main/display/templates';
import { lines } from '../support/files';
import { libraryOfTrees } from '../support/references';
import { bytesOf } from '../support/service';
import { monthsCsv, pricesOf } from '../support/updating';

test('one client’s statement reaches neither the shared file nor the review of another in its dataset', async () => {
  const { call, upload, addClient, printed } = await libraryOfTrees();
  const statement = (start) => monthsCsv({ Value: pricesOf(start, start), Deposits: pricesOf(1).map(() => 10) });
  const files = [...(await upload(statement(7001), 'Quokka.csv')), ...(await upload(statement(9001), 'Wombat.csv'))];
  const { id } = await call('import.commit', { files, name: 'Quokka', choices: { values: 'account-values' } });
  await addClient('Quokka', { statement: { dataset: id, series: 'Quokka' } });
  const wombat = await addClient('Wombat', { statement: { dataset: id, series: 'Wombat' } });

  const shared = bytesOf(await call('portfolios.share', { id: wombat.portfolio }));
  const text = gunzipSync(shared).toString();
  expect([7001, 9001].map((start) => text.includes(String(pricesOf(start, start)[5])))).toEqual([false, true]);
  expect(text).not.toContain('Quokka');
  expect(await call('studies.open', { file: (await upload(shared, 'w.ballast'))[0] })).toMatchObject({
    isPortfolio: true,
  });

  expect(await printed(wombat.review)).not.toContain('Quokka');
  const others = async (series) => {
    const view = { kind: 'series', dataset: id, series };
    const exhibit = (await call('views.show', { view })).find(({ type }) => type === 'chart');
    const { check } = await call('reports.preview', { report: withExhibit(wombat.review, view, exhibit.id, 'Added') });
    return check.problems.filter(({ kind }) => kind === 'other-client').map(({ holds }) => holds);
  };
  expect([await others('Quokka'), await others('Wombat')]).toEqual([[true], []]);
});

test('a table of facts takes with it only the issued reports that it describes, and its other currency is pointed out', async () => {
  const { call, add, addClient, dataset } = await libraryOfTrees();
  const { adjustments } = await call('datasets.detail', { id: dataset });
  await call('datasets.adjust', { id: dataset, summary: 'USD', adjustments: { ...adjustments, currency: 'USD' } });
  const factsOn = (...funds) =>
    add(lines('Name,Sector,Currency', ...funds.map((fund) => `${fund},Timber,EUR`)), { name: funds[0] });
  const [used, idle] = [await factsOn('Alder', 'Oak'), await factsOn('Birch', 'Cedar')];
  const { review } = await addClient('Berg');
  const { warnings } = await call('reports.issue', { report: review });
  expect(warnings.join()).toContain('"Alder" in USD and not EUR');
  const erasedWith = async (id) =>
    (await call('bin.previewErasure', { item: { kind: 'dataset', id } })).erased.map(({ kind }) => kind);
  expect([await erasedWith(used), await erasedWith(idle)]).toEqual([['dataset', 'issued'], ['dataset']]);
});

test('a client that comes back from the bin does not share its name', async () => {
  const { call, addClient, read } = await libraryOfTrees();
  const first = await addClient('Ivy');
  await call('bin.put', first.item);
  const second = await addClient('Ivy');
  await call('bin.restore', first.item);
  expect([(await read('client', first.id)).name, (await read('client', second.id)).name]).toEqual(['Ivy (2)', 'Ivy']);
});

test('a fund selection’s title follows its universes, which know that it uses them', async () => {
  const { call, save, read } = await libraryOfTrees();
  const stored = await call('documents.list', { kind: 'universe' });
  const board = { data: {}, universes: stored.map(({ value }) => value) };
  const users = async () =>
    (await call('bin.users', { thing: { kind: 'universe', id: stored[1].id } })).map(({ kind }) => kind);
  expect(await users()).toEqual([]);
  const id = await save('report', selectionDocument({ board, universeIds: stored.map((each) => each.id) }));
  await save('universe', { ...stored[1].value, name: 'Target date' }, stored[1].id);
  expect((await read('report', id)).title).toBe('Core funds and Target date');
  expect(await users()).toEqual(['report']);
});
