import { currencyCodes } from '../values/numbers';
import { isOneOf, mentions, wordsOf, type LabelTest } from './matching';

/** What a column of one instrument's history can be, from the most complete measure of return to the least. */
export const RETURN_FIELDS = [
  'total-return',
  'adjusted',
  'close',
  'price',
  'account-value',
  'bid',
  'return',
  'cumulative',
] as const;

const FLOW_FIELDS = ['deposit', 'withdrawal', 'flow', 'paid-in'] as const;
export type FlowField = (typeof FLOW_FIELDS)[number];

/** `quote` is an open, a high or a low; `companion` is any other figure that is no asset, such as a volume. */
export type Field =
  | (typeof RETURN_FIELDS)[number]
  | FlowField
  | 'distribution'
  | 'distribution-yield'
  | 'splits'
  | 'opening-value'
  | 'units'
  | 'quote'
  | 'companion'
  | 'statistical';

const DISTRIBUTION =
  'divid[ea]nd\\w*|distribu[tcz]\\w+|divs?|dps|dpu|cpu|divamt|capital gains?|coupons?|payouts?|\\w*ausschuttung\\w*|udbytte|udlodning|utbytte|' +
  'utdeling|utdelning|uitkering|osinko|tuotonjako|tuotto osuus|cedol[ae]|provent[io]s?|dywidenda|temettu|reparto|дивиденды?';
const DISTRIBUTION_UNSPACED = '分配金|配当金?|分红|分紅|派息|配息|股息|股利|배당금?|분배금';
const DEPOSIT =
  'befizetes(ek)?|sissemaks\\w+|tilførsel|tilskudd|ingresos?|bijstorting(en)?|top ups?|funding|sparrate|sparplan|bareinzahlung|zuzahlung(en)?|souscriptions?|suscripcion(es)?|sottoscrizion[ei]|deposits?|contributions?|additions?|subscriptions?|inflows?|(paid|money|cash|transfers?) in|einzahlung(en)?|einlagen?|zufluss|zuflusse|versements?|apports?|depots|' +
  'aportacion(es)?|depositos?|aportes?|versament[io]|conferiment[io]|storting(en)?|inleg|inn?skudd?|ind?betaling(er)?|inbetalning(ar)?|innbetaling(er)?|insattning(ar)?|talletu(s|kset)|wpłat[ay]|vklady?|' +
  'пополнени[ея]|взносы?|入金額?|存入|转入|입금액?';
const WITHDRAWAL =
  'kivet(ek)?|valjamaks\\w+|disbursements?|withdrawn|barauszahlung|disposicion(es)?|riscatt[io]|rimbors[io]|utbetalning(ar)?|withdrawals?|redemptions?|outflows?|(paid|money|cash|transfers?) out|auszahlung(en)?|entnahmen?|abhebung(en)?|abfluss|abflusse|retraits?|rachats?|' +
  'retir(o|ada)s?|reembolsos?|resgates?|levantamentos?|preliev[io]|prelevament[io]|opnames?|onttrekking(en)?|uttak|uttag|h(ae|æ)vning(er)?|u[dt]betaling(er)?|nostot?|wypłat[ay]|vybery?|' +
  'снятие|выводы?|出金額?|取出|转出|출금액?';
const FLOW =
  '(cash ?)?flows?|in out|\\w*(mittel|kapital|geld)(fluss|flusse|bewegung(en)?)|zahlungsstrom|ein (und )?auszahlung(en)?|zu (und )?abflusse|flux|mouvements?|flujos?|movimientos?|' +
  'fluss[io]|movimenti|fluxos?|kasstroom|kontantstrøm|kassaflode|pengestrøm|入出金額?|出入金|现金流|現金流|입출금';
const NET = '(net|netto|nets?|netos?|external|total|client|capital) ?';

