import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { filesUnder } from '../support/places';
import { openService } from '../support/service';

function noteOn(study, client) {
  const views = [{ kind: 'comparison', study, strategies: [study.strategies[0].name] }];
  const blocks = [{ type: 'exhibit', view: 0, id: 'statistics', title: 'Figures' }];
  return { title: 'Note', genre: 'Letter', hasCover: false, paper: 'A4', locale: 'en-GB', views, blocks, client };
}

/** A short report of the sample's study for each client. With `areStored`, the library has those clients too. */
async function monthEndFor(clients, areStored = false) {
  const service = await openService();
  const [{ study }] = await service.call('studies.list');
  const saveClient = async (name, id) => {
    const value = { name, currency: 'USD', language: 'en', feeBps: 0 };
    return (await service.call('documents.save', { kind: 'client', id, value })).id;
  };
  const clientIds = areStored ? await Promise.all(clients.map((name) => saveClient(name))) : [];
  const { ids } = await service.call('reports.saveMany', { reports: clients.map((client) => noteOn(study, client)) });
  const folder = service.scratch.path('Month end');
  mkdirSync(folder);
  const issue = (chosen = ids, progress = undefined) =>
    service.fileMonthEnd({ month: '2025-12', reports: chosen.map((id) => ({ id })) }, folder, progress);
  return { ...service, ids, folder, issue, rename: (place, name) => saveClient(name, clientIds[place]) };
}

test('each client has a folder of its own, whatever its name and whichever is issued first', async () => {
  const { folder, issue, ids } = await monthEndFor(['A/B', 'a:b', '..', 'CON', 'General', undefined, 'A/B']);
  await issue([ids[1]]);
  const results = await issue();
  expect(
    results.map(({ file }) =>
      file
        .slice(folder.length + 1)
        .split(/[/\\]/)
        .slice(0, 2),
    ),
  ).toEqual(
    ['A B', 'a b (2)', 'Ballast', '_CON', 'General (2)', 'General', 'A B'].map((client) => [client, '2025-12']),
  );
  expect(filesUnder(folder).map((path) => join(folder, path))).toEqual(results.map(({ file }) => file).sort());
});

test('a document that is issued again takes the place of its file, and no other file is touched', async () => {
  const { folder, issue } = await monthEndFor(['Lund']);
  const [{ file }] = await issue();
  writeFileSync(file, 'stale');
  writeFileSync(join(folder, 'Lund/2025-12/Notes.txt'), 'mine');
  await issue();
  expect(
    filesUnder(folder)
      .map((path) => readFileSync(join(folder, path), 'latin1').slice(0, 4))
      .sort(),
  ).toEqual(['%PDF', 'mine']);
});

test('when it is stopped, the folder and the archive hold the same documents, and it says how many', async () => {
  const { call, folder, issue, ids } = await monthEndFor(Array.from({ length: 14 }, (_, place) => `Client ${place}`));
  const error = await issue(ids, (share) => share > 0.2 && void call('monthEnd.cancel')).catch((each) => each);
  const archived = (await call('reports.list')).map(({ client }) => client).sort();
  expect(archived.length).toBeLessThan(ids.length);
  expect(error.message).toBe(`Month end was stopped after ${archived.length} documents.`);
  expect(
    filesUnder(folder)
      .map((path) => path.split(/[/\\]/)[0])
      .sort(),
  ).toEqual(archived);
});

test('a folder stays with its client when the name passes to another', async () => {
  const { folder, issue, ids, rename } = await monthEndFor(['Lund', 'Moe'], true);
  const [{ file }] = await issue([ids[0]]);
  const first = readFileSync(file);
  await rename(0, 'Dahl');
  await rename(1, 'Lund');
  await issue([ids[1]]);
  expect(filesUnder(folder).map((path) => path.split(/[/\\]/)[0])).toEqual(['Lund (2)', 'Lund']);
  expect(readFileSync(file).equals(first)).toBe(true);
});
