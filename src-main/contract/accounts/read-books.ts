// What a custodian's file says, in Ballast's own terms. Nothing here knows of the library.
import type { Exact } from './exact';
import type { Transaction } from './transaction';

/** An instrument as a custodian knows it. */
export interface Security {
  /** What rows call it: its ISIN if the file has one for it, else its ticker or CUSIP, else its name. */
  code: string;
  name?: string;
  isin?: string;
  ticker?: string;
  cusip?: string;
}

export interface ReadTransaction extends Transaction {
  /** In its file, from 1. */
  line: number;
}

export interface StatedHolding {
  instrument: string;
  units: Exact;
  /** The price is as quoted, and both figures are in `currency`. Comparing them reveals a price in percent of par. */
  price?: Exact;
  value?: Exact;
  currency?: string;
}

/** What the custodian says that an account held at the end of one day. */
export interface StatedPositions {
  date: string;
  holdings: StatedHolding[];
  /** By currency. Null if the file has no cash lines, so that it checks only units. */
  cash: Record<string, Exact> | null;
}

export interface ReadAccount {
  /** The custodian's number for it. If the file gives none, this is the file's name, and `isUnnamed` is set. */
  number: string;
  isUnnamed?: boolean;
  /** Where the file gives them. */
  name?: string;
  client?: string;
  currency?: string;
  transactions: ReadTransaction[];
  positions: StatedPositions[];
}

/** A running balance or a total that the file states, set against what its rows add up to. */
export interface OwnCheck {
  agrees: boolean;
  /** A whole sentence, with the line and both figures where they differ. */
  text: string;
}

export interface ReadBooks {
  file: string;
  /** The name of the layout that it was read by. */
  layout: string;
  accounts: ReadAccount[];
  securities: Security[];
  /** Every row that became no transaction and no position, with the reason. */
  leftOut: { lines: number[]; why: string }[];
  checks: OwnCheck[];
  /** What was inferred and not stated, in whole sentences. The user must be shown these. */
  notes: string[];
}
