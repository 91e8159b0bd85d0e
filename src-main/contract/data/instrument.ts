/** A series of the library, with its dataset's name. */
export interface Listing {
  dataset: number;
  datasetName: string;
  series: string;
}

/** A fund or a share. It is one series, or several that the user has said are the same thing. */
export interface Instrument {
  /** Null in a library of an older format that is only being read. */
  id: number | null;
  name: string;
  codes: { isin?: string; ticker?: string };
  currency?: string;
  facts: Record<string, string>;
  /** The first listing gives the instrument's returns. */
  listings: Listing[];
  /** Its latest close as it was quoted, in the file's own unit. Null if no file had any. */
  lastQuote: { price: number; date: string; currency?: string; from: Listing } | null;
}

/** Two instruments with one ISIN. `main` is the one with the better history of returns. */
export interface SameIsin {
  isin: string;
  main: Listing;
  other: Listing;
}
