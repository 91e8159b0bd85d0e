import { InputError } from '../../contract/basics/errors';
import { quoted } from '../../contract/basics/wording';

export interface FundHolding {
  name: string;
  weight: number;
  group: string;
}

// A name, a percentage and perhaps a group. They are separated by tabs or semicolons, or by a space or a comma before a
// last number.
const PARTED = /^(.+?)\s*[;\t]\s*([-−]?\d+(?:[.,]\d+)?)\s*%?\s*(?:[;\t]\s*(.*))?$/;
const SPACED = /^(.+?),?\s+([-−]?\d+(?:[.,]\d+)?)\s*%?$/;

/** A first line with no digit is a heading. */
export function parseFundHoldings(text: string): FundHolding[] {
  const lines = text.split('\n').map((line) => line.trim());
  return lines.flatMap((line, place) => {
    if (line === '' || (place === 0 && lines.length > 1 && !/\d/.test(line))) return [];
    const found = PARTED.exec(line) ?? SPACED.exec(line);
    if (!found)
      throw new InputError(
        `Line ${place + 1} of the fund's holdings, ${quoted(line)}, has no percentage.`,
        'Write each as "Name; 5.2" or "Name; 5.2; Sector", or paste the columns from a spreadsheet.',
      );
    const weight = Number(found[2].replace(',', '.').replace('−', '-')) / 100;
    return { name: found[1], weight, group: found.at(3)?.trim() ?? '' };
  });
}
