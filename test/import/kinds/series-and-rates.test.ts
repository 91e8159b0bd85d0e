import { expect, test } from 'vitest';
import { rateBetween } from '../../../src-main/core/series/currency';
import { problem, read } from '../../support/data';
import {
  fileOf,
  growthWith,
  growths,
  lines,
  monthEnds,
  oneSeries,
  rounded,
  simulatedPrices,
  simulatedReturns,
  tradingDays,
} from '../../support/files';
import { near } from '../../support/samples';

const dates = tradingDays(30);
const [nav, other] = [1, 2].map((seed) => simulatedPrices(seed, 30));
const all = (value) => dates.map(() => value);
const times = (factor, decimals = 2, prices = nav) => prices.map((price) => rounded(price * factor, decimals));

test.for([
  ['Name;Aktien;Renten;Immobilien', 'Veröffentlicht;15.04.2024;16.04.2024;17.04.2024'],
  ['Nom;Aktien;Renten;Immobilien', 'Mise à jour;15/04/2024;15/04/2024;15/04/2024', 'Unité;Indice;Indice;Indice'],
  ['Start;2021-01-04;2021-01-04;2021-01-04', 'End;2021-02-12;2021-02-12;2021-02-12', 'Date;Aktien;Renten;Immobilien'],
  [';Aktien;Renten;Immobilien', 'Hentet;2024-04-15 09:14;2024-04-15 09:15;2024-04-15 09:16'],
])('dates above the columns neither date nor name them: %s', (rows) => {
  const file = lines(...rows.slice(0, -1)).trimStart() + fileOf(rows.at(-1), dates, nav, other, times(2));
  expect(growths(read(file))).toEqual(
    near({ Aktien: growthWith(nav), Renten: growthWith(other), Immobilien: growthWith(nav) }),
  );
});

test.for([
  'Datum;Ausgabepreis;Anteilswert;Rücknahme',
  'Date;Souscription;VL;Rachat',
  'Dato;Tegningskurs;NAV;Innløsningskurs',
  'Fecha;Suscripción;Valor liquidativo;Reembolso',
  'Data;Sottoscrizione;Valore quota;Rimborso',
  'Datum;Instapkoers;Intrinsieke waarde;Uitstapkoers',
  'Date,Buy,Unit price,Sell',
  'Date,Entry,Mid,Exit',
  'Datum;Köpkurs;Mittkurs;Säljkurs',
])('entry and exit prices are one fund: %s', (header) => {
  expect(read(fileOf(header, dates, times(1.003, 4), nav, times(0.997, 4)))).toMatchObject(
    oneSeries(growthWith(nav), 5),
  );
});

test.for([
  'Datum;NAV je Anteil;Auf-/Abschlag;Bestand in Unzen;Fondsvermögen',
  'Date;VL par part;Prime/décote;Onces détenues;Actif net total',
  'Fecha;Valor liquidativo por participación;Prima;Onzas;Patrimonio total',
  'Dato;NAV per andel;Overkurs;Unser;Samlet formue',
  'Tarehe;Bei;Ziada;Wakia;Mali',
])('a trust’s size and premium are no assets: %s', (header) => {
  const premium = simulatedReturns(7, 30, 0.1).map((value) => `${rounded(value, 3)}%`.replace('.', ','));
  const ounces = dates.map((_, row) => 7_440_000 + 46_500 * (row >> 2));
  const assets = nav.map((price, row) => rounded((price * ounces[row]) / 0.93));
  expect(read(fileOf(header, dates, nav, premium, ounces, assets))).toMatchObject(oneSeries(growthWith(nav)));
});

