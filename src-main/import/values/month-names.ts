import { MONTH_NAMES } from '../../contract/basics/calendar';
import { lazy } from '../../core/caching';

const LANGUAGES = [
  'en',
  'de',
  'de-AT',
  'fr',
  'es',
  'it',
  'pt',
  'nl',
  'da',
  'nb',
  'sv',
  'fi',
  'pl',
  'cs',
  'hu',
  'ro',
  'tr',
  'el',
  'ru',
];

/** Lower case, without accents. */
export function folded(text: string): string {
  return text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();
}

const spellings = lazy(() => {
  const months = new Map(Object.entries({ mrz: 3, maerz: 3, sept: 9, fev: 2, aou: 8 }));
  for (const language of LANGUAGES) {
    // Some languages spell a month differently beside a day.
    const styles: Intl.DateTimeFormatOptions[] = [
      { month: 'long' },
      { month: 'short' },
      { month: 'long', day: 'numeric' },
    ];
    for (const style of styles) {
      const format = new Intl.DateTimeFormat(language, { ...style, timeZone: 'UTC' });
      MONTH_NAMES.forEach((_, index) => {
        const name = format.formatToParts(Date.UTC(2001, index, 15)).find(({ type }) => type === 'month')?.value ?? '';
        const key = folded(name).replace(/\.$/, '');
        if (/^\p{L}{3,}$/u.test(key) && !months.has(key)) months.set(key, index + 1);
      });
    }
  }
  return months;
});

/** The month, from 1, that a word names in one of the main European languages. */
export function monthNamed(word: string): number | undefined {
  return spellings().get(folded(word).replace(/\.$/, ''));
}
