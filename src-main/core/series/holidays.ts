import { dayOf, firstDayOf, lastDayOf, monthOfDay, weekdayOf, yearOf, type Day } from '../../contract/basics/calendar';

/** A day that comes round each year. */
export type Occasion = (year: number) => Day;

const [MONDAY, THURSDAY] = [0, 3];

/** Western Easter Sunday, by the anonymous Gregorian algorithm. */
function easterOf(year: number): Day {
  const [cycle, century, rest] = [year % 19, Math.floor(year / 100), year % 100];
  const lunar = Math.floor((century - Math.floor((century + 8) / 25) + 1) / 3);
  const moon = (19 * cycle + century - Math.floor(century / 4) - lunar + 15) % 30;
  const sunday = (32 + 2 * (century % 4) + 2 * Math.floor(rest / 4) - moon - (rest % 4)) % 7;
  return dayOf(year, 3, 22 + moon + sunday - 7 * Math.floor((cycle + 11 * moon + 22 * sunday) / 451));
}

function fromEaster(days: number): Occasion {
  return (year) => easterOf(year) + days;
}

function onDate(month: number, dayOfMonth: number): Occasion {
  return (year) => dayOf(year, month, dayOfMonth);
}

/** The last such weekday on or before the day that `latest` gives. */
function weekdayBy(weekday: number, latest: Occasion): Occasion {
  return (year) => latest(year) - ((weekdayOf(latest(year)) - weekday + 7) % 7);
}

export const GOOD_FRIDAY = fromEaster(-2);
const [MAUNDY_THURSDAY, EASTER_MONDAY, ASCENSION, WHIT_MONDAY, CORPUS_CHRISTI] = [-3, 1, 39, 50, 60].map(fromEaster);
const [LATE_MAY, LATE_AUGUST] = [5, 8].map((month) => weekdayBy(MONDAY, onDate(month, 31)));
const THANKSGIVING = weekdayBy(THURSDAY, onDate(11, 28));
const YEAR_END = onDate(12, 31);
const CONTINENTAL = [EASTER_MONDAY, ASCENSION, WHIT_MONDAY, YEAR_END];

/** Besides Good Friday, the holidays that can close a market on a month's last days, by its currency. */
const HOLIDAYS: Record<string, Occasion[] | undefined> = {
  USD: [LATE_MAY, THANKSGIVING],
  GBP: [EASTER_MONDAY, LATE_MAY, LATE_AUGUST],
  EUR: [...CONTINENTAL, CORPUS_CHRISTI],
  CHF: CONTINENTAL,
  SEK: CONTINENTAL,
  NOK: [...CONTINENTAL, MAUNDY_THURSDAY],
  DKK: [...CONTINENTAL, MAUNDY_THURSDAY],
  JPY: [onDate(4, 29), YEAR_END],
};
const ALL_HOLIDAYS = [...new Set(Object.values(HOLIDAYS).flatMap((own) => own ?? []))];

function fallingOn(day: Day, occasions: readonly Occasion[]): Occasion[] {
  return occasions.filter((occasion) => occasion(yearOf(monthOfDay(day))) === day);
}

/** The listed holidays of a currency's market that fall on a day. Without a currency, those of any market. */
export function holidaysOn(day: Day, currency: string | undefined): Occasion[] {
  return fallingOn(day, [GOOD_FRIDAY, ...(currency === undefined ? ALL_HOLIDAYS : (HOLIDAYS[currency] ?? []))]);
}

/**
 * The currencies of the markets that a series may trade in. A market qualifies if the series was closed on one of its
 * holidays, or if the history covers none of them.
 */
export function likelyMarkets(wasClosedOn: (holiday: Occasion) => boolean | undefined): string[] {
  return Object.entries(HOLIDAYS).flatMap(([currency, own = []]) => {
    const known = own.flatMap((holiday) => wasClosedOn(holiday) ?? []);
    return known.length === 0 || known.includes(true) ? currency : [];
  });
}

/** Every way in which a day may come round again: as a listed holiday, by its date, or as a month's last such weekday. */
export function occasionsOf(day: Day): Occasion[] {
  const month = monthOfDay(day);
  const place = month % 12;
  return [
    ...holidaysOn(day, undefined),
    onDate(place + 1, day - firstDayOf(month) + 1),
    ...fallingOn(day, [weekdayBy(weekdayOf(day), (year) => lastDayOf(year * 12 + place))]),
  ];
}
