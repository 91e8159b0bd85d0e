// Finds a name in text that the user wrote. That text is never edited, since "Berg" may be a client or half of the
// firm's name.
const SHOWN_ON_EACH_SIDE = 30;

/** Gives the words around the first mention in a text, if it has one. */
export type MentionFinder = (text: string) => string | undefined;

const UNSPACED_SCRIPT = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{sc=Thai}]/u;

/** What may stand around a name. "Bergs" and "Berg's" are a mention, and "Bergen" is not. */
const SURROUNDINGS = {
  anything: ['', ''],
  noLetters: [String.raw`(?<![\p{L}\p{N}])`, String.raw`(?=s?(?!\p{L}))`],
  nothing: [String.raw`(?<=^|\/)`, String.raw`(?=$|\/)`],
};

/** A name such as "A" or "60" counts only if it is the whole text, or one whole part of a reference. */
function surroundingsOf(name: string): keyof typeof SURROUNDINGS {
  if (UNSPACED_SCRIPT.test(name)) return 'anything';
  return name.length > 2 && /\p{L}/u.test(name) ? 'noLetters' : 'nothing';
}

/** One pattern for the surroundings serves many names, since it takes far longer to compile than the names do. */
function patternOf(names: readonly string[]): RegExp {
  const groups = Array.from(Map.groupBy(names, surroundingsOf), ([kind, own]) => {
    const literals = own.map((name) => name.replace(/[\\^$.*+?()[\]{}|/]/g, String.raw`\$&`));
    return SURROUNDINGS[kind].join(`(?:${literals.join('|')})`);
  });
  return new RegExp(groups.join('|'), 'iu');
}

export function mentionFinder(names: readonly string[]): MentionFinder {
  const wanted = [...new Set(names)].filter(Boolean).map((name) => name.normalize());
  if (wanted.length === 0) return () => undefined;
  const pattern = patternOf(wanted);
  return (written) => {
    const text = written.normalize();
    const found = pattern.exec(text);
    if (!found) return undefined;
    const [start, end] = [found.index - SHOWN_ON_EACH_SIDE, found.index + found[0].length + SHOWN_ON_EACH_SIDE];
    const words = text.slice(Math.max(0, start), end).replace(/\s+/g, ' ');
    return `${start > 0 ? '…' : ''}${words}${end < text.length ? '…' : ''}`;
  };
}

/** For the screen alone: gives a text with `mask` in place of each mention. The longest name is tried first. */
export function masker(names: readonly string[], mask: string): (text: string) => string {
  const wanted = names.filter(Boolean).map((name) => name.normalize());
  if (wanted.length === 0) return (text) => text;
  const pattern = new RegExp(patternOf(wanted.sort((a, b) => b.length - a.length)), 'giu');
  return (text) => {
    const plain = text.normalize();
    const masked = plain.replace(pattern, mask);
    return masked === plain ? text : masked;
  };
}

export function firstMention(texts: readonly string[], find: MentionFinder): string | undefined {
  for (const text of texts) {
    const mention = find(text);
    if (mention) return mention;
  }
  return undefined;
}
