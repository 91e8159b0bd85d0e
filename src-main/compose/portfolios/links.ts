import { isSameItem, itemKey, type LibraryItem } from '../../contract/strategies/library-item';
import { linksUsedBy, strategiesBeneath, type Linked } from '../../contract/strategies/linked';
import { referencesOf } from '../../contract/strategies/settings';
import type { Strategy } from '../../contract/strategies/strategy';
import type { Study } from '../../contract/strategies/study';
import { mapStudyReferences, withoutUnusedData, type HasData } from '../strategies/study-edits';
import type { Universe } from '../../contract/funds/universe';
import { itemIn, itemName, type LibraryContents } from '../../contract/portfolios/contents';
import { StudyBuilder, circleOf } from './study-builder';

/** A study or a universe. */
type Owner = HasData & { strategies?: Strategy[] };

/**
 * Builds the linked items, and adds what they need to the owner's data and universes. Their strategies avoid the names
 * in `taken`.
 */
function buildLinks(
  owner: Owner,
  contents: LibraryContents,
  items: readonly LibraryItem[],
  taken: readonly Strategy[] = [],
): Linked {
  const builder = new StudyBuilder(
    contents,
    owner.data,
    [...(owner.strategies ?? []), ...taken].map(({ name }) => name),
  );
  builder.universes = owner.universes;
  const named = items.map((item) => ({ name: builder.include(item), item }));
  if (builder.universes) owner.universes = builder.universes;
  return { items: named, strategies: builder.strategies };
}

/** The reference by which a study or a universe knows an item, which is added to it if it is not there yet. */
export function linkItem(owner: Owner, contents: LibraryContents, item: LibraryItem): string {
  const { items = [], strategies = [] } = owner.linked ?? {};
  const known = items.find((each) => isSameItem(each.item, item));
  if (known) return known.name;
  const added = buildLinks(owner, contents, [item], strategies);
  owner.linked = { items: [...items, ...added.items], strategies: [...strategies, ...added.strategies] };
  return added.items[0].name;
}

/** A copy whose links are as the library now has them, under their present names. */
export function withFreshLinks<Value extends Study | Universe>(owner: Value, contents: LibraryContents): Value {
  const before = owner.linked?.items ?? [];
  const copy = { ...owner, data: { ...owner.data } };
  const linked = buildLinks(
    copy,
    contents,
    before.map(({ item }) => item),
  );
  const renamed = (reference: string): string =>
    linked.items[before.findIndex(({ name }) => name === reference)]?.name ?? reference;
  if (!('strategies' in copy)) return { ...copy, linked, benchmark: copy.benchmark && renamed(copy.benchmark) };
  const study = mapStudyReferences(copy, (reference, kind) => (kind === 'series' ? renamed(reference) : reference));
  return withoutUnusedData({ ...study, linked }, contents.datasets) as Value;
}

/** Refuses an item that is built on itself, even through a part that is unfinished or has no weight yet. */
export function requireNoCircle(contents: LibraryContents, item: LibraryItem, path: readonly LibraryItem[] = []): void {
  const start = path.findIndex((each) => isSameItem(each, item));
  if (start >= 0) throw circleOf([...path.slice(start), item].map((each) => itemName(contents, each) ?? ''));
  for (const part of partsOf(contents, item)) requireNoCircle(contents, part, [...path, item]);
}

/** What an item is directly built on. */
function partsOf(contents: LibraryContents, item: LibraryItem): LibraryItem[] {
  if ('dataset' in item) return [];
  if ('benchmark' in item) {
    const rule = itemIn(contents.benchmarks, item.benchmark)?.rule;
    return !rule ? [] : rule.type === 'series' ? [rule.item] : rule.parts.map((part) => part.item);
  }
  if ('portfolio' in item) {
    const { follows, allocations: own = [], proxies = [] } = itemIn(contents.portfolios, item.portfolio) ?? {};
    // A follower's dated allocations may be its history before the model.
    const allocations = follows === undefined ? own : own.filter(({ from }) => from);
    const held = [
      ...(follows === undefined ? [] : [{ portfolio: follows }]),
      ...allocations.flatMap(({ holdings }) => holdings.map((each) => each.item)),
      ...proxies.map(({ proxy }) => proxy),
    ];
    return [...new Map(held.map((each) => [itemKey(each), each])).values()];
  }
  const study = contents.studies.find(({ id }) => id === item.study)?.study;
  const references = strategiesBeneath(study?.strategies ?? [], [item.strategy]).flatMap((each) => referencesOf(each));
  return linksUsedBy(study?.linked, references)?.items.map((link) => link.item) ?? [];
}
