import { IntlMessageFormat } from 'intl-messageformat';
import { firstDayOf, isoDay, type Day, type Month } from '../../contract/basics/calendar';
import { InputError } from '../../contract/basics/errors';
import { CLIENT_LANGUAGES, type Language } from '../../contract/basics/languages';
import { quoted } from '../../contract/basics/wording';
import type { Cell, Measure } from '../../contract/documents/client-document';
import { BLANK, numberFormat } from '../format';
import { ENGLISH, type Catalogue, type PhraseKey } from './english';
import { FRENCH } from './french';
import { GERMAN } from './german';
import { NORWEGIAN } from './norwegian';

export const CATALOGUES: Record<Language, Catalogue> = { en: ENGLISH, de: GERMAN, fr: FRENCH, nb: NORWEGIAN };

export type PhraseValues = Record<string, string | number | boolean>;

const PLACEHOLDER = /\{(\w+)\}/g;

// Making a formatter takes far longer than using one.
const MADE = new Map<string, unknown>();

function once<Made>(key: unknown[], make: () => Made): Made {
  const text = JSON.stringify(key);
  if (!MADE.has(text)) MADE.set(text, make());
  return MADE.get(text) as Made;
}

function dateText(day: Day, locale: string, options: Intl.DateTimeFormatOptions): string {
  const format = once(
    ['date', locale, options],
    () => new Intl.DateTimeFormat(locale, { ...options, timeZone: 'UTC' }),
  );
  // English has three letters for every month, where some versions of the locale give September four.
  return format
    .format(new Date(isoDay(day)))
    .replace(/\bSept(?= |$)/, (name) => (locale.startsWith('en') ? 'Sep' : name));
}

export function monthText(month: Month, locale: string): string {
  return dateText(firstDayOf(month), locale, { month: 'short', year: 'numeric' });
}

/** With its month in short. */
export function dayText(day: Day, locale: string): string {
  return dateText(day, locale, { day: 'numeric', month: 'short', year: 'numeric' });
}

/** Whether the phrase only inserts text, and so needs no `Intl`. */
function isPlain(phrase: string, values: PhraseValues): boolean {
  return !/[{}']/.test(
    phrase.replace(PLACEHOLDER, (whole, name: string) => (typeof values[name] === 'string' ? '' : whole)),
  );
}

function messageOf(phrase: string, locale: string): IntlMessageFormat {
  return once(['message', locale, phrase], () => new IntlMessageFormat(phrase, locale, undefined, { ignoreTag: true }));
}

/** The names of the values that a phrase takes. */
export function placeholdersOf(phrase: string): string[] {
  const names = new Set<string>();
  const visit = (parts: ReturnType<IntlMessageFormat['getAst']>): void => {
    for (const part of parts) {
      // Plain text has the type 0.
      if (part.type.valueOf() > 0 && 'value' in part) names.add(part.value);
      if ('options' in part) for (const option of Object.values(part.options)) visit(option.value);
    }
  };
  visit(messageOf(phrase, 'en').getAst());
  return [...names].sort();
}

/** Why a firm's wording cannot stand in for a phrase; empty if it can. */
export function faultInPhrase(key: PhraseKey, wording: string): string {
  const known = placeholdersOf(ENGLISH[key]);
  if (wording.trim() === '') return 'It is empty.';
  try {
    const unknown = placeholdersOf(wording).find((name) => !known.includes(name));
    const offered = known.length > 0 ? `It has ${known.map((name) => `{${name}}`).join(', ')}.` : 'It has none.';
    return unknown === undefined ? '' : `The phrase has no value {${unknown}}. ${offered}`;
  } catch {
    return 'Its braces do not pair up.';
  }
}

/** The words, numbers and dates of one document. */
export class Phrasebook {
  /** For dates, whose months must be in the language of the words around them. */
  readonly locale: string;
  /** Of a percentage in a table. */
  readonly decimals: number = 1;

  constructor(
    readonly language: Language,
    readonly numberLocale: string,
    private readonly overrides: Partial<Catalogue> = {},
    private readonly longNames: ReadonlyMap<string, string> = new Map(),
  ) {
    this.locale =
      language === 'en' || numberLocale.startsWith(language) ? numberLocale : CLIENT_LANGUAGES[language].locale;
  }

