import { z } from '../basics/schema';

export const nameSchema = z.string().min(1).max(200);
/** `dataset/Column`, or the name of an earlier strategy. */
export const referenceSchema = z.string().min(1);
/** One of the study's `data` names. */
export const datasetKeySchema = z.string().min(1);

export type ReferenceKind = 'series' | 'dataset';

// At any depth of a strategy, these keys hold references. So do the names in an allocation's weights, and nothing else.
const KINDS = new Map<string, ReferenceKind>([
  ['of', 'series'],
  ['market', 'series'],
  ['series', 'series'],
  ['universe', 'dataset'],
  ['dataset', 'dataset'],
]);

function mapTexts(value: unknown, key: string, replace: (text: string, key: string) => string): unknown {
  if (typeof value === 'string') return replace(value, key);
  if (Array.isArray(value)) return value.map((item) => mapTexts(item, key, replace));
  if (typeof value !== 'object' || value === null) return value;
  return Object.fromEntries(
    Object.entries(value).map(([name, inner]) => [
      key === 'weights' ? replace(name, 'series') : name,
      mapTexts(inner, name, replace),
    ]),
  );
}

/** A copy of a strategy, or of a part of one, in which every reference has passed through `replace`. */
export function mapReferences<Settings>(
  settings: Settings,
  replace: (reference: string, kind: ReferenceKind) => string,
): Settings {
  return mapTexts(settings, '', (text, key) => {
    const kind = KINDS.get(key);
    return kind ? replace(text, kind) : text;
  }) as Settings;
}

export function referencesOf(settings: unknown, wanted: ReferenceKind = 'series'): string[] {
  const found: string[] = [];
  mapReferences(settings, (reference, kind) => {
    if (kind === wanted) found.push(reference);
    return reference;
  });
  return found;
}

/** The markets against which these settings measure assets. */
export function marketsOf(settings: unknown): string[] {
  const markets: string[] = [];
  mapTexts(settings, '', (text, key) => (key === 'market' && markets.push(text), text));
  return markets;
}

/** Whether these settings themselves look ahead. An undated attribute is today's value, applied to the past. */
export function usesLaterData(settings: unknown): boolean {
  let looksAhead = false;
  mapTexts(settings, '', (text, key) => {
    looksAhead ||= ['type', 'fit', 'weights'].includes(key) && (text.endsWith('in-sample') || text === 'attribute');
    return text;
  });
  return looksAhead;
}
