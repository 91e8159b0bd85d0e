// The figures of the Clients list. A figure that does not exist is null.
import type { SeriesItem } from '../strategies/library-item';

/** The figures of an account or a household, at the end of the last day of its books. */
export interface OwnerFigures {
  date: string;
  currency: string;
  value: number;
  /** The value in the list's currency. Null without an exchange rate. */
  converted: number | null;
  /** A share of the value. */
  cash: number | null;
  /** Time-weighted and after fees. The first two are null unless it was open throughout. */
  thisYear: number | null;
  oneYear: number | null;
  sinceStart: number | null;
  opened: string | null;
}

export interface ListedOwner {
  /** Missing where there are no transactions, or where `unvalued` says why. */
  figures?: OwnerFigures;
  unvalued?: string;
}

export interface ListedAccount extends ListedOwner {
  /** How many breaks are unexplained. Null if the account has never been checked against positions. */
  breaks: number | null;
  drift: number | null;
  /** Null with no mandate. */
  breaches: number | null;
  /** Each breach in words, or why its mandate could not be checked. */
  breachWords: string[];
  /** The date of the positions that its books begin from. They count as paid in on that day. */
  openingPositionsOn?: string;
  /** Why it could not be set against its model or its mandate. */
  unchecked?: string;
}

/** In the list's currency. A transfer within a household is no flow. */
export interface FirmTotals {
  /** The latest day that any account's books reach. The flows are those of that day's year. */
  date: string;
  assets: number;
  paidIn: number;
  paidOut: number;
  /** Who is not in the totals, and why. */
  leftOut: { name: string; why: string }[];
  /**
   * Set if there are made-up accounts: `only` if the firm has no others, and `apart` if they are left out of the
   * totals.
   */
  madeUp?: 'only' | 'apart';
}

export interface ClientList {
  currency: string;
  /** By id. */
  accounts: Record<number, ListedAccount>;
  /** By the client's id. */
  households: Record<number, ListedOwner>;
  /** How many accounts are still to be worked out. The next call continues with them. */
  pending: number;
  /** Null while any are pending, or if none has a value. */
  totals: FirmTotals | null;
  /** For each instrument that any books name, how many accounts hold it now. */
  holders: Record<string, number>;
}

/** The month of the latest review that was issued, by id. */
export type LastReviews = Record<'clients' | 'accounts', Record<number, string>>;

export interface Holder {
  account: number;
  date: string;
  units: number;
  /** In the account's currency. */
  value: number;
  currency: string;
  /** Of the account's value. */
  weight: number | null;
  converted: number | null;
}

export interface FundHolders {
  /** The currency of `converted`. */
  currency: string;
  /** The largest first. */
  holders: Holder[];
  /** All the series of the fund's instrument. */
  series: SeriesItem[];
  /** The accounts that have it in their books, and cannot be valued. */
  unvalued: number[];
}
