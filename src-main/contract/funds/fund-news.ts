/** Something that changed in the last month, for a fund that is on the shortlist or that a screen watches. */
export interface FundChange {
  fund: string;
  universe: string;
  /** The name of the screen under which it changed. */
  screen: string;
  /** As 2025-12. */
  month: string;
  /** One or more sentences that start with "It". */
  text: string;
  isShortlisted: boolean;
}

/** Where a series of the library is among some universes. */
export interface FoundFund {
  /** The place of the first universe that has it. */
  place: number;
  /** Its name there. */
  name: string;
  facts: Record<string, string>;
}
