import type { DatasetOutline } from './dataset';

const COMMON_BASES = ['EUR', 'USD', 'GBP', 'CHF', 'NOK'];

/** A table of rates has no column for its base currency, so any common currency that is missing may be the base. */
function possibleBases({ series }: DatasetOutline): string[] {
  return COMMON_BASES.filter((code) => !series.some(({ name }) => name === code));
}

export function likelyBase(outline: DatasetOutline): string {
  return possibleBases(outline).at(0) ?? COMMON_BASES[0];
}

export interface LikelyRates {
  dataset: number;
  base: string;
  /** What the user should confirm, in a sentence. It is empty if there is only one way to read the library. */
  doubt: string;
}

/** The rates that accounts are valued at until the user chooses. They are the oldest, so that a new file changes no value. */
export function likelyAccountRates(
  datasets: readonly { id: number; name: string; isDeleted: boolean; outline: DatasetOutline }[],
): LikelyRates | undefined {
  const all = datasets
    .filter(({ isDeleted, outline }) => !isDeleted && outline.series.some(({ kind }) => kind === 'exchange-rates'))
    .sort((a, b) => a.id - b.id);
  if (all.length === 0) return undefined;
  const [{ id, outline }] = all;
  const base = likelyBase(outline);
  // A column named after a pair, such as EURUSD, needs no base.
  const needsBase = outline.series.some(({ name }) => /^[A-Z]{3}$/.test(name));
  const doubts = [
    all.length > 1 && 'The library has several datasets of exchange rates, and accounts are valued at the oldest.',
    needsBase &&
      possibleBases(outline).length !== 1 &&
      `Accounts are valued on the guess that these rates are quoted against ${base}.`,
  ];
  return { dataset: id, base, doubt: doubts.filter(Boolean).join(' ') };
}
