import type { LabelRule } from '../../contract/accounts/mapping';
import { TRANSACTION_TYPES } from '../../contract/accounts/transaction';
import { counted, listed, quoted } from '../../contract/basics/wording';
import { matcherOf, type Matcher } from './patterns';
import { OpenQuestion } from './reading';

export interface Label extends LabelRule {
  parts: Record<string, string | undefined>;
}

const MOST_NAMED = 12;
export const NO_LABEL = '(no type)';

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

/** The labels that nothing explains, so that all are asked about at once. */
export class UnknownLabels {
  private readonly found = new Map<string, { label: string; rows: number; line: number }>();

  add(label: string, line: number): void {
    const known = this.found.get(label.toLowerCase());
    if (known) known.rows++;
    else this.found.set(label.toLowerCase(), { label, rows: 1, line });
  }

  requireNone(file: string): void {
    const labels = [...this.found.values()];
    if (labels.length === 0) return;
    const named = labels.map(({ label, line }) => `${quoted(label)} (line ${line})`);
    throw new OpenQuestion(
      { need: 'types', labels },
      `${file}: Ballast does not know ${counted(labels.length, 'type')} of row: ${listed(named, MOST_NAMED)}.`,
      `Say what each is: ${TRANSACTION_TYPES.join(', ')}, or leave-out.`,
      {
        choice: 'type',
        options: [...TRANSACTION_TYPES, 'leave-out'].map((type) => ({
          value: `${labels[0].label}=${type}`,
          label: type,
        })),
      },
    );
  }
}
