import { shownName, type Adjustments } from '../contract/data/adjustments';
import { DOCUMENT_KINDS } from '../contract/library/documents';
import { splitReference, type Study } from '../contract/study/study';
import type { Library } from '../store/library';

type Renames = ReadonlyMap<string, string>;

// Texts under these keys are the user's own words, or name a strategy or a dataset, and never a series.
const PLAIN_KEYS = new Set(['name', 'title', 'text', 'client', 'strategy', 'strategies', 'compare', 'values', 'field']);

/** The names that `data` gives the dataset, but for those that keep to one version, in which no name changes. */
function keysOf(owner: object, id: number): string[] | null {
  if (!('data' in owner)) return null;
  const sources = Object.entries(owner.data as Study['data']);
  return sources.flatMap(([key, { library, version }]) => (library === id && version === undefined ? key : []));
}

/** Each line of an account's holdings is a name, and then a value. */
function renamedHoldings(text: string, renames: Renames): string {
  const lines = text.split('\n').map((line) => {
    const found = [...renames].find(
      ([from]) => line.startsWith(from) && /^( *[;,\t]| +[^\p{L}\s]+\s*$)/u.test(line.slice(from.length)),
    );
    return found ? found[1] + line.slice(found[0].length) : line;
  });
  return lines.join('\n');
}

/** A copy of a study, universe, report or the like. `keys` are the dataset's names in the nearest `data` around `value`. */
function renamedIn(value: unknown, id: number, renames: Renames, keys: string[] = [], key = ''): unknown {
  const renamed = (name: string): string => renames.get(name) ?? name;
  if (typeof value === 'string') {
    if (key === 'marked') return renamed(value);
    if (key === 'holdings') return renamedHoldings(value, renames);
    const parts = PLAIN_KEYS.has(key) ? null : splitReference(value);
    return parts && keys.includes(parts.dataset) ? `${parts.dataset}/${renamed(parts.column)}` : value;
  }
  if (Array.isArray(value)) return value.map((item) => renamedIn(item, id, renames, keys, key));
  if (typeof value !== 'object' || value === null || key === 'data') return value;
  const own = keysOf(value, id) ?? keys;
  const dataset: unknown = 'dataset' in value ? value.dataset : 'universe' in value && value.universe;
  const isOfDataset = dataset === id || (typeof dataset === 'string' && own.includes(dataset));
  const entries = Object.entries(value).map(([name, inner]: [string, unknown]) => {
    if (isOfDataset && name === 'series' && typeof inner === 'string') return [name, renamed(inner)];
    if (isOfDataset && name === 'names') return [name, (inner as string[]).map(renamed)];
    // Weights have references as their keys.
    return [name.includes('/') ? renamedIn(name, id, renames, own) : name, renamedIn(inner, id, renames, own, name)];
  });
  return Object.fromEntries(entries);
}

function follow(library: Library, id: number, renames: Renames): void {
  const changed = <Value>(value: Value): Value | null => {
    const after = renamedIn(value, id, renames) as Value;
    return JSON.stringify(after) === JSON.stringify(value) ? null : after;
  };
  for (const { id: studyId, study } of library.studies.list()) {
    const after = changed(study);
    if (after) library.studies.rewrite(studyId, after);
  }
  // A marked or held fund goes by its name alone, which a series of another dataset may share.
  const usesDataset = (value: unknown): boolean =>
    new RegExp(`"(library|dataset)":${id}\\b`).test(JSON.stringify(value));
  const studies = library.studies.list().filter(usesDataset);
  const universes = library.documents.list('universe').filter(usesDataset);
  for (const kind of DOCUMENT_KINDS) {
    for (const { id: documentId, value } of library.documents.list(kind)) {
      const isShown = 'universeIds' in value && universes.some((each) => value.universeIds.includes(each.id));
      const isHeld = 'studyId' in value && studies.some((each) => each.id === value.studyId);
      const after = (isShown || isHeld || usesDataset(value)) && changed(value);
      if (after) library.documents.save(kind, after, documentId);
    }
  }
}

/** Runs `addVersion`, and in the same transaction has all that refers to the dataset's series follow their new names. */
export function followingRenames(library: Library, id: number, addVersion: () => void): void {
  const latest = (): Adjustments => library.datasets.adjustments(id, library.datasets.label(id).version);
  library.transaction(() => {
    const before = latest();
    addVersion();
    const after = latest();
    const pairs = [...(before.details ?? []), ...(after.details ?? [])].map(
      ({ series }) => [shownName(before, series), shownName(after, series)] as const,
    );
    const renames = new Map(pairs.filter(([from, to]) => from !== to));
    if (renames.size > 0) follow(library, id, renames);
  });
}
