// An account's books are a list of bookings that are never rewritten. What they hold today is worked out from that list.
import type { StatedPositions } from './read-books';
import type { Transaction } from './transaction';

/** One version of a row. A later one with the same `key` replaces it. */
export interface RowVersion extends Transaction {
  key: string;
  /** Its line in the file that it came from. */
  line?: number;
  /** The user has taken the row out of the books. */
  isRemoved?: boolean;
}

/** A run of rows that an earlier booking holds: its id, the place of the first, and how many. */
export type RepeatedRows = [booking: number, first: number, count: number];

/** What one file, or one edit by hand, added to one account. */
export interface BookingContent {
  /** Null for an edit by hand. */
  file: string | null;
  rows: RowVersion[];
  /** The file's rows that were booked already. They stay booked if the import that first brought them is undone. */
  repeats: RepeatedRows[];
  positions: StatedPositions[];
  /** The last date in the file, across all accounts. The books are taken to be complete up to it. */
  until?: string;
}

export interface Booking extends BookingContent {
  id: number;
  /** Shared by all that one import stored, in any account. */
  batch: number;
  /** When it was stored. */
  at: string;
  isUndone: boolean;
}

export interface Origin {
  file: string | null;
  at: string;
  batch: number;
}

/** A row as it stands, with the versions that it replaced, the oldest first. */
export interface BookedRow {
  row: RowVersion;
  origin: Origin;
  earlier: { row: RowVersion; origin: Origin }[];
}

/** What can be said of a booking without reading its rows. */
export interface BookingSummary {
  file: string | null;
  added: number;
  corrected: number;
  repeated: number;
  /** The dates of its positions. */
  positions: string[];
  /** It brought the account into the library. */
  isFirst?: boolean;
  /** The id of the client that was made with it. */
  newClient?: number;
  /** For a file that names no account: the key by which next month's file is recognised. */
  seriesOfFiles?: string;
}

/** One import or one edit, across all the accounts that it touched. */
export interface Batch extends Pick<BookingSummary, 'added' | 'corrected' | 'repeated' | 'positions'> {
  batch: number;
  at: string;
  isUndone: boolean;
  /** Empty for an edit by hand. */
  files: string[];
  accounts: number[];
}
