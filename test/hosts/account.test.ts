import { readFileSync } from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { ballast, ballastJson } from '../support/cli';
import { lines } from '../support/files';
import { recalculated } from '../support/formulas';
import { fixture, scratchFolder } from '../support/places';

const own = (name) => fixture(`accounts/${name}`);
const MARKET = ['--prices', own('closes.csv'), '--price-currency', 'USD', '--rates', own('rates.csv'), '--base', 'EUR'];
const PERIOD = ['--currency', 'CHF', '--from', '2022-04', '--to', '2023-06'];

function closeTo(expected) {
  if (typeof expected === 'number') return expect.closeTo(expected, Math.abs(expected) > 10 ? 5 : 9);
  if (Array.isArray(expected)) return expected.map(closeTo);
  if (typeof expected !== 'object') return expected;
  return Object.fromEntries(Object.entries(expected).map(([key, value]) => [key, closeTo(value)]));
}

function scratch() {
  const folder = scratchFolder();
  onTestFinished(folder.remove);
  return folder;
}

test('every figure agrees with expected.py, which uses scipy.optimize.brentq for the money-weighted return', () => {
  const expected = JSON.parse(readFileSync(own('expected.json'), 'utf8'));
  expect(ballastJson(['account', own('transactions.csv'), ...MARKET, ...PERIOD])).toMatchObject(closeTo(expected));
});

test.for(['Long', 'Reopened', 'Young'])(
  'the formulas of the working of %s arrive at the figures of expected.py',
  (name) => {
    const expected = JSON.parse(readFileSync(own('expected.json'), 'utf8')).accounts.find((each) => each.name === name);
    const [folder, typed] = [scratch(), `=1+${name}`];
    const books = folder.write('books.csv', readFileSync(own('transactions.csv'), 'utf8').replaceAll(name, typed));
    const file = books.replace('.csv', '.xlsx');
    ballastJson(['account', books, ...MARKET, ...PERIOD, '--working', file, '--account', typed]);
    const [results, , [, ...months]] = recalculated(readFileSync(file));
    const figures = Object.fromEntries(results);
    expect(results[1]).toEqual([typed]);
    expect({
      timeWeighted: figures['Time-weighted return'],
      beforeFees: figures['Time-weighted return before fees'],
      moneyWeighted: figures[name === 'Young' ? 'Money-weighted return' : 'Money-weighted return, a year'],
      returns: months.map(([, value]) => value),
    }).toEqual(
      closeTo(
        Object.fromEntries(
          ['timeWeighted', 'beforeFees', 'moneyWeighted', 'returns'].map((key) => [key, expected[key]]),
        ),
      ),
    );
    expect('Time-weighted return, a year' in figures).toBe(name !== 'Young');
    const differences = [...results.slice(5), ...months].flatMap((row) => row[3] ?? []);
    expect(new Set(differences)).toEqual(new Set([0]));
  },
);

test('without prices it gives units and cash, and breaks do not fail it', () => {
  const positions = scratch().write(
    'positions.csv',
    lines(
      'Date,Account,Instrument,Units',
      '2023-06-30,Young,BIRCH,3000',
      '2023-06-30,Reopened,BOND,5',
      '2023-06-30,Other,BOND,7',
    ),
  );
  const { accounts, breaks } = ballastJson([
    'account',
    own('transactions.csv'),
    '--positions',
    positions,
    '--currency',
    'CHF',
  ]);
  expect(accounts[2]).toEqual({
    name: 'Young',
    cash: { CHF: 20_995, USD: expect.any(Number) },
    positions: [{ name: 'BIRCH', units: 1000 }],
  });
  expect(breaks.map(({ account, instrument, booked, stated }) => [account, instrument, booked, stated])).toEqual([
    ['Reopened', 'ALDER', 600, 0],
    ['Reopened', 'BOND', 0, 5],
    ['Young', 'BIRCH', 1000, 3000],
    ['Other', 'BOND', 0, 7],
  ]);
  expect(breaks[2].cause).toContain('a split of 3 for 1');
});

