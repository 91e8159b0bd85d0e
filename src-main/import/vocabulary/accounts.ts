import type { RowType } from '../../contract/data/import-choices';
import { monthNamed } from '../values/month-names';
import { fieldOf, isReturnField, mentionsDeposit, mentionsDistribution, mentionsWithdrawal } from './fields';
import { isOneOf, mentions, wordsOf, type LabelTest } from './matching';

const mentionsTransfer = mentions(
  'transfer\\w*|trasfer\\w*|wires?|ach|sepa|bacs|eft|standing order|direct debit|journal\\w*|deliver(y|ies|ed)|in (kind|specie)|\\w*uberweisung\\w*|\\w*ubertrag\\w*|dauerauftrag|\\w*(ein|aus)lieferung\\w*|' +
    'virements?|traspasos?|bonific[oi]|giroconto|over(boeking|schrijving|dracht)\\w*|overgeboekt\\w*|\\w*overf[oø]r\\w*|\\w*flytt\\w*|\\w*siirto',
);
const saysIn = mentions(
  'in|into|inn|ind|inwards?|incoming|received|receipts|credits?|credited|\\w*eing[ae]ng\\w*|\\w*einlieferung\\w*|ein|gutschrift\\w*|haben|entrants?|entrantes?|entrees?|recus?|' +
    'entradas?|recibid[oa]s?|abonos?|haber|entrat[ae]|ingresso|ricevut[oi]|accredit[oi]|avere|bij|inkomende?|ontvangen|inng(aende)?|ind?gaende|kredit',
);
const saysOut = mentions(
  'out|ut|ud|outwards?|outgoing|delivered|sent|payments|debits?|debited|\\w*ausg[ae]ng\\w*|\\w*auslieferung\\w*|aus|belastung\\w*|soll|sortants?|sortantes?|sorties?|emis|' +
    'salidas?|salientes?|emitid[oa]s?|cargos?|debe|uscit[ae]|addebit[oi]|dare|af|uit|uitgaande?|u[td]gaende|debet',
);

/** 1 where a label says inwards, −1 where it says outwards, and 0 where it says neither or both. */
export function directionIn(label: string): number {
  // These name no direction, though they have such a word.
  const rest = wordsOf(label).replace(/\bin (kind|specie|natura|uscita|[a-z]{3}$)/, (words) => words.slice(3));
  const [isIn, isOut] = [mentionsDeposit(rest), mentionsWithdrawal(rest)];
  return isIn || isOut ? Number(isIn) - Number(isOut) : Number(saysIn(rest)) - Number(saysOut(rest));
}

/** The two sides of a ledger, which hold income and costs as well as deposits and withdrawals. */
export const namesLedgerSide = isOneOf(
  '((money|paid|cash|amount) )?(in|out|inn|ind|ut|ud|bij|af|uit)( (pa|av|fra) konto)?( [a-z]{3})?|(credits?|debits?|kredit|debet|haben|soll|gutschrift(en)?|belastung(en)?|(ein|aus)g[ae]nge?|' +
    'entrees?|sorties?|abonos?|cargos?|haber|debe|entradas?|salidas?|entrate|uscite|accrediti|addebiti|avere|dare|receipts|payments)( amount)?( [a-z]{3})?',
);
export const namesTypeColumn = mentions(
  '\\w*type|\\w*typ|kind|action|activity|transaction|transaktion\\w*|transaksjon|description|details?|narrative|buy sell|[bkca] [sv]|side|\\w*art|vorgang|\\w*text|\\w*tekst|beschreibung|verwendungszweck|' +
    'operation|libelle|nature|sens|tipo|concepto|operacion|descripcion|causale|operazione|descrizione|omschrijving|soort|transactie|beskrivelse|beskrivning|handelse|tapahtuma\\w*',
);
export const namesBareBalance = isOneOf('(running |cash |closing )?(balance|saldo|solde|kontostand)( [a-z]{3})?');
export const namesCashHeld = mentions(
  'cash|\\w*liquid\\w*|\\w*kasse|barbestand|tresorerie|especes|efectivo|caixa|kontant(er)?|likvid\\w*|gotowka',
);
export const namesWorth = mentions(
  '\\w*(value|wert|valeur|valor|valore|verdi|varde|v(ae|æ)rdi|waarde)|arvo|wartosc|hodnota|ertek',
);
export const namesCost = mentions(
  'cost( basis)?|invested|^investment$|book (cost|value)|einstand\\w*|kaufwert|anschaffung\\w*|prix de revient|coste?|costo|carico|aankoop\\w+|kost(pris|prijs)|anskaff\\w+|inkops\\w+|gav',
);
export const saysReversed = mentions(
  'revers\\w+|returned|cancel\\w*|bounced|recalled|storn\\w+|ruck(buchung|lastschrift)|annul\\w+|anul\\w+|extourne|rejet\\w*|devolucion|terugboeking|tilbakef\\w+|tilbagef\\w+|aterfor\\w+|makuler\\w+',
);
const mentionsSecurities = mentions(
  'securities|assets|stock|wertpapiere?|titres|titoli|valores|effecten|v(e|a|ae|æ)rd[ie]papp?[ie]r(er)?',
);
/** These contain the word for a cost, a gain or a balance, but mean something else. */
const misleads = mentions('(tax|fee) (free|relief)|return of capital|(balance|saldo) (adjust|correct|korrekt)\\w+');
const saysNet = mentions('net (of|de)|less|after|incl\\w*|no|without|abzgl|abzuglich|nach|ohne|sans|hors|sin');
const saysInternal = mentions('intern\\w*|sweep|between|umbuchung');

