import { expect, test } from 'vitest';
import { problem, read } from '../../support/data';
import {
  fileOf,
  growthWith,
  growths,
  lines,
  monthEnds,
  newestFirst,
  oneSeries,
  rounded,
  simulatedPrices,
} from '../../support/files';
import { near } from '../../support/samples';

const dates = monthEnds(20);
const on = (amounts) => dates.map((_, row) => amounts[row] ?? 0);
const [paidIn, takenOut, movedIn, movedOut] = [{ 2: 4000, 7: 6000 }, { 5: 5000 }, { 10: 45_000 }, { 17: 22_000 }].map(
  on,
);
const flows = dates.map((_, row) => paidIn[row] - takenOut[row] + movedIn[row] - movedOut[row]);
const values = simulatedPrices(3, 20, { start: 90_000, spread: 0.02, jump: (row) => flows[row] });
const growth = growthWith(
  values,
  flows.map((flow) => -flow),
);

test.for([
  'Datum;Depotwert;Einzahlungen;Auszahlungen;Einlieferungen;Auslieferungen',
  'Datum;Marktwert;Einlagen;Entnahmen;Depotübertrag Eingang;Depotübertrag Ausgang',
  'Date;Valorisation;Versements;Retraits;Transferts de titres entrants;Transferts de titres sortants',
  'Dato;Markedsverdi;Innskudd;Uttak;Overført inn;Overført ut',
  'Dato;Verdi;Innskudd;Uttak;Verdipapirer inn;Verdipapirer ut',
  'Datum;Marknadsvärde;Insättningar;Uttag;Värdepappersflytt in;Värdepappersflytt ut',
  'Dato;Markedsværdi;Indbetalinger;Udbetalinger;Overførsel ind;Overførsel ud',
  'Fecha;Valor de mercado;Aportaciones;Reembolsos;Traspasos de entrada;Traspasos de salida',
  'Data;Controvalore;Versamenti;Prelievi;Trasferimenti in entrata;Trasferimenti in uscita',
  'Datum;Marktwaarde;Stortingen;Opnames;Overboeking effecten in;Overboeking effecten uit',
  'Date,Value,Contributions,Withdrawals,In-kind transfers in,In-kind transfers out',
  'Date,Value,Contributions,Withdrawals,Securities received,Securities delivered',
])('transfers in kind are flows: %s', (header) => {
  expect(read(fileOf(header, dates, values, paidIn, takenOut, movedIn, movedOut))).toMatchObject(oneSeries(growth));
});

test('a column of amounts that is left over is asked about, and one that cannot be a flow is not', () => {
  const moved = movedIn.map((amount, row) => amount - movedOut[row]);
  const fileWith = (heading, column) =>
    fileOf(`Date,Value,Deposits,Withdrawals,${heading}`, dates, values, paidIn, takenOut, column);
  expect(read(fileWith('Transfers', moved))).toMatchObject(oneSeries(growth));
  expect(problem(() => read(fileWith('Other', moved))).question.options[0].value).toBe('5=flow');

  const gains = values.map((value, row) => (row === 0 ? null : rounded(value - values[row - 1] - flows[row])));
  const returns = gains.map((gain, row) => gain && rounded((100 * gain) / values[row - 1]));
  const cash = simulatedPrices(8, 20, { start: 3000, spread: 0.5 }).map(Math.abs);
  const found = read(
    fileOf(
      'Date,Value,Net flow,Tulos,Return,Fees,Cash',
      dates,
      values,
      flows,
      gains,
      returns,
      on({ 3: 300, 6: 310 }),
      cash,
    ),
  );
  expect(found).toMatchObject(oneSeries(growth));
  expect(found.notes.join('\n')).toMatch(/"Tulos" agrees[^]*"Return" agrees[^]*within the account.*"Fees"/);
});

