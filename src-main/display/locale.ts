import { MONTH_NAMES } from '../contract/basics/calendar';
import { DEFAULT_LOCALE } from './format';

const DATE = new RegExp(`\\b(?:(\\d{1,2}) )?(${MONTH_NAMES.join('|')}) (\\d{4})\\b`, 'g');
const NUMBER = /(?<![\w.,(])(?:\d{1,3}(?:,\d{3})+(?:\.\d+)?|\d+\.\d+)(?![\w]|\.\d)/g;

/** Rewrites the dates that Ballast writes, as "Jan 2020" or "3 Jan 2020". */
export function localDates(text: string, locale = DEFAULT_LOCALE): string {
  if (locale.startsWith('en'))
    return locale === DEFAULT_LOCALE
      ? text.replace(DATE, (date, day?: string, month?: string, year?: string) =>
          day ? `${month} ${day}, ${year}` : date,
        )
      : text;
  return text.replace(DATE, (_, day: string | undefined, month: string, year: string) =>
    new Date(Date.UTC(+year, MONTH_NAMES.indexOf(month), +(day ?? 1))).toLocaleDateString(locale, {
      day: day ? 'numeric' : undefined,
      month: 'short',
      year: 'numeric',
      timeZone: 'UTC',
    }),
  );
}

/** Rewrites the dates and numbers in one of Ballast's sentences. What is quoted, or one of the `names`, is the user's and stays. */
export function localText(text: string, locale: string, names: readonly string[]): string {
  const escaped = names
    .filter((name) => /\d/.test(name) && text.includes(name))
    .map((name) => name.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'));
  const rewrite = (part: string): string =>
    localDates(
      part.replace(NUMBER, (number) => {
        const decimals = number.split('.').at(1)?.length ?? 0;
        return Number(number.replaceAll(',', '')).toLocaleString(locale, {
          minimumFractionDigits: decimals,
          maximumFractionDigits: decimals,
        });
      }),
      locale,
    );
  return text
    .split(new RegExp(`(${[...escaped, '"[^"]*"'].join('|')})`))
    .map((part, index) => (index % 2 === 1 ? part : rewrite(part)))
    .join('');
}
