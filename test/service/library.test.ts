import { readFileSync } from 'node:fs';
import Sqlite from 'better-sqlite3';
import { expect, onTestFinished, test } from 'vitest';
import { STUDY_TEMPLATES } from '../../src-main/display/templates';
import { openForWriting } from '../../src-main/store/database/database';
import { problem, read } from '../support/data';
import { scratchFolder } from '../support/places';
import { near } from '../support/samples';
import { bytesOf, openService } from '../support/service';

const FUND = 'Date,NAV\n2023-01-31,100\n2023-02-28,110\n2023-03-31,121\n2023-04-28,115\n';
const holding = (id) => ({
  format: 1,
  title: 'Review',
  data: { f: { library: id } },
  strategies: [{ name: 'Fund', type: 'hold', of: 'f/NAV' }],
});
const comparing = (study) => ({ view: { kind: 'comparison', study, strategies: ['Fund'] } });
const growthOf = async ({ call }, id) => (await call('datasets.detail', { id })).outline.series[0].growth;

test("users' text stays text in the library, in file names and in an export", async () => {
  const service = await openService();
  const name = "../'); DROP TABLE datasets; --";
  const id = await service.add(FUND.replace('NAV', '=1+1 NAV'), { name });
  await service.call('datasets.edit', { id, tags: ['<b>core</b>'] });
  await service.restart();
  expect(await service.call('datasets.detail', { id })).toMatchObject({ name, tags: ['<b>core</b>'] });
  const file = await service.call('datasets.export', { id, part: 'table' });
  expect(file.name).toBe("'); DROP TABLE datasets; --.csv");
  expect(bytesOf(file).toString()).toContain(`"'=1+1 NAV"`);
  expect(read(bytesOf(file)).values).toEqual([100, 110, 121, 115]);
});

test('an update shows changed history first, and an old report can be made again', async () => {
  const service = await openService();
  const into = await service.add(FUND);
  const report = STUDY_TEMPLATES.comparison({ study: holding(into), strategies: ['Fund'] });
  const { file: issued } = await service.call('reports.issue', { report });

  const files = await service.upload('Date,NAV\n2023-02-28,110\n2023-03-31,121\n2023-04-28,116\n2023-05-31,120\n');
  const { changes } = await service.call('import.preview', { files, into });
  expect(changes).toMatchObject({
    addedCount: 1,
    changed: [near({ date: '2023-04', before: 115 / 121 - 1, after: 116 / 121 - 1 })],
  });
  expect(await growthOf(service, into)).toEqual(near(1.15));

  await service.call('import.commit', { files, into, choices: {}, name: 'Fund' });
  expect(await growthOf(service, into)).toEqual(near(1.2));
  await service.call('datasets.edit', { id: into, name: 'Renamed' });
  await service.call('datasets.delete', { id: into, evenIfUsed: true });
  expect(await service.call('reports.remake', { id: 1 })).toEqual({ file: issued, isIdentical: true });
});

test('adjusted prices on a new scale change no history', async () => {
  const service = await openService();
  const into = await service.add(FUND.replace('NAV', 'Adj Close'));
  const files = await service.upload('Date,Adj Close\n2023-03-31,60.5\n2023-04-28,57.5\n2023-05-31,60\n');
  expect((await service.call('import.preview', { files, into })).changes).toMatchObject({
    addedCount: 1,
    changedCount: 0,
  });
  await service.call('import.commit', { files, into, choices: {}, name: 'Fund' });
  expect(await growthOf(service, into)).toEqual(near(1.2));
});

test('an exclusion is a new version, and can be taken back', async () => {
  const service = await openService();
  const id = await service.add(FUND);
  await service.call('datasets.adjust', {
    id,
    summary: 'Excluded.',
    adjustments: { exclusions: [{ series: 'NAV', date: '2023-04' }], bases: [] },
  });
  expect(await growthOf(service, id)).toEqual(near(1.21));
  await service.call('datasets.revert', { id, version: 1 });
  expect(await growthOf(service, id)).toEqual(near(1.15));
  expect((await service.call('datasets.detail', { id })).versions).toHaveLength(3);
});

test('deleting what a study uses says so first, and can be undone', async () => {
  const { add, call, refusal } = await openService();
  const id = await add(FUND);
  const input = comparing(holding(id));
  await call('studies.save', { study: holding(id) });
  expect(await call('datasets.delete', { id, evenIfUsed: false })).toEqual({ isDeleted: false, usedBy: ['Review'] });
  await call('datasets.delete', { id, evenIfUsed: true });
  expect((await refusal('views.show', input)).remedy).toContain('Restore it');
  await call('datasets.restore', { id });
  expect(await refusal('views.show', input)).toBeUndefined();
});