test('an account begins from a file of positions, and takes the name of a file that gives it none', () => {
  const file = scratch().write(
    'Berg.csv',
    lines('Date,Instrument,Units,Currency', '2023-03-31,BIRCH,100,', '2023-03-31,Cash,500,USD'),
  );
  const [account] = ballastJson(['account', file, ...MARKET, '--currency', 'USD', '--to', '2023-04']).accounts;
  const closes = readFileSync(own('closes.csv'), 'utf8');
  const [first, last] = ['2023-03-31', '2023-04-28'].map(
    (day) => 500 + 100 * Number(closes.split(day)[1].split(',')[2]),
  );
  expect(account).toMatchObject(
    closeTo({ name: 'Berg', value: last, timeWeighted: last / first - 1, bridge: { paidIn: first } }),
  );
});

test.for([
  [['--prices', own('closes.csv'), '--price-currency', 'USD', ...PERIOD], /amounts in USD, and no exchange rates/],
  [[...MARKET, ...PERIOD, '--working', 'never.xlsx'], /several accounts.*--account/s],
  [[...MARKET, '--currency', 'francs'], /three capitals/],
  [[...MARKET, '--currency', 'CHF', '--from', '2024-01'], /starts after its last day/],
])('a wrong flag is refused in words: %#', ([flags, message]) => {
  const { status, stderr } = ballast(['account', own('transactions.csv'), ...flags]);
  expect([status, stderr]).toEqual([2, expect.stringMatching(message)]);
});

test('orders bring every account near its model, and leave the reserve', () => {
  const model = scratch().write('model.csv', lines('Instrument,Weight', 'ALDER,0.7', 'birch,0.3'));
  const terms = ['--model', model, '--reserve', '0.05', '--minimum', '100', '--cost-bps', '20'];
  const { orders, exchanges, after } = ballastJson(['orders', own('transactions.csv'), ...MARKET, ...PERIOD, ...terms]);
  expect(orders[0]).toMatchObject({
    account: 'Long',
    instrument: 'BOND',
    side: 'sell',
    units: 30_000,
    currency: 'USD',
  });
  expect(exchanges).toContainEqual(expect.objectContaining({ account: 'Young', from: 'CHF', to: 'USD' }));
  for (const { weights, cash } of after) {
    expect(weights).toEqual({ ALDER: expect.closeTo(0.665, 2), BIRCH: expect.closeTo(0.285, 2) });
    expect(Math.min(...Object.values(cash))).toBeGreaterThanOrEqual(0);
  }
});

test('attribution agrees with expected.py', () => {
  const { write } = scratch();
  const mix = (name, weights, feeBps) => ({
    name,
    type: 'portfolio',
    allocations: [{ from: '2022-10', weights }],
    rebalanceMonths: 1,
    feeBps,
  });
  const study = write('study.json', {
    format: 1,
    data: { d: { file: own('closes.csv') } },
    strategies: [
      mix('Mix', { 'd/ALDER': 0.5, 'd/BIRCH': 0.1, 'd/BOND': 0.3 }, 120),
      mix('Neutral', { 'd/ALDER': 0.2, 'd/BIRCH': 0.8 }),
    ],
  });
  const flags = [
    '--strategy',
    'Mix',
    '--benchmark',
    'Neutral',
    '--facts',
    write('facts.csv', lines('Name,Class', 'ALDER,Shares', 'BIRCH,Shares')),
  ];
  const expected = JSON.parse(readFileSync(own('attribution.json'), 'utf8'));
  expect(ballastJson(['attribute', study, ...flags, '--group', 'class'])).toMatchObject(closeTo(expected));
  expect(ballast(['attribute', study, ...flags, '--group', 'Klass']).stderr).toMatch(/no fact "Klass".*Class/s);
});