test.for([
  (name, field) => `${name}.${field}`,
  (name, field) => `${field} (${name})`,
  (name, field) => `${name} ${{ Open: 'Eröffnung', High: 'Hoch', Low: 'Tief', Close: 'Schluss' }[field]}`,
])('each instrument’s close is read from labels that join its name and its fields', (label) => {
  const header = ['AAA', 'BBB'].flatMap((name) => ['Open', 'High', 'Low', 'Close'].map((field) => label(name, field)));
  const columns = [nav, other].flatMap((prices) => [1.001, 1.01, 0.99, 1].map((factor) => times(factor, 2, prices)));
  expect(growths(read(fileOf(`Date,${header}`, dates, ...columns)))).toEqual(
    near({ AAA: growthWith(nav), BBB: growthWith(other) }),
  );
});

test.for(['Anzahl Melder', 'Nombre de contributeurs', 'Antall banker', 'Pankit'])(
  '%s beside a rate is a count',
  (label) => {
    const rates = nav.map((price) => rounded(price / 13, 3));
    const counts = dates.map((_, row) => 12 + ((row * row) % 3));
    const { series } = read(
      `Overnight rate (%)\n\n${fileOf(
        `Date;Rate;${label};Rate p25`,
        dates,
        rates,
        counts,
        rates.map((rate) => rounded(rate - 0.02, 3)),
      )}`,
    );
    expect(series.map(({ kind }) => kind)).toEqual(['yield', 'levels', 'yield']);
  },
);

test.for(['date,n_stocks,n_min,ret', 'Datum;Anzahl Aktien;Minimum;Rendite', 'Date;Titres;Seuil;Rendement'])(
  'counts beside returns make no account: %s',
  (header) => {
    const returns = simulatedReturns(3, 30).map((value) => rounded(value, 6));
    const counts = dates.map((_, row) => 899 - (row >> 1) + (row % 3));
    const { series } = read(
      fileOf(
        header,
        dates,
        counts,
        counts.map((count) => count >> 1),
        returns,
      ),
    );
    const growth = returns.reduce((total, value) => total * (1 + value), 1);
    expect({ series: series.filter(({ kind }) => kind !== 'levels') }).toMatchObject(oneSeries(growth));
  },
);

test('a table of days by months is one daily series, of the year in its title', () => {
  const days = Array.from({ length: 31 }, (_, day) => day + 1);
  const month = (place, length) => days.map((day) => (day <= length ? 100 + 31 * place + day : null));
  const table = (header) => fileOf(header, days, month(0, 31), month(1, 28), month(2, 31));
  const expected = {
    frequency: 'daily',
    series: [{ first: '2022-01-02', last: '2022-03-31', growth: expect.closeTo(193 / 101, 9) }],
  };
  expect(read(`Indice 2022\n${table('Jour;janv.;févr.;mars')}`)).toMatchObject(expected);
  expect(read(table('Tag;Jan 2022;Feb 2022;Mär 2022'))).toMatchObject(expected);
  expect(read(table('Día;Enero;Febrero;Marzo'), { year: 2022 })).toMatchObject(expected);
  expect(problem(() => read(table('Día;Enero;Febrero;Marzo'))).text).toMatch(/which year.*--year/);
  expect(read(`2021\n${table('Dag;Jan;Feb;Mar')}\n2022\n${table('Dag;Jan;Feb;Mar')}`).series).toMatchObject([
    { first: '2021-01-02', last: '2022-03-31' },
  ]);
});

test.for([
  'Datum;Fonds;Währung;Kurs',
  'Date;Fonds;Devise;VL',
  'Data;Fondo;Divisa;Valore quota',
  'Päivä;Rahasto;Raha;Arvo',
])('a currency that changes is asked about, and two at once are two series: %s', (header) => {
  const changing = fileOf(
    header,
    dates,
    all('Tern'),
    dates.map((_, row) => (row < 15 ? 'USD' : 'EUR')),
    nav,
  );
  expect(problem(() => read(changing)).message).toMatch(/from USD to EUR at row 17/);
  const both = fileOf(
    header,
    [...dates, ...dates],
    [...all('Tern'), ...all('Tern')],
    [...all('USD'), ...all('EUR')],
    [...nav, ...other],
  );
  const expected = ['USD', 'EUR'].map((currency) => ({ name: `Tern ${currency}`, kind: 'prices', currency }));
  expect(read(both).series).toMatchObject(expected);
  expect(read(changing, { roles: [{ column: 3, role: 'id' }] }).series).toMatchObject(expected);
});

