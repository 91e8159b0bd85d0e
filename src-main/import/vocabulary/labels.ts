import { currencyCodes } from '../values/numbers';
import { isOneOf, mentions } from './matching';

export const namesDate = mentions(
  '\\w*dates?|\\w*datum|dato|data|fecha|datetime|time|timestamp|day|tag|jour|as of|period[eo]?|month|monat|mois|year|jahr|caldt|yyyymm(dd)?|paivamaara|tarih|дата',
  '日付|日期|年月|基準日|날짜|일자',
);
export const namesPeriodEnd = mentions('end|ending|to|as of|bis|fin');
export const namesYear = isOneOf('year|yr|yyyy|jahr|annee|an|ano|anno|jaar|ar|aar|vuosi|rok|год|年|年份|년');
export const namesMonth = isOneOf(
  'month|mo|mon|mm|monat|mois|mes|mese|maand|maned|manad|kuukausi|miesiac|месяц|月|月份|월',
);
export const namesDay = isOneOf('day|dd|tag|jour|dia|giorno|dag|paiva|dzien|день|日|일');
export const namesQuarter = isOneOf('quarter|qtr|q|quartal|kwartaal|kvartal|trimestre|四半期|季度');
export const namesCode = mentions(
  'permno|gvkey|ticker|symbol|isin|cusip|sedol|wkn|\\w*ric|id|sec ?id|code',
  '代码|代碼|コード',
);
export const namesName = mentions(
  'name|nom|navn|namn|naam|nome|nombre|comnam|fund|fonds?|fondo|(fonds?|fund)(name|navn|namn|naam)|rahasto|security|instrument|asset|series|stock|company|portfolio',
  '名称|名稱|ファンド名|銘柄名',
);
export const namesAttribute = mentions(
  'sector|industry|category|class|currency|fee|ter|ocf|esg|score|rating|country|region|weight',
);
export const namesTotal = isOneOf('(grand )?total[est]?|totaal|sum|summ[ae]|gesamt(summe)?|somme|i alt|yhteensa');
export const namesSummary = isOneOf('(grand |sub ?)?totals?( \\d+)?|sum|summe|average|mean|median|ytd|min|max|count');
/** The rows that a peer report adds under each group of funds. */
export const namesPeerStatistic = isOneOf(
  '(peer|display) group .*|number of .*|\\d+(st|nd|rd|th) percentile|summary statistics|maximum|minimum|standard deviation',
);
export const namesBenchmark = mentions(
  'benchmark|bench|bm|index|indice|indeks|\\w+index|referanse\\w*|reference|msci|ftse|stoxx|s p',
  'ベンチマーク|指数|指數|基准',
);
export const namesUnitColumn = isOneOf('units?( of measure| measure)?|uom|einheit|unite|unidad|enhet');
export const namesInstrumentLine = isOneOf(
  '((fund|security|share class|instrument|scheme|index|product|account|portfolio) ?)?name|fund|fonds(name)?|fond|fondo|security|instrument|account|portfolio',
  'wertpapier|bezeichnung|nom( du fonds)?|nombre|nome|navn|namn|naam|konto|depot|ticker|symbol|ファンド名|銘柄名?|基金名称|基金名稱',
);

export function namesUnit(label: string): boolean {
  const bare = label.replace(/^[([]?(in )?|[)\]]$/g, '').trim();
  return (
    /^[([].*[)\]]$/.test(label) ||
    currencyCodes().has(bare.toUpperCase()) ||
    /^(%|\p{Sc}|per ?cent|pct|units?|points|pts|decimal|U\$)$/iu.test(bare) ||
    /^(%|per ?cent|pro[csz]ent|bps?\b|basis ?p)[^\d]{0,16}$/i.test(bare)
  );
}

export const saysYearEnds = mentions('end(s|ed|ing)?|fye|y e|to|bis|ende\\w*|clos|fin|cierre|slut\\w*', '期');
export const saysYearStarts = mentions(
  'start(s|ing)?|begin(s|ning)?|commencing|from|ab|beginn\\w*|debut|inicio',
  '年度',
);
/** In English a financial year is named after the year in which it ends. */
export const saysFinancialYear = mentions('fy ?\\d*|(financial|fiscal) (year|yr)');
export const namesAmount = mentions(
  'amount|summa|mutatie|betrag|montant|importe?|importo|bedrag|beløp|belopp|beløb|kwota',
  '金額|金额',
);
export const namesAccount = mentions(
  'account|acct|portfolio|client|cliente|mandat[eo]?|name|fund|konto\\w*|depot|depot(nummer|nr|name)|depa|kunde?|klant|compte|portefeuille|portefølje|portfolj|cuenta|cartera|conto|portafoglio|rekening\\w*|tili',
);
