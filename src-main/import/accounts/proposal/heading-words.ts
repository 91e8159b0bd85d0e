import type { BooksField } from '../../../contract/accounts/mapping';
import { isOneOf, type LabelTest } from '../../vocabulary/matching';

/** The headings that a field usually has. Of several columns that fit, the one that fits an earlier pattern is taken. */
const USUAL_HEADINGS: Partial<Record<BooksField, string[]>> = {
  date: [
    '(trade|transaction|execution|activity|operation|as of|position|valuation) date( time)?|date of transaction|date de (la )?transaction|handelstag|handelsdatum|ausfuhrungs(tag|datum)|schlusstag|stichtag|date (d )?(operation|execution)|data operazione|fecha (de )?operacion|transactiedatum|handelsdag|affarsdag',
    'date|datum|dato|data|fecha|date ?time|date and time|time ?stamp|time|as of|operazione',
    '(booking|posting|process|run) date|buchungs?(tag|datum)|buchtag|boekdatum',
    '(settle|settlement|value) date|date de (reglement|valeur)|data valuta|fecha valor|valutadatum|wertstellung',
  ],
  account: [
    '(account|acct|portfolio) (number|no|nr|id)|(konto|depot)(nummer| nr)|(numero de|no) compte',
    'account|portfolio|konto|depot|compte|conto|cuenta|rekening|portefeuille',
    '(client|customer) (number|no|nr|id)|kunden ?(nummer|nr)',
  ],
  accountName: ['(account|portfolio) name|(konto|depot)(name|bezeichnung)'],
  client: [
    '(client|customer)( name)?|(account )?(holder|owner)|kunde(nname)?|(konto|depot)?inhaber|titulaire|intestatario|titular|klant',
  ],
  isin: ['isin( code)?|(security|code|codice) isin|isin nummer'],
  instrument: [
    '(ticker|symbol|symbole|simbolo|ticker symbol|instrument symbol|epic)',
    'instrument|cusip|sedol|wkn|valor|valoren ?(nummer|nr)|(security|instrument) (id|code)|code',
  ],
  name: [
    '(security|instrument|investment|asset|fund|product|stock|company|holding) ?name|security( description)?|wertpapier(name|bezeichnung)?|vardepapper( beskrivning)?|titre|titolo|fund|fonds|produ[ck]t|asset|investment|holding|stock',
    'name|naam|nom|nome|nombre|bezeichnung|title',
  ],
  units: [
    'units|quantity|qty|shares|(no|number) of (shares|units)|(units|shares|quantity) held|stuck(zahl)?|stuck nominal|anzahl|menge|nominal|bestand|quantite|quantita|cantidad|titulos|aantal|antall?',
    'volume|parts|acciones|azioni|aandelen',
  ],
  price: [
    '(unit |share |asset |trade |execution |last |market |current |closing )?price( per (share|unit)| share)?|(ausfuhrungs|aktueller )?kurs|preis|stuckpreis|cours|prix( unitaire)?|prezzo|precio|koers|prijs|pris',
  ],
  amount: [
    'net (amount|cash|total|proceeds|value)|amount net|settlement amount|nettobetrag|waarde netto|montant net|importo netto|importe neto|cash ?flow|ausmachender betrag|endbetrag',
    '(total |transaction |cash )?amount|total|(gesamt)?betrag|montant|importo|importe|bedrag|belopp|belø[pb]|totaal|montant de l operation|total trade value',
    'credit|money in|paid in|gutschrift|haben',
  ],
  paidOut: ['debit|money out|paid out|belastung|soll'],
  gross: ['gross( amount| value)?|principal( amount)?|consideration|bruttobetrag|montant brut'],
  value: [
    '(market|current|total|position) value|(kurs|markt)wert|valorisation|controvalore|marknadsvarde',
    'value|wert|valeur|valore|waarde',
  ],
  currency: [
    '(settlement|transaction|account|cash|amount) (currency|ccy)|(buchungs|konto|abrechnungs)wahrung|transaktionsvaluta|devise (du compte|de l operation)|valuta mutatie',
    'currency( code)?|ccy|wahrung|devise|divisa|moneda|valuta|munt',
  ],
  priceCurrency: [
    '(price|instrument|trade|security|asset) (currency|ccy)|(kurs|handels)wahrung|instrumentvaluta|devise du prix|valuta koers',
  ],
  fee: [
    '(transaction |broker |other |total |fx |reg |sec |exchange )?(fees?|commissions?|charges|costs)( amount)?|brokerage|fees (and )?comm\\w*|gebuhr(en)?|provision|spesen|kosten|frais|courtage|commission[ei]|comision(es)?|kurtasje|commission payee|commissioni .+|(transactie|auto fx )kosten.*',
  ],
  tax: [
    '(withholding )?tax(es)?( amount)?|stamp duty|(quellen)?steuern?|impots?|ritenuta|imposte|retencion|belasting|skatt',
  ],
  accrued: ['accrued( interest)?|stuckzinsen|marchzins(en)?|interets courus'],
  reference: ['(transaction|trade) (id|number|no|ref\\w*)|transaktions ?(id|nummer)|id'],
  order: ['order( id| number| no)?|auftrag(snummer)?|ref(erence|erenz)?'],
  note: [
    'notes?|opmerking|memo|comments?|description|details|narrative|text|notiz|beschreibung|buchungstext|libelle|descrizione|descripcion|omschrijving',
  ],
  balance: ['(running |cash )?balance|saldo|solde|kontostand'],
};

export const HEADING_TESTS = Object.entries(USUAL_HEADINGS).map(
  ([field, patterns]) =>
    [field as BooksField, patterns.map((pattern) => isOneOf(pattern))] as [BooksField, LabelTest[]],
);
