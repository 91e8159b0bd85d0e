import { basename } from 'node:path';
import { expect, test } from 'vitest';
import { studySchema } from '../../src-main/contract/strategies/study';
import { STUDY_TEMPLATES } from '../../src-main/display/templates';
import { studyTitled } from '../support/calls';
import { ballast, ballastJson } from '../support/cli';
import { fixture } from '../support/places';
import { filesWith } from '../support/references';
import { openService } from '../support/service';
import { monthsCsv, pricesOf } from '../support/updating';

const kindsOf = (items) => items.map(({ kind }) => kind).sort();

async function issue({ call }, report) {
  await call('documents.save', { kind: 'report', value: report });
  await call('reports.issue', {
    report: { ...report, blocks: (await call('reports.outline', { report })).blocks.slice(0, 1) },
  });
}

/** A dataset whose names start with "Quokka", in a study beside other data, with a saved and an issued report. */
async function libraryWithSecret(subject = 'Quokka Growth') {
  const service = await openService({ library: fixture('format-2/library.sqlite') });
  const { call, upload, add } = service;
  // On a busy machine the backup that the start makes would otherwise hold the secret too.
  const backups = async () => (await call('library.status')).backups;
  await expect.poll(backups, { timeout: 20_000 }).toMatchObject([{ reason: 'daily' }, { reason: 'upgrade' }]);
  const prices = (months) =>
    monthsCsv({ 'Quokka Growth': pricesOf(5).slice(0, months), USD: pricesOf(6).slice(0, months) });
  const files = await upload(prices(33), 'Quokka file.csv');
  await call('import.preview', { files });
  const choices = { values: 'prices', series: [{ name: 'Quokka Growth', values: 'prices' }] };
  const { id } = await call('import.commit', { files, name: 'Quokka funds', choices });
  await add(prices(34), { into: id, choices: { values: 'prices' } });
  const study = {
    ...studyTitled(`About ${subject}`),
    currency: 'USD',
    data: { 'Quokka funds': { library: id }, other: { library: 2 } },
    strategies: [
      { name: `${subject}, held`, type: 'hold', of: 'Quokka funds/Quokka Growth' },
      { name: 'Other', type: 'hold', of: 'other/Alpha NAV' },
    ],
    compare: [`${subject}, held`],
  };
  const { id: studyId } = await call('studies.save', { study });
  await call('live.start', { studyId, strategy: `${subject}, held` });
  await issue(service, STUDY_TEMPLATES.comparison({ study, studyId, strategies: study.compare }));
  await call('documents.save', {
    kind: 'cashRates',
    value: { rates: [{ currency: 'EUR', dataset: id, series: 'Quokka Growth' }] },
  });
  await call('datasets.edit', { id, name: 'Quokka renamed' });
  await call('app.log', { text: 'A fault in Quokka Growth' });
  return { ...service, id, studyId };
}

test('an erased dataset leaves no trace, and what used it stays valid', async () => {
  const service = await libraryWithSecret('a fund');
  const { call, id, studyId, libraryPath } = service;
  const { name: backup } = await call('library.backUp');
  const marks = ['Quokka', Buffer.from(Float64Array.from(pricesOf(5).slice(0, 2)).buffer)];
  const erase = (...flags) => ['erase', 'Quokka renamed', '--library', libraryPath, ...flags];
  expect(ballast(erase())).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/issued report.*study "About.*backups still.*--yes/s),
  });
  for (const mark of marks) expect(filesWith(service, mark)).toContain('library.sqlite');

  const { erased, changed, backups } = ballastJson(erase('--yes'));
  expect(erased).toMatchObject([{ kind: 'dataset', id, name: 'Quokka renamed' }, { kind: 'issued' }]);
  expect(kindsOf(changed)).toEqual(['cashRates', 'liveRecord', 'report', 'study']);
  expect(backups.map((path) => basename(path))).toEqual([backup]);
  expect(filesWith(service, ...marks)).toEqual([]);

  const { study } = (await call('studies.list')).find((entry) => entry.id === studyId);
  expect(studySchema.parse(study)).toMatchObject({ currency: 'USD', strategies: [{}, { of: 'other/Alpha NAV' }] });
  expect(
    (await service.refusal('views.show', { view: { kind: 'comparison', study, strategies: study.compare } })).message,
  ).toContain('erased');
  expect(await call('reports.list')).toHaveLength(1);
  expect(await call('library.check')).toEqual({ damaged: [], mended: [] });
});

