// What belongs to a stored item, as against what only uses it.
import type { ReportRecipe } from '../../contract/library/entries';
import type { ItemKey } from '../../contract/library/items';
import type { Report } from '../../contract/documents/report';
import type { Portfolio } from '../../contract/portfolios/saved-portfolios';
import { keyOf, type StoredItem } from '../../store/library/items';
import { idReferencesOf } from '../../store/references/uses';

function reportOf({ kind, value }: StoredItem): Report | undefined {
  if (!value) return undefined;
  return kind === 'issued' ? (value as ReportRecipe).report : 'views' in value ? (value as Report) : undefined;
}

/** A report holds a copy of its studies and portfolios. One from the first release has only their names. */
function ownersOf(
  item: StoredItem,
  keysByName: ReadonlyMap<string, string[]>,
  ofClients: ReadonlySet<number>,
): string[] {
  const report = reportOf(item);
  const byName = (kind: ItemKey['kind'], name?: string): string[] => {
    const keys = keysByName.get(`${kind} ${name}`) ?? [];
    return name && keys.length === 1 ? keys : [];
  };
  const owners = idReferencesOf(item).filter(({ isOwner }) => isOwner || item.kind === 'issued');
  const clientId = item.kind === 'issued' ? (item.value as ReportRecipe | null)?.issue?.clientId : undefined;
  // Another client may have the name by now, so that is the last thing to go by.
  const subject = report?.views.at(0);
  const isOfAClient = subject && 'portfolioId' in subject && ofClients.has(subject.portfolioId ?? 0);
  return [
    ...(item.versionOf === null ? [] : [keyOf({ kind: item.kind, id: item.versionOf })]),
    ...owners.map(keyOf),
    ...(clientId ? [keyOf({ kind: 'client', id: clientId })] : isOfAClient ? [] : byName('client', report?.client)),
    ...(report?.views ?? []).flatMap((view) => {
      const hasId = 'studyId' in view || 'portfolioId' in view || 'recordId' in view;
      return !hasId && 'study' in view ? byName('study', view.study.title) : [];
    }),
  ];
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

/** The items, and all that is a part of them or holds a copy. An issued report goes with anything that it shows. */
export function withBelongings(items: readonly StoredItem[], all: readonly StoredItem[]): StoredItem[] {
  const originals = all.filter(({ versionOf }) => versionOf === null);
  const keysByName = new Map(
    Array.from(
      Map.groupBy(originals, ({ kind, name }) => `${kind} ${name}`),
      ([name, same]) => [name, same.map(keyOf)],
    ),
  );
  const ofClients = new Set(
    all.flatMap(({ kind, id, value }) => (kind === 'portfolio' && (value as Portfolio | null)?.client ? id : [])),
  );
  return leadingTo(items, all, (item) => ownersOf(item, keysByName, ofClients));
}

/** A client's portfolios and saved reports go in and out of the bin with it. What was issued stays in the archive. */
export function companionsOf(item: StoredItem, all: readonly StoredItem[]): StoredItem[] {
  const working = all.filter(({ kind }) => kind !== 'issued' && kind !== 'template');
  return item.kind === 'client' ? withBelongings([item], working).slice(1) : [];
}
