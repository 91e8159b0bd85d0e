import { distance } from 'fastest-levenshtein';

const LONGEST_QUOTE = 90;

export function quoted(text: string): string {
  // Control characters from a damaged file must not reach a terminal.
  const printable = text.replace(/\p{Cc}/gu, ' ');
  return `"${printable.length > LONGEST_QUOTE ? `${printable.slice(0, LONGEST_QUOTE)}…` : printable}"`;
}

/** Puts commas between thousands. `Intl` would, but takes longer to start than a short command takes to run. */
export function withCommas(digits: string): string {
  return digits.replace(/\d{4,}/, (whole, at: number) =>
    digits[at - 1] === '.' ? whole : whole.replace(/\B(?=(\d{3})+$)/g, ','),
  );
}

export function counted(count: number, singular: string, plural = `${singular}s`): string {
  const written = Number.isSafeInteger(count) ? withCommas(String(count)) : count.toLocaleString('en-US');
  return `${written} ${count === 1 ? singular : plural}`;
}

/** The first few items, and how many more there are. */
export function listed(items: readonly string[], shown = 6): string {
  if (items.length > shown) return `${items.slice(0, shown).join(', ')} and ${items.length - shown} more`;
  return items.length < 2 ? items.join('') : `${items.slice(0, -1).join(', ')} and ${items.at(-1)}`;
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** The candidate that `word` is most likely a slip for, if any is near. */
export function closest(word: string, candidates: readonly string[]): string | undefined {
  const gapTo = (candidate: string): number => distance(word.toLowerCase(), candidate.toLowerCase());
  const allowed = Math.max(2, word.length / 3);
  return candidates.filter((candidate) => gapTo(candidate) <= allowed).sort((a, b) => gapTo(a) - gapTo(b))[0];
}

/** A remedy for a name that was not found. */
export function suggestion(name: string, known: readonly string[]): string {
  const likely = closest(name, known);
  const choices = known.length > 0 ? `Choose from ${listed(known.map(quoted), 12)}.` : 'There is none to choose yet.';
  return likely === undefined ? choices : `Did you mean ${quoted(likely)}? ${choices}`;
}

/** `name`, or `name (2)`, `name (3)`… if it is taken. */
export function unusedName(name: string, isTaken: (candidate: string) => boolean): string {
  let candidate = name;
  for (let copy = 2; isTaken(candidate); copy++) candidate = `${name} (${copy})`;
  return candidate;
}

/** Orders names in the same way on every machine, whatever its language. */
export function byCodePoint(a: string, b: string): number {
  let place = 0;
  while (place < a.length && a[place] === b[place]) place++;
  return (a.codePointAt(place) ?? -1) - (b.codePointAt(place) ?? -1);
}

/** Letters that Unicode does not take apart into a plain one and an accent. */
const PLAIN_LETTERS: Record<string, string> = {
  ø: 'o',
  æ: 'ae',
  œ: 'oe',
  ß: 'ss',
  ł: 'l',
  đ: 'd',
  ð: 'd',
  þ: 'th',
  ı: 'i',
  '’': "'",
};

/** As a search compares it, so that "sorensen" finds Sørensen. */
export function searchable(text: string): string {
  return text
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .replace(/[øæœßłđðþı’]/g, (letter) => PLAIN_LETTERS[letter])
    .trim();
}

/** Whether a text has every word that was typed in a search. */
export function isFoundBy(typed: string, text: string): boolean {
  const plain = searchable(text);
  return searchable(typed)
    .split(/\s+/)
    .every((word) => plain.includes(word));
}

export function isSameText(a: string, b: string): boolean {
  return a === b || a.trim().toLowerCase() === b.trim().toLowerCase();
}