test('a study takes its reports and live record with it, unless what was issued is kept', async () => {
  const service = await libraryWithSecret();
  const { call, studyId, libraryPath } = service;
  const kept = await call('bin.previewErasure', { item: { kind: 'study', id: studyId }, keepsIssued: true });
  expect([kindsOf(kept.erased), kindsOf(kept.changed)]).toEqual([['liveRecord', 'report', 'study'], ['issued']]);
  const { erased } = ballastJson(['erase', 'About Quokka Growth', '--yes', '--library', libraryPath]);
  expect(erased[0]).toMatchObject({ kind: 'study', id: studyId });
  expect(filesWith(service, 'About Quokka', ', held')).toEqual([]);
});

test('a client goes to the bin and back with its portfolios, and is erased with its statement, reports and backups', async () => {
  const service = await openService({ library: fixture('format-2/library.sqlite') });
  const { call, add } = service;
  const save = async (kind, value) => (await call('documents.save', { kind, value })).id;
  const id = await save('client', { name: 'Wombat Trust', currency: 'USD', language: 'en', feeBps: 0 });
  await save('client', { name: 'Wombat Trust II', currency: 'USD', language: 'en', feeBps: 0 });
  const statement = await add(monthsCsv({ 'Numbat NAV': pricesOf(7) }), { name: 'Numbat statement' });
  await save('portfolio', {
    name: 'Numbat pension',
    client: id,
    allocations: [{ holdings: [{ item: { dataset: 2, series: 'Alpha NAV' }, weight: 1 }] }],
    measurement: { statement: { dataset: statement, series: 'Numbat NAV' } },
  });
  await call('studies.save', { study: studyTitled('Ideas for Wombat Trust and Wombat Trust II') });
  const [{ value: template }] = await call('documents.list', { kind: 'template' });
  await issue(service, { ...template, client: 'Wombat Trust' });
  const counts = () =>
    Promise.all(['client', 'portfolio', 'report'].map(async (kind) => (await call('documents.list', { kind })).length));

  const item = { kind: 'client', id };
  await call('bin.put', item);
  expect(await counts()).toEqual([2, 1, 1]);
  expect((await call('bin.list')).filter(({ isInBin }) => isInBin).map(({ name }) => name)).toEqual([
    'In the bin',
    'Wombat Trust',
  ]);
  await call('bin.restore', item);
  expect(await counts()).toEqual([3, 2, 2]);

  const { name: old } = await call('library.backUp');
  const { erased, changed, backups } = await call('bin.erase', { item, deletesBackups: true });
  expect([kindsOf(erased), backups]).toEqual([['client', 'dataset', 'issued', 'portfolio', 'report'], []]);
  expect(await counts()).toEqual([2, 1, 1]);
  expect((await call('studies.list'))[0].study.title).toBe('Ideas for Wombat Trust and Wombat Trust II');
  expect(changed).toMatchObject([
    { kind: 'study', why: 'Says “Ideas for Wombat Trust and Wombat Trust II”' },
    { kind: 'client', name: 'Wombat Trust II' },
  ]);
  expect(filesWith(service, 'Numbat', 'Wombat Trust"')).toEqual([]);
  const left = (await call('library.status')).backups;
  expect(left.map(({ name }) => name)).not.toContain(old);
  expect(left.map(({ reason }) => reason)).toEqual(['manual', 'upgrade']);
});

test('a name that two things share is asked about, and an emptied library does not get the sample again', async () => {
  const service = await openService({ library: fixture('format-2/library.sqlite') });
  const { call, libraryPath } = service;
  await call('studies.save', { study: studyTitled('Simulated') });
  expect(ballast(['erase', 'Simulated', '--yes', '--library', libraryPath]).stderr).toContain('--kind dataset --id 1');
  for (let items; (items = await call('bin.list')).length > 0;)
    await call('bin.erase', { item: { kind: items[0].kind, id: items[0].id } });
  await service.restart();
  expect(await call('bin.list')).toEqual([]);
  expect(filesWith(service, 'Simulated', 'Alpha', '%PDF')).toEqual([]);
});
