import {
  closeSync,
  copyFileSync,
  openSync,
  readFileSync,
  readdirSync,
  renameSync,
  writeFileSync,
  writeSync,
} from 'node:fs';
import { afterEach, expect, onTestFinished, test, vi } from 'vitest';
import { useKeys } from '../../src-main/store/database/keys';
import { ballast, ballastJson } from '../support/cli';
import { fixture, scratchFolder } from '../support/places';
import { openService } from '../support/service';

const [FIRST, SECOND] = ['quiet harbour lantern', 'größere Zürcher Brücke'];
const BOOKS = 'Date,Account,Type,Amount,Currency,Client\n2024-01-15,Q-77,deposit,31415926,USD,Quokka Holdings\n';
const OWNERS = { accounts: [{ number: 'Q-77', client: 'Quokka Holdings' }], newClients: { language: 'en', feeBps: 0 } };
const client = (name) => ({ kind: 'client', value: { name, currency: 'USD', language: 'en', feeBps: 0 } });

afterEach(() => {
  useKeys([]);
  vi.useRealTimers();
  vi.unstubAllEnvs();
});

function filesWith(text, folder) {
  const files = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
  return files.flatMap(({ parentPath, name }) => (readFileSync(`${parentPath}/${name}`).includes(text) ? name : []));
}

function spoil(path, at) {
  const file = openSync(path, 'r+');
  writeSync(file, Buffer.alloc(8, 7), 0, 8, at);
  closeSync(file);
}

/** A service whose `restart` forgets the keys, as a new process would. */
async function opened() {
  const service = await openService({ library: fixture('format-2/library.sqlite') });
  const restart = (whileClosed = () => {}) => service.restart(() => (useKeys([]), whileClosed()));
  const names = async () => (await service.call('documents.list', { kind: 'client' })).map(({ value }) => value.name);
  return { ...service, restart, names };
}

test('once locked, no file of Ballast’s holds a client in the clear, and plain backups are named and then replaced', async () => {
  const { call, upload, scratch, restart, names } = await opened();
  vi.stubEnv('TMPDIR', scratch.folder);
  await call('documents.save', client('Quokka senior'));
  const { name: plain } = await call('library.backUp');
  await call('app.log', { text: 'Error: Quokka senior' });
  const { backups } = await call('lock.set', { passphrase: FIRST });
  expect(backups.plain).toEqual(expect.arrayContaining([plain, ...filesWith('Quokka', scratch.folder)]));
  expect((await call('lock.backups')).backups).toEqual({ plain: [], older: [] });

  const files = await upload(BOOKS, 'books.csv');
  await call('app.log', { text: 'Error: Quokka Holdings\n    at draw (index.js:1:2)' });
  await call('books.commit', { files, choices: {}, owners: OWNERS, keepsUploads: true });
  for (const text of ['Quokka', '31415926']) expect(filesWith(text, scratch.folder)).toEqual([]);
  expect(filesWith('at draw', scratch.folder)).toEqual(['ballast.log']);

  await restart();
  await call('lock.open', { passphrase: FIRST });
  expect(await names()).toContain('Quokka Holdings');
  await call('library.restore', { name: plain });
  expect(await names()).toEqual(expect.not.arrayContaining(['Quokka Holdings']));
  expect(filesWith('Quokka', scratch.folder)).toEqual([]);
});

test('an import that is open outlasts a new passphrase and a locked screen, and is sealed', async () => {
  const { call, upload, scratch, names } = await opened();
  vi.stubEnv('TMPDIR', scratch.folder);
  const files = await upload(BOOKS, 'books.csv');
  await call('lock.set', { passphrase: FIRST });
  const { id } = await call('upload.begin', { name: 'books.sqlite', size: BOOKS.length });
  await call('lock.hide');
  await call('upload.appendBytes', { id, bytes: new TextEncoder().encode(BOOKS) });
  expect(filesWith('Quokka', scratch.folder)).toEqual([]);
  await call('lock.open', { passphrase: FIRST });
  await call('books.commit', { files, choices: {}, owners: OWNERS });
  expect(await names()).toContain('Quokka Holdings');

  const [file] = await upload(readFileSync(fixture('format-1/library.sqlite')), 'December.bak');
  await call('library.restore', { file });
  expect(await names()).not.toContain('Quokka Holdings');
  expect(filesWith('SQLite format 3', scratch.folder).filter((name) => !name.startsWith('Ballast '))).toEqual([]);
});

test('a wrong passphrase is not damage and gives no new library, and the recovery key opens it', async () => {
  const { call, refusal, restart, libraryPath, names } = await opened();
  await call('documents.save', client('Quokka'));
  expect((await refusal('lock.set', { passphrase: 'short' })).message).toContain('at least 8');
  const { recoveryKey } = await call('lock.set', { passphrase: FIRST });
  await restart();
  const before = readFileSync(libraryPath);
  expect((await refusal('lock.open', { passphrase: SECOND })).message).toContain('neither the passphrase nor');
  for (const name of ['library.status', 'library.startAfresh', 'datasets.list'])
    expect((await refusal(name)).message, name).toMatch(/is locked\.$/);
  expect(readFileSync(libraryPath).equals(before)).toBe(true);
  await call('lock.open', { passphrase: ` ${recoveryKey.toLowerCase().replaceAll('-', ' ')}` });
  expect(await names()).toContain('Quokka');
  await call('lock.set', { present: recoveryKey, passphrase: SECOND });
  await restart();
  await call('lock.open', { passphrase: SECOND.normalize('NFD') });
  expect(await names()).toContain('Quokka');
});

