import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { cpSync } from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { explaining } from '../../src-main/store/database/faults';
import { openForWriting } from '../../src-main/store/database/database';
import { Library } from '../../src-main/store/library/library';
import { callsTo, pricesCsv, studyTitled } from '../support/calls';
import { ballast, startServer } from '../support/cli';
import { fixture, scratchFolder } from '../support/places';
import { INTERRUPTIONS, NEW_PASSPHRASE, PASSPHRASE, checkAfter, startingLibraries } from './interruptions';

/** A real file system of 4 MB in a scratch folder. Only commands that start with `prefix` see it. */
async function smallDisk({ skip }) {
  const { folder, path, remove } = scratchFolder();
  onTestFinished(remove);
  const mount = [
    '--map-root-user',
    '--mount',
    'sh',
    '-c',
    `mount -t tmpfs -o size=4m small "$0" && echo && read _`,
    folder,
  ];
  skip(
    spawnSync('unshare', mount, { input: '\n' }).status !== 0,
    'this system does not let a user mount a private tmpfs',
  );
  const holder = spawn('unshare', mount);
  onTestFinished(() => void holder.kill());
  await once(holder.stdout, 'data');
  const prefix = ['nsenter', `--target=${holder.pid}`, '--user', '--mount', '--preserve-credentials'];
  const shell = (script) =>
    spawnSync(prefix[0], [...prefix.slice(1), 'sh', '-c', `cd "$0"; ${script}`, folder], { encoding: 'utf8' }).stdout;
  return { path, prefix, shell, seenFromHere: `/proc/${holder.pid}/root${folder}` };
}

test('on a full disk each write is refused clearly, nothing is lost, and work goes on once there is room', async (context) => {
  const { path, prefix, shell } = await smallDisk(context);
  const server = await startServer(path('library.sqlite'), { prefix });
  onTestFinished(server.stop);
  const { add, call, refusal } = callsTo(server.url);
  const before = await call('datasets.list');
  shell('echo old > report.pdf; head -c 1500K /dev/zero > filler');
  await expect(add(pricesCsv(2000, 300))).rejects.toThrow('The disk is full');
  await call('upload.discard');

  shell('cat /dev/zero >> filler');
  expect((await refusal('library.backUp')).message).toBe('The disk is full.');
  expect(ballast(['demo', '-o', path('report.pdf')], {}, prefix)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('the disk is full'),
  });
  expect(shell('cat report.pdf; ls report*; ls -A *backups; ls .ballast*')).toBe('old\nreport.pdf\n');
  expect(await call('datasets.list')).toEqual(before);

  shell('rm filler');
  await add(pricesCsv(30));
  expect(await call('datasets.list')).toHaveLength(before.length + 1);
});

test('a migration, an erasure and a month end that run out of room lose nothing, and end once there is room', async (context) => {
  const { path, prefix, shell, seenFromHere } = await smallDisk(context);
  const [libraries, scratch] = [await startingLibraries(), scratchFolder()];
  onTestFinished(scratch.remove);
  const found = [];
  for (const [name, freeKilobytes] of [
    ['migration', 500],
    ['migration', 1500],
    ['erasing', 100],
    ['erasing', 750],
    ['month end', 80],
    ['locking', 400],
    ['changing the passphrase', 400],
    ['unlocking', 400],
    ['erasing, locked', 100],
  ]) {
    const interruption = INTERRUPTIONS[name];
    shell(
      `rm -rf *; cp "${libraries[interruption.library]}" library.sqlite; cat /dev/zero > filler; truncate -s -${freeKilobytes}K filler`,
    );
    const command = interruption.command.map((word) => (word === 'issued' ? scratch.path(word) : word));
    const env = { BALLAST_PASSPHRASE: PASSPHRASE, BALLAST_NEW_PASSPHRASE: NEW_PASSPHRASE };
    const { status, stderr } = ballast([...command, '--library', path('library.sqlite')], env, prefix);
    if (status !== 0) expect([status, stderr]).toEqual([2, expect.stringMatching(/disk is full|disk space/)]);
    shell('rm filler');
    const roomy = scratch.path(`${name} ${freeKilobytes}`);
    cpSync(`${seenFromHere}/`, roomy, { recursive: true });
    found.push(
      `${name} exits ${status}: ${await checkAfter(interruption, `${roomy}/library.sqlite`, Number(status === 0))}`,
    );
  }
  expect(found).toEqual([
    'migration exits 2: shrunk',
    'migration exits 0: shrunk',
    'erasing exits 2: whole',
    'erasing exits 0: gone',
    expect.stringMatching(/^month end exits 2: [012] archived/),
    'locking exits 2: as before',
    'changing the passphrase exits 2: as before',
    'unlocking exits 2: as before',
    'erasing, locked exits 2: whole',
  ]);
});

test.for([1, 2])(
  'on a read-only disk a library of format %i opens for reading, and a change is refused',
  async (format, context) => {
    const { path, prefix, shell } = await smallDisk(context);
    const before = shell(
      `cp "${fixture(`format-${format}/library.sqlite`)}" . && mount -o remount,ro,bind "$0" && cksum *`,
    );
    expect(before).toContain('library.sqlite');
    const server = await startServer(path('library.sqlite'), { prefix });
    onTestFinished(server.stop);
    const { call, refusal } = callsTo(server.url);
    const [{ study }] = await call('studies.list');
    expect(await call('views.show', { view: { kind: 'positions', study } })).not.toEqual([]);
    expect((await refusal('studies.save', { study })).message).toContain('is read-only');
    const run = (...command) => ballast([...command, '--library', path('library.sqlite')], {}, prefix);
    expect(run('list').stdout).toContain('Simulated');
    expect(run('erase', 'Simulated', '--yes')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('read-only'),
    });
    expect(shell('cksum *')).toBe(before);
  },
);

test('a library that may not grow refuses a save, and keeps the last', async () => {
  const scratch = scratchFolder();
  const database = openForWriting(scratch.path('library.sqlite'));
  onTestFinished(() => (database.close(), scratch.remove()));
  const { studies } = new Library(database);
  const id = studies.save(studyTitled('Kept'));
  database.pragma('max_page_count = 1');
  await expect(explaining('', () => studies.save(studyTitled('x'.repeat(50_000)), id))).rejects.toThrow(
    'The disk is full',
  );
  expect(studies.list()).toEqual([{ id, study: studyTitled('Kept') }]);
});
