import type { BooksMapping } from '../../../contract/accounts/mapping';
import { leftOut, meaning } from './rules';

const CHANGE = ['Mutatie', 'Change', 'Änderung', 'Mouvements', 'Variación', 'Variazioni', 'Mudança', 'Zmiana'];
const BALANCE = ['Saldo', 'Balance', 'Solde'];
const DESCRIPTION = ['Omschrijving', 'Description', 'Beschreibung', 'Descripción', 'Descrizione', 'Descrição', 'Opis'];
const PRODUCT = ['Product', 'Produkt', 'Produit', 'Producto', 'Prodotto', 'Produto'];
const BUYS = ['Koop', 'Buy', 'Kauf', 'Achat', 'Compra', 'Acquisto', 'Kupno'];
const SELLS = ['Verkoop', 'Sell', 'Verkauf', 'Vente', 'Venta', 'Vendita', 'Venda', 'Sprzedaż'];

function trades(verbs: readonly string[], before = ''): string {
  const forms = [
    '{units} *@ {price} {currency}*',
    '{units} *@{price} {currency}*',
    '{units} zu je {price} {currency}*',
  ];
  return verbs.flatMap((verb) => forms.map((form) => `${before}${verb} ${form}`)).join('|');
}

const ACCOUNT: BooksMapping = {
  name: 'Degiro, account statement',
  kind: 'transactions',
  headings: ['ISIN', PRODUCT.join('|'), DESCRIPTION.join('|'), CHANGE.join('|'), BALANCE.join('|')],
  columns: {
    date: ['Datum', 'Date', 'Fecha', 'Data'],
    type: DESCRIPTION,
    note: DESCRIPTION,
    isin: ['ISIN'],
    name: PRODUCT,
    currency: CHANGE,
    amount: CHANGE.map((heading) => `after ${heading}`),
    balance: BALANCE.map((heading) => `after ${heading}`),
    order: ['Order Id', 'Order-ID', 'ID Ordre', 'ID Orden', 'ID Ordine', 'ID da Ordem'],
  },
  labels: [
    ...meaning('buy', trades(BUYS)),
    ...meaning('sell', trades(SELLS)),
    // What stands before a colon is a split, a merger or a change of ISIN.
    ...meaning('units-added', trades(BUYS, '*: ')),
    ...meaning('units-removed', trades(SELLS, '*: ')),
    ...leftOut('A reservation is cancelled when the money arrives.', 'Reserv*|Processed Flatex Withdrawal'),
    ...meaning(
      'internal',
      '*Cash Sweep*|Overboeking *geldrekening*|Transfer *Cash Account*|*Geldkonto*|Virement *Compte Espèces*|Transferir *Cuenta de Efectivo*',
    ),
    ...meaning(
      'exchange',
      'Valuta Creditering|Valuta Debitering|FX *|Währungswechsel*|*ration de change*|* de divisa|Credito FX|Prelievo FX',
    ),
    ...meaning(
      'commission',
      '*Transactiekosten*|*Transaction*Fee*|*Transaktionsgebühr*|Frais*courtage*|Costes de transacción*|Comissões de transação*|*costi di transazione*|*Opłata Transakcyjna*',
    ),
    ...meaning('tax', '*belasting*|*Tax|*steuer*|Impôts*|Retención*|Ritenuta*|Imposto*|Podatek*|*Stamp Duty*'),
    ...meaning('dividend', 'Dividend|Dividende|Dividendo|Dywidenda|Kapitaalsuitkering|Capital Return'),
    ...meaning('interest', '*Interest*|Rente|Zinsen|Intérêt*|Coupon'),
    ...meaning('fee', '*kosten*|*Fee*|*gebühr*|Frais*|Comisión*|Custo de*|*Costi di*|DEGIRO courtesy'),
    ...meaning(
      'transfer',
      '*Deposit|*storting|*Withdrawal|*Einzahlung|*Auszahlung|Versement de fonds|Dépôt*|Retrait*|Ingreso|Retirada|Deposito*|Prelievo*',
    ),
  ],
  hasCashWithUnits: true,
  dates: 'dmy',
};

const CODE = ['Symbool/ISIN', 'Symbol/ISIN', 'Ticker/ISIN', 'Simbolo/ISIN'];
const UNITS = ['Aantal', 'Amount', 'Quantity', 'Anzahl', 'Quantité', 'Cantidad', 'Quantità'];
const LOCAL_VALUE = ['Lokale waarde', 'Local value', 'Wert', 'Valor local'];

const PORTFOLIO: BooksMapping = {
  name: 'Degiro, portfolio',
  kind: 'positions',
  headings: [PRODUCT, CODE, UNITS, LOCAL_VALUE].map((headings) => headings.join('|')),
  columns: {
    instrument: CODE,
    name: PRODUCT,
    units: UNITS,
    price: ['Slotkoers', 'Closing', 'Schlußkurs', 'Schlusskurs', 'Precio de'],
    // Older files have the currency and the value in one cell.
    currency: LOCAL_VALUE,
    value: LOCAL_VALUE.flatMap((heading) => [heading, `after ${heading}`]),
  },
  labels: meaning('cash', 'CASH & CASH FUND*|FLATEX * BANKACCOUNT'),
};

export const DEGIRO = [ACCOUNT, PORTFOLIO];
