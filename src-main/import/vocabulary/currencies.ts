import { lazy } from '../../core/caching';
import { currencyCodes } from '../values/numbers';
import { isOneOf, mentions, wordsOf } from './matching';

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
  'u s dollar': 'USD',
};

const withdrawnToo = lazy(() => new Intl.DisplayNames('en', { type: 'currency', fallback: 'none' }));

/** A long history of rates has the marks, francs and lire that are no longer in use. */
export function isOrWasCurrency(code: string): boolean {
  return currencyCodes().has(code) || (/^[A-Z]{3}$/.test(code) && withdrawnToo().of(code) !== undefined);
}

const codesByName = lazy(() => {
  const codes = new Map(Object.entries(SHORT_NAMES));
  for (const language of ['en', 'de', 'fr']) {
    const names = new Intl.DisplayNames(language, { type: 'currency' });
    for (const code of currencyCodes()) codes.set(wordsOf(names.of(code) ?? code), code);
  }
  return codes;
});

export const namesCurrency = isOneOf(
  '((base|fund|share class|price|nav|reporting) )?(currency|ccy|curr?)( code)?|(fonds|basis)?wahrung|munt(eenheid)?|valuutta|devise|divisa|moneda|moeda|valuta|waluta|通貨|币种|幣別',
);

function codeOf(text: string): string | undefined {
  if (/^GB[pX]$/.test(text)) return 'GBP';
  if (Object.hasOwn(SYMBOLS, text)) return SYMBOLS[text];
  return currencyCodes().has(text) && !DOUBTFUL_CODES.includes(text) ? text : undefined;
}

