import { folded } from '../values/month-names';
import { currencyCodes } from '../values/numbers';

/** A label as lower-case words with single spaces: "Adj_Close" and "AdjClose" both give "adj close". */
export function wordsOf(label: string): string {
  return folded(label.replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2'))
    .replace(/%/g, ' % ')
    .replace(/[^\p{L}\d%]+/gu, ' ')
    .trim();
}

function mentions(pattern: string): (label: string) => boolean {
  const expression = new RegExp(`(^| )(${pattern})( |$)`, 'u');
  return (label) => expression.test(wordsOf(label));
}

function is(pattern: string): (label: string) => boolean {
  const expression = new RegExp(`^(${pattern})$`, 'u');
  return (label) => expression.test(wordsOf(label));
}

export const namesDate = mentions(
  '\\w*dates?|\\w*datum|dato|data|fecha|datetime|time|timestamp|day|tag|jour|as of|period[eo]?|month|monat|mois|year|jahr|caldt|yyyymm(dd)?|paivamaara|дата',
);
export const namesPeriodEnd = mentions('end|ending|to|as of|bis|fin');
export const namesYear = is('year|yr|yyyy|jahr|annee|an|ano|anno|jaar|ar|aar|vuosi|rok');
export const namesMonth = is('month|mo|mon|mm|monat|mois|mes|mese|maand|maned|manad|kuukausi|miesiac');
export const namesCode = mentions('permno|gvkey|ticker|symbol|isin|cusip|sedol|wkn|\\w*ric|id|sec ?id|code');
export const namesName = mentions(
  'name|nom|navn|namn|naam|nome|nombre|comnam|fund|fonds|security|instrument|asset|series|stock|company|portfolio',
);
export const namesAttribute = mentions(
  'sector|industry|category|class|currency|fee|ter|ocf|esg|score|rating|country|region|weight',
);
export const namesSummary = is('(grand |sub ?)?totals?( \\d+)?|sum|summe|average|mean|median|ytd|min|max|count');

export function namesUnit(label: string): boolean {
  const bare = label.replace(/^[([]?(in )?|[)\]]$/g, '').trim();
  return (
    /^[([].*[)\]]$/.test(label) ||
    currencyCodes().has(bare.toUpperCase()) ||
    /^(%|\p{Sc}|per ?cent|pct|units?|points|pts|decimal|U\$)$/iu.test(bare)
  );
}

/** What a column of one instrument's history can be, from the most complete measure of return to the least. */
export const RETURN_FIELDS = ['total-return', 'adjusted', 'close', 'price', 'return'] as const;
export type Field = (typeof RETURN_FIELDS)[number] | 'distribution' | 'splits' | 'companion';

const FIELD_TESTS: [Field, (label: string) => boolean][] = [
  [
    'total-return',
    is(
      '(daily |monthly |gross |net )?(tot|total)( nav)? ?ret(urn)?s?( index)?( (gross|net)( dvds?)?)?|tri?|ri|ret|(dly|mth) ?ret',
    ),
  ],
  [
    'adjusted',
    is('adj(usted)? ?(close|closing price|price|nav|last)|(close|price|nav) adj(usted)?|bereinigter? (schluss)?kurs'),
  ],
  [
    'close',
    is(
      '(px |official )?(close|closing|last|settle)( last| price)?|nav( per (share|unit))?|net asset value|fund net asset val|' +
        'schluss(kurs)?|letzter|zuletzt|cloture|dernier|cierre|ultimo|chiusura|slot(koers)?|slut+kurs|lukkekurs|siste|zamkniecie|' +
        'valeur liquidative|vl|valor liquidativo|rucknahmepreis|anteilswert|indre vaerdi',
    ),
  ],
  [
    'price',
    is(
      '(unit |share |market |mid )?price|prc|px( mid)?|kurs|preis|cours|prix|precio|prezzo|koers|pris|value|wert|(index )?level',
    ),
  ],
  ['return', is('(daily |monthly |weekly )?(returns?|performance|rendite|rendement)|retx')],
  [
    'distribution',
    is(
      '(ex |cash )?(dividend[se]?|distributions?|divs?)( amount| per share| cash)?|divamt|capital gains?|ausschuttung(en)?|udbytte|utbytte|utdelning',
    ),
  ],
  ['splits', is('(stock )?splits?( (ratio|coefficient|factor))?')],
  [
    'companion',
    is(
      '(px |adj |adjusted )?(open(ing)?|high|low|bid|ask|offer|vol|volume)( price)?|erster|eroffnung(skurs)?|(tages)?(hoch|tief)|volumen|umsatz|stucke?|' +
        'ouverture|ouv|(plus )?(haut|bas)|apertura|massimo|minimo|maximo|volumi|otwarcie|najwyzszy|najnizszy|wolumen|' +
        '(daily |net |nav )?(change|chg|var|variation)|shrout|shares( outstanding)?|market cap|mkt ?cap|(total )?net assets|aum|turnover|trades|vwap|open ?int(erest)?',
    ),
  ],
];

/** The field that a whole label names, whatever unit or currency follows it. */
export function fieldOf(label: string): Field | undefined {
  if (label.length > 60) return undefined;
  const words = wordsOf(
    label.replace(/\(([^)]*)\)/g, (whole, inside: string) => (/nav/i.test(inside) ? whole : '')),
  ).split(' ');
  const bare = words
    .filter((word) => word !== '%' && word !== 'in' && !currencyCodes().has(word.toUpperCase()))
    .join(' ');
  return FIELD_TESTS.find(([, test]) => test(bare))?.[0];
}

export const hintsPrice = mentions('prices?|prc|px|nav|close|last|index|\\w*kurs|\\w*preis|cours|precio|prezzo|koers');
export const hintsReturn = mentions('returns?|ret|performance|rendite|rendement|avkastning|afkast');
export const hintsPercent = mentions('%|pct|percent|per cent|prozent');
export const hintsCash = mentions('rf|r f|cash|risk ?free');
export const hintsYield = mentions(
  'yields?|yld|ytm|govt$|rates?|zins\\w*|taux|t ?bills?|dtb\\d+\\w*|tb\\dms|dgs\\d+\\w*|dff|fedfunds|sofr|sonia|estr|eonia|saron|\\w{1,4}ibor\\w*',
);
export const hintsFundOfYields = mentions('high|dividend|floating|fund|etf|tr');
export const hintsLevel = mentions(
  'volume|market cap|mkt ?cap|scores?|firm size|shares|number of|earnings|dividend|pe ?\\d*|cape|flag|member(ship)?|vix\\w*|consumer price|cpi|aum',
);
export const hintsExchangeRate = mentions('fx|exchange rates?|dex[a-z]{4}');

export function namesCurrencyPair(label: string): boolean {
  const [, base, quote] = /^([A-Z]{3})[/ _-]?([A-Z]{3})(=X| Curncy)?$/.exec(label) ?? [];
  return currencyCodes().has(base) && currencyCodes().has(quote);
}