  protected usual(key: PhraseKey): string {
    return CATALOGUES[this.language][key];
  }

  readonly say = (key: PhraseKey, values: PhraseValues = {}): string => {
    const own = this.overrides[key];
    const fault = own === undefined ? '' : faultInPhrase(key, own);
    if (fault)
      throw new InputError(
        `Your wording of ${quoted(key)} cannot be used. ${fault}`,
        'Correct it under Branding, Wording.',
      );
    const usual = this.usual(key);
    // The Swiss write no ß. Names and the firm's own words stay as they were typed.
    const phrase = own ?? (this.locale === 'de-CH' ? usual.replaceAll('ß', 'ss') : usual);
    if (isPlain(phrase, values)) return phrase.replace(PLACEHOLDER, (_, name: string) => String(values[name]));
    return phrase.includes('{') ? String(messageOf(phrase, this.locale).format(values)) : phrase;
  };

  readonly number = (value: number | null, decimals = 2, options?: Intl.NumberFormatOptions): string =>
    value === null || !Number.isFinite(value)
      ? BLANK
      : numberFormat(this.numberLocale, {
          minimumFractionDigits: decimals,
          maximumFractionDigits: decimals,
          ...options,
        })(value);

  readonly percent = (value: number | null, decimals = 1): string => this.number(value, decimals, { style: 'percent' });

  /** A setting, such as a fee, with as few decimals as it needs. */
  readonly rate = (value: number): string => this.number(value, 0, { style: 'percent', maximumFractionDigits: 3 });

  readonly money = (amount: number, currency: string | null): string =>
    this.number(amount, 0, currency ? { style: 'currency', currency, currencyDisplay: 'code' } : {});

  /** `isBare` leaves out the percent sign, for a table whose heading has it. */
  cell(
    value: number | null | undefined,
    measure: Measure,
    { decimals = this.decimals, isBare = false, isSigned = false } = {},
  ): Cell {
    if (typeof value !== 'number' || !Number.isFinite(value)) return { text: BLANK };
    const sign: Intl.NumberFormatOptions = isSigned ? { signDisplay: 'exceptZero' } : {};
    const text =
      measure !== 'percent'
        ? this.number(value, measure === 'ratio' ? 2 : 0, sign)
        : this.number(isBare ? value * 100 : value, decimals, isBare ? sign : { ...sign, style: 'percent' });
    return { text, value, measure };
  }

  /** A sum of money, in a column whose heading has the currency. */
  readonly amount = (value: number, isSigned = false): Cell => this.cell(value, 'money', { isSigned });

  readonly month = (month: Month): string => monthText(month, this.locale).replaceAll(' ', '\u00a0');

  readonly longMonth = (month: Month): string =>
    dateText(firstDayOf(month), this.locale, { month: 'long', year: 'numeric' });

  /** Without its year. */
  readonly monthName = (month: Month): string => dateText(firstDayOf(month), this.locale, { month: 'short' });

  readonly day = (day: Day): string => {
    const text = dateText(day, this.locale, { dateStyle: 'long' });
    return this.language === 'fr' ? text.replace(/^1 /, '1er ') : text;
  };

  readonly period = (months: readonly Month[]): string =>
    months.length === 1
      ? this.month(months[0])
      : this.say('period', { first: this.month(months[0]), last: this.month(months[months.length - 1]) });

  /** An instrument's long name, where it goes by a code and has one. */
  readonly name = (name: string): string => this.longNames.get(name) ?? name;

  readonly quoted = (name: string): string => this.say('quoted', { name: this.name(name) });

  /** The first few, and how many more there are. */
  readonly list = (items: readonly string[], most = 6): string => {
    const shown =
      items.length > most ? [...items.slice(0, most), this.say('more', { count: items.length - most })] : items;
    const { locale } = CLIENT_LANGUAGES[this.language];
    return once(['list', locale], () => new Intl.ListFormat(locale)).format(shown);
  };

  readonly names = (names: readonly string[], most = 6): string =>
    this.list([...new Set(names)].map(this.quoted), most);
}
