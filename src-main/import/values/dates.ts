import { MONTHS_PER_YEAR, firstDayOf, lastDayOf, type Day } from '../../contract/basics/calendar';
import type { Cell } from './cell';
import { bareDate, withoutTime } from './date-dressing';
import { monthNamed } from './month-names';
import { NOT_PLAIN, plainPointAt } from './numbers';

/** Ways to write a date as a bare number, from the least likely to be anything else. */
export const NUMERIC_DATE_FORMS = ['yyyymmdd', 'yyyymm', 'yyyy', 'serial', 'unix', 'yyyy.mm', 'mm.yyyy'] as const;
export type NumericDateForm = (typeof NUMERIC_DATE_FORMS)[number];

export type WrittenDate =
  /** `day` is NaN for a date that does not exist, such as 30 February. */
  | { day: Day; isMonth: boolean; hasShortYear: boolean }
  /** Three numbers whose order only the whole column can tell. */
  | { parts: [number, number, number]; mark: string; hasShortYear: boolean };

const SERIAL_OF_1970 = 25_569;
const ZERO = 48;
const [EARLIEST_YEAR, LATEST_YEAR] = [1600, 2200];
export const FIRST_SHORT_YEAR = 1950;
// Two dates of five characters, and a mark between.
const SHORTEST_PERIOD = 11;
const WEEKDAY = /^(mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? +|^\p{L}{2,}\.?, +(?=\d{1,2}\D)/iu;

export function dayOfSerial(serial: number): Day {
  // A time a hair before midnight is rounding error.
  return Math.floor(serial + 1e-6) - SERIAL_OF_1970;
}

export function fullYear(year: number): number {
  return year >= 100 ? year : FIRST_SHORT_YEAR + ((year + 100 - (FIRST_SHORT_YEAR % 100)) % 100);
}

/** Without `dayOfMonth`, the month's last day. NaN where there is no such date. */
export function checkedDay(year: number, month: number, dayOfMonth?: number): Day {
  if (!(year >= EARLIEST_YEAR && year <= LATEST_YEAR && month >= 1 && month <= MONTHS_PER_YEAR)) return NaN;
  const last = lastDayOf(year * MONTHS_PER_YEAR + month - 1);
  if (dayOfMonth === undefined) return last;
  const day = firstDayOf(year * MONTHS_PER_YEAR + month - 1) + dayOfMonth - 1;
  return dayOfMonth >= 1 && day <= last ? day : NaN;
}

function dated(year: string, month: number | string, dayOfMonth?: string): WrittenDate {
  const day = checkedDay(
    fullYear(Number(year)),
    Number(month),
    dayOfMonth === undefined ? undefined : Number(dayOfMonth),
  );
  return { day, isMonth: dayOfMonth === undefined, hasShortYear: year.length < 4 };
}

function twoDigits(text: string, at: number): number {
  return (text.charCodeAt(at) - ZERO) * 10 + text.charCodeAt(at + 1) - ZERO;
}

function readDigitDate(text: string): WrittenDate | null {
  let match = /^(\d{4})([-/.] ?| )(\d\d?)\2(\d\d?)\.?$/.exec(text);
  if (match) return dated(match[1], match[3], match[4]);
  match = /^(\d\d?)([-/.] ?)(\d\d?)\2(\d{4}|\d\d)\.?$/.exec(text);
  if (match)
    return {
      parts: [Number(match[1]), Number(match[3]), Number(match[4])],
      mark: match[2][0],
      hasShortYear: match[4].length < 4,
    };
  match = /^([12]\d{3})(?:[-/:]| ?-?M)(\d\d?)$/i.exec(text);
  if (match) return dated(match[1], match[2]);
  match = /^(\d\d?)[-/]([12]\d{3})$/.exec(text);
  if (match) return dated(match[2], match[1]);
  match = /^(\d{4})[- ]?[QK]([1-4])$/i.exec(text);
  if (match) return dated(match[1], Number(match[2]) * 3);
  match = /^Q([1-4])[-/ ]?(\d{4})$/i.exec(text);
  if (match) return dated(match[2], Number(match[1]) * 3);
  match = /^(\d{4}) ?[年년] ?(\d\d?) ?[月월] ?(?:(\d\d?) ?[日일]|末)?$/.exec(text);
  return match && dated(match[1], match[2], match[3]);
}

function readNamedDate(text: string): WrittenDate | null {
  const tokens = text.replace(/(?<=\d)(st|nd|rd|th|er)\b| (de|of)(?= )/gi, '').match(/\p{L}+|\d+|[^\s.,/'-]/gu) ?? [];
  const numbers = tokens.filter((token) => /^\d{1,4}$/.test(token));
  if (numbers.length < 1 || numbers.length > 2 || tokens.length !== numbers.length + 1) return null;
  const month = monthNamed(tokens.find((token) => !numbers.includes(token)) ?? '');
  const [year, dayOfMonth] = numbers[0].length === 4 ? numbers : numbers.toReversed();
  return month === undefined || year.length % 2 === 1 ? null : dated(year, month, dayOfMonth);
}

/** Reads a date that could not be mistaken for a number. Its time and zone are dropped: the day is the one written. */
export function readDate(cell: Cell): WrittenDate | null {
  if (typeof cell !== 'string')
    return typeof cell === 'object' && 'day' in cell ? { ...cell, isMonth: false, hasShortYear: false } : null;
  if (cell.length === 10 && /^[12]\d{3}-\d\d-\d\d$/.test(cell)) {
    const day = checkedDay(twoDigits(cell, 0) * 100 + twoDigits(cell, 2), twoDigits(cell, 5), twoDigits(cell, 8));
    return { day, isMonth: false, hasShortYear: false };
  }
  if (cell.length < 5 || cell.length > 64 || plainPointAt(cell) !== NOT_PLAIN) return null;
  if (!/\p{Nd}/u.test(cell)) return null;
  const text = bareDate(
    cell
      .normalize('NFKC')
      .replace(/[\u200b-\u200f\ufeff]/g, '')
      .trim()
      .replace(/^'/, ''),
  );

  if (!/\p{L}{2}/u.test(text) || text.endsWith('月末')) return readDigitDate(text);
  const withoutWeekday = text.replace(WEEKDAY, '');
  return readNamedDate(text) ?? (withoutWeekday === text ? null : readDate(withoutWeekday));
}

/** A date, or the last day of a period written as "01/01/2024 - 31/01/2024". */
export function readDateOrPeriod(cell: Cell): WrittenDate | null {
  const ends =
    typeof cell === 'string' && cell.length >= SHORTEST_PERIOD
      ? cell.split(/ (?:[-–]|to|bis|au|al?|t\/m) | ?[~～] ?/)
      : [];
  return (ends.length === 2 && readDate(ends[0]) && readDate(ends[1])) || readDate(cell);
}

/** A bare number read as a date of the given form; null if it does not have that form's shape. */
export function readNumericDate(cell: Cell, form: NumericDateForm): WrittenDate | null {
  if (typeof cell === 'object') return null;
  const written = String(cell).normalize('NFKC').trim();
  // A time may follow a compact date with no mark between.
  const text =
    /^(\d{8})[0-2]\d[0-5]\d[0-5]\d$/.exec(written)?.[1] ?? (written.includes(':') ? withoutTime(written) : written);
  const whole = text.replace(/[.,]0+$/, '');
  const onDay = (day: Day): WrittenDate => ({ day, isMonth: false, hasShortYear: false });
  switch (form) {
    case 'yyyymmdd':
      return /^(1[89]|2[01])\d{6}$/.test(whole) ? dated(whole.slice(0, 4), whole.slice(4, 6), whole.slice(6)) : null;
    case 'yyyymm':
      return /^(1[89]|2[01])\d{4}$/.test(whole) ? dated(whole.slice(0, 4), whole.slice(4)) : null;
    case 'yyyy':
      return /^(1[89]|20)\d\d$/.test(whole) ? dated(whole, MONTHS_PER_YEAR) : null;
    case 'serial':
      return /^([1-6]\d{4}|[3-9]\d{3})([.,]\d+)?$/.test(text)
        ? onDay(dayOfSerial(Number(text.replace(',', '.'))))
        : null;
    case 'unix':
      return /^(\d{9,10}|\d{12,13})$/.test(whole)
        ? onDay(Math.floor(Number(whole) / (whole.length > 10 ? 86_400_000 : 86_400)))
        : null;
    case 'yyyy.mm':
      // A spreadsheet shows October as .1.
      return /^(1[89]|20)\d\d\.(0[1-9]|1[0-2]?)$/.test(text)
        ? dated(text.slice(0, 4), text.slice(5).padEnd(2, '0'))
        : null;
    case 'mm.yyyy':
      return /^(0[1-9]|1[0-2])\.(19|20)\d\d$/.test(text) ? dated(text.slice(3), text.slice(0, 2)) : null;
  }
}
