import { readFileSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { priceAt, pricesCsv, studyTitled } from '../support/calls';
import { ballast } from '../support/cli';
import { fixture, scratchFolder } from '../support/places';
import { bytesOf, openService } from '../support/service';

/** Changes one bit in every copy of `marker`, since a file's free space may hold stale ones. */
function flip(path, marker, offset = 1) {
  const [bytes, wanted] = [
    readFileSync(path),
    typeof marker === 'string' ? Buffer.from(marker) : Buffer.from(marker.buffer),
  ];
  expect(bytes.includes(wanted)).toBe(true);
  for (let at; (at = bytes.indexOf(wanted)) >= 0;) bytes[at + offset] ^= 1;
  writeFileSync(path, bytes);
}

const labels = (items) => items.map(({ kind, id }) => `${kind} ${id}`).sort();

test('each kind of damage is found, is never served, displaces no backup, and is recovered by itself', async () => {
  const service = await openService({ library: fixture('format-2/library.sqlite') });
  const { call, refusal, add, libraryPath } = service;
  const ids = [];
  for (const [name, rows] of Object.entries({ Price: 30, Change: 3, Label: 2 }))
    ids.push(await add(pricesCsv(rows), { name: `${name} data` }));
  await add(pricesCsv(5).replace(',101', ',101.234'), { into: ids[1] });
  const dated = await add('Date,NAV\n1991-05-06,1\n1991-05-07,1.01\n1991-05-08,1.02', { name: 'Dated' });
  const { id: study } = await call('studies.save', { study: studyTitled('A study to lose') });
  const [{ id: client }] = await call('documents.list', { kind: 'client' });
  const pdf = await call('reports.file', { id: 1 });
  const { name: sound } = await call('library.backUp');
  await service.restart(() => {
    flip(libraryPath, Float64Array.of(priceAt(20, 0), priceAt(21, 0)), 5);
    flip(libraryPath, Float64Array.of(101.234));
    flip(libraryPath, Int32Array.of(7795, 7796, 7797), 9);
    for (const text of ['Label data', 'A study to lose', 'Simulated client', '/Catalog']) flip(libraryPath, text);
  });
  const lost = [
    ...[...ids, dated].map((id) => `dataset ${id}`),
    `study ${study}`,
    `client ${client}`,
    'issued 1',
  ].sort();
  expect(labels((await call('library.check')).damaged)).toEqual(lost);
  for (const id of [...ids, dated])
    expect((await refusal('datasets.checks', { id })).message).toMatch(/^The dataset .* is damaged/);
  expect((await refusal('reports.file', { id: 1 })).message).toContain('is damaged');
  expect((await call('studies.list')).map(({ study }) => study.title)).toEqual(['Simulated funds', 'Simulated study']);
  expect(await call('datasets.checks', { id: 1 })).toBeInstanceOf(Array);

  const { id: later } = await call('studies.save', { study: studyTitled('Later work') });
  for (let count = 0; count < 2; count++)
    expect((await refusal('library.backUp')).message).toContain('Part of the library is damaged');
  const { backups } = await call('library.status');
  expect(backups.filter(({ reason }) => reason === 'manual').map(({ name }) => name)).toEqual([sound]);
  const kept = service.scratch.write('kept.sqlite', 'an earlier backup');
  expect(ballast(['backup', kept, '--library', libraryPath]).status).toBe(2);
  expect(readFileSync(kept, 'utf8')).toBe('an earlier backup');

  expect(backups[0].reason).toBe('flawed');
  expect((await refusal('library.restore', { name: backups[0].name })).message).toMatch(/^Part of .* is damaged/);
  await call('library.restore', { name: backups[0].name, acceptsDamage: true });
  expect(labels((await call('library.check', { mends: true })).mended)).toEqual(lost);
  expect(await call('library.check')).toEqual({ damaged: [], mended: [] });
  expect(bytesOf(await call('reports.file', { id: 1 })).equals(bytesOf(pdf))).toBe(true);
  expect((await call('studies.list')).map(({ id }) => id)).toEqual(expect.arrayContaining([study, later]));
});

test('damage from before a migration is not sealed as sound, and can be erased', async () => {
  const scratch = scratchFolder();
  const path = scratch.write('library.sqlite', readFileSync(fixture('format-1/library.sqlite')));
  flip(path, '%PDF-');
  const { call } = await openService({ scratch });
  const { damaged } = await call('library.check', { mends: true });
  expect(damaged).toMatchObject([{ kind: 'issued', id: 1 }]);
  await call('bin.erase', { item: { kind: 'issued', id: 1 } });
  expect((await call('library.status')).damaged).toEqual([]);
  await call('library.backUp');
});
