import { expect, test } from 'vitest';
import { problem, read } from '../../support/data';
import {
  fileOf,
  growthWith,
  lines,
  monthEnds,
  oneSeries,
  rounded,
  simulatedPrices,
  simulatedReturns,
  tradingDays,
} from '../../support/files';

const dates = tradingDays(30);
const nav = simulatedPrices(1, 30);
const rate = nav.map((price) => rounded(price / 5.3, 4));
const kinds = (file) => Object.fromEntries(read(file).columns.map(({ name, kind }) => [name, kind]));

test.for([
  ['Swiss franc to NOK', 'CHFNOK'],
  ['Norwegian krone per Swiss franc', 'CHFNOK'],
  ['Schweizer Franken in Euro', 'CHFEUR'],
  ['Swiss francs to one U.S. dollar', 'USDCHF'],
  ['Euro into Sterling', 'GBPEUR'],
  ['DEXNOUS', 'USDNOK'],
  ['EXUSEU', 'EURUSD'],
  ['FXMNOKCAD', 'NOKCAD'],
  ['chf_to_sek', 'CHFSEK'],
  ['euro_to_dkk', 'EURDKK'],
  ['sek_per_usd', 'USDSEK'],
])('%s is the pair %s', ([heading, pair]) => {
  expect(read(fileOf(`Date,${heading}`, dates, rate)).columns).toMatchObject([
    { kind: 'exchange-rates', aliases: [pair] },
  ]);
});

test.for([
  ['Wechselkurs', 'exchange-rates'],
  ['Tipo de cambio', 'exchange-rates'],
  ['Gold in USD', 'prices'],
  ['Path to Growth', 'prices'],
  ['Net exposure', 'levels'],
  ['drawdown_pct', 'levels'],
  ['all_in_one', 'prices'],
  ['Equal Weight', 'prices'],
])('%s holds %s', ([heading, kind]) => {
  expect(kinds(fileOf(`Date,${heading}`, dates, rate))).toEqual({ [heading]: kind });
});

test('a bare rate is asked about where it has the decimals of an exchange rate', () => {
  expect(problem(() => read(fileOf('Date,Rate', dates, rate))).question.options[0].value).toBe('exchange-rates');
  expect(
    kinds(
      fileOf(
        'Date,Rate',
        dates,
        rate.map((each) => rounded(each)),
      ),
    ),
  ).toEqual({ Rate: 'yield' });
});

test('returns that are headed as excess are over cash', () => {
  const returns = [1, 2].map((seed) => simulatedReturns(seed, 30).map((each) => rounded(each, 4)));
  expect(read(fileOf('Date,Alder,Alder excess', dates, ...returns)).columns).toMatchObject([
    { basis: 'total' },
    { basis: 'excess' },
  ]);
});

test('months by their numbers are months under any corner, and never yearly series', () => {
  const returns = simulatedReturns(3, 36, 0.02).map((each) => rounded(each, 4));
  const rows = [0, 1, 2].map((year) => `${2020 + year},${returns.slice(12 * year, 12 * year + 12)}`);
  const headed = (prefix) => lines(`,${Array.from({ length: 12 }, (_, month) => prefix + (month + 1))}`, ...rows);
  expect(read(headed(''))).toMatchObject({ frequency: 'monthly', values: returns });
  expect(problem(() => read(headed('fund_m'))).message).toMatch(/named after months/);
});

test('a column that is left out still shows the decimal mark', () => {
  const file = lines(
    'Data,Último,Var%',
    '13.03.2023,101.250,"0,50%"',
    '14.03.2023,102.100,"0,84%"',
    '15.03.2023,101.900,"-0,20%"',
  );
  expect(read(file).values).toEqual([101_250, 102_100, 101_900]);
});

test('a time of day names no series', () => {
  const rows = dates.slice(0, 5).flatMap((date, row) => [`${date},09:00,${nav[row]}`, `${date},16:00,${nav[row + 9]}`]);
  expect(problem(() => read(lines('Date,Time,Price', ...rows))).question.choice).toBe('duplicates');
});

test('a second date in a long table heads no series', () => {
  const ends = monthEnds(8);
  const rows = ['AAA', 'BBB'].flatMap((name) =>
    ends.map((end, row) => `${name},${end},${nav[row]},${dates[row]},${1000 + row}`),
  );
  expect(kinds(lines('Ticker,Date,NAV,Published,Volume', ...rows))).toEqual({ AAA: 'prices', BBB: 'prices' });
});

test('cash and holdings that add up to the value are no series', () => {
  const total = nav.map((price) => rounded(price * 200));
  const cash = total.map((_, row) => (row < 9 ? 6000 : 150));
  const held = total.map((value, row) => rounded(value - cash[row]));
  expect(read(fileOf('date,cash,stocks,nav', dates, cash, held, total))).toMatchObject(oneSeries(growthWith(total)));
});

test.for([
  [96, 'Birch'],
  [26, 'Birch Fund'],
])('funds that stay near each other by chance are not a high, a low and a close: %s', ([seed, name]) => {
  const prices = [0, 1, 2].map((place) => simulatedPrices(seed + place, 14, { spread: 0.03 }));
  expect(read(fileOf(`Date,Alder,${name},Rowan`, monthEnds(14), ...prices)).columns).toHaveLength(3);
});

test('a heading in a program’s spelling says which way a long table of rates runs', () => {
  const rows = dates.flatMap((date, row) => [`${date},USD,${rate[row]}`, `${date},GBP,${nav[row]}`]);
  expect(read(lines('date,currency,mxn_per_unit', ...rows)).columns).toMatchObject([
    { aliases: ['USDMXN'] },
    { aliases: ['GBPMXN'] },
  ]);
});

