import { mkdirSync, readFileSync, readdirSync, renameSync, writeFileSync } from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { Preferences } from '../../src-main/hosts/electron/preferences';
import { SecondCopies } from '../../src-main/hosts/electron/second-copies';
import { scratchFolder } from '../support/places';

const nameOf = (day) => `Ballast 2026-03-${day} 09.00.00.000 daily.sqlite`;

/** A backup here is a few letters, which say whether it is locked. */
async function secondFolder() {
  const { path, write, remove } = scratchFolder();
  onTestFinished(remove);
  mkdirSync(path('disk'));
  const preferences = new Preferences(path('preferences.json'));
  await preferences.change({ folders: { backups: path('disk') } });
  const library = { latest: undefined, isLocked: false };
  const copies = new SecondCopies(
    {
      latestBackup: () => library.latest,
      isWeaker: (copy) => library.isLocked && readFileSync(copy, 'utf8') !== 'locked',
    },
    preferences,
  );
  function backUp(day, text = 'opened') {
    const name = nameOf(day);
    library.latest = { name, path: write(name, text), madeAt: `2026-03-${day}T09:00:00Z`, bytes: text.length };
    return copies.keepUp();
  }
  const there = (name = '') => path(`disk/Ballast backups/${name}`);
  return { path, library, copies, backUp, there, names: () => readdirSync(there()).sort() };
}

test('the last five that were made are kept, whatever the clock said, and no other computer’s are deleted', async () => {
  const { library, copies, backUp, there, names } = await secondFolder();
  mkdirSync(there());
  writeFileSync(there(nameOf(10)), 'of a lost laptop');
  for (const day of [25, 26, 27, 28, 11, 12, 13]) await backUp(day);
  expect(names()).toEqual([10, 11, 12, 13, 27, 28].map(nameOf));
  library.isLocked = true;
  await backUp(14, 'locked');
  expect(await copies.keepUp(true)).toEqual({ madeAt: '2026-03-14T09:00:00Z', plain: 0, problem: null });
  expect(names()).toEqual([10, 14].map(nameOf));
});

test('plain copies are counted before there is a locked backup, and stay until one has been copied', async () => {
  const { library, copies, backUp, there, names } = await secondFolder();
  for (const day of [11, 12]) await backUp(day);
  Object.assign(library, { isLocked: true, latest: undefined });
  expect((await copies.keepUp(true)).plain).toBe(2);
  expect((await backUp(12, 'locked')).plain).toBe(1);
  expect(readFileSync(there(nameOf(12)), 'utf8')).toBe('locked');
  expect(names()).toHaveLength(2);
});

test('a copy that was cut short is made again, and an unplugged disk keeps the date of its last good copy', async () => {
  const { path, copies, backUp, there } = await secondFolder();
  await backUp(11);
  writeFileSync(there(nameOf(11)), 'op');
  await copies.keepUp();
  expect(readFileSync(there(nameOf(11)), 'utf8')).toBe('opened');
  renameSync(path('disk'), path('unplugged'));
  expect(await backUp(12)).toMatchObject({
    madeAt: '2026-03-11T09:00:00Z',
    problem: { message: expect.stringContaining('cannot be reached') },
  });
});
