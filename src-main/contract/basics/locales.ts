/** For a report's numbers and dates. */
export const LOCALES = {
  'en-US': 'English (United States)',
  'en-GB': 'English (United Kingdom)',
  'de-DE': 'German',
  'de-CH': 'German (Switzerland)',
  'fr-FR': 'French',
  'it-IT': 'Italian',
  'es-ES': 'Spanish',
  'nl-NL': 'Dutch',
  'nb-NO': 'Norwegian',
  'sv-SE': 'Swedish',
  'da-DK': 'Danish',
} as const;
