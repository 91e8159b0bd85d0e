import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { expect, onTestFinished, test } from 'vitest';
import { explaining } from '../../src-main/store/faults';
import { openForWriting } from '../../src-main/store/database';
import { Library } from '../../src-main/store/library';
import { callsTo, pricesCsv, studyTitled } from '../support/calls';
import { ballast, startServer } from '../support/cli';
import { scratchFolder } from '../support/places';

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
  return { path, prefix, shell };
}

test('on a full disk each write is refused clearly, nothing is lost, and work goes on once there is room', async (context) => {
  const { path, prefix, shell } = await smallDisk(context);
  const server = await startServer(path('library.sqlite'), { prefix });
  onTestFinished(server.stop);
  const { add, call, refusal } = callsTo(server.url);
  const before = await call('datasets.list');
  shell('echo old > report.pdf');
  await expect(add(pricesCsv(2000, 300))).rejects.toThrow('The disk is full');
  await call('upload.discard');

  shell('cat /dev/zero > filler');
  expect((await refusal('library.backUp')).message).toBe('The disk is full.');
  expect(ballast(['demo', '-o', path('report.pdf')], {}, prefix)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('the disk is full'),
  });
  expect(shell('cat report.pdf; ls report* *backups/*')).toBe('old\nreport.pdf\n');
  expect(await call('datasets.list')).toEqual(before);

  shell('rm filler');
  await add(pricesCsv(30));
  expect(await call('datasets.list')).toHaveLength(before.length + 1);
});

test('on a read-only disk Ballast says so, and leaves the library as it was', async (context) => {
  const { path, prefix, shell } = await smallDisk(context);
  await (await startServer(path('library.sqlite'), { prefix })).stop();
  const before = shell('mount -o remount,ro,bind "$0" && cksum *');
  expect(before).toContain('library.sqlite');
  for (const command of [['serve'], ['month-end', '-o', path('out')], ['demo', '-o', path('report.pdf')]])
    expect(ballast([...command, '--library', path('library.sqlite')], {}, prefix)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('read-only'),
    });
  expect(shell('cksum *')).toBe(before);
});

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
