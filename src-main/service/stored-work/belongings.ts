// What belongs to a stored item, as against what only uses it.
import type { KeptSeries } from '../../contract/accounts/kept-series';
import type { Report } from '../../contract/documents/report';
import type { Portfolio } from '../../contract/portfolios/saved-portfolios';
import { linkByName, linksByName } from '../../store/library/report-links';
import { keyOf, type StoredItem } from '../../store/library/items';
import type { Library } from '../../store/library/library';
import { idReferencesOf } from '../../store/references/uses';

/** The items that their kind and name are enough to identify. */
function uniquelyNamed(all: readonly StoredItem[]): Map<string, StoredItem> {
  const originals = all.filter(({ versionOf }) => versionOf === null);
  const byName = Map.groupBy(originals, ({ kind, name }) => linkByName(kind, name));
  return new Map([...byName].flatMap(([link, same]) => (same.length === 1 ? [[link, same[0]]] : [])));
}

/** A report holds a copy of its studies and portfolios. One from the first release has only their names. */
function ownersOf(item: StoredItem, byName: ReadonlyMap<string, StoredItem>, ofClients: ReadonlySet<number>): string[] {
  const report = item.value && 'views' in item.value ? (item.value as Report) : undefined;
  const subject = report?.views.at(0);
  const knowsClient = subject !== undefined && 'portfolioId' in subject && ofClients.has(subject.portfolioId ?? 0);
  return [
    ...(item.versionOf === null ? [] : [{ kind: item.kind, id: item.versionOf }]),
    ...idReferencesOf(item).filter(({ isOwner }) => isOwner),
    ...(report ? linksByName(report, knowsClient).flatMap((link) => byName.get(link) ?? []) : []),
  ].map(keyOf);
}

/** `first`, and every item that leads to one of them through `linksOf`. */
export function leadingTo(
  first: readonly StoredItem[],
  all: readonly StoredItem[],
  linksOf: (item: StoredItem) => string[],
): StoredItem[] {
  const links = all.flatMap((item) => [...new Set(linksOf(item))].map((key) => ({ key, item })));
  const linkedTo = Map.groupBy(links, ({ key }) => key);
  const found = new Set(first);
  for (const item of found) for (const link of linkedTo.get(keyOf(item)) ?? []) found.add(link.item);
  return [...found];
}

/** The items, and all the work that is a part of them or holds a copy. */
export function withBelongings(items: readonly StoredItem[], all: readonly StoredItem[]): StoredItem[] {
  const byName = uniquelyNamed(all);
  const ofClients = new Set(
    all.flatMap(({ kind, id, value }) => (kind === 'portfolio' && (value as Portfolio | null)?.client ? id : [])),
  );
  // A dataset has no value in which to name its owner.
  const keepers = new Map(
    all.flatMap((item) =>
      item.kind === 'keptSeries' && item.value
        ? [[keyOf({ kind: 'dataset', id: (item.value as KeptSeries).dataset }), keyOf(item)]]
        : [],
    ),
  );
  return leadingTo(items, all, (item) => {
    const keeper = keepers.get(keyOf(item));
    return keeper ? [keeper] : ownersOf(item, byName, ofClients);
  });
}

/** The ids of the issued reports that show any of the items, or were for one of them. */
export function issuedWith(items: readonly StoredItem[], all: readonly StoredItem[], library: Library): number[] {
  const names = [...uniquelyNamed(all)].flatMap(([link, item]) => (items.includes(item) ? link : []));
  return library.catalogue.linkedTo([...items.map(keyOf), ...names]);
}

/** A client's portfolios and saved reports go in and out of the bin with it. What was issued stays in the archive. */
export function companionsOf(item: StoredItem, all: readonly StoredItem[]): StoredItem[] {
  const working = all.filter(({ kind }) => kind !== 'template');
  return item.kind === 'client' ? withBelongings([item], working).slice(1) : [];
}
