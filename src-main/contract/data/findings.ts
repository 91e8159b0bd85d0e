import type { Exclusion } from './adjustments';

export type CheckName = 'spike' | 'split' | 'jump' | 'stale' | 'gap' | 'duplicate' | 'dividends' | 'survivorship';

/** Something suspect in the data. It is shown; only the user acts on it. */
export interface Finding {
  check: CheckName;
  /** Empty where it concerns the dataset as a whole. */
  series: string[];
  message: string;
  /** What would take the suspect values out. */
  exclusion: Exclusion | null;
}
