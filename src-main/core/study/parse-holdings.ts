import { InputError } from '../../contract/basics/errors';
import { quoted } from '../../contract/basics/wording';

const WITH_THOUSANDS = /^-?\d{1,3}(?:(,\d{3})+(\.\d+)?)$/;

function amountOf(text: string): number {
  const plain = text.replace('−', '-').replace(/[' \u00a0]/g, '');
  if (WITH_THOUSANDS.test(plain)) return Number(plain.replaceAll(',', ''));
  // "1.500" and "1,5" mean different amounts in different countries.
  return /^-?\d+(\.\d{1,2}|\.\d{4,})?$/.test(plain) ? Number(plain) : NaN;
}

/** A line for each holding: its name, a tab or a semicolon, and its value. A name's lines add up. */
export function parseHoldings(text: string): Map<string, number> {
  const holdings = new Map<string, number>();
  text.split(/\r?\n/).forEach((line, index) => {
    if (line.trim() === '') return;
    const [name, amount = '', ...more] = line.split(/[\t;]/).map((cell) => cell.trim());
    const value = amountOf(amount);
    if (!name || more.some(Boolean) || Number.isNaN(value))
      throw new InputError(
        `Line ${index + 1} of the holdings cannot be read: ${quoted(line)}.`,
        'Write a name, a tab or a semicolon, and a value such as 125000.50.',
      );
    holdings.set(name, (holdings.get(name) ?? 0) + value);
  });
  return holdings;
}
