import type { Exact } from './exact';

/** What lies between the opening value and the closing one, besides money paid in and out. */
export const GAIN_LINES = ['income', 'priceGain', 'currencyGain', 'tradingCosts', 'fees', 'taxes'] as const;
export type GainLine = (typeof GAIN_LINES)[number];

/** All but `closing` add up to `closing`. */
export type Bridge = Record<'opening' | 'paidIn' | 'paidOut' | GainLine | 'closing', number>;

/** The rows of a table of contributions that are not instruments. */
export const CASH = 'Cash';
export const COSTS = 'Costs';

export type BreakCause =
  /** `ratio` is the stated units for each booked one. */
  | { is: 'split'; ratio: number }
  /** The books would agree with this row left out. */
  | { is: 'booked-twice'; date: string }
  /** The books agree on a nearby day. */
  | { is: 'timing'; date: string }
  /** Another instrument differs by the same amount in the opposite direction. */
  | { is: 'other-code'; instrument: string }
  /** Units and cash differ in opposite directions. */
  | { is: 'missing-trade' }
  | { is: 'missing-opening' }
  | { is: 'missing-row' };

/** A difference between the books and the custodian's positions. */
export interface Break {
  /** Null for cash, which has a `currency`. */
  instrument: string | null;
  currency?: string;
  date: string;
  booked: Exact;
  stated: Exact;
  /**
   * The custodian's date since which the figures have differed without a pause, and the date before it, on which they
   * agreed.
   */
  since: string;
  agreedOn: string | null;
  cause: BreakCause;
}
