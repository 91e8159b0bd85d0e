import type { LOCALES } from './locales';
import { z } from './schema';

/** The languages in which a client's document can be written, each with its usual locale. */
export const CLIENT_LANGUAGES = {
  en: { label: 'English', locale: 'en-GB' },
  de: { label: 'German', locale: 'de-DE' },
  fr: { label: 'French', locale: 'fr-FR' },
  nb: { label: 'Norwegian', locale: 'nb-NO' },
} as const;
export type Language = keyof typeof CLIENT_LANGUAGES;

export const languageSchema = z.enum(Object.keys(CLIENT_LANGUAGES) as [Language]);

/** For a client's numbers and dates. German with francs is Swiss German. */
export function localeOf({ language, currency }: { language: Language; currency: string }): keyof typeof LOCALES {
  return language === 'de' && currency === 'CHF' ? 'de-CH' : CLIENT_LANGUAGES[language].locale;
}
