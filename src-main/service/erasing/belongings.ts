// What belongs to a stored item, and what only uses it.
import type { ReportRecipe } from '../../contract/library/entries';
import type { ItemKey } from '../../contract/library/items';
import type { Report } from '../../contract/exhibits/report';
import { mapIds } from '../../contract/portfolios/contents';
import { keyOf, type StoredItem } from '../../store/items';

/** At the top of a document or of a report's view, these name what it is of. */
const OWNER_KEYS = {
  client: 'client',
  clientId: 'client',
  proposalFor: 'portfolio',
  portfolioId: 'portfolio',
  studyId: 'study',
} as const;
const DOCUMENT_ID_KEYS = new Set(['universeId', 'universeIds']);

function ownersNamedIn(value: object): string[] {
  return Object.entries(OWNER_KEYS).flatMap(([key, kind]) => {
    const id = (value as Record<string, unknown>)[key];
    return typeof id === 'number' ? keyOf({ kind, id }) : [];
  });
}

/** The keys of all that it refers to, at any depth. */
export function referencesIn({ value }: StoredItem): string[] {
  const found: string[] = [];
  mapIds(value, (kind, id) => (found.push(keyOf({ kind, id })), id));
  JSON.stringify(value, (key, inner: unknown) => {
    if (DOCUMENT_ID_KEYS.has(key))
      found.push(...[inner].flat().map((id) => keyOf({ kind: 'universe', id: Number(id) })));
    else if (typeof inner === 'object' && inner !== null) found.push(...ownersNamedIn(inner));
    return inner;
  });
  return found;
}

function reportOf({ kind, value }: StoredItem): Report | undefined {
  if (!value) return undefined;
  return kind === 'issued' ? (value as ReportRecipe).report : 'views' in value ? (value as Report) : undefined;
}

/** A report holds a copy of its studies and portfolios. One from the first release has only its client's name. */
function ownersOf(item: StoredItem, keysByName: ReadonlyMap<string, string[]>): string[] {
  const report = reportOf(item);
  const byName = (kind: ItemKey['kind'], name?: string): string[] => {
    const keys = keysByName.get(`${kind} ${name}`) ?? [];
    return name && keys.length === 1 ? keys : [];
  };
  return [
    ...(item.versionOf === null ? [] : [keyOf({ kind: item.kind, id: item.versionOf })]),
    ...(item.kind === 'issued' ? referencesIn(item) : ownersNamedIn(item.value ?? {})),
    ...byName('client', report?.client),
    ...(report?.views ?? []).flatMap((view) => {
      const named = ownersNamedIn(view);
      return named.length === 0 && 'study' in view ? byName('study', view.study.title) : named;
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
  return leadingTo(items, all, (item) => ownersOf(item, keysByName));
}
