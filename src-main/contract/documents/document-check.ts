import type { Repairable } from '../exhibits/exhibit';

export const PROBLEM_KINDS = [
  'stale',
  'partial',
  'grave',
  'no-cash-rate',
  'mixed-currencies',
  'old-commentary',
  'other-language',
  'empty-facts',
  'unprintable',
  'deleted',
  'other-client',
  'left-out',
  'break',
  'books',
  'mandate',
  'note',
] as const;
export type ProblemKind = (typeof PROBLEM_KINDS)[number];

/** Where in the app a problem is put right. */
export type RemedyLink =
  | { to: 'dataset'; dataset?: number; tab?: 'Data checks' | 'Facts'; series?: string }
  | { to: 'study'; study: number; strategy?: string; tab?: 'Trade list' | 'Live record' }
  | { to: 'portfolio'; portfolio: number; tab?: 'Allocation' }
  | { to: 'account'; account: number; tab?: 'Transactions' | 'Breaks' | 'Mandate' }
  | { to: 'instruments' }
  | { to: 'orders' }
  | { to: 'universes'; tab?: 'Watchlist' }
  /** `block` is a place in the report's blocks. */
  | { to: 'commentary'; block: number }
  | { to: 'archive'; title: string }
  | { to: 'report' }
  | { to: 'branding' };

/** Something to know before a document goes out. It is for whoever works in Ballast, and is never printed. */
export interface DocumentProblem {
  kind: ProblemKind;
  /** What is wrong. No two problems of a document have the same message. */
  message: string;
  remedy: string;
  link?: RemedyLink;
  /** Whether the document waits until this is put right, or the user chooses to go ahead. */
  holds: boolean;
  repairable?: Repairable[];
  /** Late month ends, by their last days, which the user may confirm as whole. */
  monthEnds?: Repairable[];
}

export interface DocumentCheck {
  /** The month stated, or else the last one reported, as `YYYY-MM`. Null for a document with neither. */
  month: string | null;
  /** Those that hold the document come first. */
  problems: DocumentProblem[];
}

/** The problems that still hold a document, once the user has accepted some by their messages. */
export function holding(problems: readonly DocumentProblem[], accepted: readonly string[] = []): DocumentProblem[] {
  return problems.filter(({ holds, message }) => holds && !accepted.includes(message));
}

export function warningOf({ message, remedy }: DocumentProblem): string {
  return `${message} ${remedy}`.trim();
}
