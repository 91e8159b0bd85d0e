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
