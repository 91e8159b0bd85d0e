import { lazy } from '../../core/caching';
import { currencyCodes } from '../values/numbers';
import { isOneOf, wordsOf } from './matching';

// Codes that are also everyday words.
const DOUBTFUL_CODES = ['ALL', 'TOP', 'CUP'];
const SYMBOLS: Record<string, string> = {
  '€': 'EUR',
  '£': 'GBP',
  '₹': 'INR',
  US$: 'USD',
  U$: 'USD',
  円: 'JPY',
  百万円: 'JPY',
};
const SHORT_NAMES = {
  euros: 'EUR',
  rand: 'ZAR',
  yen: 'JPY',
  sterling: 'GBP',
  'pound sterling': 'GBP',
  'us dollars': 'USD',
};

const codesByName = lazy(() => {
  const codes = new Map(Object.entries(SHORT_NAMES));
  for (const language of ['en', 'de', 'fr']) {
    const names = new Intl.DisplayNames(language, { type: 'currency' });
    for (const code of currencyCodes()) codes.set(wordsOf(names.of(code) ?? code), code);
  }
  return codes;
});

export const namesCurrency = isOneOf(
  '((base|fund|share class|price|nav|reporting) )?(currency|ccy|curr?)( code)?|(fonds)?wahrung|devise|divisa|moneda|moeda|valuta|waluta|通貨|币种|幣別',
);

function codeOf(text: string): string | undefined {
  if (/^GB[pX]$/.test(text)) return 'GBP';
  if (Object.hasOwn(SYMBOLS, text)) return SYMBOLS[text];
  return currencyCodes().has(text) && !DOUBTFUL_CODES.includes(text) ? text : undefined;
}

/** The currency in a cell that is known to hold one: a code, a sign that only one currency uses, or a name. */
export function currencyNamed(text: string): string | undefined {
  return text === '' ? undefined : (codeOf(text) ?? codeOf(text.toUpperCase()) ?? codesByName().get(wordsOf(text)));
}

/** The one currency among the words of a label such as "NAV (EUR)". */
export function currencyIn(label: string): string | undefined {
  const codes = new Set(label.split(/[\s()（）[\],_]+/).flatMap((word) => codeOf(word) ?? []));
  return codes.size === 1 ? [...codes][0] : undefined;
}

export function namesCurrencyPair(label: string): boolean {
  const [, base, quote] = /^([A-Z]{3})[/ _-]?([A-Z]{3})(=X| Curncy)?$/.exec(label) ?? [];
  return currencyCodes().has(base) && currencyCodes().has(quote);
}