test('a sign, a unit or a name that changes is asked about', () => {
  const halves = (first, second) => dates.map((_, row) => (row < 15 ? first : second));
  const signed = nav.map((price, row) => `${halves('£', '€')[row]}${price}`);
  expect(problem(() => read(fileOf('Date,Price', dates, signed))).message).toMatch(/from £ to €/);
  expect(problem(() => read(fileOf('Date,Unit,Price', dates, halves('pence', 'pounds'), nav))).message).toMatch(
    /pence to pounds/,
  );
  expect(problem(() => read(fileOf('Date,Currency,Price', dates, halves('GBX', 'GBP'), nav))).message).toMatch(
    /GBX to GBP/,
  );
  expect(problem(() => read(fileOf('Date,Fund,NAV', dates, halves('Tern', 'Skua'), nav))).message).toMatch(
    /"Tern" and "Skua"/,
  );
});

test('a distribution in another currency is asked about, wherever that is stated', () => {
  const paid = dates.map((_, row) => (row === 14 ? 0.8 : null));
  for (const file of [
    fileOf('Datum;Kurs (EUR);Ausschüttung (USD)', dates, nav, paid),
    fileOf('Dato;Kurs EUR;Utbytte kr', dates, nav, paid),
    fileOf('Datum;Kurs in Euro;Dividende in Franken', dates, nav, paid),
    `Currency: EUR\n${fileOf('Date,NAV,Dividend USD', dates, nav, paid)}`,
    fileOf(
      'Date,Currency,NAV,Dividend,Dividend currency',
      dates,
      all('EUR'),
      nav,
      paid,
      paid.map((amount) => amount && 'USD'),
    ),
  ])
    expect(problem(() => read(file)).message).toMatch(/is in (USD|kr|Franken), but .* is in (EUR|Euro)/);
});

const dollar = times(0.2, 4);
const perKrone = dollar.map((rate) => rounded(1 / rate, 8));

test.for([
  fileOf('Date,FXUSDNOK', dates, dollar),
  fileOf('Date,FX_USD_NOK', dates, dollar),
  fileOf('date,usd_nok', dates, dollar),
  fileOf('Date,NOK per USD', dates, dollar),
  fileOf('Date,USD per NOK', dates, perKrone),
  fileOf('Date,NOK per 100 USD', dates, times(20)),
  fileOf('Date,EXR.D.USD.NOK.SP00.A', dates, perKrone),
  fileOf('Dato;1 USD;100 SEK', dates, dollar, times(2)),
  `Exchange rates, NOK per 100 units of foreign currency\n${fileOf('Date,USD,EUR', dates, times(20), times(22))}`,
  fileOf('Datum;Basiswährung;Kurswährung;Kurs', dates, all('USD'), all('NOK'), dollar),
  fileOf('Date;Devise de cotation;Devise de base;Taux', dates, all('NOK'), all('USD'), dollar),
  fileOf('Date,From,To,Rate', dates, all('NOK'), all('USD'), perKrone),
  fileOf('TIME_PERIOD,CURRENCY,CURRENCY_DENOM,OBS_VALUE', dates, all('USD'), all('NOK'), perKrone),
  fileOf('TIME_PERIOD;BASE_CUR;QUOTE_CUR;UNIT_MULT;OBS_VALUE', dates, all('USD'), all('NOK'), all(2), times(20)),
  fileOf(
    'Datum;Währung;Einheit;Kurs',
    [...dates, ...dates],
    [...all('USD'), ...all('SEK')],
    [...all(1), ...all(100)],
    [...dollar, ...times(2)],
  ),
])('a rate runs as its file says: %#', (file) => {
  const { table } = read(file).dataset;
  expect(table.columns[0].kind).toBe('exchange-rates');
  expect(rateBetween(table, 'NOK', 'USD', 'NOK')(table.dates[9])).toBeCloseTo(dollar[9], 5);
});

