import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import {
  chmodSync,
  copyFileSync,
  existsSync,
  linkSync,
  mkdirSync,
  readFileSync,
  readdirSync,
  statSync,
  symlinkSync,
} from 'node:fs';
import { createInterface } from 'node:readline';
import { expect, onTestFinished, test } from 'vitest';
import { openForReading } from '../../src-main/store/database/database';
import { Library } from '../../src-main/store/library/library';
import { callsTo, pricesCsv, studyTitled } from '../support/calls';
import { LAUNCHER, ballast, ballastJson, startServer } from '../support/cli';
import { fixture, scratchFolder } from '../support/places';
import { openService } from '../support/service';

const onPosix = test.skipIf(process.platform === 'win32');

function folderWith(library) {
  const scratch = scratchFolder();
  onTestFinished(scratch.remove);
  return { ...scratch, libraryPath: scratch.write('library.sqlite', readFileSync(fixture(library))) };
}

/** Reads a copy of the one file, with none of those beside it. */
function fromCopy({ libraryPath, path }, read) {
  copyFileSync(libraryPath, path('copy.sqlite'));
  const library = new Library(openForReading(path('copy.sqlite')));
  const value = read(library);
  library.close();
  return value;
}

onPosix.for(['SIGINT', 'SIGTERM'])('after %s the one file has all that the app stored', async (signal) => {
  const scratch = folderWith('format-2/library.sqlite');
  const child = spawn(process.execPath, [LAUNCHER, 'serve', '--json', '--library', scratch.libraryPath]);
  const { add, call } = callsTo(JSON.parse((await once(createInterface(child.stdout), 'line'))[0]).url);
  // A reader keeps the last changes in the log, and is still connected when the app ends.
  const reader = openForReading(scratch.libraryPath).exec('BEGIN; SELECT count(*) FROM studies');
  onTestFinished(() => reader.close());
  await add(pricesCsv(30), { name: 'Last' });
  await call('studies.save', { study: studyTitled('Last') });
  reader.exec('COMMIT');
  const exited = once(child, 'exit');
  child.kill(signal);
  expect(await exited).toEqual([0, null]);
  expect(statSync(`${scratch.libraryPath}-wal`).size).toBe(0);
  expect(
    fromCopy(scratch, ({ studies, datasets }) => [studies.list()[0].study.title, datasets.list()[0].name]),
  ).toEqual(['Last', 'Last']);
});

onPosix('so too after a command, and only the user can read any of the files', async () => {
  const scratch = folderWith('format-1/library.sqlite');
  chmodSync(scratch.libraryPath, 0o644);
  const { call } = await openService({ scratch });
  await call('library.backUp');
  const names = readdirSync(scratch.folder, { recursive: true });
  expect(names.length).toBeGreaterThan(6);
  expect(names.filter((name) => statSync(scratch.path(name), { throwIfNoEntry: false })?.mode & 0o077)).toEqual([]);

  const libraryPath = scratch.path('new/library.sqlite');
  ballastJson(['import', scratch.write('fund.csv', pricesCsv(30)), '--name', 'Fund', '--library', libraryPath]);
  expect([libraryPath, scratch.path('new')].map((path) => statSync(path).mode & 0o777)).toEqual([0o600, 0o700]);
  expect(fromCopy({ ...scratch, libraryPath }, ({ datasets }) => datasets.list())).toHaveLength(1);
});

onPosix('no output takes the place of the library or of an input, by any name', () => {
  const { libraryPath, path, write, folder } = folderWith('format-2/library.sqlite');
  const data = write('simulated.csv', readFileSync(fixture('format-1/simulated.csv')));
  const study = write('study.json', readFileSync(fixture('format-1/study.json')));
  const other = write('other.sqlite', readFileSync(libraryPath));
  symlinkSync(libraryPath, path('soft.pdf'));
  linkSync(data, path('hard.pdf'));
  symlinkSync(folder, path('round'));
  const contents = () => [libraryPath, data, study, other].map((file) => readFileSync(file, 'base64'));
  const before = contents();
  for (const [command, message] of [
    [['report', study, '-o', path('soft.pdf')], 'the library itself'],
    [['report', study, '-o', path('hard.pdf')], 'a file that this command reads'],
    [['report', study, '-o', path('round/study.json')], 'a file that this command reads'],
    [['fetch', '1', '-o', other], 'a Ballast library'],
    [['backup', path('round/library.sqlite-wal')], "the library's own files"],
  ])
    expect(ballast([...command, '--library', libraryPath])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(message),
    });
  expect(contents()).toEqual(before);
});

test('a library that is marked read-only opens for reading, in its old format', async ({ skip }) => {
  skip(process.getuid?.() === 0, 'root may write to a file that is marked read-only');
  const scratch = folderWith('format-1/library.sqlite');
  chmodSync(scratch.libraryPath, 0o444);
  const { call, refusal } = await openService({ scratch });
  expect(await call('library.status')).toMatchObject({ isReadOnly: true, problem: null, damaged: [], backups: [] });
  const [{ study }] = await call('studies.list');
  expect(await call('views.show', { view: { kind: 'positions', study } })).not.toEqual([]);
  expect((await call('reports.file', { id: 1 })).name).toMatch(/pdf$/);
  expect((await refusal('studies.save', { study })).message).toContain('is read-only');
  expect(readFileSync(scratch.libraryPath).equals(readFileSync(fixture('format-1/library.sqlite')))).toBe(true);
});

test("a killed app's uploads and unfinished files go at the next start, and a running app's stay", async () => {
  const { libraryPath, path, write } = folderWith('format-2/library.sqlite');
  const env = { TMPDIR: path('tmp'), TEMP: path('tmp') };
  for (const name of ['tmp', 'library backups']) mkdirSync(path(name));
  const running = await startServer(libraryPath, { env });
  onTestFinished(running.stop);
  await callsTo(running.url).upload(pricesCsv(30));
  const live = readdirSync(path('tmp'));
  const { pid } = spawnSync(process.execPath, ['--version']);
  mkdirSync(path(`tmp/ballast-${pid}-work-abcdef`));
  const parts = ['', 'library backups/'].map((folder) => write(`${folder}.ballast-${pid}-1.part`, 'half'));
  await (await startServer(libraryPath, { env })).stop();
  expect(live).toHaveLength(1);
  expect([readdirSync(path('tmp')), parts.filter(existsSync)]).toEqual([live, []]);
});
