import { describe, expect, it } from 'vitest';
import { booksMappingSchema } from '../../../src-main/contract/accounts/mapping';
import { transactionSchema } from '../../../src-main/contract/accounts/transaction';
import { KNOWN_LAYOUTS } from '../../../src-main/import/accounts/layouts/known-layouts';
import { balancesOf, fixtureBytes, readFixture, readLines, rowsOf } from './reading';

const ALDER = 'US99999A1017';

function textLines(name: string): string[] {
  return fixtureBytes(name).toString().split('\n');
}

describe('the files of known custodians', () => {
  it.each([
    ['degiro_account.csv', { EUR: '2208.07', [ALDER]: '50', IE00ZZZZZ011: '49' }, 2],
    ['fidelity_history.csv', { USD: '10264', ALDR: '35.25', RWNS: '120', '99999CAA1': '5000' }, 0],
    ['ibkr_flex_trades.csv', { CHF: '-5676.59', USD: '1709.7025', CH0999999011: '7', [ALDER]: '45' }, 0],
    ['ibkr_transaction_history.csv', { EUR: '9226.98', LRWE: '70', [ALDER]: '50' }, 1],
    ['investment_statement.ofx', { USD: '4362.3', ALDR: '35', RWNS: '120' }, 1],
    ['nordnet_transactions.csv', { SEK: '53808.08', SE0099999015: '250', [ALDER]: '50' }, 3],
    ['portfolio_performance.csv', { EUR: '2584.8', IE00ZZZZZ011: '50', [ALDER]: '140' }, 0],
    ['schwab_transactions.csv', { USD: '21984.29', ALDR: '140', BRCX: '20' }, 1],
    ['trading212_history.csv', { GBP: '3318.81', GB00ZZZZZ011: '300', [ALDER]: '62' }, 0],
  ])('%s gives its cash and units, and agrees with its own balances', (name, balances, checks) => {
    const books = readFixture(name, { currency: 'EUR' });
    expect(balancesOf(books.accounts[0])).toEqual(balances);
    expect(books.checks.map(({ agrees }) => agrees)).toEqual(Array(checks).fill(true));
    for (const { line, ...row } of books.accounts.flatMap(({ transactions }) => transactions))
      expect(transactionSchema.safeParse(row).error, `line ${line}`).toBeUndefined();
  });

  it.each(['degiro_account.csv', 'fidelity_history.csv', 'schwab_transactions.csv', 'trading212_history.csv'])(
    'every row of %s is booked, or left out with a reason',
    (name) => {
      const { accounts, leftOut } = readFixture(name);
      const booked = accounts.flatMap(({ transactions }) => transactions.map(({ line }) => line));
      const filled = textLines(name).flatMap((text, row) => (row > 0 && text.trim() ? row + 1 : []));
      expect([...booked, ...leftOut.flatMap(({ lines }) => lines)].sort((a, b) => a - b)).toEqual(filled);
    },
  );

  it('describes them in the form in which a user maps a layout', () => {
    for (const layout of KNOWN_LAYOUTS) expect(booksMappingSchema.parse(layout)).toEqual(layout);
  });

  it('gives prices in the currency of the amount, and a bond’s in percent of par', () => {
    expect(rowsOf(readFixture('nordnet_transactions.csv'))).toContain(`buy ${ALDER} 50 @840 -42063 SEK fee 63`);
    expect(rowsOf(readFixture('ibkr_transaction_history.csv'))).toContain(
      `buy ${ALDER} 50 @74.4 -3720.93 EUR fee 0.93`,
    );
    expect(rowsOf(readFixture('fidelity_history.csv'))).toContain('buy 99999CAA1 5000 @101.5 -5110.56 USD fee 5');
    expect(rowsOf(readFixture('trading212_history.csv'))).toEqual(
      expect.arrayContaining(['buy GB00ZZZZZ011 300 @4.12 -1236 GBP', `dividend ${ALDER} 6.96 GBP tax 1.23`]),
    );
  });

  it('books a commission on its order, and gives no reference that rows share', () => {
    const books = readFixture('degiro_account.csv');
    expect(rowsOf(books)).toEqual(
      expect.arrayContaining(['buy IE00ZZZZZ011 49 @83.699 -4102.23 EUR fee 1', 'exchange -3705.7 EUR fee 2']),
    );
    expect(books.accounts[0].transactions.filter(({ reference }) => reference)).toEqual([]);
  });

  it('reads Degiro in another language, with its sweeps and a split', () => {
    const books = readLines([
      'Datum,Uhrzeit,Valutadatum,Produkt,ISIN,Beschreibung,FX,Änderung,,Saldo,,Order-ID',
      '05-03-2024,09:00,05-03-2024,ELM,DE0009999991,"AKTIENSPLIT: Kauf 2.000 zu je 1,25 EUR (DE0009999991)",,EUR,"-2500,00",EUR,"500,00",',
      '05-03-2024,09:00,05-03-2024,ELM,DE0009999991,"AKTIENSPLIT: Verkauf 1.000 zu je 2,5 EUR (DE0009999991)",,EUR,"2500,00",EUR,"3000,00",',
      '04-03-2024,18:00,04-03-2024,,,"Überweisung auf Ihr Geldkonto bei der Bank: 500 EUR",,,,EUR,"500,00",',
      '04-03-2024,18:00,04-03-2024,,,Degiro Cash Sweep Transfer,,EUR,"-500,00",EUR,"0,00",',
      '04-03-2024,10:00,04-03-2024,ELM,DE0009999991,"Kauf 1.000 zu je 2,5 EUR (DE0009999991)",,EUR,"-2500,00",EUR,"500,00",a1',
      '01-03-2024,10:00,01-03-2024,,,flatex Einzahlung,,EUR,"3000,00",EUR,"3000,00",',
    ]);
    expect(rowsOf(books)).toEqual([
      'split DE0009999991 1000 0 EUR',
      'buy DE0009999991 1000 @2.5 -2500 EUR',
      'deposit 3000 EUR',
    ]);
    expect(books.checks).toMatchObject([{ agrees: true }]);
  });

  it('names the line on which a running balance stops agreeing', () => {
    const lines = textLines('degiro_account.csv').filter((text) => !text.includes('Dividendbelasting'));
    expect(readLines(lines).checks.filter(({ agrees }) => !agrees)).toEqual([
      { agrees: false, text: 'The running balance in USD is 0 on line 3, but the rows give 3.' },
    ]);
  });

  it('reads both sides of a conversion at Trading 212', () => {
    const books = readLines([
      'Action,Time,Notes,Total,Currency (Total),Currency conversion from amount,Currency (Currency conversion from amount),Currency conversion to amount,Currency (Currency conversion to amount),Currency conversion fee,Currency (Currency conversion fee)',
      'Currency conversion,2024-03-01 10:00:00,,-0.19,USD,100,GBP,126,USD,-0.19,USD',
    ]);
    expect(rowsOf(books)).toEqual(['exchange -100 GBP', 'exchange 125.81 USD fee 0.19']);
  });

  it('reads the sections of an activity statement as one set of books', () => {
    const books = readLines([
      'Statement,Header,Field Name,Field Value',
      'Statement,Data,Period,"January 1, 2024 - June 30, 2024"',
      'Account Information,Header,Field Name,Field Value',
      'Account Information,Data,Account,U9901',
      'Open Positions,Header,DataDiscriminator,Currency,Symbol,Quantity,Close Price,Value',
      'Open Positions,Data,Summary,USD,ALDR,"1,000",3,3000',
      'Trades,Header,DataDiscriminator,Currency,Symbol,Date/Time,Quantity,T. Price,Proceeds,Comm/Fee',
      'Trades,Data,Order,USD,ALDR,"2024-02-14, 09:30:00","1,000",2,-2000,-1',
      'Trades,SubTotal,,USD,ALDR,,"1,000",,-2000,-1',
      'Dividends,Header,Currency,Date,Description,Amount',
      `Dividends,Data,USD,2024-04-15,ALDR(${ALDER}) Cash Dividend,20`,
      'Dividends,Data,Total,,,20',
    ]);
    expect(rowsOf(books)).toEqual([`buy ${ALDER} 1000 @2 -2001 USD fee 1`, `dividend ${ALDER} 20 USD`]);
    expect(books.accounts).toMatchObject([
      { number: 'U9901', positions: [{ date: '2024-06-30', holdings: [{ instrument: ALDER }] }] },
    ]);
  });

  it('takes Schwab’s accounts and date from its titles', () => {
    const { accounts, checks } = readFixture('schwab_positions.csv', { date: '2020-01-01' });
    expect(accounts).toMatchObject([
      { number: 'XXXX-9901', name: 'Individual', positions: [{ date: '2024-06-28', cash: { USD: '2250' } }] },
      {
        number: 'XXXX-9902',
        name: 'Roth IRA',
        positions: [{ holdings: [{ units: '40' }, { instrument: 'YEWS', value: '2900' }] }],
      },
    ]);
    expect(checks.map(({ agrees }) => agrees)).toEqual([true, true]);
  });

  it('asks for the currency and the date that Vanguard’s positions lack', () => {
    const name = 'vanguard_positions.csv';
    expect(() => readFixture(name)).toThrow('which currency');
    expect(() => readFixture(name, { currency: 'USD' })).toThrow('on which day');
    const [{ date, holdings, cash }] = readFixture(name, { currency: 'USD', date: '2024-06-28' }).accounts[0].positions;
    expect([date, holdings.length, holdings[3].units, cash]).toEqual(['2024-06-28', 8, '812.407', null]);
  });
});

