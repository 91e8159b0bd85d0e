import type { BooksMapping } from '../../../contract/accounts/mapping';
import { meaning } from './rules';

const LABELS = [
  ...meaning('buy', 'Kauf|Buy|Achat|Compra'),
  ...meaning('sell', 'Verkauf|Sell|Vente|Venta'),
  ...meaning('deposit', 'Einlage|Deposit|Dépôt|Depósito'),
  ...meaning('withdrawal', 'Entnahme|Removal|Withdrawal|Retrait|Retirada'),
  ...meaning('deposit', 'Umbuchung (Eingang)|Transfer (Inbound)|Transfert (Entrant)|Transferencia (Entrada)'),
  ...meaning('withdrawal', 'Umbuchung (Ausgang)|Transfer (Outbound)|Transfert (Sortant)|Transferencia (Salida)'),
  ...meaning('dividend', 'Dividende|Dividend|Dividendes|Dividendo'),
  ...meaning('interest', 'Zinsen|Zinsbelastung|Interest|Interest Charge|*Intérêts|*Intereses'),
  ...meaning('fee', 'Gebühren|Gebührenerstattung|Fees|Fees Refund|*Frais|*Comisiones'),
  ...meaning('tax', 'Steuern|Steuerrückerstattung|*Taxes|Tax Refund|*Impuestos'),
  ...meaning('split', 'Split'),
  ...meaning('transfer-in', 'Einlieferung|Delivery (Inbound)|Distribution (Entrante)|Entrega (Entrada)'),
  ...meaning('transfer-out', 'Auslieferung|Delivery (Outbound)|Distribution (Sortante)|Entrega (Salida)'),
];

/** The headings of one language. Headings separated by `|` are alternatives. */
type Words = Record<
  'date' | 'type' | 'amount' | 'currency' | 'instrument' | 'name' | 'units' | 'fee' | 'tax' | 'note',
  string
>;

function inLanguage(language: string, words: Words, usual: Pick<BooksMapping, 'dates' | 'decimal'>): BooksMapping {
  const { date, type, amount, currency, units, note } = words;
  // In other languages its headings are so plain that other programs have most of them.
  const telling = language === 'German' ? [`${units}|${currency}`] : [units, `${currency}|${note}`];
  return {
    name: `Portfolio Performance, in ${language}`,
    kind: 'transactions',
    headings: [date, type, amount, ...telling],
    columns: {
      isin: ['ISIN'],
      ...Object.fromEntries(Object.entries(words).map(([field, headings]) => [field, headings.split('|')])),
    },
    labels: LABELS,
    // The export of a securities account gives a purchase the opposite sign to that of its cash account.
    hasTradesSignedByType: true,
    ...usual,
  };
}

const CONTINENTAL = { dates: 'dmy', decimal: 'comma' } as const;

// prettier-ignore
export const PORTFOLIO_PERFORMANCE = [
  inLanguage('German', {
    date: 'Datum', type: 'Typ', amount: 'Wert', currency: 'Buchungswährung', instrument: 'Ticker-Symbol',
    name: 'Wertpapiername', units: 'Stück', fee: 'Gebühren', tax: 'Steuern', note: 'Notiz',
  }, CONTINENTAL),
  inLanguage('English', {
    date: 'Date', type: 'Type', amount: 'Value', currency: 'Transaction Currency', instrument: 'Ticker Symbol',
    name: 'Security Name', units: 'Shares', fee: 'Fees', tax: 'Taxes', note: 'Note',
  }, {}),
  inLanguage('French', {
    date: 'Date', type: 'Type', amount: 'Valeur', currency: "Devise de l'opération", instrument: 'Symbole boursier',
    name: 'Nom du titre', units: 'Parts', fee: 'Frais', tax: 'Impôts / Taxes|Impôts', note: 'Note',
  }, CONTINENTAL),
  inLanguage('Spanish', {
    date: 'Fecha', type: 'Tipo', amount: 'Valor', currency: 'Divisa de la transacción', instrument: 'Símbolo del ticker',
    name: 'Nombre del valor', units: 'Acciones|Cantidad', fee: 'Comisiones', tax: 'Impuestos', note: 'Nota',
  }, CONTINENTAL),
];
