import type { DecimalMark } from '../../contract/data/import-choices';
import { lazy } from '../../core/caching';
import type { Cell } from './cell';

export interface WrittenNumber {
  /** With a doubtful mark, read as if that mark were the decimal one. Percentages are not yet divided. */
  value: number;
  /** The decimal mark that the form proves, if it proves one. */
  proves: DecimalMark | null;
  /** The lone mark in a form such as 2,345, which could be either kind. */
  doubtful: DecimalMark | null;
  isPercent: boolean;
  /** The sign or code written beside it. */
  currency?: string;
}

const MISSING_MARK = /^(#.*|\$\$.*|[-–—._?*x]*|n\.? ?\/?[adcm]\.?|nan|nat|<na>|null|nil|none|missing|k\.? ?a\.?)$/i;
const CURRENCY = String.raw`[A-Z]{0,2}\p{Sc}|[A-Z]{3}|GB[pX]|[Kk]r\.?|Fr\.?|zł|Kč|Ft|円|元|원`;
const CURRENCY_AT_AN_END = new RegExp(String.raw`^([-+(]?) ?(${CURRENCY}) ?|(?<=\d) ?(${CURRENCY}|p)(?=\)?$)`, 'u');
const GROUPED_DIGITS = /^\d{1,3}((?:[.,' ]\d{2})*(?:[.,' ]\d{3})+)$/;

const MINUS = 45;
const POINT = 46;
const ZERO = 48;
const NINE = 57;
export const NOT_PLAIN = -2;

export const currencyCodes = lazy(() => new Set([...Intl.supportedValuesOf('currency'), 'GBX', 'CNH']));

export function isMissingMark(text: string): boolean {
  return MISSING_MARK.test(text);
}

function withoutCurrency(text: string): [bare: string, currency?: string] {
  const [whole, sign = '', before, after] = CURRENCY_AT_AN_END.exec(text) ?? [];
  const code = before ?? after;
  if (whole === undefined || (/^[A-Z]{3}$/.test(code) && !currencyCodes().has(code))) return [text];
  return [text.replace(CURRENCY_AT_AN_END, () => sign), code];
}

function markNamed(character: string): DecimalMark {
  return character === ',' ? 'comma' : 'point';
}

export function otherMark(mark: DecimalMark): DecimalMark {
  return mark === 'comma' ? 'point' : 'comma';
}

/**
 * The lone mark in a form such as -2,345, which could be a decimal or a thousands mark. No one groups digits after a
 * leading zero, so in 0.234 and 01.234 it is the decimal one. kernels/rows.ts is tested to agree.
 */
export function doubtfulMark(text: string): DecimalMark | null {
  return /^-?[1-9]\d{0,2}[.,]\d{3}$/.test(text) ? markNamed(text[text.length - 4]) : null;
}

/** What a doubtful form is worth if its mark is the thousands one, given its value with a decimal one. */
export function asThousands(value: number): number {
  return Math.round(value * 1000);
}

function readDigits(digits: string): Omit<WrittenNumber, 'isPercent'> | null {
  if (/^\d+$/.test(digits)) return { value: Number(digits), proves: null, doubtful: null };
  const doubtful = doubtfulMark(digits);
  if (doubtful) return { value: Number(digits.replace(',', '.')), proves: null, doubtful };
  const marks = new Set(digits.replace(/\d/g, ''));
  if (marks.size === 1 && digits[0] !== '0' && GROUPED_DIGITS.test(digits)) {
    const [mark] = marks;
    return {
      value: Number(digits.replace(/\D/g, '')),
      proves: '.,'.includes(mark) ? otherMark(markNamed(mark)) : null,
      doubtful: null,
    };
  }
  const [, whole, mark, fraction] = /^(.*)([.,])(\d*)$/.exec(digits) ?? [];
  if (mark === undefined || whole + fraction === '' || whole.includes(mark)) return null;
  if (!/^\d*$/.test(whole) && !GROUPED_DIGITS.test(whole)) return null;
  return { value: Number(`${whole.replace(/\D/g, '')}.${fraction}`), proves: markNamed(mark), doubtful: null };
}

/** Reads a number as people and terminals write it. Null if the text is not one. */
export function readNumber(written: string): WrittenNumber | null {
  // Each cell of a column of dates is asked several times over.
  if (!/\p{Nd}/u.test(written) || /^\d+[-/]\d+[-/]\d/.test(written)) return null;
  const plain = written
    .normalize('NFKC')
    .replace(/[\u200b-\u200f\ufeff]|^'|[*†]+$/g, '')
    // Japanese accounts mark a loss with a triangle.
    .replace(/[−–‒—]|^[▲△]/g, '-')
    .replace(/[’`]/g, "'")
    .trim();
  const points = /(?<=\d) ?bps?$/.test(plain) ? readNumber(plain.replace(/ ?bps?$/, '')) : null;
  if (points) return { ...points, value: points.value / 100, isPercent: true };
  const isPercent = plain.includes('%');
  const [bare, currency] = withoutCurrency(plain.replace(/ ?%(?=\)?$)/, ''));
  const parts = /^(\(?)([-+]?) ?([\d.,][\d.,' ]*?)(?:[eE]([-+]?\d{1,3}))?(-?)(\)?)$/.exec(bare.trim());
  if (!parts) return null;
  const [, open, sign, digits, exponent, trailingMinus, close] = parts;
  const number = readDigits(digits);
  if (!number || Boolean(open) !== Boolean(close) || (sign && trailingMinus)) return null;
  const size = exponent === undefined ? number.value : Number(`${number.value}e${exponent}`);
  if (!Number.isFinite(size)) return null;
  const marks = exponent === undefined ? number : { proves: number.proves ?? number.doubtful, doubtful: null };
  return { ...marks, value: open || sign === '-' || trailingMinus ? -size : size, isPercent, currency };
}

/** Where the point is in a plain number such as -12.5; -1 without one. This spares most cells the full reader. */
export function plainPointAt(text: string): number {
  const start = text.charCodeAt(0) === MINUS ? 1 : 0;
  let point = -1;
  for (let at = start; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === POINT && point < 0 && at > start) point = at;
    else if (code < ZERO || code > NINE) return NOT_PLAIN;
  }
  return text.length > start && text.length < 300 ? point : NOT_PLAIN;
}

/** A whole number that was saved as 100.0 or 100,00. Three zeros may be thousands. */
export function withoutZeroDecimals(text: string): string {
  return text.replace(/^(\d+)[.,](00?|0{4,})$/, '$1');
}

export function isNumberText(text: string): boolean {
  return /^-?\d+(\.\d+)?$/.test(text) || readNumber(text) !== null;
}

export function isNumberCell(cell: Cell): boolean {
  if (typeof cell === 'string') return cell !== '' && (plainPointAt(cell) !== NOT_PLAIN || isNumberText(cell.trim()));
  return typeof cell === 'number' || 'percent' in cell;
}

/** Words, as opposed to a number, a date typed as one, or a mark for missing. */
export function isWordCell(cell: Cell): boolean {
  return typeof cell === 'string' && cell !== '' && !isMissingMark(cell.trim()) && !isNumberText(cell.trim());
}
