// Takes erased names out of what stays, and leaves it a valid document.
import { reportSchema } from '../../contract/exhibits/report';
import { DOCUMENT_SCHEMAS } from '../../contract/library/documents';
import type { ReportRecipe } from '../../contract/library/entries';
import type { ItemKind } from '../../contract/library/items';
import { studySchema } from '../../contract/study/study';

export type Redactor = (text: string) => string;

/** A name such as "A" or "60" counts only where it is all of a text, or all of one part of a reference. */
function patternOf(name: string): string {
  const literal = name.replace(/[\\^$.*+?()[\]{}|/]/g, String.raw`\$&`);
  const isDistinct = name.length > 2 && /\p{L}/u.test(name);
  return isDistinct ? `(?<![\\p{L}\\p{N}])${literal}(?![\\p{L}\\p{N}])` : `(?<=^|\\/)${literal}(?=$|\\/)`;
}

/** Each name gets a stand-in of its own, so that references still agree. A name in `kept` is left whole. */
export function redactor(names: readonly string[], kept: readonly string[], standIn: string): Redactor {
  const standIns = new Map([...new Set(names)].map((name, place) => [name, `${standIn}.${place + 1}`]));
  for (const name of kept) standIns.set(name, name);
  standIns.delete('');
  if (standIns.size === 0) return (text) => text;
  const longestFirst = [...standIns.keys()].sort((a, b) => b.length - a.length);
  const pattern = new RegExp(longestFirst.map(patternOf).join('|'), 'gu');
  return (text) => text.replace(pattern, (name) => standIns.get(name) ?? name);
}

/** `place` is the key that a text stands under, or for a key itself, the key of its object. */
function mapTexts(value: unknown, replace: (text: string, place: string) => string, place = ''): unknown {
  if (typeof value === 'string') return replace(value, place);
  if (Array.isArray(value)) return value.map((item) => mapTexts(item, replace, place));
  if (typeof value !== 'object' || value === null) return value;
  return Object.fromEntries(
    Object.entries(value).map(([key, inner]) => [replace(key, `keys of ${place}`), mapTexts(inner, replace, key)]),
  );
}

function isValid(kind: ItemKind, value: unknown): boolean {
  if (kind === 'issued') return reportSchema.safeParse((value as ReportRecipe).report).success;
  return kind === 'dataset' || (kind === 'study' ? studySchema : DOCUMENT_SCHEMAS[kind]).safeParse(value).success;
}

/** Null if it names none. A series called "USD" or "daily" must not take a currency or a setting with it. */
export function redacted(kind: ItemKind, value: object, redact: Redactor): object | null {
  const places = new Set<string>();
  mapTexts(value, (text, place) => (redact(text) !== text && places.add(place), text));
  const redactedAt = (chosen: ReadonlySet<string>): object =>
    mapTexts(value, (text, place) => (chosen.has(place) ? redact(text) : text)) as object;
  if (places.size > 0 && isValid(kind, value) && !isValid(kind, redactedAt(places))) {
    // A strategy's name and the list of those compared are valid only if they change together.
    const names = ['name', 'compare'].filter((place) => places.has(place));
    for (const place of places)
      if (!isValid(kind, redactedAt(new Set(names.includes(place) ? names : [place])))) places.delete(place);
  }
  return places.size > 0 ? redactedAt(places) : null;
}
