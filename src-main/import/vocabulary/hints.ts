import { isOneOf, mentions } from './matching';

export const hintsPrice = mentions(
  'prices?|prc|px|nav|close|last|index|\\w*kurs|\\w*preis|cours|precio|prezzo|koers',
  '基準価|終値|净值|淨值|收盘|收盤|종가|기준가',
);
/** The price of a fund's unit, which no exchange rate is called. */
export const hintsUnitPrice = mentions(
  'nav|vl|liquidati\\w+|\\w*anteil\\w*|\\w*inventar\\w*|quota|andel\\w*|indre|intrinsieke',
);
export const hintsReturn = mentions(
  'returns?|ret|performance|(monats|tages)?rendite|wertentwicklung|rendement|rendimento|rentabilidade?|avkastning|afkast|tuotto',
  '騰落率|リターン|增长率|回报|報酬|수익률',
);
export const hintsPercent = mentions('%|pct|percent|per cent|pro[csz]ent|pour ?cent|por ciento|pcpa');
export const hintsBasisPoints = mentions(
  'bps|(in|en|returns?|rendite|spread|yield) [bp][pb]|basis ?(points?|punkte?n?|punten)|points de base|puntos basicos|punti base',
  '基点|基點|ベーシス',
);
export const hintsLogReturn = mentions(
  '(log|ln) ?(total )?(ret|returns?|renditen?|avkastning|afkast)|(returns?|rendite|rendements?) (log|ln)|logar[iy]t\\w*|continuously compounded|stetige\\w*|ln p\\w* .*p\\w*( 1)?',
  '対数|对数|對數',
);
export const hintsCumulative = mentions(
  'cum|s?itd|inception to date|a?cumul\\w*|a?k?kumul\\w*|gecumuleerd\\w*|accumulated|since (inception|launch|start)|seit (auflage|auflegung|beginn)|depuis (l origine|la creation)|siden start',
  '累計|累计|累積|設定来|누적',
);
export const hintsYearToDate = mentions(
  'c?ytd|year to date|lfd jahr|laufendes jahr|seit jahresbeginn|hittil i ar|(hittills )?i ar|ar til dato|vuoden alusta|debut (d|de l) annee|inizio anno|en el ano|no ano|с начала года',
  '年初来|今年以[来來]|年初至今|연초',
);
export const hintsCash = mentions('rf|r f|cash|risk ?free');
export const hintsLevel = mentions(
  'vol[uy]m(en?)?|market cap|mkt ?cap|(avg|average|mean) (me|size|mcap)|scores?|firm size|shares|number of|earnings|dividend|pe ?\\d*|cape|flag|member(ship)?|vix\\w*|consumer price|cpi|aum|^p [eb]|^[se]ma ?\\d+|moving average|' +
    '^((net|gross|long|short|total|daily|month|monthly) )?(exposure|leverage|turnover|pnl|weights?)$',
);
/** A statistic of another column, in whatever unit. */
export const namesStatistic = isOneOf('((max|rolling) )?(drawdown|sharpe( ratio)?)( %| pct)?|alpha pp');
export const hintsCount = mentions(
  'n|nr|no of|num\\w*|count|obs|contributors|anzahl|zahl|nombre|nb|aantal|antall?|lukumaara',
);
export const hintsEconomicRate = mentions('inflation|unemployment|unrate');
export const hintsExchangeRate = mentions(
  'fx|exchange rates?|dex[a-z]{4}|(wechsel|devisen|valuta|vaxel)kurs(e|er)?|wisselkoers|taux de change|(tipo|tasa|tasso|taxa) (de |di )?cambio',
  '為替レート|汇率|匯率|환율|매매기준율',
);
export const hintsYearly = mentions(
  'p a|pa|pcpa|per (year|annum)|annual\\w*|yearly|ttm|12 ?m(onths?)?|jahrlich|pro jahr|annuel\\w*|anual\\w*|arlig',
  '年率|年化',
);
const hintsCents = mentions(
  'cents?|sentti\\w*|snt|cpu|cps|ct|pence|ppu|gbx|øre|ore|rappen|centimes?|centimos?|centavos?',
);

/** As {@link hintsCents}, plus units that are safe to recognise only in brackets or in their exact case. */
export function isInCents(label: string): boolean {
  return hintsCents(label) || /\([cp]\)|¢|GBp|ZAc/.test(label);
}

/** A share class that keeps its income in its price. "Growth" says so only as an Indian fund's option. */
export function hintsAccumulation(name: string): boolean {
  return (
    saysAccumulating(name) || /\(C\)|\b\dC$|[-–(] ?growth( (option|plan))? ?([-–)]|$)|growth (option|plan)/i.test(name)
  );
}

const saysAccumulating = mentions(
  '\\w+ acc|accum|accumulat(ing|ion)|thes|thesaur\\w+|capitali[sz]ation|capi|acumulacion|accumulazione|a[ck]k?umuler\\w+|akk|ackumulerande',
  '累積型|累积型',
);