test('a statement’s own returns and totals are checked', () => {
  const returns = values.map((value, row) =>
    row === 0 ? null : rounded(100 * ((value - flows[row]) / values[row - 1] - 1)),
  );
  const file = fileOf('Date,Value,Flow,Return', dates, values, flows, returns.with(4, 9));
  expect(read(`${file}Total,,28000,`).notes.join('\n')).toMatch(
    /differs .* 1 of 19 dates, the first 2020-04-30[^]*total of "Flow" .* agrees/,
  );
  expect(read(`${file}Total,,29000,`).notes.join()).toMatch(/is not the sum of its rows, which is 28000/);

  const withoutFlows = fileOf('Date,Portfolio value,Return', dates, values, returns);
  expect(problem(() => read(withoutFlows)).message).toMatch(/may include money paid in or out/);
  expect(read(withoutFlows, { roles: [{ column: 3, role: 'value' }] })).toMatchObject(oneSeries(growth, 2));
});

const plan = simulatedPrices(4, 20, { start: 6000, spread: 0.02, jump: (row) => (row > 0 ? 750 : 0) });
const saved = dates.map((_, row) => 6000 + 750 * row);

test.for([
  'Datum;Depotwert;Investiertes Kapital',
  'Datum;Wert;Einzahlungen gesamt',
  'Date;Valeur du portefeuille;Total investi',
  'Dato;Verdi;Totalt investert',
  'Datum;Värde;Totalt insatt',
  'Fecha;Valor de la cartera;Inversión total',
  'Data;Valore del portafoglio;Capitale investito',
  'Datum;Waarde;Totale inleg',
  'Date,Current value,Amount invested',
  'Datum;Depotwert;Summe der Einzahlungen',
])('a running total of money paid in is no second series: %s', (header) => {
  expect(read(fileOf(header, dates, plan, saved))).toMatchObject(oneSeries(growthWith(plan, Array(20).fill(-750))));
});

test.for(['Date,Portfolio value,Stake', 'Date,Value,Book cost', 'Tarehe,Thamani,Jumla'])(
  'one under another heading is asked about: %s',
  (header) => {
    expect(problem(() => read(fileOf(header, dates, plan, saved))).question.options[0].value).toBe('3=paid-in');
  },
);

test.for([
  'Datum;Anteile;Wert',
  'Datum;Stück;Depotwert',
  'Date;Nombre de parts;Valorisation',
  'Dato;Antall andeler;Verdi',
  'Fecha;Participaciones;Valor',
  'Data;Quote;Controvalore',
  'Datum;Aantal participaties;Waarde',
  'Date,Shares,Market value',
  'Date;Parts détenues;Montant',
])('units that are bought are no return: %s', (header) => {
  const prices = simulatedPrices(5, 20, { spread: 0.03 });
  let held = 200;
  const units = prices.map((price, row) => (held = rounded(held + (row > 0 ? 600 / price : 0), 4)));
  const worth = units.map((count, row) => rounded(count * prices[row]));
  expect(read(fileOf(header, dates, units, worth))).toMatchObject(oneSeries(growthWith(prices), 5));
  expect(problem(() => read(fileOf('Päivä;Määrä;Markkina-arvo', dates, units, worth))).message).toMatch(/units held/);
});

const LEDGERS = [
  ['Date,Type,Amount,Balance', 'Valuation', 'Deposit', 'Withdrawal', 'Wire transfer', 'Dividend', 'Custody fee'],
  [
    'Datum;Buchungsart;Betrag;Saldo',
    'Bewertung',
    'Einzahlung',
    'Auszahlung',
    'Überweisung',
    'Dividende',
    'Depotgebühr',
  ],
  ['Date;Opération;Montant;Solde', 'Valorisation', 'Versement', 'Retrait', 'Virement', 'Intérêts', 'Frais de gestion'],
  ['Dato;Type;Beløp;Saldo', 'Verdi', 'Innskudd', 'Uttak', 'Overføring', 'Utbytte', 'Forvaltningshonorar'],
  ['Datum;Typ;Belopp;Saldo', 'Värdering', 'Insättning', 'Uttag', 'Överföring', 'Utdelning', 'Avgift'],
  ['Fecha;Concepto;Importe;Saldo', 'Valoración', 'Aportación', 'Retirada', 'Transferencia', 'Intereses', 'Comisión'],
  ['Data;Causale;Importo;Saldo', 'Valorizzazione', 'Versamento', 'Prelievo', 'Bonifico', 'Cedola', 'Commissioni'],
  ['Datum;Omschrijving;Bedrag;Saldo', 'Waardering', 'Storting', 'Opname', 'Overboeking', 'Rente', 'Beheerkosten'],
];
const SIDES = [
  'Money in,Money out',
  'Haben;Soll',
  'Crédit;Débit',
  'Inn;Ut',
  'Insättning;Uttag',
  'Abono;Cargo',
  'Entrate;Uscite',
  'Bij;Af',
];
const AMOUNTS = [null, 10_000, -10_000, 2000, 18_000, -5000, -1150, null];
const BALANCES = [100_000, 110_000, 100_000, 102_000, 120_000, 115_000, 113_850, 125_235];
const LEDGER_GROWTH = 1.02 * 0.99 * 1.1;

