import { expect, test } from 'vitest';
import { studyTitled } from '../support/calls';
import { fixture } from '../support/places';
import { openService } from '../support/service';

async function twoApps() {
  const first = await openService({ library: fixture('format-2/library.sqlite') });
  return [first, await openService({ scratch: first.scratch })];
}

const titleOf = async ({ call }) => (await call('studies.list')).find(({ id }) => id === 1).study.title;

test("a program's save over a change that it has not seen is refused", async () => {
  const [first, second] = await twoApps();
  const [{ id, value }] = await second.call('documents.list', { kind: 'client' });
  await first.call('studies.save', { id: 1, study: studyTitled('First') });
  await first.call('documents.save', { kind: 'client', id, value: { ...value, feeBps: 1 } });
  for (const [name, input] of [
    ['studies.save', { id: 1, study: studyTitled('Second') }],
    ['documents.save', { kind: 'client', id, value: { ...value, feeBps: 2 } }],
  ])
    expect((await second.refusal(name, input)).message).toContain('was changed by another app');
  expect(await titleOf(second)).toBe('First');
  for (const title of ['Second', 'Third']) await second.call('studies.save', { id: 1, study: studyTitled(title) });
  expect(await titleOf(first)).toBe('Third');
});

test("a window's save puts the version that it has not seen in the bin, from where it can be had back", async () => {
  const [first, second] = await twoApps();
  const readAt = Date.now();
  const save = ({ call }, window, title) =>
    call('studies.save', { id: 1, study: studyTitled(title), editor: { window, readAt } });
  expect(await save(first, 'a', 'First')).toEqual({ id: 1 });
  expect(await titleOf(second)).toBe('First');
  const { overwritten } = await save(second, 'b', 'Second');
  expect(await save(second, 'b', 'Second again')).toEqual({ id: 1 });
  await first.call('bin.restore', { kind: 'study', id: overwritten });
  expect(await titleOf(second)).toBe('First');
  expect(await first.call('bin.list')).toContainEqual(expect.objectContaining({ name: 'Second again', isInBin: true }));
  expect((await first.call('bin.erase', { item: { kind: 'study', id: 1 } })).erased).toHaveLength(2);
});
