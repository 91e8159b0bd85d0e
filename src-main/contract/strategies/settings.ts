// What a strategy's settings refer to. Any part of them will do, such as one signal, or a list of strategies.
import { leavesOf } from '../basics/marks';
import { strategySchema } from './strategy';

export type ReferenceKind = 'series' | 'dataset';

/**
 * A part of a strategy has no schema of its own, so its references are found by key. A key therefore has the same mark
 * throughout a strategy, as a test checks.
 */
const KINDS = new Map(
  leavesOf(strategySchema).flatMap(({ path, mark }): [string, ReferenceKind][] => {
    const place = path.at(-1) === 'keys' ? `keys of ${path.at(-2)}` : String(path.at(-1));
    return mark?.is === 'reference' ? [[place, 'series']] : mark?.is === 'dataset' ? [[place, 'dataset']] : [];
  }),
);

/** `place` is the key that a text stands under. */
function mapTexts(value: unknown, place: string, replace: (text: string, place: string) => string): unknown {
  if (typeof value === 'string') return replace(value, place);
  if (Array.isArray(value)) return value.map((item) => mapTexts(item, place, replace));
  if (typeof value !== 'object' || value === null) return value;
  const ofKeys = `keys of ${place}`;
  return Object.fromEntries(
    Object.entries(value).map(([key, inner]) => [
      KINDS.has(ofKeys) ? replace(key, ofKeys) : key,
      mapTexts(inner, key, replace),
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