const FIELD_TESTS: [Field, LabelTest][] = [
  [
    'total-return',
    isOneOf(
      '(daily |monthly |gross |net )?(tot|total)( nav)? ?ret(urn)?s?( index)?( (gross|net)( dvds?)?)?|tri?|ri|ret|(dly|mth) ?ret',
      '(税引前)?(分配金)?再投資(後|ベース)?基準価[額格]|基準価額 (税引前)?分配金再投資(ベース)?|复权(单位)?净值',
    ),
  ],
  [
    'adjusted',
    isOneOf(
      'adj(usted)? ?(close|closing price|price|nav|last)|(close|price|nav) adj(usted)?|bereinigter? (schluss)?kurs',
      '(cloture|cours) ajustee?|(cierre|precio|fechamento) ajustado|chiusura (aggiustata|rettificata)|調整後終値|[前后]?复权收盘价|수정 ?종가',
    ),
  ],
  [
    'close',
    isOneOf(
      '(px |official |year |month |week )?(close|closing|last|latest|settle(ment)?)( last| price| trade)?|nav( per (share|unit))?|net asset value|fund net asset val',
      'schluss(kurs)?|letzter|zuletzt|(cours de )?cloture|dernier|cierre|ultimo|chiusura|slot(koers)?|slut+kurs|lukkekurs|siste|senaste?|zamkniecie|fechamento|kapanıs',
      '(valeur liquidative|vl|valor liquidativo|nav|(netto)?inventarwert|anteilswert)( (je|pro|par|por|per|pr) \\w+)?|intrinsieke waarde|andelskurs|valore quota|(valor da |vl )(c|qu)ota|rucknahmepreis|wartosc jednostki|indre v(ae|æ)rdi|andelsverdi|nav kurs',
      'закрытие|終値|基準価[額格]|收盘价?|收盤價?|(单位)?净值|(單位)?淨值|종가|기준가격?',
    ),
  ],
  [
    'price',
    isOneOf(
      '(unit |share |market |mid )?price|mid|prc|px( mid)?|kurs|preis|cours|prix|precio|prezzo|preco|koers|pris|cena|value|wert|(index )?level',
      'obs value|valeur|valor|valore|verdi|varde|v(ae|æ)rdi|waarde|цена|价格|價格|価格',
    ),
  ],
  [
    'account-value',
    isOneOf(
      '((ending|end|closing|total) )?(account|portfolio|market) (value|balance)|(ending|end|closing|total) (value|balance)|balance|valuation|net liquidation( value)?',
      '(depot|markt|portfolio|gesamt|end)wert|(konto|depot)stand|vermogen|saldo|solde|valorisation|valeur (du portefeuille|de marche)|valor (de la cartera|de mercado|da carteira)',
      '(current|position|investment) value|(gesamt|depot)vermogen|kurswert|aktueller wert|valeur (totale|du compte|actuelle)|valor (total|actual|de la cuenta)|valoracion|valore (del |di )?(portafoglio|mercato)|valore totale|(totale|huidige) waarde|(total|depot|depa|konto) ?(verdi|v(ae|æ)rdi|varde)|kursv(ae|æ)rdi|kontostand|running (balance|total)',
      'wartosc (portfela|rachunku)|salkun arvo|controvalore|(markeds|portefølje)(verdi|v(ae|æ)rdi)|(marknads|portfolj)varde|(markt|portefeuille)waarde|評価額|残高|市值|总资产|평가금액',
    ),
  ],
  ['bid', isOneOf('(px )?bid( price)?|(redemption|repurchase|exit|withdrawal) price|geld(kurs)?')],
  [
    'return',
    isOneOf(
      '(daily |monthly |weekly )?((log|ln) ?)?(returns?|performance|rendite|rendement)( bps?)?|retx|log ?ret|avkastning|afkast|rentabilidade?',
      '(monats|tages)rendite|stetige rendite|騰落率|リターン|日增长率|수익률',
    ),
  ],
  [
    'cumulative',
    isOneOf(
      '(cum|cumul\\w*|kumul\\w*)( total)?( (returns?|performance|rendite|wertentwicklung))?|(returns?|performance|rendite|rendement|rentabilidade?) (a?cumul|kumul)\\w*',
    ),
  ],
  ['distribution-yield', isOneOf('(div|dividend|distribution) (yield|yld)|dy|(dividenden|ausschuttungs)rendite')],
  [
    'distribution',
    isOneOf(
      `(ex |cash |income |gross |net |annual |annuali[sz]ed |yearly )?(${DISTRIBUTION})( amount| cash| paid| rate)?( (per|je|pro|par|por|pr) \\w+)?( cents| pence| p a)?`,
      `income (per (share|unit)|paid)|(税引前|每份|每股)?(${DISTRIBUTION_UNSPACED})`,
    ),
  ],
  [
    'splits',
    isOneOf(
      '(stock )?splits?( (ratio|coefficient|factor))?|(adj|adjustment) factor|cfacpr|(aktien)?splitt?(faktor|verhaltnis)?|分割(比率)?|复权因子',
    ),
  ],
  [
    'paid-in',
    isOneOf(
      `(cumulative|cum|summe der|sum of|somme des|kumulierte|cumul des|akkumulerte?|ackumulerade?) (net )?(${DEPOSIT}|${FLOW})|((net|total|amount|capital) )?invested( capital| amount| to date)?|(net|total|cumulative) investments?|(net |total )?(${DEPOSIT}) (to date|so far|gesamt|insgesamt|cumul\\w*|kumul\\w*|acumul\\w*)`,
      '(eingezahltes|investiertes|eingesetztes) kapital|gesamt ?investition|(insgesamt |gesamt )?(investiert|eingezahlt)( gesamt)?|(capital|montant|total) (investi|verse)|investissement total',
      '(capital|total|importe) (invertido|aportado)|inversion total|(capitale|totale|importo) (investito|versato)|investimento totale|totale? (inleg|ingelegd|investering)|totaal (ingelegd|geinvesteerd)',
      '(totalt? |samlet |sum )?(invester(t|et|at)|insatt|innbetalt|indbetalt|innskutt|indskudt)( (kapital|beløp|belopp|beløb|totalt|i alt))?|samlet investering|wpłacony kapitał|(valor|total) (investido|aplicado)|投資元本|累计投入',
    ),
  ],
  [
    'flow',
    isOneOf(
      `(${NET})*(${FLOW})( nets?| netos?| netti)?|(${DEPOSIT}) (\\w{1,3} )?(${WITHDRAWAL})|net(to)? ?(${DEPOSIT})`,
    ),
  ],
  ['deposit', isOneOf(`(total )?(${DEPOSIT})`)],
  ['withdrawal', isOneOf(`(total )?(${WITHDRAWAL})`)],
  [
    'opening-value',
    isOneOf(
      '(opening|beginning|starting|start|begin) (market |account )?(value|balance)|anfangs(wert|bestand)|(saldo|valor) inicial',
    ),
  ],
  [
    'units',
    isOneOf(
      '((number|no|nr) of )?(units|shares)( held| owned| balance)?|(unit|share) balance|quantity|qty|holding|(anzahl )?(der )?(anteile|stucke?)|stuckzahl|(anteils?)?bestand|anzahl',
      '(nombre|nb) (de |d )?(parts|titres|actions|unites)|parts( detenues)?|quantite|(numero |num |n )?(de )?(participaciones|titulos|acciones)|cantidad|(numero|num|n) (di )?(quote|azioni)|quote( possedute)?|quantita',
      'aantal( \\w+)?|participaties|stuks|antall?( \\w+)?|andel(er|ar|e)|beholdning|innehav|osuudet|kpl|ilosc|quantidade|保有口数|持有份额',
    ),
  ],
  [
    'quote',
    isOneOf(
      '(px |adj |adjusted |day s? ?|year |month |week )?(open(ing)?|high|low)( price)?|erster|eroffnung(skurs)?|(tages)?(hoch|tief)|ouverture|ouv|(plus )?(haut|bas)',
      'apertura|abertura|massimo|minim[oa]|maxim[oa]|otwarcie|najwyzszy|najnizszy|hoog|laag|høy|lav|hogsta?|lagsta?|apning',
      '始値|高値|安値|开盘价?|開盤價?|最高[价價]?|最低[价價]?|시가|고가|저가',
    ),
  ],
  [
    'companion',
    isOneOf(
      '(px |adj |adjusted )?(ask|offer|vol|volume)( price)?|(sale|entry|application) price|ausgabepreis|prev(ious)? (close|nav)|volumen?|volum|volym|omsetning|omsattning|omzet|umsatz|volumi|wolumen',
      '(daily |net |nav |price )?(change|chg|var|variation|variacion|variazione|(ver)?anderung|endring|forandring)( pct| percent)?|ytd( return)?|drawdown|premium discount',
      'shrout|(shares|units) (outstanding|in issue)|market cap|mkt ?cap|(total |fund )?net assets|tna|aum|fund size|turnover|trades|vwap|open ?int(erest)?',
      'fonds(volumen|vermogen)|actif net|encours|patrimonio( netto| neto| liquido)?|vl patrim liq|fondsformue|forvaltningskapital',
      '出来高|前日比率?|純資産(総額)?|成交[量额額]|涨跌[额幅]?|漲跌幅?|累计净值|换手率|거래량|순자산',
    ),
  ],
  [
    'statistical',
    isOneOf(
      'unit mult(iplier)?|decimals|uom id|scalar (id|factor)|coordinate|obs (status|conf)|base per|power ?code( code)?|reference period( code)?',
    ),
  ],
];

