import { isOneOf, mentions } from './matching';

const TENOR =
  '\\d+( \\d)? ?(d|w|m|y|j|wks?|mos?|mths?|yrs?|(day|week|month|year)s?|tage?|wochen?|monate?|jahre?|jours?|semaines?|mois|ans?|mes(es|i)?|anos?|ann[oi]|' +
  'maand(en)?|jaar|mnd|man|mdr|maneder|manader|ar|kk|v|lat|лет|года?|年|[个個ヶかカ]月|년|개월)';
const OVERNIGHT = 'o n|overnight';

/** Codes of FRED, the Federal Reserve, Bloomberg, Refinitiv, the Bank of England, the Bundesbank, the ECB and the OECD. */
const VENDOR_CODES =
  'dtb\\d+\\w*|tb\\d(ms|yr)|d?gs\\d+(mo?)?|dfii\\d+|dff|effr|fedfunds|[dm]prime|d(aaa|baa)|mortgage\\d+us|ir(ltlt|3tib|stci)\\w+|rif[ls]\\w{3,}|sven(y|py)\\d+|' +
  'usgg\\d+\\w*|gdbr\\d+|gukg\\d+|gjgb\\d+|gfrn\\d+|gbtpgr\\d+|(us|eur|bp)0+\\d+[mw]|[a-z]{2}\\d+[my]t( rr)?|iu[dm][abs]\\w{3,4}|bbsis|bbk01 w[tuz]\\d+|yc b u2';

export const hintsYield = mentions(
  `yields?|yld|ytm|govt$|rates?|\\w*zins\\w*|umlaufs?rendite|taux|\\w*rente|\\w*ranta|korko|tass[oi]|tipo de interes|juros|rentownosc|ставка|t ?bills?|` +
    `sofr|sonia|estr|eonia|saron|tonar?|corra|nowa|selic|(pol|cze|ru|h|a|hu[f]?)onia|swestr|destr|tiie|bbsw|cdor|\\w{1,4}ibor\\w*|${VENDOR_CODES}`,
  '利回り|金利|利率|国债收益率|到期收益率|금리',
);
export const hintsFundOfYields = mentions('high|dividend|floating|fund|fonds?|etf|tr|acc');

/** A label that is nothing but a term to maturity, such as "3 Mo" or "10 Jahre". */
export const isTenor = isOneOf(`((bc|sr|py|spot|par) )?(${TENOR})|${OVERNIGHT}|[my]\\d+`);
export const mentionsTenor = mentions(`([a-z]{2,3})?(${TENOR})\\w{0,4}|${OVERNIGHT}`, '\\d(年|[个個ヶかカ]月|년)');
export const mentionsIssuer = mentions(
  'treasury|ust|cmt|govt?|government|bunds?|bundes\\w+|gilts?|oat|btp|jgb|bonos?|stats\\w+|swaps?|ois|bills?|notes?|maturity|(rest)?laufzeit|rendite|rendement',
  '国債|国债|公債|국고채',
);

/** Yahoo's yields are tickers of ordinary letters, known by their caret. */
export function isYieldTicker(label: string): boolean {
  return /\^(TNX|IRX|FVX|TYX)\b/.test(label);
}
