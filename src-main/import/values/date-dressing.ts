const CLOCK_WORDS = String.raw`at|kl\.?|klo|um|[aà]s?|a las|alle|ore|om|godz\.?|в|[-–@]|午前|午後|[上下]午|오전|오후`;
const CLOCK = String.raw`\d{1,2}(?::\d\d|[.h]\d\d(?![./-]\d{4})|h\b|[時时點点시]| ?[ap]\.?m\b| Uhr)`;
/**
 * A time after a date. Points count as separators of hours and minutes only after a whole date, since dates use them
 * too.
 */
const TIME_AFTER = new RegExp(
  String.raw`(?:T|,? +(?:(?:${CLOCK_WORDS}) *)?)\d{1,2}:\d\d.*$|(?<=\d{4}|\d\d[./-]\d\d?[./-]\d\d|\d[日일.])(?:[T_:]|,? *(?:${CLOCK_WORDS}) *|,? +|(?<=[日일]))${CLOCK}.*$`,
  'iu',
);
const COMPACT_WITH_TIME = /^(\d{4})(\d\d)(\d\d)[T _-]\d\d(?:\D?\d\d){1,2}(?:\D.*)?$/;
const TIME_BEFORE = /^\d{1,2}:\d\d(:\d\d)?( ?[ap]m)?,? +/i;
/** As in "Jan 15 16:25:00 CET 2024". */
const TIME_BEFORE_YEAR = / \d\d:\d\d:\d\d(?: [A-Z]{2,5}| [-+]\d{4})?(?= \d{4}$)/;
const WEEKDAY_AFTER =
  / ?\(\p{L}{1,9}\.?\)$| ?(?:[月火水木金土日]曜日?|(?:星期|[周週])[一二三四五六日天]|[월화수목금토일]요일)$/u;
const ERA_AFTER = /(?<=\d) ?(?:г\.?|года|р\.?|r\.?|roku|A\.?D\.?|CE|[A-Z]{1,3}[SDE]T|UTC|GMT|Z)$/;
const ERA_BEFORE = /^(?:西暦|西元|公元|ค\.ศ\.|พ\.ศ\.) ?/;

/** The year before each era's first. */
const ERAS = new Map(
  Object.entries({
    令和: 2018,
    R: 2018,
    平成: 1988,
    H: 1988,
    昭和: 1925,
    S: 1925,
    民國: 1911,
    民国: 1911,
    中華民國: 1911,
  }),
);
const ERA_YEAR = new RegExp(`^(${[...ERAS.keys()].join('|')})\\.? ?(\\d{1,3}|元)(?= ?年|[./-]\\d)`);
const TAIWAN_YEAR = /^(1[0-4]\d|0[6-9]\d)(?=年|([./-])\d\d?\2\d\d?$|\/\d\d$)/;
const BUDDHIST_YEAR = /(?<!\d)2[56]\d\d(?!\d)/;
const YEARS_OF_BUDDHIST_LEAD = 543;

export function withoutTime(text: string): string {
  return text.replace(TIME_BEFORE_YEAR, '').replace(TIME_BEFORE, '').replace(TIME_AFTER, '');
}

function withCommonYear(text: string): string {
  return text
    .replace(ERA_BEFORE, '')
    .replace(ERA_YEAR, (_, era: string, year: string) => String((ERAS.get(era) ?? NaN) + (Number(year) || 1)))
    .replace(TAIWAN_YEAR, (year) => String(Number(year) + (ERAS.get('民國') ?? NaN)))
    .replace(BUDDHIST_YEAR, (year) => String(Number(year) - YEARS_OF_BUDDHIST_LEAD));
}

/** A date without its time, zone and weekday, and with the year of an era as a common one. */
export function bareDate(text: string): string {
  return withCommonYear(
    withoutTime(text.replace(COMPACT_WITH_TIME, '$1-$2-$3')).replace(WEEKDAY_AFTER, '').replace(ERA_AFTER, ''),
  );
}
