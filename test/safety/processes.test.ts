import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { pricesCsv, studyTitled } from '../support/calls';
import { LAUNCHER } from '../support/cli';
import { openService } from '../support/service';

test('when the compute process dies the user is told, it is logged, and the next job works', async () => {
  const { call, refusal, children, scratch } = await openService();
  children[0].kill('SIGKILL');
  expect((await refusal('datasets.checks', { id: 1 })).message).toContain('stopped unexpectedly');
  expect(await call('datasets.checks', { id: 1 })).toContainEqual(expect.objectContaining({ check: 'duplicate' }));
  expect(readFileSync(scratch.path('ballast.log'), 'utf8')).toMatch(
    /started on.*\n.*datasets.checks: The calculation stopped/,
  );
});

test('so too when it runs out of memory', async () => {
  const { add, call, children } = await openService({ execArgv: ['--max-old-space-size=40'], stdio: 'ignore' });
  await expect(add(`Date,NAV\n${'2020-01-01,1\n'.repeat(4_000_000)}`)).rejects.toThrow('want of memory');
  expect(children[1].signalCode ?? children[1].exitCode).toMatch(/SIGABRT|SIGTRAP|134/);
  await call('upload.discard');
  expect(await add(pricesCsv(30))).toBe(4);
});

test('the app and the command line write at once, and every write is kept', async () => {
  const { add, call, scratch, libraryPath } = await openService();
  const ids = [await add(pricesCsv(30, 40), { name: 'A' }), await add(pricesCsv(30, 40), { name: 'B' })];
  async function updateOften(name) {
    for (const rows of [500, 1000, 1500, 2000]) {
      const file = scratch.write(`${name}.csv`, pricesCsv(rows, 40));
      await promisify(execFile)(process.execPath, [LAUNCHER, 'update', name, file, '--library', libraryPath]);
    }
  }
  let [saves, isDone] = [0, false];
  const updating = Promise.all(['A', 'B'].map(updateOften)).finally(() => (isDone = true));
  while (!isDone) {
    await add(pricesCsv(30), { name: `Fund ${saves}` });
    await call('studies.save', { study: studyTitled(`Study ${saves++}`) });
  }
  await updating;
  for (const id of ids) expect(await call('datasets.detail', { id })).toMatchObject({ version: 5 });
  expect([(await call('studies.list')).length, (await call('datasets.list')).length]).toEqual([saves + 1, saves + 5]);
});

test('of two updates from one version, the second is refused rather than lost', async () => {
  const { add, call, upload } = await openService();
  const into = await add(pricesCsv(30, 300));
  const files = await upload(pricesCsv(2000, 300));
  const meddle = () => call('datasets.revert', { id: into, version: 1 });
  await expect(call('import.commit', { files, into, choices: {}, name: 'Fund' }, meddle)).rejects.toThrow(
    'changed in the meantime',
  );
});
