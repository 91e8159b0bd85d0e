import { existsSync, readFileSync, readdirSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import { beforeEach, expect, test, vi } from 'vitest';
import { writeWhole } from '../../src-main/service/files/write-file';
import { studyTitled } from '../support/calls';
import { pretendPlatform } from '../support/platform';
import { openService } from '../support/service';

/** A simulated virus scanner, which makes the first few renames of each file fail as they do on Windows. */
const scanner = vi.hoisted(() => ({
  holdsFor: 0,
  tries: new Map(),
  check(path) {
    this.tries.set(path, (this.tries.get(path) ?? 0) + 1);
    if (this.tries.get(path) <= this.holdsFor) throw Object.assign(new Error('held'), { code: 'EPERM' });
  },
}));
vi.mock('node:fs', async (original) => {
  const fs = await original();
  return { ...fs, renameSync: (from, to) => (scanner.check(from), fs.renameSync(from, to)) };
});
vi.mock('node:fs/promises', async (original) => {
  const fs = await original();
  return { ...fs, rename: async (from, to) => (scanner.check(from), fs.rename(from, to)) };
});
beforeEach(() => void Object.assign(scanner, { holdsFor: 0, tries: new Map() }));

async function withABackup() {
  const service = await openService();
  const { name } = await service.call('library.backUp');
  await service.call('studies.save', { study: studyTitled('After the backup') });
  const titles = async () => (await service.call('studies.list')).map(({ study }) => study.title);
  return { ...service, name, titles };
}

test('on Windows, an export and a restore wait for a file that is held for a moment', async () => {
  const { call, name, titles, scratch } = await withABackup();
  pretendPlatform('win32');
  scanner.holdsFor = 3;
  await writeWhole(scratch.path('Review.pdf'), Buffer.from('new'));
  await call('library.restore', { name });
  expect(readFileSync(scratch.path('Review.pdf'), 'utf8')).toBe('new');
  expect(await titles()).not.toContain('After the backup');
  expect([...scanner.tries.values()]).toEqual([4, 4, 4]);
});

test('a file that stays held is reported, and the earlier one is kept', async () => {
  const { scratch } = await openService();
  const path = scratch.write('Review.pdf', 'old');
  pretendPlatform('win32');
  scanner.holdsFor = Infinity;
  await expect(writeWhole(path, Buffer.from('new'))).rejects.toThrow('it is open in another program');
  expect([readFileSync(path, 'utf8'), readdirSync(scratch.folder).filter((name) => name.endsWith('.part'))]).toEqual([
    'old',
    [],
  ]);
});

test('a restore moves nothing until every compute process has ended, even one that starts meanwhile', async () => {
  const { call, refusal, name, titles, children, libraryPath } = await withABackup();
  const [{ study }] = (await call('studies.list')).slice(-1);
  const evidence = () => refusal('views.evidence', { study, strategy: study.strategies.at(-1).name });
  await evidence();
  // As on Windows, this process takes a while to end.
  const slowToEnd = children.find((child) => !child.killed);
  const asked = Promise.withResolvers();
  slowToEnd.kill = asked.resolve;
  const restoring = call('library.restore', { name });
  await asked.promise;
  const meanwhile = evidence();
  await setTimeout(300);
  expect([scanner.tries.size, existsSync(libraryPath)]).toEqual([0, true]);
  expect((await refusal('library.startAfresh')).message).toBe('The library is closed for a moment.');

  const started = [...children];
  process.kill(slowToEnd.pid, 'SIGKILL');
  await Promise.all([restoring, meanwhile]);
  expect(started.filter((child) => child.signalCode === null)).toEqual([]);
  expect(await titles()).not.toContain('After the backup');
});
