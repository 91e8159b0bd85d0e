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
    ...meaning('buy', 'KÖPT|KJØPT|KØBT|OSTO|MAK SÅLT|MAK SALG|MAK SOLGT'),
    ...meaning('sell', 'SÅLT|SALG|SOLGT|MYYNTI|MAK KÖPT|MAK KJØPT|MAK KØBT'),
    ...meaning('tax', '*SKATT*|*SKAT|ENNAKKOPIDÄTYS|LÄHDEVERO*'),
    ...meaning('dividend', '*UTDELNING|*UTBYTTE|*UDBYTTE|OSINKO|TILBAKEBETALING|* LIKVID|* LIKV'),
    ...meaning('interest', '*RÄNTA|*RENTE|*RENTER|*KORKO'),
    ...meaning('fee', '*AVG*|*GEBYR*|*PALKKIO'),
    ...meaning('units-added', 'MAK * UTTAG VP|MAK * UTTAK VP'),
    ...meaning('units-removed', 'MAK * INLÄGG VP|MAK * INNLEGG VP'),
    // A word before these names a split, a swap or an issue.
    ...meaning('units-added', '* INLÄGG *|* INNLEGG *|* INDLÆG *|* AP JÄTTÖ|UTSKILLING FISJON IN'),
    ...meaning('units-removed', '* UTTAG *|* UTTAK *|* UDTAG *|* AP OTTO|SLETTING DESIM. UTTA'),
    ...meaning('transfer-in', 'INLÄGG VP|INNLEGG VP|INNLEGG OVERFØRING'),
    ...meaning('transfer-out', 'UTTAG VP|UTTAK VP'),
    ...meaning('deposit', 'INSÄTTNING*|INNSKUDD*|INDBETALING|INDSÆTTELSE|TALLETUS*|PREMIEIN*|* via Trustly'),
    ...meaning('withdrawal', 'UTTAG|UTTAG INTERNT|UTTAK|UTTAK INTERN*|HÆVNING|NOSTO'),
  ],
  hasForeignPrices: true,
  hasCashWithUnits: true,
  decimal: 'comma',
};

export const NORDNET = [TRANSACTIONS];
