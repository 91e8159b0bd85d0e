import type { AccountPeriod, Span } from '../../contract/accounts/subject';
import {
  MONTHS_PER_YEAR,
  firstDayOf,
  lastDayOf,
  monthOfDay,
  parseIsoDay,
  countWeekdays,
  type Day,
} from '../../contract/basics/calendar';
import type { Period } from './performance';

/** The same day a number of years earlier. From a month's end, or the Friday before a closing weekend, it is that month's end. */
function yearsBefore(day: Day, years: number): Day {
  const [month, earlier] = [monthOfDay(day), monthOfDay(day) - years * MONTHS_PER_YEAR];
  if (countWeekdays(day + 1, lastDayOf(month)) === 0) return lastDayOf(earlier);
  return Math.min(firstDayOf(earlier) + day - firstDayOf(month), lastDayOf(earlier));
}

export function firstDayOfSpan(span: Span, to: Day): Day {
  const month = monthOfDay(to);
  switch (span) {
    case 'month':
      return firstDayOf(month);
    case 'quarter':
      return firstDayOf(month - (month % 3));
    case 'year':
      return firstDayOf(month - (month % MONTHS_PER_YEAR));
    case 'all':
      return -Infinity;
    case '1y':
    case '3y':
    case '5y':
      return yearsBefore(to, parseInt(span)) + 1;
  }
}

/** The days that were asked for, whether or not the account was open on them. */
export function askedPeriod({ span, from }: AccountPeriod, to: Day): Period {
  return { from: from ? parseIsoDay(from) : firstDayOfSpan(span, to), to };
}
