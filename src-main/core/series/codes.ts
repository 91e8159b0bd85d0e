import type { Instrument } from '../../contract/data/instrument';

/** Two letters, nine letters or digits, and a check digit. A word of capitals has too few digits to pass for one. */
const ISIN = /(?<![A-Z0-9])[A-Z]{2}(?=(?:[A-Z]*\d){3})[A-Z0-9]{9}\d(?![A-Z0-9])/;

/** From its facts, or else from the names that it goes by. A fact such as "Benchmark ISIN" is not its own. */
export function codesOf(names: readonly string[], facts: Readonly<Record<string, string>>): Instrument['codes'] {
  const stated = (field: RegExp): string[] =>
    Object.entries(facts).flatMap(([name, text]) => (field.test(name.trim()) && text.trim()) || []);
  const isin = [...stated(/^(fund |share class )?isin([ -]?code)?$/i), ...names]
    .map((text) => ISIN.exec(text.toUpperCase())?.[0])
    .find(Boolean);
  return { isin, ticker: stated(/^(ticker|symbol|ticker symbol)$/i).at(0) };
}