/** What happens inside an account. The first that fits a label is taken. */
const INNER_TYPES: [RowType, LabelTest][] = [
  [
    'tax',
    mentions(
      'tax(es)?|withholding|vat|\\w*steuern?|soli\\w*|impots?|taxes?|prelevements? (sociaux|forfaitaire)|impuestos?|retencion(es)?|impost[ae]|ritenut[ae]|bollo|\\w*belasting|\\w*skatt?|\\w*vero',
    ),
  ],
  [
    'fee',
    mentions(
      'fees?|charges?|commissions?|costs|expenses?|\\w*gebuhr(en)?|\\w*entgelte?|\\w*kosten|spesen|\\w*honorar\\w*|\\w*provision(en)?|frais|honoraires|droits de garde|comision(es)?|gastos|' +
        'commission[ei]|spese|\\w*vergoeding|\\w*loon|\\w*gebyr\\w*|\\w*avgift\\w*|\\w*arvode|courtage|kurtasje|\\w*omkostning\\w*|\\w*palkkio',
    ),
  ],
  [
    'income',
    (label) =>
      mentionsDistribution(label) ||
      mentionsInterest(label) ||
      /\b(ertrage|rebates?|retrocessions?|inkomsten)\b/.test(wordsOf(label)),
  ],
  [
    'buy',
    mentions(
      'buy|bought|purchases?|reinvest shares|(wertpapier|fonds)?kauf|achats?|compra|acquisto|(aan)?koop|kjøpt?|kopt?|købt?|osto',
    ),
  ],
  [
    'sell',
    mentions(
      'sell|sold|sales?|(wertpapier|fonds)?verkauf|ventes?|vent[ae]|vendita|verkoop|salg|solgt|salj|salt|myynti',
    ),
  ],
  [
    'gain',
    mentions(
      'gains?|loss(es)?|profits?|p l|pnl|growth|appreciation|revaluation|performance|returns?|(market|value|price) (change|move\\w*)|change in \\w+|\\w*gewinne?|\\w*verluste?|(wert|kurs)(ver)?anderung|ergebnis|' +
        '(plus|moins) values?|resulta\\w+|(plus|minus)val\\w+|ganancias?|rendiment[oi]|rendimiento|rendement|rendite|risultato|winst|avkastning|afkast|gevinst|v(erdi|arde|ærdi)(endring|forandring|ændring)',
    ),
  ],
];
const mentionsInterest = mentions(
  'interest|\\w*zins(en|gutschrift|ertrag)?|interets?|interes(es)?|interess[ei]|\\w*rente[rn]?|\\w*ranta|korko',
);
const saysValuation = mentions(
  'valuation|balance|brought forward|\\w*saldo|\\w*bewertung|\\w*bestand|\\w*stand|solde|valorisation|valoracion|valorizzazione|valutazione|waardering|verdivurdering|vardering|vurdering|(month|quarter|year) end',
);

/** What a label names that happens inside an account, such as a fee. */
export function innerTypeOf(label: string): RowType | undefined {
  return INNER_TYPES.find(([, test]) => test(label))?.[0];
}

/** What a row's label says that it is. Undefined if it is not known, or says two things, as "Dividend withdrawal" does. */
export function typeOfLabel(label: string): RowType | undefined {
  const field = fieldOf(label);
  if (field === 'opening-value' || (isReturnField(field) && field !== 'return')) return 'value';
  if (misleads(label)) return undefined;
  const [isIn, isOut, inner] = [mentionsDeposit(label), mentionsWithdrawal(label), innerTypeOf(label)];
  const isTransfer =
    mentionsTransfer(label) || field === 'flow' || (!inner && mentionsSecurities(label) && directionIn(label) !== 0);
  // "Withdrawal fee" is a fee, and "Deposit net of fees" is not.
  if ((inner === 'fee' && !saysNet(label)) || (inner && !isIn && !isOut && !isTransfer)) return inner;
  if (inner) return inner === 'income' && isIn ? inner : undefined;
  if (!isIn && !isOut && !isTransfer) return saysValuation(label) ? 'value' : undefined;
  if (saysInternal(label)) return undefined;
  const direction = directionIn(label);
  return direction === 0 ? 'transfer' : direction > 0 ? 'deposit' : 'withdrawal';
}

const saysInvesting = mentions(
  'manage\\w*|mgmt|advi[sc]\\w+|custod\\w+|platform|account|admin\\w*|service|performance|broker\\w*|trad(e|ing)|dealing|transaction|funds?|portfolio|invest\\w*|wrap|bank\\w*|wire|transfer|fx|adr|' +
    'withh\\w+|withdrawal|deposit|dividends?|interest|gains?|stamp|foreign|vat|gestion[e]?|garde|sociaux|forfaitaire|source|compte|conto|cuenta|bollo|\\w*verwaltung\\w*|depot\\w*|konto\\w*|beheer\\w*|forvalt\\w+',
);
const PERIOD_WORDS = /\b(annual|yearly|quarterly|monthly|other|total|paid|charged|and|for|of|on|the|de|di|des|fur)\b/g;

/** "School fees" and "Council tax" are recognised by one word, but the other word has nothing to do with investing. */
export function hasForeignWord(label: string): boolean {
  const words = labelKey(label).replace(PERIOD_WORDS, '').split(' ').filter(Boolean);
  return !saysInvesting(label) && words.length > 1 && words.some((word) => !innerTypeOf(word) && !monthNamed(word));
}

/** Labels that differ only in case, marks and numbers, such as a reference, are one. */
export function labelKey(label: string): string {
  const words = wordsOf(label);
  return words.replace(/ ?\S*\d\S*/g, '').trim() || words;
}
