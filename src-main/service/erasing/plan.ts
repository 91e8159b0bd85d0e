import { InputError } from '../../contract/basics/errors';
import type { DocumentOf } from '../../contract/library/documents';
import { nounOf, type ItemKey, type ItemKind } from '../../contract/library/items';
import type { Portfolio } from '../../contract/portfolios/documents';
import type { Study } from '../../contract/study/study';
import { keyOf, type StoredItem } from '../../store/items';
import type { Library } from '../../store/library';
import { leadingTo, referencesIn, withBelongings } from './belongings';
import { redacted, redactor, type Redactor } from './redaction';

export interface ErasurePlan {
  erased: StoredItem[];
  /** With the value that each is left with, where that differs. */
  changed: { item: StoredItem; value: object | null }[];
  /** Whether a text names something that is erased. */
  isNamedIn: (text: string) => boolean;
}

/** The kinds by whose names others refer to them. */
const NAMED_BY_OTHERS: readonly ItemKind[] = ['dataset', 'study', 'client', 'portfolio', 'benchmark', 'universe'];
const SHORTEST_TELLING_KEY = 4;

export function requireItem(all: readonly StoredItem[], { kind, id }: ItemKey): StoredItem {
  const item = all.find((each) => each.kind === kind && each.id === id);
  if (item) return item;
  throw new InputError(`The library has no ${nounOf(kind)} ${id}.`, 'It may have been erased. Choose another.');
}

/** The datasets that hold nothing but the statements of these portfolios, and that nothing else uses. */
function ownStatements(owned: readonly StoredItem[], all: readonly StoredItem[], library: Library): StoredItem[] {
  const statements = owned.flatMap(({ kind, value }) =>
    kind === 'portfolio' && value ? ((value as Portfolio).measurement.statement ?? []) : [],
  );
  if (statements.length === 0) return [];
  const usedByOthers = new Set(all.filter((item) => !owned.includes(item)).flatMap(referencesIn));
  return library.datasets.list().flatMap(({ id, outline }) => {
    const own = statements.filter(({ dataset }) => dataset === id).map(({ series }) => series);
    const isOwn = own.length > 0 && outline.series.every(({ name }) => own.includes(name));
    return isOwn && !usedByOthers.has(keyOf({ kind: 'dataset', id })) ? requireItem(all, { kind: 'dataset', id }) : [];
  });
}

/** A study knows a dataset by the name that it had when it was first used. */
function keysFor(datasets: ReadonlySet<number>, items: readonly StoredItem[]): string[] {
  const keys: string[] = [];
  JSON.stringify(
    items.map(({ value }) => value),
    (key, inner: unknown) => {
      const isSource = typeof inner === 'object' && inner !== null && 'library' in inner;
      if (isSource && datasets.has(Number(inner.library)) && key.length >= SHORTEST_TELLING_KEY) keys.push(key);
      return inner;
    },
  );
  return keys;
}

export function planErasure(library: Library, key: ItemKey, keepsIssued = false): ErasurePlan {
  const all = library.items.all();
  const target = requireItem(all, key);
  const erasable = all.filter((item) => !keepsIssued || item.kind !== 'issued');
  const owned = withBelongings([target], erasable);
  const erased = target.kind === 'client' ? [...owned, ...ownStatements(owned, all, library)] : owned;
  const erasedKeys = new Set(erased.map(keyOf));
  const staying = all.filter((item) => !erasedKeys.has(keyOf(item)));
  const users = new Set(leadingTo(erased, staying, referencesIn).slice(erased.length));

  const outlines = new Map(library.datasets.list().map(({ id, outline }) => [id, outline]));
  function namesOf({ kind, id, name, value }: StoredItem): string[] {
    if (kind === 'study') return [name, ...((value as Study | null)?.strategies.map((each) => each.name) ?? [])];
    const series = kind === 'dataset' ? (outlines.get(id)?.series ?? []) : [];
    return NAMED_BY_OTHERS.includes(kind)
      ? [name, ...series.flatMap((each) => [each.name, ...(each.aliases ?? [])])]
      : [];
  }
  const ofKinds = (items: readonly StoredItem[], ...kinds: ItemKind[]): StoredItem[] =>
    items.filter(({ kind }) => kinds.includes(kind));
  // A name that another of the same kind has too is no trace of this one.
  const shared = new Set(ofKinds(staying, ...erased.map(({ kind }) => kind)).flatMap(namesOf));
  const datasetKeys = keysFor(new Set(ofKinds(erased, 'dataset').map(({ id }) => id)), [...users]);
  const names = [...erased.flatMap(namesOf), ...datasetKeys].filter((name) => name && !shared.has(name));
  const clients = ofKinds(erased, 'client').flatMap(({ name }) => (name && !shared.has(name) ? name : []));
  // A client may be named anywhere, as in a study's title. Anything else is looked for only in what uses it.
  const candidates = staying.filter((item) => item.value && (users.has(item) || clients.length > 0));
  const text = JSON.stringify(candidates.map(({ value }) => value));
  const occurs = (name: string): boolean => text.includes(JSON.stringify(name).slice(1, -1));
  const kept = ofKinds(staying, 'dataset', 'client').flatMap(namesOf).filter(occurs);
  const [inUsers, inOthers] = [names, []].map((own): Redactor =>
    redactor([...clients, ...own].filter(occurs), kept, `Erased ${nounOf(key.kind)} ${key.id}`),
  );
  const changed = candidates.flatMap((item) => {
    if (item.kind === 'cashRates' && users.has(item)) {
      const rates = (item.value as DocumentOf<'cashRates'>).rates.filter(
        ({ dataset }) => !erasedKeys.has(keyOf({ kind: 'dataset', id: dataset })),
      );
      return { item, value: { rates } };
    }
    const value = item.value && redacted(item.kind, item.value, users.has(item) ? inUsers : inOthers);
    return value || users.has(item) ? { item, value } : [];
  });
  return { erased, changed, isNamedIn: (json) => names.some((name) => json.includes(JSON.stringify(name))) };
}
