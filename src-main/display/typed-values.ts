import { MONTHS_PER_YEAR, isoDay, isoMonth, parseIsoDay } from '../contract/basics/calendar';
import { isSignOf } from '../contract/basics/currency';
import { InputError } from '../contract/basics/errors';
import { LOCALES } from '../contract/basics/locales';
import { quoted } from '../contract/basics/wording';

const SCALES: Record<string, number> = {
  k: 1e3,
  tsd: 1e3,
  m: 1e6,
  mn: 1e6,
  mio: 1e6,
  mill: 1e6,
  bn: 1e9,
  md: 1e9,
  mrd: 1e9,
};
const BPS_PER_PERCENT = 100;
const GROUPED = /^[1-9]\d{0,2}(?:([.,' ])\d{2,3})*(?:\1|[.,' ])\d{3}$/;
/** A year of two digits below this is of the present century. */
const CENTURY_PIVOT = 70;

function decimalMarkOf(locale: string): string {
  return new Intl.NumberFormat(locale).format(1.5).includes(',') ? ',' : '.';
}

/** The digits as JavaScript reads them. Only a form such as 1,250 is left for the locale to decide. */
function plainDigits(digits: string, locale: string): string | null {
  const isDoubtful = /^[1-9]\d{0,2}[.,]\d{3}$/.test(digits);
  const marks = new Set(digits.replace(/\d/g, ''));
  if (isDoubtful ? !marks.has(decimalMarkOf(locale)) : marks.size === 1 && GROUPED.test(digits))
    return digits.replace(/\D/g, '');
  const [, whole, mark = '.', fraction = ''] = /^(.*?)(?:([.,])(\d*))?$/.exec(digits) ?? [];
  const isSound = /^\d*$/.test(whole) || (GROUPED.test(whole) && !whole.includes(mark));
  return isSound && /\d/.test(digits) ? `${whole.replace(/\D/g, '')}.${fraction}` : null;
}

/**
 * Reads a number as people type it: "1 250,5", "12%", "€250k". In a box of `%` or `bps`, either may be typed.
 * Null if it is not a number.
 */
export function readTypedNumber(typed: string, locale: string, unit = ''): number | null {
  const text = typed
    .normalize('NFKC')
    .replace(/[−–]/g, '-')
    .replace(/’/g, "'")
    .replace(/\p{Sc}/gu, '')
    .trim();
  const [, sign, digits = '', suffix = ''] =
    /^([-+]?) *([\d.,' ]*[\d.,]) *([%a-z]*)(?:(?<=[a-z])\.)?$/i.exec(text) ?? [];
  const plain = plainDigits(digits, locale);
  const own = unit.startsWith('%') ? '%' : unit;
  const written = suffix.toLowerCase().replace(/^bp$/, 'bps');
  const conversions: Record<string, number> = { '% bps': BPS_PER_PERCENT, 'bps %': 1 / BPS_PER_PERCENT };
  const scale = written === '' || written === own ? 1 : own === '' ? SCALES[written] : conversions[`${written} ${own}`];
  const value = Number(`${sign}${plain}`) * scale;
  return Number.isFinite(value) ? Number(value.toPrecision(15)) : null;
}

/**
 * Refuses a form such as 500.000 if the locale would read it as a decimal, since the user may just as well mean
 * thousands.
 */
function requireClearMark(typed: string, locale: string): void {
  const [, whole, mark, rest] = /^([-+−]?[1-9]\d{0,2})([.,])(\d{3})$/.exec(typed.replace(/[\p{Sc}\s]/gu, '')) ?? [];
  if (mark !== decimalMarkOf(locale)) return;
  const small = rest.endsWith('0') ? `${whole}${mark}${rest}`.replace(/[.,]?0{1,3}$/, '') : `${whole}${mark}${rest}0`;
  throw new InputError(`Is ${quoted(typed.trim())} ${whole}${rest}, or ${small}?`, 'Type the one that you mean.');
}

/** As `readTypedNumber`, but it says why a text is refused. */
export function requireTypedNumber(typed: string, locale: string, unit = ''): number {
  if (unit === '' && typed.trim().endsWith('000')) requireClearMark(typed, locale);
  const number = readTypedNumber(typed, locale, unit);
  if (number !== null) return number;
  throw new InputError(`${quoted(typed)} is not a number.`, `Type one such as ${typedNumber(12.5, locale)}.`);
}

/** Reads money such as "250k" or "EUR 1.250.000". One that names another `currency` is refused, and never relabelled. */
export function requireTypedSum(typed: string, locale: string, currency?: string): number {
  const word = typed.match(/(?<![a-z])[a-z]{3}(?![a-z])/gi)?.find((each) => !Object.hasOwn(SCALES, each.toLowerCase()));
  const [code, sign] = [word?.toUpperCase(), /\p{Sc}/u.exec(typed)?.[0]];

  const bare = word && code === currency ? typed.replace(word, '') : typed;
  const isForeign = code
    ? code !== currency && Intl.supportedValuesOf('currency').includes(code)
    : sign !== undefined && currency && !isSignOf(sign, currency);
  if (currency && isForeign && /\d/.test(typed))
    throw new InputError(`This sum is in ${currency}, and ${quoted(typed)} is not.`, `Type what it is in ${currency}.`);
  requireClearMark(bare, locale);
  return requireTypedNumber(bare, locale);
}

/** A number as it stands in a box, so that `readTypedNumber` gives it back. */
export function typedNumber(value: number, locale: string): string {
  const options = { maximumSignificantDigits: 15, useGrouping: 'min2', numberingSystem: 'latn' } as const;
  return new Intl.NumberFormat(locale, options).format(value).replace(/\p{Cf}/gu, '');
}

/** The month, from 1, that a word begins the name of. Undefined if it could be none, or several. */
function monthNamed(word: string, locale: string): number | undefined {
  const plain = (text: string): string => text.normalize('NFKD').replace(/\P{L}/gu, '').toLowerCase();
  for (const language of [locale, ...Object.keys(LOCALES)]) {
    const format = new Intl.DateTimeFormat(language, { month: 'long', timeZone: 'UTC', calendar: 'gregory' });
    const fitting = Array.from({ length: MONTHS_PER_YEAR }, (_, place) => place + 1).filter((month) =>
      plain(format.format(Date.UTC(2001, month - 1, 15))).startsWith(plain(word)),
    );
    if (fitting.length === 1 && word.length >= 3) return fitting[0];
  }
  return undefined;
}

function isMonthFirst(locale: string): boolean {
  return new Intl.DateTimeFormat(locale).formatToParts(0)[0].type === 'month';
}

/** Of a date in figures, with or without its day. */
function yearAndMonth(figures: string[], locale: string): [year: string, month: string] {
  const [first, second, third] = figures;
  if (first.length === 4) return [first, second];
  if (figures.length === 2) return [second, first];
  const [a, b] = [Number(first), Number(second)];
  return [third, b > MONTHS_PER_YEAR || (a <= MONTHS_PER_YEAR && isMonthFirst(locale)) ? first : second];
}

/**
 * Reads "Mar 2024", "März 24", "3/2024", "31.03.2024" or "2024-03" as `YYYY-MM`. A year alone is its `bareYear` month,
 * where one is given. Null if it is not a month.
 */
export function readTypedMonth(typed: string, locale: string, bareYear?: 'first' | 'last'): string | null {
  const text = typed.normalize('NFKC').replace(/[年月日]|(?<=\d)(st|nd|rd|th|er)\b/g, ' ');
  const words = (text.match(/\p{L}+/gu) ?? []).filter((word) => !['de', 'of'].includes(word));
  const figures = text.replace(/^\s*([12]\d{3})(\d\d)\s*$/, '$1 $2').match(/\d+/g) ?? [];
  if (words.length > 1 || figures.length === 0 || figures.length + words.length > 3) return null;
  const [year, month] =
    words.length === 1
      ? [figures.find(({ length }) => length === 4) ?? figures[figures.length - 1], monthNamed(words[0], locale)]
      : figures.length === 1
        ? [figures[0], bareYear && figures[0]?.length === 4 && (bareYear === 'first' ? 1 : MONTHS_PER_YEAR)]
        : yearAndMonth(figures, locale);
  if (!/^([12]\d)?\d\d$/.test(year ?? '') || !(Number(month) >= 1 && Number(month) <= MONTHS_PER_YEAR)) return null;
  const century = year?.length === 4 ? 0 : Number(year) < CENTURY_PIVOT ? 2000 : 1900;
  return isoMonth((century + Number(year)) * MONTHS_PER_YEAR + Number(month) - 1);
}

/** Reads "14 Mar 2024", "14.03.2024" or "2024-03-14" as `YYYY-MM-DD`. Null if it is not a day. */
export function readTypedDay(typed: string, locale: string): string | null {
  const month = readTypedMonth(typed, locale);
  const figures = (typed.normalize('NFKC').match(/\d+/g) ?? []).map(Number);
  if (!month) return null;
  const year = Number(month.slice(0, 4));
  // What is left beside the year and the month is the day.
  const rest = figures.toSpliced(figures.includes(year) ? figures.indexOf(year) : -1, 1);
  const isMonthNamed = /\p{L}{3}/u.test(typed);
  const days = isMonthNamed ? rest : rest.toSpliced(rest.indexOf(Number(month.slice(5))), 1);
  const day = `${month}-${String(days[0]).padStart(2, '0')}`;
  return days.length === 1 && isoDay(parseIsoDay(day)) === day ? day : null;
}
