// What is easily misread in each custodian's layout.
import { describe, expect, it } from 'vitest';
import { balancesOf, fixtureBytes, readFixture, readLines, rowsOf } from './reading';

const ALDER = 'US99999A1017';
const headingsOf = (name) => fixtureBytes(name).toString().split(/\r?\n/)[0];
const datesOf = ({ accounts }, type) => accounts[0].transactions.flatMap((row) => (row.type === type ? row.date : []));

describe('Interactive Brokers', () => {
  it('books no holding and no flow for a currency trade or a translation', () => {
    const rows = rowsOf(readFixture('ibkr_transaction_history.csv'));
    expect(rows.filter((row) => /^(exchange|deposit|withdrawal)/.test(row))).toEqual([
      'exchange 1.42 EUR',
      'withdrawal -1500 EUR',
      'exchange -1.99 EUR fee 1.86',
      'deposit 20000 EUR',
    ]);
    expect(rows).toEqual(expect.arrayContaining([`tax ${ALDER} -2.82 EUR`, `dividend ${ALDER} 18.8 EUR`]));
  });

  it('turns the sign of TradeMoney, keeps each part of an order, and charges a currency trade in its own currency', () => {
    const books = readFixture('ibkr_flex_trades.csv');
    expect(rowsOf(books).slice(1, 8)).toEqual([
      `buy ${ALDER} 40 @80 -3201 USD fee 1`,
      `buy ${ALDER} 10 @80.02 -800.55 USD fee 0.35`,
      `buy ${ALDER} 15 @77.6 -1165 USD fee 1`,
      'sell CH0999999011 5 @161.2 801 CHF fee 5',
      `sell ${ALDER} 20 @85.15 1701.95 USD fee 1.05`,
      'exchange 4004.4 USD',
      'exchange -3551.77 CHF fee 1.77',
    ]);
    expect(datesOf(books, 'sell')).toEqual(['2024-05-21', '2024-06-13']);
  });

  it('takes the cash of a currency trade in OFX for no flow', () => {
    const ofx = fixtureBytes('investment_statement.ofx').toString().replaceAll('ACCOUNT FEE', 'CASH TRADE: AUD.USD');
    expect(rowsOf(readLines([ofx])).at(-1)).toBe('exchange -25 USD');
  });
});

describe('Schwab', () => {
  it('dates a split as of its effective day, and nets the two rows of a reverse split', () => {
    const books = readFixture('schwab_transactions.csv');
    expect(datesOf(books, 'split')).toEqual(['2024-06-14', '2024-05-16']);
    expect(rowsOf(books).slice(0, 5)).toEqual([
      'fee -62.5 USD',
      'sell ALDR 60 @21.4 1283.96 USD fee 0.04',
      'split ALDR 150 0 USD',
      'dividend BRCX 6.15 USD',
      'split BRCX -185 0 USD',
    ]);
  });

  it('tells flows from costs, and prices an option by the contract', () => {
    const books = readLines([
      headingsOf('schwab_transactions.csv'),
      '06/03/2024,Wire Sent,,WIRED FUNDS,,,,-$500.00',
      '06/03/2024,Journaled Shares,ALDR,ALDER TOOLS INC,-10,$80.00,,',
      '06/03/2024,Foreign Tax Paid,RWNS,ROWAN,,,,-$5.40',
      '06/03/2024,Buy to Open,ALDR 12/20/2024 90.00 C,CALL,2,$1.50,$1.30,-$301.30',
    ]);
    expect(rowsOf(books)).toEqual([
      'withdrawal -500 USD',
      'transfer-out ALDR 10 @80 0 USD',
      'tax RWNS -5.4 USD',
      'buy ALDR 12/20/2024 90.00 C 2 @150 -301.3 USD fee 1.3',
    ]);
  });
});

describe('Fidelity', () => {
  it('gives each account its side of a transfer between them', () => {
    const { accounts, leftOut } = readFixture('fidelity_history.csv');
    expect(accounts).toMatchObject([
      { number: 'Z99000001', name: 'Individual' },
      { number: 'Z99000002', name: 'Roth', transactions: [{ type: 'deposit', amount: '4000' }] },
    ]);
    expect(rowsOf({ accounts })).toContain('withdrawal -4000 USD');
    expect(leftOut).toEqual([{ lines: [15], why: 'It is a title or a note.' }]);
  });

  it('moves no cash for the amount of a merger', () => {
    const merger = '06/03/2024,A,Z1,MERGER MER FROM 99999R101 (Cash),RWNS,ROWAN,Shares,0,,USD,,60,0,,,,1569,';
    expect(rowsOf(readLines([headingsOf('fidelity_history.csv'), merger]))).toEqual(['split RWNS 60 0 USD']);
  });
});

it('dates a dividend at Nordnet on the day of its booking', () => {
  expect(datesOf(readFixture('nordnet_transactions.csv'), 'dividend')).toEqual(['2024-04-15']);
});

it('moves no cash for the totals of a split at Trading 212', () => {
  expect(rowsOf(readFixture('trading212_history.csv'))).toContain(`split ${ALDER} 76.5 0 GBP`);
});

it.each([
  ['Lokale waarde,,Waarde in EUR', 'EUR,"150,00"', 'USD,"800,00"'],
  ['Lokale waarde,Waarde in EUR', '"EUR 150,00"', '"USD 800,00"'],
])('reads Degiro’s positions under %s', (headings, cash, value) => {
  const lines = [
    `Product,Symbool/ISIN,Aantal,Slotkoers,${headings}`,
    `CASH & CASH FUND & FTX CASH (EUR),,,,${cash},"150,00"`,
    `ALDER TOOLS,${ALDER},10,"80,00",${value},"740,00"`,
  ];
  expect(readLines(lines, { date: '2024-06-28' }).accounts[0].positions).toMatchObject([
    { holdings: [{ instrument: ALDER, units: '10', value: '800', currency: 'USD' }], cash: { EUR: '150' } },
  ]);
});

describe('Portfolio Performance', () => {
  it('reads the export of a securities account, whose purchases are positive and whose transfers are of units', () => {
    const books = readLines([
      'Datum;Typ;Wert;Buchungswährung;Gebühren;Stück;ISIN',
      `2024-01-18T10:05;Kauf;801,00;EUR;1,00;10;${ALDER}`,
      `2024-02-18T10:05;Verkauf;-179,00;EUR;1,00;2;${ALDER}`,
      `2024-03-18T10:05;Umbuchung (Ausgang);-270,00;EUR;;3;${ALDER}`,
    ]);
    expect(balancesOf(books.accounts[0])).toEqual({ EUR: '-622', [ALDER]: '5' });
  });

  it.each([
    ["Date;Type;Valeur;Devise de l'opération;Frais;Parts;ISIN;Note", 'Achat', "Frais d'Intérêts"],
    ['Fecha;Tipo;Valor;Divisa de la transacción;Comisiones;Cantidad;ISIN;Nota', 'Compra', 'Cargo intereses'],
  ])('reads %s', (headings, buy, interest) => {
    const rows = [`2024-01-18;${buy};-801,00;EUR;1,00;10;${ALDER};`, `2024-01-19;${interest};-2,50;EUR;;;;`];
    expect(rowsOf(readLines([headings, ...rows]))).toEqual([`buy ${ALDER} 10 @80 -801 EUR fee 1`, 'interest -2.5 EUR']);
  });
});