test.for(LEDGERS.map((words, place) => [...words, SIDES[place]]))(
  'each type of row counts as what it is: %s',
  (words) => {
    const [header, value, deposit, withdrawal, transfer, income, fee, sides] = words;
    const labels = [value, deposit, deposit, income, transfer, withdrawal, fee, value];
    const days = monthEnds(8);
    const side = (sign) => AMOUNTS.map((amount) => (amount * sign > 0 ? Math.abs(amount) : null));
    const inTwoColumns = header.replace(header.split(/[,;]/)[2], sides);
    for (const file of [
      fileOf(header, days, labels, AMOUNTS, BALANCES),
      fileOf(inTwoColumns, days, labels, side(1), side(-1), BALANCES),
    ])
      for (const ordered of [file, newestFirst(file)]) {
        const found = read(ordered);
        expect(found).toMatchObject(oneSeries(LEDGER_GROWTH));
        expect(found.notes.join()).toMatch(/agrees with the amounts, on 6 rows/);
      }
  },
);

test('a label that is not known is asked about once, whatever its reference', () => {
  const file = lines(
    'Date,Type,Amount,Value',
    '2024-01-31,Valuation,,1000',
    '2024-02-29,Gift 17,100,1200',
    '2024-03-31,Gift 18,100,1420',
    '2024-04-30,Deposit,80,1500',
  );
  expect(problem(() => read(file)).question).toMatchObject({
    choice: 'type',
    options: { 0: { value: 'Gift 17=deposit' } },
  });
  expect(read(file, { types: [{ label: 'gift', type: 'deposit' }] })).toMatchObject(oneSeries(1.21));
  expect(read(file, { types: [{ label: 'Gift 17', type: 'income' }] })).toMatchObject(oneSeries(1.42));
});

test('a reversal undoes its deposit, with or without a sign, and a transfer without one is asked about', () => {
  const fileWith = (row) =>
    lines('Date,Type,Amount,Value', '2024-01-31,Valuation,,1000', '2024-02-29,Deposit,100,1200', row);
  for (const row of ['Deposit,-100', 'Deposit reversal,100', 'Deposit returned,-100'])
    expect(read(fileWith(`2024-03-31,${row},1220`))).toMatchObject(oneSeries(1.21));
  expect(problem(() => read(fileWith('2024-03-31,Transfer,100,1220'))).message).toMatch(/which way/);
});

test('"School fees" among the withdrawals is not taken for a cost', () => {
  const file = lines('Date,Note,Value,Withdrawals', '2024-01-31,,1000,', '2024-02-29,School fees,1000,100');
  expect(problem(() => read(file)).question.choice).toBe('type');
});

test.for(['Account', 'Konto', 'Compte', 'Depotnummer'])('accounts that share no date are apart, by %s', (heading) => {
  const [first, second] = heading === 'Depotnummer' ? ['10017', '10025'] : ['Old', 'New'];
  const file = fileOf(
    `${heading},Date,Market value,Net flow`,
    [first, first, first, second, second, second],
    monthEnds(6),
    [1000, 1100, 1310, 50_000, 50_500, 53_005],
    [0, 0, 100, 50_000, 0, 2000],
  );
  expect(growths(read(file))).toEqual(near({ [first]: 1.21, [second]: 1.0201 }));
});