const isFiller = isOneOf('%|in|en|i|euros?|franken|dollars?|kronor|kroner|mio|mn|millions?|円|百万円|億円|元');

/** The field that a whole label names, whatever unit or currency follows it. */
export function fieldOf(label: string): Field | undefined {
  if (label.length > 60) return undefined;
  const unbracketed = label.replace(/[(（[]([^)）\]]*)[)）\]]/g, (whole, inside: string) =>
    /nav|再投資/i.test(inside) ? whole : '',
  );
  const words = wordsOf(unbracketed);
  const bare = words
    .split(' ')
    .filter((word) => !isFiller(word) && !currencyCodes().has(word.toUpperCase()))
    .join(' ');
  const found = FIELD_TESTS.find(([, test]) => test(bare) || (bare !== words && test(words)))?.[0];
  return found === 'distribution' && label.includes('%') ? 'distribution-yield' : found;
}

export function isReturnField(field: Field | undefined): boolean {
  return RETURN_FIELDS.some((each) => each === field);
}

export function isFlowField(field: Field | undefined): field is FlowField {
  return FLOW_FIELDS.some((each) => each === field);
}

/** These find the words inside a longer label, such as "Alpha dividend". A fund's name may hold them too. */
export const mentionsDistribution = mentions(`${DISTRIBUTION}|income|ertrag|revenus?`, DISTRIBUTION_UNSPACED);
export const mentionsDeposit = mentions(DEPOSIT);
export const mentionsWithdrawal = mentions(WITHDRAWAL);
export const mentionsFlow = mentions(FLOW);
/** A figure about a fund that is not its price, inside a longer label. */
export const mentionsFundFigure = mentions(
  'premium (or )?discount|discount (or )?premium|(premium|discount) (to|of|%)|(dis)?agio|auf (und )?abschlag|(sur|de)cote|prima descuento|premio sconto|premie (korting|rabatt)|' +
    'total net asset|net assets|outstanding|in issue|(ounces|tonnes|units|shares) (held|in)|umlaufende?|en circulation|en circulacion|in circolazione|uitstaande?|ute?staende',
);
