import type { LabelCount } from '../../contract/accounts/books-import';
import type { LabelRule } from '../../contract/accounts/mapping';
import { listed, quoted } from '../../contract/basics/wording';
import { matcherOf, type Matcher } from './patterns';

export interface Label extends LabelRule {
  parts: Record<string, string | undefined>;
}

const MOST_NAMED = 12;
const NO_LABEL = '(no type)';

/** Says what each row's label means. */
export class Labels {
  private readonly rules: { rule: LabelRule; fits: Matcher; fitsNote?: Matcher }[];
  private readonly candidates = new Map<string, { label: Label; fitsNote?: Matcher }[]>();

  constructor(rules: readonly LabelRule[]) {
    this.rules = rules.map((rule) => ({
      rule,
      fits: matcherOf(rule.label),
      fitsNote: rule.note === undefined ? undefined : matcherOf(rule.note),
    }));
  }

  of(text: string, note: string): Label | undefined {
    let candidates = this.candidates.get(text);
    if (!candidates) {
      candidates = this.rules.flatMap(({ rule, fits, fitsNote }) => {
        const parts = fits(text || NO_LABEL);
        return parts ? { label: { ...rule, parts }, fitsNote } : [];
      });
      this.candidates.set(text, candidates);
    }
    for (const { label, fitsNote } of candidates) if (!fitsNote || fitsNote(note)) return label;
    return undefined;
  }
}

/** A label without what differs from row to row, such as figures and the instrument, as a pattern that fits it. */
export function patternOf(label: string, instrumentName = ''): string {
  const general = instrumentName.length > 2 && label.includes(` ${instrumentName}`);
  const start = general ? `${label.slice(0, label.indexOf(` ${instrumentName}`))}*` : label;
  const pattern = start.replace(/\S*\d\S*( \S*\d\S*)*/g, '*').replace(/^(.{60}).+/, '$1*');
  return label === '' ? NO_LABEL : /\p{L}/u.test(pattern) ? pattern : label.slice(0, 200);
}

/** Counts a file's labels, so that all the unknown ones can be asked about at once. */
export class LabelTally {
  private readonly unknown = new Map<string, LabelCount & { line: number }>();
  private readonly known = new Map<string, LabelCount>();

  addUnknown(label: string, line: number): void {
    const counted = this.unknown.get(label.toLowerCase());
    if (counted) counted.rows++;
    else this.unknown.set(label.toLowerCase(), { label, rows: 1, means: null, line });
  }

  addKnown({ label, means }: LabelRule): void {
    const counted = this.known.get(label);
    if (counted) counted.rows++;
    else this.known.set(label, { label, rows: 1, means });
  }

  list(): LabelCount[] {
    return [...this.unknown.values(), ...this.known.values()];
  }

  question(): { label: string; named: string; count: number } | undefined {
    const labels = [...this.unknown.values()];
    const named = listed(
      labels.map(({ label, line }) => `${quoted(label)} (line ${line})`),
      MOST_NAMED,
    );
    return labels.length > 0 ? { label: labels[0].label, named, count: labels.length } : undefined;
  }
}
