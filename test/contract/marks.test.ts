import { expect, test } from 'vitest';
import { leavesOf, mapMarked } from '../../src-main/contract/basics/marks';
import { SAVED_SCHEMAS } from '../../src-main/contract/library/items';
import { mapReferences } from '../../src-main/contract/strategies/settings';
import { strategySchema } from '../../src-main/contract/strategies/strategy';

test('within a strategy a key always has the same mark, so that any part can be read by its keys', () => {
  const texts = leavesOf(strategySchema).filter(({ type }) => ['string', 'enum', 'literal'].includes(type));
  const byKey = Map.groupBy(texts, ({ path }) => path.at(-1));
  // A strategy's own name is never read by its key, so a group of parts can have a `name` too.
  const readAs = ({ path, mark }) => (path.join() === 'name' ? undefined : mark?.is);
  const mixed = [...byKey].filter(([, leaves]) => new Set(leaves.map(readAs)).size > 1);
  expect(mixed.map(([key]) => key)).toEqual([]);
  expect([...byKey.keys()]).toEqual(expect.arrayContaining(['of', 'market', 'universe', 'keys']));
});

test('every field of stored work that is named like a reference is marked as one', () => {
  const isNamedSo = /(Ids?|^dataset|^library|^series|^strategy|^universe|^benchmark|^portfolio|^riskFree)$/;
  const unmarked = Object.entries(SAVED_SCHEMAS).flatMap(([kind, schema]) =>
    leavesOf(schema).flatMap(({ path, mark }) =>
      // A series that a source names is one of its file, which the library never stores.
      !mark && isNamedSo.test(path.at(-1)) && !path.includes('data') ? `${kind}.${path.join('.')}` : [],
    ),
  );
  expect(unmarked).toEqual([]);
});

test('only marked fields change, even in a draft that is not valid', () => {
  const draft = {
    name: 'd/A',
    type: 'portfolio',
    allocations: [{ from: 'd/A', weights: { 'd/A': 'much' } }],
    unknown: 'd/A',
  };
  const changed = { ...draft, allocations: [{ from: 'd/A', weights: { 'd/B': 'much' } }] };
  expect(mapMarked(strategySchema, draft, (found, { is }) => (is === 'reference' ? 'd/B' : found))).toEqual(changed);
  expect(mapReferences(draft, () => 'd/B')).toEqual(changed);
});
