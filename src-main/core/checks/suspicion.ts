import type { Day } from '../../contract/basics/calendar';

export interface Move {
  day: Day;
  change: number;
}

/** `lastBadDay` ends the values that are wrong if the spike is an error. */
export type SuddenMove = { series: string; move: Move } & (
  { check: 'spike'; reversal: Move; lastBadDay: Day } | { check: 'split'; ratio: number } | { check: 'jump' }
);

/** What a check found, before it is put into words. Runs and gaps are the longest of `count`. */
export type Suspicion =
  | SuddenMove
  | { check: 'stretch'; series: string; moves: SuddenMove[] }
  | { check: 'survivorship'; endedCount: number; seriesCount: number }
  | { check: 'dividends'; series: string[] }
  | { check: 'duplicate'; series: string; twin: string }
  | { check: 'stale'; series: string; first: Day; last: Day; length: number; count: number }
  | { check: 'gap'; series: string | null; before: Day; after: Day; count: number };
