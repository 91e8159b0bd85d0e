// Whom a view is being written for. A view runs from start to end without a pause, so it has one reader throughout.
import * as calendar from '../../contract/basics/calendar';
import type { Day, Month } from '../../contract/basics/calendar';
import { listed, quoted } from '../../contract/basics/wording';
import { DEFAULT_LOCALE, formatValue, setReaderLocale } from '../format';
import { Phrasebook, dayText, monthText, type PhraseValues } from './phrasebook';
import type { PhraseKey } from './english';
import { SCREEN_WORDING } from './screen-wording';

/** The English of the screens and of research reports, with short dates and more decimals than a client gets. */
export class ResearchWords extends Phrasebook {
  override readonly decimals = 2;

  constructor(locale = DEFAULT_LOCALE) {
    super('en', locale);
  }

  protected override usual(key: PhraseKey): string {
    return SCREEN_WORDING[key] ?? super.usual(key);
  }

  override readonly month = (month: Month): string =>
    this.locale === DEFAULT_LOCALE ? calendar.monthLabel(month) : monthText(month, this.locale);

  override readonly day = (day: Day): string =>
    this.locale === DEFAULT_LOCALE ? calendar.dayLabel(day) : dayText(day, this.locale);

  override readonly monthName = (month: Month): string => calendar.MONTH_NAMES[month % calendar.MONTHS_PER_YEAR];

  override readonly money = (amount: number, currency: string | null): string =>
    `${currency ? `${currency} ` : ''}${formatValue(amount, 'count', 0, this.locale)}`;

  override readonly number = (value: number | null, decimals = 2, options?: Intl.NumberFormatOptions): string =>
    options
      ? new Phrasebook('en', this.locale).number(value, decimals, options)
      : formatValue(value, 'ratio', decimals, this.locale);

  override readonly percent = (value: number | null, decimals = 1): string =>
    formatValue(value, 'percent', decimals, this.locale);

  override readonly quoted = quoted;
  override readonly list = listed;
}

export const SCREEN_WORDS = new ResearchWords();

let current: Phrasebook = SCREEN_WORDS;

export function reader(): Phrasebook {
  return current;
}

export function isForClient(): boolean {
  return !(current instanceof ResearchWords);
}

/** Within `write`, every phrase, number and date is for this reader. Whatever it keeps must be keyed by the reader too. */
export function readBy<Written>(words: Phrasebook, write: () => Written): Written {
  const before = current;
  const turnTo = (next: Phrasebook): void => setReaderLocale((current = next).numberLocale);
  turnTo(words);
  try {
    return write();
  } finally {
    turnTo(before);
  }
}

export function say(key: PhraseKey, values?: PhraseValues): string {
  return current.say(key, values);
}

/** Joins a label and what it names, as "Holdings: Growth". */
export function labelled(label: string, text: string): string {
  return say('labelled', { label, text });
}

// The calendar's labels, as the reader writes them.

export function monthLabel(month: Month): string {
  return current.month(month);
}

export function dayLabel(day: Day): string {
  return current.day(day);
}

export function periodLabel(first: Month, last: Month): string {
  return current.period(first === last ? [first] : [first, last]);
}

export function spanLabel(months: readonly Month[]): string {
  return periodLabel(months[0], months[months.length - 1]);
}

/** Of `YYYY-MM-DD` or `YYYY-MM`. */
export function dateLabel(text: string): string {
  return text.length > 7 ? dayLabel(calendar.parseIsoDay(text)) : monthLabel(calendar.parseIsoMonth(text));
}

/** For an English sentence. */
export function counted(count: number, singular: string, plural = `${singular}s`): string {
  const decimals = Math.min(3, String(count).split('.').at(1)?.length ?? 0);
  return `${formatValue(count, 'count', decimals)} ${count === 1 ? singular : plural}`;
}