test('two currencies under headings that do not say which is priced are asked about', () => {
  const file = fileOf('Date,Ccy1,Ccy2,Rate', dates, all('USD'), all('NOK'), dollar);
  expect(problem(() => read(file)).message).toMatch(/which way the rates run/);
  expect(read(file, { roles: [{ column: 2, role: 'quote-currency' }] }).series).toMatchObject([{ name: 'NOKUSD' }]);
});

const days = monthEnds(4);
const [names, counts, prices] = [
  ['Alder', 'Birch', 'Alder', 'Rowan'],
  [10, 20, 5, 8],
  [80.5, 12.3, 85.1, 26.15],
];

test.for([
  [
    'transactions',
    fileOf('Date;Sens;Valeur;Quantité;Cours', days, ['Achat', 'Achat', 'Vente', 'Achat'], names, counts, prices),
  ],
  [
    'transactions',
    fileOf('Fecha;Operación;Títulos;Precio', days, ['Compra', 'Compra', 'Venta', 'Compra'], counts, prices),
  ],
  ['transactions', fileOf('Datum;Product;Aantal;Koers', days, names, [10, 20, -5, 8], prices)],
  ['transactions', fileOf('Date,Symbol,Side,Qty,Price', days, names, ['B', 'B', 'S', 'B'], counts, prices)],
  ['transactions', fileOf('Date,Symbol,Quantity,Price', days, names, counts, prices)],
  ['transactions', fileOf('Dato;Type;Beløp', days, ['Innskudd', 'Utbytte', 'Uttak', 'Gebyr'], [900, 12, -300, -5])],
  [
    'positions',
    fileOf('Stichtag;Wertpapier;Stück;Kurs;Kurswert', Array(4).fill(days[0]), names, counts, prices, counts),
  ],
  ['positions', fileOf('Date,Instrument,Units', days, names, counts)],
  ['positions', fileOf('Titolo;Quantità;Prezzo;Controvalore', names, counts, prices, counts)],
])('a list of %s is named, in any language: %#', ([kind, file]) => {
  expect(problem(() => read(file))).toMatchObject({
    message: expect.stringContaining(`list of ${kind}`),
    question: { choice: 'kind' },
  });
});

test('prices with a volume or a rating are no transactions, and the user has the last word', () => {
  const ratings = dates.map((_, row) => (row < 9 ? 'Buy' : 'Sell'));
  const volume = dates.map((_, row) => 1000 + ((row * 7919) % 9000));
  for (const file of [
    fileOf('Date,Ticker,Rating,Close', dates, all('AAA'), ratings, nav),
    fileOf('Datum;ISIN;Kurs;Stück', dates, all('DE0001'), nav, volume),
  ])
    expect(read(file)).toMatchObject(oneSeries(growthWith(nav)));
  const positions = fileOf('Name,Quantity,Price', ['Alder', 'Birch'], counts, prices);
  expect(read(positions, { kind: 'facts' }).dataset.attributes.rows).toHaveLength(2);
  expect(problem(() => read(fileOf('Date,Fund', dates, nav), { kind: 'transactions' })).message).toMatch(
    /list of transactions/,
  );
  expect(problem(() => read(fileOf('Date,Fund', dates, nav), { kind: 'rates' })).question.options[0].value).toBe(
    'exchange-rates',
  );
});

test('a reading whose series are named after dates gives way to the next', () => {
  const compact = dates.map((date) => date.replaceAll('-', ''));
  const found = read(
    `Release,2024-04-15,2024-04-15,2024-04-15\n${fileOf('Code,A1,B1,C1', compact, nav, other, times(2))}`,
  );
  expect(Object.keys(growths(found))).toEqual(['A1', 'B1', 'C1']);
  expect(found.notes[0]).toMatch(/rejected.*named after dates/);
});

