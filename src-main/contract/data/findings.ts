import type { Exclusion } from './adjustments';

export type CheckName =
  'grave' | 'zero' | 'spike' | 'split' | 'jump' | 'stale' | 'gap' | 'duplicate' | 'dividends' | 'survivorship';

/** Something suspect in the data. It is shown; only the user acts on it. */
export interface Finding {
  check: CheckName;
  /** Empty where it concerns the dataset as a whole. */
  series: string[];
  message: string;
  /** What would take the suspect values out. */
  exclusion: Exclusion | null;
  /** Holds a rise of over 100% or a fall of over 50% that the user has neither repaired nor confirmed. */
  isGrave?: boolean;
  /** The dates of the moves, or of the last price of zero, that a repair or a confirmation would settle. */
  dates?: string[];
  /** For a split or a change of unit, what earlier prices would be multiplied by. */
  factor?: number;
}