export function isCurrencyCode(text: string): boolean {
  return codeOf(text) !== undefined;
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

/** Words and signs for money, each with the currencies that it may stand for. */
const MONEY_WORDS: [RegExp, RegExp][] = [
  [/\$|\bdoll?ar\w*/i, /^(..D|MXN|ARS|CLP|COP|BRL)$/],
  [/\bkr(?:on\w+)?\b|\bcouronnes\b/i, /^(SEK|NOK|DKK|ISK|CZK)$/],
  [/€|\beuros?\b/i, /^EUR$/],
  [/\bfranken\b|\bfrancs\b/i, /^CHF$/],
  [/£|\bpounds\b|\bpfund\b/i, /^GBP$/],
];

/** The money that a label speaks of, if any: a code, or else a word or a sign such as "kr". */
export function moneyIn(label: string): string | undefined {
  return currencyIn(label) ?? MONEY_WORDS.flatMap(([word]) => word.exec(label) ?? []).at(0);
}

/** Whether two results of {@link moneyIn} can be one currency. */
export function mayBeSameMoney(first: string, second: string): boolean {
  const fits = (money: string, code: string): boolean =>
    money === code || MONEY_WORDS.some(([word, codes]) => word.test(money) && codes.test(code));
  return first === second || [...currencyCodes()].some((code) => fits(first, code) && fits(second, code));
}

/** A rate is the price of `per` units of `base`, in `quote`. A label such as "100 JPY" leaves the quote unsaid. */
export interface CurrencyPair {
  base: string;
  quote?: string;
  per: number;
}

const PER = '(?:per|pro|je|par|pour|por|pr\\.?|for)';
const UNITS = '(?:(10*) ?)?';
/** Each finds the groups in its own order. The ECB's, the Bundesbank's and the Riksbank's codes name the quote first. */
const PAIR_FORMS: [RegExp, order: ('base' | 'quote' | 'per')[]][] = [
  [/\b[DMQA]\.([A-Z]{3})\.([A-Z]{3})\.(?:SP00|BB|CA)/, ['quote', 'base']],
  [/^(SEK)([A-Z]{3})PMI$/, ['quote', 'base']],
  [new RegExp(`\\b([A-Z]{3}) ${PER} ${UNITS}([A-Z]{3})\\b`), ['quote', 'per', 'base']],
  [/\b([A-Z]{3}) ?\/ ?(10*) ?([A-Z]{3})\b/, ['quote', 'per', 'base']],
  [new RegExp(`\\b${UNITS}([A-Z]{3}) ?(?:=[ .…x]*| \\(?(?:in|en|i|to) )([A-Z]{3})\\b`), ['per', 'base', 'quote']],
  [
    new RegExp(
      `^(?:(?:[Ff][Xx][MA]?|[Ss]pot|SPOT|[Rr]ate|RATE|[Kk]urs|[Cc]ours|[CX]:|\\^)[ _.:-]?|[A-Z_]{2,8}[:._])?${UNITS}([A-Z]{3})[/ _.-]?([A-Z]{3})` +
        '(?:=X?|[ _.:-](?:(?:\\w+ )?Curncy|FX|fx|[Ss]pot|SPOT|[Rr]ate|RATE|[Cc]lose|CLOSE|[Mm]id|MID|[Ff]ix\\w*))?(?: ?\\((?:per )?(10+)\\))?$',
    ),
    ['per', 'base', 'quote', 'per'],
  ],
  [/^(10*) ?([A-Z]{3})$/, ['per', 'base']],
  [/^([A-Z]{3}) ?\(?(10*)\)?$/, ['base', 'per']],
];

/** FRED's codes name countries, the quote's first: DEXNOUS is kroner per dollar. */
const FRED_CURRENCIES = new Map(
  'US=USD EU=EUR UK=GBP JP=JPY CA=CAD SZ=CHF NO=NOK SD=SEK DN=DKK AL=AUD NZ=NZD CH=CNY HK=HKD IN=INR KO=KRW MX=MXN BZ=BRL SF=ZAR SI=SGD TA=TWD TH=THB MA=MYR SL=LKR'
    .split(' ')
    .map((entry) => [entry.slice(0, 2), entry.slice(3)]),
);
const TWO_NAMES = new RegExp(`^${UNITS}(\\D{3,30}?) (to one|into|to|in|en|${PER}) ${UNITS}(\\D{3,30})$`);
/** As in "Yen (per 100) in NOK". */
const COUNT_AFTER_NAME = new RegExp(`^(\\D{3,30}?),? \\(?(?:${PER} )?(10+)\\)?,? (to|in|en)(?= )`);

/** A program's "usd_to_clp" as a person writes it: "USD to CLP". */
function spelledOut(label: string): string {
  if (!/^[a-z\d]+(_[a-z\d]+)+$/i.test(label)) return label;
  const words = label.split('_').map((word) => codeOf(word.toUpperCase()) ?? word.toLowerCase());
  return words.join(' ');
}

/** A label that gives two currencies by their names or their countries, with their codes instead. */
function inCodes(label: string): string {
  const [quote, base] =
    /^[DA]?EX(..)(..)$/
      .exec(label)
      ?.slice(1)
      .map((country) => FRED_CURRENCIES.get(country)) ?? [];
  if (quote && base) return `${quote} per ${base}`;
  const countFirst = label.replace(COUNT_AFTER_NAME, '$2 $1 $3');
  const [, firstUnits = '', first = '', word = '', secondUnits = '', second = ''] = TWO_NAMES.exec(countFirst) ?? [];
  // The Bank of England's "US$ into Sterling" is dollars per pound.
  const link = /^(into|to one)$/.test(word) ? 'per' : word;
  // Only what is counted is in the plural, so "Dollars to Euro" may run either way, and "100 Dollars to Euro" may not.
  const isOpen = link === 'to' && firstUnits === '';
  const counted = currencyNamed(first) ?? (isOpen ? undefined : currencyNamed(first.replace(/s$/, '')));
  const other = counted && currencyNamed(second);
  return other ? `${firstUnits}${counted} ${link} ${secondUnits}${other}` : label;
}

export function pairIn(label: string): CurrencyPair | undefined {
  return pairWritten(label) ?? (label.includes('_') ? pairWritten(spelledOut(label)) : undefined);
}

function pairWritten(written: string): CurrencyPair | undefined {
  const label = /^([a-z]+[_.])?[a-z]{3}[_/]?[a-z]{3}$/.test(written) ? written.toUpperCase() : inCodes(written);
  if (!/[A-Z]{3}/.test(label)) return undefined;
  for (const [form, order] of PAIR_FORMS) {
    const groups: (string | undefined)[] = form.exec(label)?.slice(1) ?? [];
    const [base, quote, per] = ['base', 'quote', 'per'].map((part) =>
      groups.find((group, place) => group && order[place] === part),
    );
    if (base && codeOf(base) && base !== quote && (quote === undefined || codeOf(quote)))
      return { base, quote, per: Number(per ?? 1) };
  }
  return undefined;
}

const PER_UNIT = new RegExp(`\\b([A-Z]{3}) ${PER} (?:(10*) )?(?:unit|unid|foreign|enhe|Einheit|eenhe)`);
const PRICE_OF = new RegExp(`\\b${PER} (?:1 |one )?([A-Z]{3})\\b|\\b1 ([A-Z]{3}) ?=`);
const PRICED_IN =
  /(?:rates?|kurs(?:e|er)?|koers(?:en)?|cours|change|cambio),? (?:\(|\(?(?:in|en|em|i|w) )([a-z]{3})\b/i;

/** Which way a title or a heading says that the rates of a plain code, such as "USD", run. */
export function pairUnder(written: string, code: string): CurrencyPair | undefined {
  const text = spelledOut(written);
  const isOther = (found: string | undefined): found is string => found !== code && isCurrencyCode(found ?? '');
  const [, perUnit, per = '1'] = PER_UNIT.exec(text) ?? [''];
  if (isOther(perUnit)) return { base: code, quote: perUnit, per: Number(per) };
  const base = PRICE_OF.exec(text)?.slice(1).join('');
  if (isOther(base)) return { base, quote: code, per: 1 };
  const quote = PRICED_IN.exec(text)?.[1];
  return isOther(quote) ? { base: code, quote, per: 1 } : undefined;
}

/** "Rate", perhaps with one currency's code, which may be a rate of interest or of exchange. */
export function namesBareRate(label: string): boolean {
  const words = wordsOf(label).split(' ');
  return words.length <= 2 && String(words.filter((word) => !isCurrencyCode(word.toUpperCase()))) === 'rate';
}

export function namesCurrencyPair(label: string): boolean {
  return pairIn(label)?.quote !== undefined;
}

export const namesBaseCurrency = mentions(
  'base|basis\\w*|from|source|von|de|desde|da|van|fra|fran|denom\\w*|unit currency|foreign|fremd\\w*|ausgangs\\w*|origen|origine|grund\\w*|bas(valuta)?',
);
export const namesQuoteCurrency = mentions(
  'quot\\w+|counter|terms?|to|target|price|nach|ziel\\w*|kurs\\w+|gegen\\w*|contre\\w*|cot\\w+|vers|a|destino|naar|tegen\\w*|till?|kvot\\w+|mot\\w*|noter\\w+',
);
/** The column that says of how many units a rate is the price. */
export const namesRateUnits = isOneOf(
  'unit mult(iplier)?|multiplik\\w+|units?|per|nominal|amount|quantity|einheit(en)?|menge|unites?|unidad(es)?|unita|eenhe(id|den)|enhet(er)?|enhed(er)?|antall?',
);
