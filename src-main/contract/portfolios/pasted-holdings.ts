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
  /** For an amount such as 400,000, where nothing shows whether the mark separates thousands or decimals. */
  doubt?: { written: string; asDecimal: number };
}

export function amountInDoubt({ asDecimal }: NonNullable<PastedHolding['doubt']>, isThousands: boolean): number {
  return isThousands ? Number((asDecimal * 1000).toPrecision(15)) : asDecimal;
}

export interface UnreadLine {
  /** From 1. */
  line: number;
  text: string;
  lacks: 'name' | 'amount' | 'date';
}

export interface PastedHoldings {
  lines: PastedHolding[];
  /** What the amounts seem to be. A weight is then in percent. */
  measure: HoldingMeasure;
  /** Lines that could not be read. If there are any, `lines` is not the whole portfolio. */
  unread?: UnreadLine[];
}
