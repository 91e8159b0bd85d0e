import { z } from './schema';

/** Those in which a client's document can be written, each with its usual locale. */
export const CLIENT_LANGUAGES = {
  en: { label: 'English', locale: 'en-GB' },
  de: { label: 'German', locale: 'de-DE' },
  fr: { label: 'French', locale: 'fr-FR' },
  nb: { label: 'Norwegian', locale: 'nb-NO' },
} as const;
export type Language = keyof typeof CLIENT_LANGUAGES;

export const languageSchema = z.enum(Object.keys(CLIENT_LANGUAGES) as [Language]);