test('an account that is closed and funded again earns from its first flow to its last', () => {
  const found = read(
    lines(
      'Date,Value,Flow',
      ...['2023-12-31,1000,', '2024-01-03,,-1010', '2024-01-31,0,', '2024-02-29,0,', '2024-03-28,,5000'],
      ...['2024-03-31,5100,', '2024-04-30,5100,', '2024-05-02,,-5151', '2024-05-31,0,', '2024-06-30,0,'],
    ),
  );
  expect(found.series).toMatchObject([{ last: '2024-05', growth: expect.closeTo(1.01 * 1.02 * 1.01, 9) }]);
});

test('"Amount invested" that is the same small sum each month is not taken for a total that never grew', () => {
  const file = fileOf('Date,Value,Amount invested', dates, plan, Array(20).fill(750));
  expect(problem(() => read(file)).question.options[0].value).toBe('3=flow');
});

test('a ledger with no types of row, whose every move is a flow, gets a warning', () => {
  const file = fileOf('Date,Money in,Balance', monthEnds(4), [null, 20, 500, 15], [1000, 1020, 1520, 1535]);
  expect(read(file).notes.join()).toMatch(/moves by its flows alone/);
});

test('a flow in another currency than the value is asked about', () => {
  const file = fileOf('Date,Value (EUR),Net flow (USD)', dates, values, flows);
  expect(problem(() => read(file)).message).toMatch(/USD.*EUR/);
  expect(read(file, { roles: [{ column: 3, role: 'flow' }] })).toMatchObject(oneSeries(growth));
});

const ledgerWith = (label, amount) =>
  lines(
    'Date,Type,Amount,Balance',
    '2021-12-31,Valuation,,100000',
    '2022-01-31,Deposit,10000,110000',
    `2022-02-28,${label},${amount},${110_000 + amount}`,
    `2022-03-31,Valuation,,${(110_000 + amount) * 1.25}`,
  );

test.for([
  ['Withdrawal for school fees', -9000],
  ['School fees', -9000],
  ['Deposit net of fees', 900],
  ['IRA distribution', -900],
  ['Income drawdown', -900],
  ['Return of capital', -900],
  ['Tax-free lump sum', -900],
  ['Balance adjustment', 900],
])('"%s" is asked about, though one of its words is known', ([label, amount]) => {
  const file = ledgerWith(label, amount);
  expect(problem(() => read(file))).toMatchObject({ question: { choice: 'type' } });
  expect(read(file, { types: [{ label, type: 'transfer' }] })).toMatchObject(oneSeries(1.25));
  expect(read(file, { types: [{ label, type: 'fee' }] })).toMatchObject(oneSeries(1.25 * (1 + amount / 110_000)));
});

test.for(['Withdrawal fee', 'Debit interest', 'Dividend tax'])('"%s" is part of the return', (label) => {
  expect(read(ledgerWith(label, -1100))).toMatchObject(oneSeries(1.25 * 0.99));
});

test.for([
  ['Cash added,Withdrawals', 3, 'deposit'],
  ['Purchases,Withdrawals', 3, 'deposit'],
  ['Contributions,Distributions', 4, 'withdrawal'],
])('of %s, the side that is not known is asked about', ([headings, column, role]) => {
  const sides = [1, -1].map((sign) => flows.map((flow) => Math.max(0, flow * sign)));
  const file = fileOf(`Date,Market value,${headings}`, dates, values, ...sides);
  expect(problem(() => read(file)).question.options[0].value).toBe(`${column}=${role}`);
  const paid = flows.map((flow) => -flow);
  expect(read(file, { roles: [{ column, role }] })).toMatchObject(oneSeries(growthWith(values, paid)));
});

test('small savings into a large account are read by their heading, or asked about', () => {
  const saved = dates.map((_, row) => (row > 0 ? 300 : 0));
  const worth = simulatedPrices(4, 20, { start: 90_000, spread: 0.02, jump: (row) => saved[row] });
  const totals = dates.map((_, row) => 90_000 + 300 * row);
  const under = (heading) => read(fileOf(`Date,${heading},Account value`, dates, totals, worth));
  const paid = saved.map((amount) => -amount);
  expect(under('Net deposits to date')).toMatchObject(oneSeries(growthWith(worth, paid)));
  expect(problem(() => under('Pääoma')).question.options[0].value).toBe('2=paid-in');
});
