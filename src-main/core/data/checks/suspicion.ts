import type { Day } from '../../../contract/basics/calendar';

export interface Move {
  day: Day;
  change: number;
}

/**
 * Of a spike, `lastBadDay` ends the values that are wrong if it is an error, and `within` holds any grave moves among them.
 * Of a split, `factor` would put the earlier prices on the new scale; returns have none.
 */
export type SuddenMove = { series: string; move: Move } & (
  | { check: 'spike'; reversal: Move; within: Move[]; lastBadDay: Day }
  | { check: 'split'; ratio: number; factor: number | null }
  | { check: 'jump' | 'grave' }
);

export interface BadStretch {
  check: 'stretch';
  series: string;
  moves: SuddenMove[];
  first: Day;
  last: Day;
}

/** What a check found, before it is put into words. Runs and gaps are the longest of `count`. */
export type Suspicion =
  | SuddenMove
  | BadStretch
  | { check: 'zero'; series: string; days: Day[]; isLast: boolean }
  | { check: 'survivorship'; endedCount: number; seriesCount: number }
  | { check: 'dividends'; series: string[] }
  | { check: 'duplicate'; series: string; twin: string }
  | { check: 'stale'; series: string; first: Day; last: Day; length: number; count: number }
  | { check: 'gap'; series: string | null; before: Day; after: Day; count: number };

export function movesOf(found: SuddenMove | BadStretch): Move[] {
  if (found.check === 'stretch') return found.moves.flatMap(movesOf);
  return found.check === 'spike' ? [found.move, ...found.within, found.reversal] : [found.move];
}