describe('OFX', () => {
  const sgml = textLines('investment_statement.ofx').join('\n');

  it('tells interest and fees from deposits by their words', () => {
    expect(rowsOf(readLines([sgml])).slice(-3)).toEqual(['deposit 10000 USD', 'interest 2.15 USD', 'fee -25 USD']);
  });

  it('reads version 2 as it reads version 1', () => {
    const xml = sgml.slice(sgml.indexOf('<OFX>')).replace(/<(\w+)>([^<\n]+)/g, '<$1>$2</$1>\n');
    expect(rowsOf(readLines(['<?xml version="1.0"?><?OFX OFXHEADER="200"?>', xml]))).toEqual(rowsOf(readLines([sgml])));
  });

  it('makes a reinvestment two rows with references of their own', () => {
    const reinvested = sgml.replace(
      /<INCOME>(.*?)<TOTAL>[^<]*(.*?)<\/INCOME>/,
      '<REINVEST>$1<TOTAL>-20<UNITS>0.25<UNITPRICE>80$2</REINVEST>',
    );
    const rows = readLines([reinvested]).accounts[0].transactions.slice(3, 5);
    expect(rows).toMatchObject([
      { type: 'dividend', amount: '20', reference: '990000010005 dividend USD' },
      { type: 'buy', amount: '-20', units: '0.25', reference: '990000010005 buy USD' },
    ]);
  });

  it('refuses a file that is cut short, and asks about cash that has no plain words', () => {
    expect(() => readLines([sgml.slice(0, 2000)])).toThrow('stops before its end');
    expect(() => readLines([sgml.replaceAll('ACCOUNT FEE', 'MISC')])).toThrow('"MISC" (line 11)');
  });
});
