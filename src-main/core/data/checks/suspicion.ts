import type { Day } from '../../../contract/basics/calendar';

export interface Move {
  day: Day;
  change: number;
}

/**
 * For a spike, `lastBadDay` is the last day that would be wrong, and `within` lists any grave moves up to it. For a
 * split, `factor` would put the earlier prices on the new scale. A series of returns has no factor.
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
