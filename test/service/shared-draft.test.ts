import { expect, test, vi } from 'vitest';
import { draftOf } from '../../src-main/service/accounts/shared-draft';

vi.mock('node:os', () => ({ availableParallelism: () => 2 }));

async function drafted(ids) {
  const asked = { quick: [], issuing: [] };
  const lane = (name) => ({
    run: async (_, { accounts }) =>
      (asked[name] = accounts).map((account) => ({ account, label: `Account ${account}` })),
  });
  const draft = await draftOf(ids, 0, { quick: lane('quick'), issuing: lane('issuing') });
  return { ...asked, order: draft.map(({ account }) => account) };
}

test('two processes share a long draft evenly, each account once and always in the same process', async () => {
  const ids = Array.from({ length: 400 }, (_, place) => 2 * place);
  const [all, fewer] = [await drafted(ids.toReversed()), await drafted(ids.slice(101))];
  expect(all.order).toEqual(ids);
  expect(Math.abs(all.quick.length - all.issuing.length)).toBeLessThan(10);
  expect(all.issuing).toEqual(expect.arrayContaining(fewer.issuing));
  expect(await drafted([1, 2, 3])).toMatchObject({ issuing: [], order: [1, 2, 3] });
});
