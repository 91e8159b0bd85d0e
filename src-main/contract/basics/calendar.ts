/** A calendar day with no time zone: days since 1970-01-01. */
export type Day = number;
/** A calendar month: 12 × year + the month's place from 0. */
export type Month = number;

const MS_PER_DAY = 86_400_000;
const MEAN_DAYS_PER_MONTH = 365.2425 / 12;
const DAYS_FROM_YEAR_0_TO_1970 = 719_468;
export const MONTHS_PER_YEAR = 12;
export const MONTH_NAMES = ['Jan', 'Feb', 'Mar', 'Apr', 'May', 'Jun', 'Jul', 'Aug', 'Sep', 'Oct', 'Nov', 'Dec'];

/** `month` runs from 1 to 12. */
export function dayOf(year: number, month: number, dayOfMonth: number): Day {
  return Date.UTC(year, month - 1, dayOfMonth) / MS_PER_DAY;
}

/** The user's own calendar day. */
export function today(): Day {
  const now = new Date();
  return dayOf(now.getFullYear(), now.getMonth() + 1, now.getDate());
}

export function monthOfDay(day: Day): Month {
  // This guess is never wrong by more than a month.
  const guess = Math.floor(day / MEAN_DAYS_PER_MONTH) + 1970 * MONTHS_PER_YEAR;
  return day < firstDayOf(guess) ? guess - 1 : day < firstDayOf(guess + 1) ? guess : guess + 1;
}

export function yearOf(month: Month): number {
  return Math.floor(month / MONTHS_PER_YEAR);
}

/** By integer arithmetic, since hot loops call it. Years are counted from March, so that a leap day comes last. */
export function firstDayOf(month: Month): Day {
  const year = ((month - 2) / 12) | 0;
  const leapDays = (year >> 2) - ((year / 100) | 0) + ((year / 400) | 0);
  const daysSinceMarch = ((153 * (month - 2 - year * 12) + 2) / 5) | 0;
  return year * 365 + leapDays + daysSinceMarch - DAYS_FROM_YEAR_0_TO_1970;
}

export function lastDayOf(month: Month): Day {
  return firstDayOf(month + 1) - 1;
}

/** 0 is Monday and 6 is Sunday. */
export function weekdayOf(day: Day): number {
  return (((day + 3) % 7) + 7) % 7;
}

/** Mondays to Fridays from `first` to `last`, both included. */
export function countWeekdays(first: Day, last: Day): number {
  let count = 0;
  for (let day = first; day <= last; day++) if (weekdayOf(day) < 5) count++;
  return count;
}

export function isoDay(day: Day): string {
  const month = monthOfDay(day);
  return `${isoMonth(month)}-${String(day - firstDayOf(month) + 1).padStart(2, '0')}`;
}

export function isoMonth(month: Month): string {
  return `${yearOf(month)}-${String((month % MONTHS_PER_YEAR) + 1).padStart(2, '0')}`;
}

export function parseIsoMonth(text: string): Month {
  return Number(text.slice(0, 4)) * MONTHS_PER_YEAR + Number(text.slice(5, 7)) - 1;
}

/** Reads `YYYY-MM-DD`, or `YYYY-MM` as the month's last day. */
export function parseIsoDay(text: string): Day {
  const month = parseIsoMonth(text);
  return text.length > 7 ? firstDayOf(month) + Number(text.slice(8, 10)) - 1 : lastDayOf(month);
}

export function monthLabel(month: Month): string {
  return `${MONTH_NAMES[month % MONTHS_PER_YEAR]} ${yearOf(month)}`;
}

export function dayLabel(day: Day): string {
  const month = monthOfDay(day);
  return `${day - firstDayOf(month) + 1} ${monthLabel(month)}`;
}

export function periodLabel(first: Month, last: Month): string {
  return first === last ? monthLabel(first) : `${monthLabel(first)} to ${monthLabel(last)}`;
}

/** Takes `YYYY-MM-DD` or `YYYY-MM`. */
export function dateLabel(text: string): string {
  return text.length > 7 ? dayLabel(parseIsoDay(text)) : monthLabel(parseIsoMonth(text));
}

/** Weeks run from Saturday to Friday. */
export function weekOf(day: Day): number {
  return Math.floor((day - 2) / 7);
}

export function fridayOf(week: number): Day {
  return week * 7 + 8;
}

export function spanLabel(months: readonly Month[]): string {
  return periodLabel(months[0], months[months.length - 1]);
}