test('absurd growth is not stored without a word', () => {
  const file = fileOf(
    'Date,Price',
    dates,
    dates.map((_, row) => [80, 12, 410, 26][row % 4] + row),
  );
  expect(problem(() => read(file)).message).toMatch(/would move by more than half on most dates/);
  expect(read(file, { values: 'prices' }).series).toHaveLength(1);
});

test('a factsheet’s yearly figures are checked against its months', () => {
  const row = (year, total) => [year, ...Array(12).fill('1.0%'), total].join();
  const header = 'Year,Jan,Feb,Mar,Apr,May,Jun,Jul,Aug,Sep,Oct,Nov,Dec,YTD';
  expect(read(lines(header, row(2022, '12.7%'))).notes.join()).toMatch(/"YTD" agrees with the months, in 1 year/);
  expect(read(lines(header, row(2022, '12.7%'), row(2023, '9.0%'))).notes.join()).toMatch(
    /not what the months compound to at row 3/,
  );
});

const yen = times(0.0014, 6, other);
const byCurrency = (header, cellsOf) =>
  lines(
    header,
    ...dates.flatMap((date, row) => [`${date},${cellsOf('USD', dollar[row])}`, `${date},${cellsOf('JPY', yen[row])}`]),
  );
const plainRate = (code, rate) => `${code},${rate}`;

test.for([
  ['a heading', byCurrency('Date,Currency,Rate in NOK', plainRate)],
  ['brackets', byCurrency('Datum,Währung,Kurs (NOK)', plainRate)],
  ['a price per unit', byCurrency('Date,Currency,NOK per unit', plainRate)],
  ['units per krone', byCurrency('Date,Currency,Units per NOK', (code, rate) => `${code},${1 / rate}`)],
  ['base and quote', byCurrency('Date,Base,Quote,Rate', (code, rate) => `${code},NOK,${rate}`)],
  [
    'units under an unknown heading',
    byCurrency('Datum,Valuta,Jedinica,Kurs (NOK)', (code, rate) =>
      code === 'JPY' ? `JPY,100,${rounded(rate * 100, 4)}` : `USD,1,${rate}`,
    ),
  ],
  ['a title', `Exchange rates in NOK\n${fileOf('Date,USD,JPY', dates, dollar, yen)}`],
  ['each column', fileOf('Date,USD (in NOK),JPY (in NOK)', dates, dollar, yen)],
])('rates whose direction is stated by %s convert and cross that way, whatever the base', ([, file]) => {
  const { table } = read(file).dataset;
  for (const base of ['NOK', 'USD', 'EUR']) {
    const rate = (from, to) => rateBetween(table, base, from, to)(table.dates[0]);
    expect([rate('USD', 'NOK'), rate('NOK', 'JPY'), rate('USD', 'JPY')]).toEqual(
      near([dollar[0], 1 / yen[0], dollar[0] / yen[0]]),
    );
  }
});

test('a NAV beside net assets is the one series, whatever else the fund reports', () => {
  const assets = nav.map((price, row) => rounded(price * (1e5 + 400 * row)));
  const columns = [times(1.001, 2, assets), nav, assets, times(400), all(0)];
  const file = fileOf('DT_COMPTC,VL_TOTAL,VL_QUOTA,VL_PATRIM_LIQ,CAPTC_DIA,RESG_DIA', dates, ...columns);
  expect(read(file)).toMatchObject(oneSeries(growthWith(nav)));
});

test('plain codes run the way that their sizes allow, with a note where the sizes cannot tell', () => {
  const inverse = (rates) => rates.map((rate) => rounded(1 / rate, 8));
  const [priced, counted] = [
    [dollar, yen],
    [inverse(dollar), inverse(yen)],
  ].map((columns) => read(fileOf('Date,USD,JPY', dates, ...columns)));
  for (const { table } of [priced.dataset, counted.dataset])
    expect(rateBetween(table, 'NOK', 'USD', 'NOK')(table.dates[9])).toBeCloseTo(dollar[9], 4);
  expect(priced.notes.join()).toMatch(/price of one unit in the base currency, since USD stands above JPY/);
  expect(counted.notes.join()).not.toMatch(/plain code/);
  expect(read(fileOf('Date,USD,EUR', dates, dollar, times(0.11))).notes.join()).toMatch(
    /so many USD for one unit of the base/,
  );
});

