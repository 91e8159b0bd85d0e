import { readFileSync, readdirSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { expect, onTestFinished, test } from 'vitest';
import { BackupFolder } from '../../src-main/store/database/backups';
import { openForWriting, replacementOf } from '../../src-main/store/database/database';
import { MIGRATIONS } from '../../src-main/store/database/migrations';
import { pricesCsv, studyTitled } from '../support/calls';
import { ballast, ballastJson } from '../support/cli';
import { problem } from '../support/data';
import { scratchFolder } from '../support/places';
import { openService } from '../support/service';

const names = async ({ call }) => (await call('datasets.list')).map(({ name }) => name);
const backups = async ({ call }) => (await call('library.status')).backups;
const SAMPLE = ['Thrift Savings Plan funds', 'US consumer prices', 'US Treasury bills'];

test('a restore brings back what a backup held, and can itself be undone', async () => {
  const service = await openService();
  const id = await service.add(pricesCsv(30), { name: 'Early' });
  const { name } = await service.call('library.backUp');
  await service.add(pricesCsv(60), { into: id });
  await service.add(pricesCsv(30), { name: 'Late' });
  await service.call('library.restore', { name });
  expect(await names(service)).toEqual(['Early', ...SAMPLE]);
  expect((await service.call('datasets.detail', { id })).version).toBe(1);

  const [replaced] = await backups(service);
  expect(replaced.reason).toBe('replaced');
  await service.call('library.restore', { name: replaced.name });
  expect(await names(service)).toEqual(['Early', 'Late', ...SAMPLE]);
});

test('a backup is one file that another library can take in, from the app or the command line', async () => {
  const [first, second] = [await openService(), await openService()];
  await first.add(pricesCsv(30));
  const [file, elsewhere] = ['copy.sqlite', 'new/library.sqlite'].map(first.scratch.path);
  ballastJson(['backup', file, '--library', first.libraryPath]);
  await second.call('library.restore', { file: (await second.upload(readFileSync(file)))[0] });
  expect(await second.call('datasets.list')).toEqual(await first.call('datasets.list'));
  expect(ballastJson(['restore', file, '--library', elsewhere])).toEqual({ from: file, kept: null });
  expect(
    ballastJson(['update', 'Fund', first.scratch.write('more.csv', pricesCsv(40)), '--library', elsewhere]).addedCount,
  ).toBe(10);
  expect(ballast(['backup', elsewhere, '--library', elsewhere]).stderr).toContain('the library itself');
});

test('a bad backup is refused, and so is a restore under a running app', async () => {
  const service = await openService();
  const { name } = await service.call('library.backUp');
  const good = readFileSync(new BackupFolder(service.libraryPath).pathOf(name));
  const newer = Buffer.from(good).fill(9, 63, 64);
  const refusalOf = async (bytes) =>
    (await service.refusal('library.restore', { file: (await service.upload(bytes, 'mine'))[0] })).message;
  for (const bytes of ['', pricesCsv(30), good.subarray(0, good.length / 2)])
    expect(await refusalOf(bytes)).toMatch(/^"mine" is not a Ballast backup/);
  expect(await refusalOf(newer)).toMatch(/"mine" was saved by a newer/);
  expect((await service.refusal('library.restore', { name: '../library.sqlite' })).message).toContain('no backup');
  expect(ballast(['restore', '--library', service.libraryPath])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('Another program'),
  });
  expect(await names(service)).toEqual(SAMPLE);
});

test.for([
  ['its header is overwritten', (bytes) => bytes.fill(7, 0, 100)],
  ['pages are zeroed', (bytes) => bytes.fill(0, 40_960, 81_920)],
  ['it is cut short', (bytes) => bytes.subarray(0, 50_000)],
  ['it is cut to nothing', () => Buffer.alloc(0)],
])('when %s, the library is left alone, and the last backup is offered', async ([, damage]) => {
  const service = await openService();
  await service.add(pricesCsv(30));
  await service.call('library.backUp');
  let damaged;
  await service.restart(() =>
    writeFileSync(service.libraryPath, (damaged = damage(readFileSync(service.libraryPath)))),
  );
  expect((await service.refusal('studies.save', { study: studyTitled('New') })).message).toContain('is damaged');
  expect(ballast(['month-end', '-o', service.scratch.folder, '--library', service.libraryPath]).stderr).toContain(
    'ballast restore',
  );
  expect(readFileSync(service.libraryPath).equals(damaged)).toBe(true);

  await service.call('library.restore', { name: (await backups(service))[0].name });
  expect(await names(service)).toEqual(['Fund', ...SAMPLE]);
  const folder = service.scratch.path('library backups');
  const kept = readdirSync(folder).find((name) => name.endsWith('damaged.sqlite'));
  expect(readFileSync(join(folder, kept)).equals(damaged)).toBe(true);
});

test('one backup is made each day, and the last five of a kind are kept', async () => {
  const service = await openService();
  await service.restart();
  await expect.poll(() => backups(service)).toMatchObject([{ reason: 'daily' }]);
  await service.restart();
  for (let count = 0; count < 6; count++) await service.call('library.backUp');
  expect((await backups(service)).map(({ reason }) => reason)).toEqual([...Array(5).fill('manual'), 'daily']);
});

test('a log that outlived its library is not applied to the restored one', async () => {
  const service = await openService();
  const [file, elsewhere] = ['copy.sqlite', 'other.sqlite'].map(service.scratch.path);
  ballastJson(['backup', file, '--library', service.libraryPath]);
  const writer = new Sqlite(service.libraryPath).exec("UPDATE datasets SET name = 'Later'");
  writeFileSync(`${elsewhere}-wal`, readFileSync(`${service.libraryPath}-wal`));
  writer.close();
  ballastJson(['restore', file, '--library', elsewhere]);
  const restored = openForWriting(elsewhere);
  onTestFinished(() => restored.close());
  expect(restored.prepare('SELECT name FROM datasets ORDER BY lower(name)').pluck().all()).toEqual(SAMPLE);
});

test('a crash in the middle of a restore is made good at the next start', async () => {
  const service = await openService();
  await service.add(pricesCsv(30));
  await service.restart(() => renameSync(service.libraryPath, replacementOf(service.libraryPath)));
  expect(await names(service)).toContain('Fund');
});

test('a migration is preceded by a backup, and one that fails changes nothing', () => {
  const scratch = scratchFolder();
  onTestFinished(scratch.remove);
  const path = scratch.path('library.sqlite');
  const stateOf = (database) => {
    const state = [
      database.pragma('user_version', { simple: true }),
      database.prepare('SELECT key FROM layouts').pluck().all(),
    ];
    return (database.close(), state);
  };
  openForWriting(path).exec("INSERT INTO layouts (key, choices) VALUES ('kept', '{}')").close();
  const before = [MIGRATIONS.length, ['kept']];
  expect(problem(() => openForWriting(path, [...MIGRATIONS, 'DELETE FROM layouts; NONSENSE'])).message).toContain(
    'cannot be opened',
  );
  expect(stateOf(new Sqlite(path))).toEqual(before);

  expect(stateOf(openForWriting(path, [...MIGRATIONS, 'DELETE FROM layouts']))).toEqual([MIGRATIONS.length + 1, []]);
  const folder = new BackupFolder(path);
  expect(folder.list()[0].reason).toBe('upgrade');
  expect(stateOf(new Sqlite(folder.pathOf(folder.list()[0].name)))).toEqual(before);
});