test('backups under an earlier passphrase stay restorable, with it or without it', async () => {
  const { call, refusal, upload, restart, scratch, names } = await opened();
  await call('lock.set', { passphrase: FIRST });
  const { name } = await call('library.backUp');
  const kept = readFileSync(scratch.path(`library backups/${name}`));
  await call('documents.save', client('Later'));
  expect((await refusal('lock.set', { present: SECOND, passphrase: SECOND })).message).toContain('neither');
  expect((await call('lock.set', { present: FIRST, passphrase: SECOND })).backups.older).toContain(name);
  await restart();
  await call('lock.open', { passphrase: SECOND });
  await call('library.restore', { name });
  expect(await names()).not.toContain('Later');

  await call('lock.set', { present: SECOND, passphrase: null });
  await restart();
  expect(await call('lock.status')).toMatchObject({ isLocked: false, isShut: false });
  const [file] = await upload(kept, 'kept.sqlite');
  expect((await refusal('library.restore', { file })).message).toBe('"kept.sqlite" is locked.');
  await call('library.restore', { file, passphrase: FIRST });
  expect(await call('lock.status')).toMatchObject({ isLocked: true, isShut: false });
});

test('a locked library whose first page is damaged is told from a wrong passphrase, and is restored', async () => {
  const { call, restart, libraryPath, names } = await opened();
  await call('documents.save', client('Quokka'));
  await call('lock.set', { passphrase: FIRST });
  const { name } = await call('library.backUp');
  await restart(() => spoil(libraryPath, 500));
  await call('lock.open', { passphrase: FIRST });
  expect((await call('library.status')).problem.message).toContain('is damaged');
  await call('library.restore', { name });
  expect(await names()).toContain('Quokka');
});

test('damage to the salt is named as a possible cause, and the remedy works', async () => {
  const { call, refusal, restart, libraryPath, scratch, names } = await opened();
  await call('documents.save', client('Quokka'));
  await call('lock.set', { passphrase: FIRST });
  const { name } = await call('library.backUp');
  await restart(() => writeFileSync(libraryPath, readFileSync(libraryPath).fill(7, 0, 16)));
  expect((await refusal('lock.open', { passphrase: FIRST })).remedy).toMatch(/may be damaged.*restore a backup/);
  await restart(() => renameSync(libraryPath, scratch.path('moved')));
  await call('library.restore', { name, passphrase: FIRST });
  expect(await names()).toContain('Quokka');
});

test('a hidden or idle library refuses to read, and still saves', async () => {
  const { call, refusal, names } = await opened();
  await call('lock.set', { passphrase: FIRST });
  await call('lock.hide');
  expect((await refusal('documents.list', { kind: 'client' })).message).toContain('is locked');
  await call('documents.save', client('Typed last'));
  await call('lock.open', { passphrase: FIRST });
  expect(await names()).toContain('Typed last');
  vi.useFakeTimers({ toFake: ['Date'], now: Date.now() + 12 * 60_000 });
  expect((await refusal('datasets.list')).message).toContain('is locked');
});

test('the command line locks and unlocks, and exits with 2 on no passphrase or a wrong one', () => {
  const { path, folder, write, remove } = scratchFolder();
  onTestFinished(remove);
  const library = ['--library', path('own/library.sqlite')];
  const right = { BALLAST_PASSPHRASE: FIRST };
  ballastJson(['book', write('books.csv', BOOKS), ...library]);
  expect(ballast(['lock', ...library]).status).toBe(2);
  const { recoveryKey } = ballastJson(['lock', '--replace-backups', ...library], right);
  expect(filesWith('Quokka', `${folder}/own`)).toEqual([]);
  expect(readdirSync(`${folder}/own`)).toEqual(['library.sqlite']);
  for (const env of [{}, { BALLAST_PASSPHRASE: SECOND }])
    for (const command of [['list'], ['unlock'], ['book', path('books.csv')]])
      expect(ballast([...command, ...library], env)).toMatchObject({
        status: 2,
        stderr: expect.stringMatching(/passphrase/),
      });

  ballastJson(['backup', path('copy.sqlite'), ...library], right);
  copyFileSync(path('copy.sqlite'), path('moved.sqlite'));
  expect(ballastJson(['check', '--library', path('moved.sqlite')], right).damaged).toEqual([]);
  ballastJson(['unlock', ...library], { BALLAST_PASSPHRASE: recoveryKey });
  expect(filesWith('Quokka', `${folder}/own`)).toEqual(['library.sqlite']);
  expect(ballast(['restore', path('copy.sqlite'), ...library]).status).toBe(2);
  const other = { BALLAST_PASSPHRASE: SECOND };
  expect(ballast(['restore', path('copy.sqlite'), ...library], other).stderr).toContain('BALLAST_BACKUP_PASSPHRASE');
  ballastJson(['restore', path('copy.sqlite'), ...library], { ...other, BALLAST_BACKUP_PASSPHRASE: FIRST });
  expect(ballast(['list', ...library]).status).toBe(2);
});