test.for([
  ['units with decimals', '.0', ''],
  ['a separator at the end of each row', '', ','],
])('a rate per 100 is divided, with %s', ([, decimals, end]) => {
  const rows = dates.flatMap((date, row) => [
    `${date},USD,1${decimals},${rate[row]}`,
    `${date},JPY,100${decimals},${nav[row]}`,
  ]);
  const { columns } = read(lines(...['Date,Currency,Units,Rate in SEK', ...rows].map((row) => row + end)));
  expect(columns).toMatchObject([{ name: 'USD' }, { name: 'JPY', aliases: ['JPYSEK'] }]);
  expect(columns[1].values[0]).toBeCloseTo(nav[0] / 100);
});

test('a name is one name, however its accents are encoded', () => {
  const rows = dates.flatMap((date, row) => [
    `${date},${'Épargne'.normalize(row % 2 ? 'NFD' : 'NFC')},${nav[row]}`,
    `${date},Birch,${rate[row]}`,
  ]);
  expect(kinds(lines('Date,Fund,Price', ...rows))).toEqual({ Épargne: 'prices', Birch: 'prices' });
});

test('currencies that are no longer in use are exchange rates too', () => {
  const file = fileOf('Date,USD,DEM,FRF,NLG,ITL', dates, rate, rate, nav, nav, rate);
  expect(new Set(Object.values(kinds(file)))).toEqual(new Set(['exchange-rates']));
});

test('a rate under one currency’s code is of exchange if it is too high for interest, and is else asked about', () => {
  const high = nav.map((price) => rounded(price * 40));
  expect(kinds(fileOf('date,rate_krw', dates, high))).toEqual({ rate_krw: 'exchange-rates' });
  expect(problem(() => read(fileOf('date,rate_sek', dates, rate))).question.options[0].value).toBe('exchange-rates');
});

test('a header that comes again with other currencies starts another table', () => {
  const rows = (from, ...columns) =>
    dates.slice(from, from + 10).map((date, row) => [date, ...columns.map((own) => own[from + row])].join('|'));
  const file = lines('Date|1 GBP|100 RUB|1 USD', ...rows(0, nav, rate, nav), 'Date|1 GBP|1 USD', ...rows(10, nav, nav));
  const { dataset, notes } = read(file);
  expect(dataset.table.dates).toHaveLength(10);
  expect(notes.join()).toMatch(/2 tables/);
  expect(read(file, { block: 2 }).columns.map(({ name }) => name)).toEqual(['1 GBP', '1 USD']);
});

test.for([2, 30])('what is invested beside the cash is holdings, and not money paid in: %i rows', (count) => {
  const total = nav.slice(0, count).map((price) => rounded(price * 2000));
  const cash = total.map((_, row) => 60_000 - 1500 * row);
  const held = total.map((value, row) => rounded(value - cash[row]));
  const file = fileOf('date,total_value,cash,invested', dates.slice(0, count), total, cash, held);
  expect(read(file)).toMatchObject(oneSeries(growthWith(total)));
});

test.for(['Current value,Investment', 'shares_current,shares_invested'])('a cost is no price: %s', (headings) => {
  const worth = nav.map((price) => rounded(price * 2000));
  const cost = worth.map((_, row) => 40_000 + 31.7 * row * row);
  expect(problem(() => read(fileOf(`Date,${headings}`, dates, worth, cost))).question.choice).toBe('role');
});

test('a small count is never the price that a large value is made of', () => {
  const [first, second] = [4e5, 9e5].map((units) => nav.map((price) => rounded(price * units)));
  const count = nav.map((_, row) => (row === 3 ? 21 : 20));
  const file = fileOf('Date,Alder,Birch,Lines', dates, first, second.toReversed(), count);
  expect(Object.keys(kinds(file))).toEqual(expect.arrayContaining(['Alder', 'Birch']));
});

test.for([
  ['Type,Date,Symbol,Amount', 'Dividends,2024-03-14,AAA,80.5', 'Withholding tax,2024-03-14,AAA,-12.1'],
  [
    'Tag;Name;Nominal;;Betrag;;Kurs;;Ort;Nr',
    '14.03.2024;A;5;St;50;EUR;10;EUR;X;1',
    '18.03.2024;A;-2;St;-22;EUR;11;EUR;X;2',
  ],
  ['Data,Titolo,Quantità,Prezzo,Controvalore,Spese', '2024-03-14,A,5,10,50,1', '2024-04-18,B,2,11,22,1'],
])('%s is a list of transactions', (rows) => {
  expect(problem(() => read(lines(...rows))).message).toMatch(/list of transactions/);
});

const ledger = (label, amount) =>
  lines(
    'Date,Description,Amount,Balance',
    '2024-01-31,Valuation,,100000',
    '2024-02-29,Deposit,5000,105000',
    `2024-03-31,${label},${amount},${105_000 + amount}`,
    `2024-04-30,Valuation,,${106_000 + amount}`,
  );

test.for([
  ['School fees', -2000],
  ['Council tax', -900],
  ['Proceeds of house sale', 80_000],
  ['Purchase of car', -20_000],
])('%s is asked about', ([label, amount]) => {
  expect(problem(() => read(ledger(label, amount)))).toMatchObject({
    message: expect.stringContaining(label),
    question: { choice: 'type' },
  });
});

test.for(['Management fee', 'Quarterly fee', 'Fees and charges', 'Frais de gestion', 'Withholding tax', 'Fee March'])(
  '%s is part of the return',
  (label) => expect(read(ledger(label, -1050))).toMatchObject(oneSeries(104_950 / 105_000)),
);
