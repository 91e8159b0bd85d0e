// Labels and titles are matched by patterns that a user can write: `*` is any text, and `{name}` is a part to keep.

const FIGURE = String.raw`-?\d(?:[\d.,'’]| (?=\d{3}\b))*`;
const PARTS: Record<string, string | undefined> = {
  units: FIGURE,
  price: FIGURE,
  opening: FIGURE,
  closing: FIGURE,
  currency: '[A-Z]{3}',
  account: String.raw`[^\s|]*\d[^\s|]*`,
  date: String.raw`\d{1,4}[-/.]\w{1,3}[-/.]\d{1,4}|\p{L}{3,9} \d\d?, \d{4}|\d\d? \p{L}{3,9} \d{4}`,
};
// Matching slows down with each star, and the start of a label is enough to say what it is.
const LONGEST_MATCHED = 250;

/** The parts that a text has, or null if it does not fit. */
export type Matcher = (text: string) => Record<string, string | undefined> | null;

export function withoutAccents(text: string): string {
  return text.normalize('NFD').replace(/\p{M}/gu, '').normalize('NFC');
}

export function matcherOf(pattern: string): Matcher {
  const named = new Set<string>();
  const source = withoutAccents(pattern.trim()).replace(
    /\{(units|price|opening|closing|currency|account|date|name)\}|\*+|\s+|[\\^$.+?()[\]{}|/]/g,
    (found, part?: string) => {
      if (part) return named.has(part) ? '.*?' : `(?<${named.add(part) && part}>${PARTS[part] ?? '.+?'})`;
      return found.startsWith('*') ? '.*?' : found.trim() === '' ? ' ' : `\\${found}`;
    },
  );
  const expression = new RegExp(`^${source}$`, 'iu');
  return (text) => {
    const match = expression.exec(withoutAccents(text.slice(0, LONGEST_MATCHED)));
    return match && { ...match.groups };
  };
}
