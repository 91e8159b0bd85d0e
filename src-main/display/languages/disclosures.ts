import { CLIENT_LANGUAGES, type Language } from '../../contract/basics/languages';
import { DEFAULT_BRANDING, type Branding } from '../../contract/documents/report';
import { Phrasebook } from './phrasebook';

/** The firm's text for a language. Without one it is the main text, with Ballast's own warning in it translated. */
export function disclosuresIn(language: Language, { disclosures, phrases }: Branding, locale?: string): string {
  const words = new Phrasebook(language, locale ?? CLIENT_LANGUAGES[language].locale, phrases?.[language]);
  const said = words.say('disclosures');
  return phrases?.[language]?.disclosures === undefined
    ? disclosures.replace(DEFAULT_BRANDING.disclosures, () => said)
    : said;
}