test('rates that run both ways are asked about, one currency at a time', () => {
  const [pound, euro, yenPerDollar] = [times(0.013, 4), times(0.011, 4), times(1.5)];
  const file = fileOf('Date,GBP,EUR,JPY', dates, pound, euro, yenPerDollar);
  const answers = { GBP: 'rates-in-base', EUR: 'rates-in-base', JPY: 'rates-per-base' };
  const series = [];
  for (const [name, values] of Object.entries(answers)) {
    const { message, question } = problem(() => read(file, { series }));
    expect(message).toMatch(/GBP has a higher figure than EUR, as a price would, but EUR has a lower one than JPY/);
    expect(question).toMatchObject({ choice: 'values', series: name });
    expect(question.options.map(({ value }) => value)).toContain(values);
    series.push({ name, values });
  }
  const { table } = read(file, { series }).dataset;
  expect(rateBetween(table, 'USD', 'GBP', 'USD')(table.dates[9])).toBeCloseTo(pound[9], 9);
  expect(rateBetween(table, 'USD', 'EUR', 'JPY')(table.dates[9])).toBeCloseTo(euro[9] * yenPerDollar[9], 9);
});

test.for(['100 Swiss francs to NOK', 'Swiss francs (per 100) to NOK', 'Swiss franc per 100 in NOK'])(
  'a count says which currency is priced: %s',
  (heading) => {
    const { table } = read(fileOf(`Date,${heading}`, dates, times(12))).dataset;
    expect(rateBetween(table, 'EUR', 'CHF', 'NOK')(table.dates[9])).toBeCloseTo(nav[9] * 0.12, 3);
  },
);

test('a small figure under "rate" may be answered as an exchange rate', () => {
  const file = fileOf(
    'Date,Coin,Rate',
    [...dates, ...dates],
    [...all('LTC'), ...all('ETH')],
    [...times(1e-4, 7), ...times(2e-5, 7, other)],
  );
  expect(problem(() => read(file)).question.options.map(({ value }) => value)).toContain('exchange-rates');
});

test('a table with no dates is offered as facts', () => {
  const file = lines('Factor,Family', 'Beta,Style', 'Growth,Style', 'Banks,Industry');
  expect(problem(() => read(file)).question).toMatchObject({ choice: 'layout', options: [{ value: 'attributes' }] });
});

const returnsUnder = (headings) =>
  fileOf(`Date,${headings}`, dates, ...headings.split(',').map((_, seed) => simulatedReturns(seed + 1, 30)));
const basesOf = (headings, choices = {}) => read(returnsUnder(headings), choices).columns.map(({ basis }) => basis);

test.for(['MKT,SMB,HML', 'Mkt return,SMB,HML,Fund A,Fund B,Fund C'])(
  'a market beside factors is asked about, and the answer is for it alone: %s',
  (headings) => {
    expect(problem(() => basesOf(headings)).question.choice).toBe('market');
    const funds = headings.split(',').slice(3).fill('total');
    for (const market of ['excess', 'total'])
      expect(basesOf(headings, { market })).toEqual([market, 'excess', 'excess', ...funds]);
  },
);

test('a market is not asked about where the file or the user has settled it', () => {
  expect(basesOf('Rm,Rm-Rf,SMB')).toEqual(['total', 'excess', 'excess']);
  expect(read(returnsUnder('Market,SMB,HML')).notes.join()).toMatch(/"Market" was read as a total return/);
  expect(basesOf('Market,SMB,HML', { market: 'excess' })[0]).toBe('excess');
  expect(basesOf('Market,CMA,JPM')).toEqual(['total', 'total', 'total']);
  expect(basesOf('MKT,SMB', { basis: 'excess' })).toEqual(['excess', 'excess']);
});
