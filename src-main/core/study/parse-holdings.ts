import { isSignOf } from '../../contract/basics/currency';
import { InputError } from '../../contract/basics/errors';
import { quoted } from '../../contract/basics/wording';

export const CASH_NAME = /^(cash|liquidity|liquidität|liquidités|kontanter)( \(?[A-Z]{3}\)?)?$/i;
export const TOTAL_LINE = /^((grand |sub)?total|sum|summe|gesamt)\b:?$/i;
const WITH_THOUSANDS = /^-?\d{1,3}(,\d{2})*(,\d{3})+(\.\d+)?$/;
const HEADING = /^(market )?(value|amount|wert|betrag|valeur|montant|verdi|beløp)$/i;

/** A currency sign is accepted only if it fits `currency`, or if the currency is not known. */
function amountOf(text: string, currency: string | undefined): number {
  const bare = text.replace(/\p{Sc}/u, (sign) => (!currency || isSignOf(sign, currency) ? '' : sign));
  const plain = bare.replace('−', '-').replace(/[' \u00a0]/g, '');
  if (WITH_THOUSANDS.test(plain)) return Number(plain.replaceAll(',', ''));
  // "1.500" and "1,5" mean different amounts in different countries.
  return /^-?\d+(\.\d{1,2}|\.\d{4,})?$/.test(plain) ? Number(plain) : NaN;
}

/** A line for each holding: its name, a tab or a semicolon, and its value. A name's lines add up, and a total is left out. */
export function parseHoldings(text: string, currency?: string): Map<string, number> {
  const holdings = new Map<string, number>();
  text.split(/\r?\n/).forEach((line, index) => {
    if (line.trim() === '') return;
    const [name, amount = '', ...more] = line.split(/[\t;]/).map((cell) => cell.trim());
    if ((holdings.size === 0 && HEADING.test(amount)) || TOTAL_LINE.test(name)) return;
    const value = amountOf(amount, currency);
    if (!name || more.some(Boolean) || Number.isNaN(value))
      throw new InputError(
        `Line ${index + 1} of the holdings cannot be read: ${quoted(line)}.`,
        'Write a name, a tab or a semicolon, and a value such as 125000.50.',
      );
    holdings.set(name, (holdings.get(name) ?? 0) + value);
  });
  return holdings;
}
