import type { BooksMapping } from '../../../contract/accounts/mapping';
import { meaning } from './rules';

const BOOKED = ['Bokföringsdag', 'Bokføringsdag', 'Bogføringsdag', 'Kirjauspäivä'];
const TYPE = ['Transaktionstyp', 'Transaksjonstype', 'Transaktionstype', 'Tapahtumatyyppi'];
const AMOUNT = ['Belopp', 'Beløp', 'Beløb', 'Summa'];

const TRANSACTIONS: BooksMapping = {
  name: 'Nordnet, transactions',
  kind: 'transactions',
  headings: [BOOKED.join('|'), TYPE.join('|'), AMOUNT.join('|'), 'ISIN'],
  columns: {
    date: ['Affärsdag', 'Handelsdag', 'Kauppapäivä', ...BOOKED],
    cashDate: BOOKED,
    account: ['Depå', 'Portefølje', 'Depot', 'Salkku'],
    type: TYPE,
    name: ['Värdepapper', 'Verdipapir', 'Værdipapirer', 'Arvopaperi'],
    isin: ['ISIN'],
    units: ['Antal', 'Antall', 'Määrä'],
    price: ['Kurs', 'Kurssi'],
    amount: AMOUNT,
    currency: AMOUNT.map((heading) => `after ${heading}`),
    fee: ['Total Avgift', 'Avgifter', 'Totale Avgifter', 'Samlede afgifter', 'Kokonaiskulut'],
    balance: ['Saldo'],
    unitsHeld: ['Totalt antal', 'Totalt antall', 'Kokonaismäärä'],
    reference: ['Id'],
    note: ['Transaktionstext', 'Transaksjonstekst', 'Transaktionstekst', 'Tapahtumateksti'],
  },
  labels: [
    ...meaning('buy', 'KÖPT|KJØPT|KØBT|OSTO'),
    ...meaning('sell', 'SÅLT|SALG|SOLGT|MYYNTI'),
    ...meaning('tax', '*SKATT*|*SKAT|ENNAKKOPIDÄTYS|LÄHDEVERO*'),
    ...meaning('dividend', 'UTDELNING|UTBYTTE|UDBYTTE|OSINKO'),
    ...meaning('interest', '*RÄNTA|*RENTE|*RENTER|*KORKO'),
    ...meaning('fee', '*AVGIFT*|*GEBYR*|*PALKKIO'),
    ...meaning('units-added', 'SPLIT INLÄGG*|SPLITT INNLEGG*|SPLIT INDLÆG*|SPLIT AP JÄTTÖ'),
    ...meaning('units-removed', 'SPLIT UTTAG*|SPLITT UTTAK*|SPLIT UDTAG*|SPLIT AP OTTO'),
    ...meaning('transfer-in', 'INLÄGG VP|INNLEGG VP'),
    ...meaning('transfer-out', 'UTTAG VP|UTTAK VP'),
    ...meaning('deposit', 'INSÄTTNING*|INNSKUDD*|INDBETALING|INDSÆTTELSE|TALLETUS*'),
    ...meaning('withdrawal', 'UTTAG|UTTAG INTERNT|UTTAK|UTTAK INTERNT|HÆVNING|NOSTO'),
  ],
  hasForeignPrices: true,
  decimal: 'comma',
};

export const NORDNET = [TRANSACTIONS];