test('choices are remembered for the next file of that layout', async () => {
  const { upload, call } = await openService();
  const unclear = (year) => `Date,NAV\n02/03/${year},100\n03/04/${year},101\n05/06/${year},99\n06/07/${year},102\n`;
  const files = await upload(unclear(2023));
  expect((await call('import.preview', { files })).problem.question.choice).toBe('dates');
  await call('import.commit', { files, choices: { dates: 'dmy' }, name: 'Fund' });
  expect(await call('import.preview', { files: await upload(unclear(2024)) })).toMatchObject({
    isRemembered: true,
    choices: { dates: 'dmy' },
    problem: null,
  });
});

test('a saved mapping reads next month’s file, and a colleague’s too once it is given to them', async () => {
  const statement = (title, month) =>
    `${title}\nDate,Type,Amount,Value\n2024-${month}-01,,,100\n2024-${month}-20,Gift,10,120\n`;
  const header = { row: 2, headings: ['Date', 'Type', 'Amount', 'Value'] };
  const mapping = {
    format: 1,
    name: 'Bank',
    choices: { header, headerRow: 2, types: [{ label: 'Gift', type: 'deposit' }] },
  };
  const { upload, call, refusal } = await openService();
  const previewOf = async (file) => call('import.preview', { files: await upload(file) });
  expect((await previewOf(statement('March', '03'))).problem.question.choice).toBe('type');

  const { name, base64 } = await call('import.shareMapping', { mapping });
  const value = await call('import.openMapping', { name, text: Buffer.from(base64, 'base64').toString() });
  await call('documents.save', { kind: 'mapping', value });
  expect(await previewOf(statement('April\nCorrected', '04'))).toMatchObject({
    mapping: 'Bank',
    choices: { headerRow: 3 },
    outline: { series: [near({ growth: 1.1 })] },
  });
  expect(await previewOf('Date,Value\n2024-01-31,1\n2024-02-29,1.1\n')).toMatchObject({ mapping: null, choices: {} });
  expect(await refusal('import.openMapping', { name, text: 'Date,Value' })).toMatchObject({
    message: expect.stringContaining('not valid JSON'),
  });
});

test('a failed import stores nothing, even if it fails as it is written', async () => {
  const service = await openService();
  const database = new Sqlite(service.scratch.path('library.sqlite'));
  onTestFinished(() => database.close());
  const counts = () =>
    ['datasets', 'tables', 'series'].map((table) => database.prepare(`SELECT count(*) FROM ${table}`).pluck().get());
  const before = counts();
  await expect(service.add('Nothing here')).rejects.toThrow('fund.csv');
  database.exec("CREATE TRIGGER fail BEFORE INSERT ON versions BEGIN SELECT raise(ABORT, 'no room'); END");
  await expect(service.add(FUND)).rejects.toThrow('no room');
  expect(counts()).toEqual(before);
  expect(database.pragma('journal_mode', { simple: true })).toBe('wal');
});

test('a long import reports progress, and can be cancelled', async () => {
  const { upload, call } = await openService();
  const row = (index) =>
    `${new Date(Date.UTC(1990, 0, index)).toISOString().slice(0, 10)}${`,${100 + (index % 7)}.25`.repeat(300)}\n`;
  const header = `Date${Array.from({ length: 300 }, (_, index) => `,Fund ${index}`).join('')}\n`;
  const files = await upload(header + Array.from({ length: 9000 }, (_, index) => row(index)).join(''));
  const cancelled = call('import.commit', { files, choices: {}, name: 'Large' }, () => call('jobs.cancel'));
  await expect(cancelled).rejects.toThrow('Cancelled');
  expect(await call('datasets.list')).toHaveLength(3);
  expect((await call('import.preview', { files })).outline.series).toHaveLength(300);
});

test.for([
  ['constructor', {}, /no call/],
  ['datasets.detail', { id: '1' }, /^Id must be a whole number of at least 1, not "1"/],
  ['datasets.detail', { id: 99 }, /no dataset 99/],
  ['views.show', comparing({ ...holding(1), data: { f: { file: 'fund.csv' } } }), /names a file/],
])('%s refuses %j', async ([name, input, message]) => {
  expect(await (await openService()).refusal(name, input)).toMatchObject({
    kind: 'input',
    message: expect.stringMatching(message),
  });
});

test('a library from a newer Ballast is refused and left alone', () => {
  const scratch = scratchFolder();
  onTestFinished(scratch.remove);
  const path = scratch.path('library.sqlite');
  openForWriting(path).exec('PRAGMA user_version = 999').close();
  const before = readFileSync(path);
  expect(problem(() => openForWriting(path)).message).toContain('newer Ballast');
  expect(readFileSync(path).equals(before)).toBe(true);
});
