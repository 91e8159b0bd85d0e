import type { LibraryItem } from '../strategies/library-item';

export const HOLDING_MEASURES = ['weight', 'value', 'units'] as const;
export type HoldingMeasure = (typeof HOLDING_MEASURES)[number];

/** A line of holdings that were pasted, or read from a file. */
export interface PastedHolding {
  name: string;
  /** Null for cash, and where the name fits nothing in the library, or more than one thing. */
  item: LibraryItem | null;
  isCash: boolean;
  amount: number;
  /** Where the line or its heading states one. */
  currency?: string;
  /** A sign beside the amount that several currencies use, such as "$". */
  sign?: string;
  /** `YYYY-MM-DD`, or `YYYY-MM`. */
  date?: string;
}

export interface PastedHoldings {
  lines: PastedHolding[];
  /** What the amounts seem to be. A weight is then in percent. */
  measure: HoldingMeasure;
}
