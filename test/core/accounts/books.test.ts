import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { exact } from '../../../src-main/contract/accounts/exact';
import { isoDay, parseIsoDay } from '../../../src-main/contract/basics/calendar';
import { RunningBalances, inBookingOrder } from '../../../src-main/core/accounts/balances';
import { bookedRows, currentRows, planBooking } from '../../../src-main/core/accounts/bookings';
import { breaksOf } from '../../../src-main/core/accounts/breaks';
import { dailyBooks } from '../../../src-main/core/accounts/daily-books';
import { entryOf } from '../../../src-main/core/accounts/entries';
import { householdBooks } from '../../../src-main/core/accounts/household';
import { ratesFrom } from '../../../src-main/core/accounts/market';
import {
  bridgeOf,
  contributionsIn,
  dailyReturns,
  latestOpenStretch,
  performanceOf,
} from '../../../src-main/core/accounts/performance';
import { positionsOn } from '../../../src-main/core/accounts/positions';
import { seriesFinder } from '../../../src-main/core/accounts/securities';
import { oversold } from '../../../src-main/core/accounts/shortfalls';
import { oddDayProblems } from '../../../src-main/views/accounts/odd-days';
import { pricingProblems } from '../../../src-main/views/accounts/price-problems';

const START = parseIsoDay('2024-01-01');
const WHOLE = { from: START, to: START + 90 };
const DAYS = Int32Array.from({ length: 91 }, (_, day) => START + day);
const closeOn = (day) => Math.round(5000 + 400 * Math.sin(day / 7)) / 100;
const total = (values) => values.reduce((sum, value) => sum + value, 0);
const row = (day, type, amount, more = {}) => ({
  date: isoDay(START + day),
  type,
  amount: exact(amount),
  currency: 'EUR',
  ...more,
});
const ofFund = (units, more = {}) => ({ instrument: 'Fund', units: exact(units), ...more });

function marketWith(close = closeOn, currency = 'USD') {
  const USD = Float64Array.from(DAYS, (day) => (close === closeOn ? 1.1 + 0.05 * Math.cos(day / 11) : 1.1));
  const quotes = close && { days: DAYS, closes: Float64Array.from(DAYS, (day) => close(day - START)), currency };
  return {
    quotes: () => quotes || undefined,
    priceUnit: () => undefined,
    rates: ratesFrom({
      base: 'EUR',
      table: { frequency: 'daily', dates: DAYS, columns: [{ name: 'USD', values: USD }] },
    }),
  };
}

function figuresOf(rows, market = marketWith(), period = WHOLE, positions = []) {
  const books = { currency: 'EUR', rows: inBookingOrder(rows), positions };
  const daily = dailyBooks(books, market, period.to);
  const returns = dailyReturns(daily);
  return {
    daily,
    stretch: latestOpenStretch(daily, returns, period.to),
    bridge: bridgeOf(daily, period),
    shares: contributionsIn(daily, returns, period),
    held: positionsOn(books, daily, market, period.to),
    ...performanceOf(daily, returns, period),
  };
}

const cents = fc.integer({ min: 1, max: 99_999 }).map((count) => count / 100);
const someRow = fc
  .record({
    day: fc.integer({ min: 1, max: 90 }),
    kind: fc.nat(10),
    money: cents,
    units: fc.integer({ min: 1, max: 20 }),
    currency: fc.constantFrom('EUR', 'USD'),
    hasCosts: fc.boolean(),
  })
  .map(({ day, kind, money, units, currency, hasCosts }) => {
    const [costs, paid] = hasCosts ? [{ fee: '2.5', tax: '0.75' }, 3.25] : [{}, 0];
    const cash = (type, amount, more = {}) =>
      row(day, type, (amount - paid).toFixed(2), { currency, ...costs, ...more });
    const trade = ofFund(units, { price: exact(closeOn(day)), currency: 'USD' });
    return [
      cash('deposit', money),
      cash('withdrawal', -money),
      cash('dividend', money, { instrument: 'Fund' }),
      cash('interest', money),
      cash('fee', -money),
      cash('tax', -money),
      cash('exchange', money),
      cash('buy', -units * closeOn(day) - money / 100, trade),
      cash('sell', units * closeOn(day), trade),
      row(day, 'transfer-in', 0, ofFund(units)),
      row(day, 'transfer-out', 0, ofFund(units)),
    ][kind];
  });
const OPENING = [row(0, 'deposit', 50_000), row(0, 'transfer-in', 0, ofFund(1000))];
const someBooks = fc.array(someRow, { maxLength: 30 }).map((rows) => [...OPENING, ...rows]);
const headline = ({ bridge, timeWeighted, moneyWeighted, held }) => [
  ...Object.values(bridge),
  timeWeighted.total,
  moneyWeighted.total,
  ...held.positions.map(({ cost }) => cost),
];
const expectSame = (a, b) => expect(headline(a)).toEqual(headline(b).map((value) => expect.closeTo(value, 6)));

function booked(...files) {
  const bookings = [];
  for (const [place, transactions] of files.entries()) {
    const read = Array.isArray(transactions) ? { transactions, positions: [] } : transactions;
    const { content } = planBooking(bookings, `file ${place + 1}`, read);
    bookings.push({ ...content, id: place + 1, batch: place + 1, at: '', isUndone: false });
  }
  return bookings;
}
const amountsIn = (bookings) => currentRows(bookings, 'EUR').map(({ amount }) => amount);
const undoing = (bookings, id) => bookings.map((each) => ({ ...each, isUndone: each.id === id }));

describe('for any books', () => {
  test('the bridge and the contributions add up, in any period', () =>
    fc.assert(
      fc.property(someBooks, fc.nat(60), fc.nat(30), (rows, first, length) => {
        const { bridge, shares, timeWeighted } = figuresOf(rows, undefined, {
          from: START + first,
          to: START + first + length,
        });
        const { closing, ...lines } = bridge;
        expect(total(Object.values(lines))).toBeCloseTo(closing, 6);
        expect(
          total([...shares.holdings, shares.costs, shares.cash].map(({ contribution }) => contribution)),
        ).toBeCloseTo(timeWeighted.total, 10);
      }),
    ));

  test('the order of the rows changes nothing', () =>
    fc.assert(fc.property(someBooks, (rows) => void expectSame(figuresOf(rows.toReversed()), figuresOf(rows)))));

  test('a file cut in two changes nothing, though the halves overlap', () =>
    fc.assert(
      fc.property(someBooks, fc.nat(90), fc.nat(30), fc.boolean(), (plain, cut, overlap, hasReferences) => {
        const rows = [...plain, plain.at(-1)].map((each, place) =>
          hasReferences ? { ...each, reference: `R${place}` } : each,
        );
        const halves = [
          rows.filter(({ date }) => date <= isoDay(START + cut + overlap)),
          rows.filter(({ date }) => date > isoDay(START + cut)),
        ];
        expectSame(figuresOf(currentRows(booked(...halves, rows), 'EUR')), figuresOf(rows));
        expectSame(figuresOf(currentRows(undoing(booked(...halves, rows), 1), 'EUR')), figuresOf(rows));
      }),
    ));

  test('a split changes nothing, with closes or without', () =>
    fc.assert(
      fc.property(someBooks, fc.integer({ min: 1, max: 90 }), fc.boolean(), (plain, day, isQuoted) => {
        const rows = plain.map((each) => (each === OPENING[1] ? { ...each, price: '50' } : each));
        const held = new RunningBalances(inBookingOrder(rows)).at(isoDay(START + day - 1)).units.get('Fund');
        const after = (each) => ({ ...each, units: exact(each.units * 4), price: each.price && exact(each.price / 4) });
        const split = [
          ...rows.map((each) => (each.units && each.date >= isoDay(START + day) ? after(each) : each)),
          row(day, 'split', 0, ofFund(held * 3)),
        ];
        const markets = [(own) => closeOn(own), (own) => closeOn(own) / (own >= day ? 4 : 1)].map((close) =>
          marketWith(isQuoted && close),
        );
        expectSame(figuresOf(split, markets[1]), figuresOf(rows, markets[0]));
      }),
    ));

  test('money and units that come and go are never a return', () =>
    fc.assert(
      fc.property(someBooks, (rows) => {
        const flows = rows.filter(({ type, fee }) => !fee && /deposit|withdrawal|transfer/.test(type));
        const { timeWeighted, moneyWeighted } = figuresOf(
          flows,
          marketWith(() => 50),
        );
        expect([timeWeighted.total, moneyWeighted.total]).toEqual([expect.closeTo(0, 10), expect.closeTo(0, 10)]);
      }),
    ));
});

describe('prices', () => {
  const bought = [row(0, 'deposit', 1000), row(1, 'buy', -1000, ofFund(100, { price: '10' }))];

  test('with no close, the later of the stated price and the last trade counts', () => {
    const stated = [
      { date: isoDay(START + 30), holdings: [{ instrument: 'Fund', units: '100', price: '11' }], cash: null },
    ];
    const valueAfter = (rows) => figuresOf(rows, marketWith(null), WHOLE, stated).held.positions[0];
    expect(valueAfter(bought)).toMatchObject({ value: 1100, pricedBy: { source: 'stated' } });
    expect(valueAfter([...bought, row(40, 'sell', 600, ofFund(50, { price: '12' }))])).toMatchObject({
      value: 600,
      cost: 500,
      pricedBy: { source: 'trade' },
    });
  });

  test('closes in hundredths are told by the trades, and closes that fit no trade are marked', () => {
    expect(
      figuresOf(
        bought,
        marketWith(() => 1020, 'EUR'),
      ).held.positions[0],
    ).toMatchObject({ value: expect.closeTo(1020), price: expect.closeTo(1020), priceUnit: 0.01 });
    expect(
      figuresOf(
        bought,
        marketWith(() => 2.5, 'EUR'),
      ).daily.holdings[0].pricing.disagreement,
    ).toMatchObject({ price: 10, close: 2.5 });
  });

  test('a holding that never had a price is refused', () => {
    expect(() => figuresOf([row(3, 'transfer-in', 0, ofFund(5))], marketWith(null))).toThrow(
      '"Fund" has been held since 4 Jan 2024, and there is no price',
    );
  });

  test('a sale of more than is held is found', () => {
    const { daily } = figuresOf([...bought, row(9, 'sell', 1500, ofFund(150, { price: '10' }))], marketWith(null));
    expect(oversold(daily, WHOLE)).toEqual([{ of: 'Fund', since: START + 9, lowest: -50 }]);
  });
});

test('an account that is emptied in odd amounts is closed, and is reported from its reopening', () => {
  const rows = [
    row(0, 'deposit', 0.1),
    row(1, 'deposit', 0.2),
    row(5, 'withdrawal', -0.3),
    row(20, 'deposit', 100),
    row(30, 'interest', 1),
  ];
  expect(figuresOf(rows)).toMatchObject({
    stretch: { from: START + 20, to: WHOLE.to },
    openDays: 77,
    timeWeighted: { total: expect.closeTo(0.01, 12) },
  });
});

test('a transfer within a household is no flow, though it takes days and costs a fee', () => {
  const accounts = [
    [...OPENING, row(10, 'withdrawal', -505, { fee: '5' }), row(20, 'transfer-out', 0, ofFund(30))],
    [row(12, 'deposit', 500), row(20, 'transfer-in', 0, ofFund(30)), row(50, 'deposit', 500)],
  ].map((rows) => ({ currency: 'EUR', rows, positions: [] }));
  const asOne = [...OPENING, row(10, 'exchange', -5, { fee: '5' }), row(50, 'deposit', 500)];
  expectSame(figuresOf(householdBooks(accounts, 'EUR').rows), figuresOf(asOne));
});

describe('a day that is unlikely to be true', () => {
  function problemsOf(rows, close = () => 40, positions = [], period = WHOLE) {
    const market = { ...marketWith(close, 'EUR'), describe: (name) => ({ name }) };
    const books = { currency: 'EUR', rows: inBookingOrder(rows), positions };
    const daily = dailyBooks(books, market, WHOLE.to);
    const valued = { accounts: [{ ...books, name: 'A' }], books, daily, returns: dailyReturns(daily), market };
    return oddDayProblems(valued, period, undefined).map(({ message, holds }) => [message, holds]);
  }
  const [held, splitClose] = [
    [row(0, 'deposit', 50_000), row(0, 'transfer-in', 0, ofFund(100))],
    (day) => (day < 20 ? 40 : 10),
  ];
  const saying = (words, holds) => [[expect.stringContaining(words), holds]];

  test('a last fee that takes all that was left holds later documents too', () => {
    const rows = [row(0, 'deposit', 9000), row(5, 'withdrawal', -8950), row(9, 'fee', -49)];
    expect(problemsOf(rows, undefined, [], { ...WHOLE, from: START + 60 })).toEqual(
      saying('on 10 Jan 2024 alone is −98.00%, from a value of EUR 50.', true),
    );
    expect(problemsOf([rows[0], rows[1], row(5, 'fee', -49)])).toEqual([]);
  });

  test('a split that is not booked holds a document, unless later positions can show it', () => {
    expect(problemsOf(held, splitClose)).toEqual(saying('by −75.00% on 21 Jan 2024', true));
    const positions = [{ date: '2024-02-29', holdings: [], cash: null }];
    expect(problemsOf(held, splitClose, positions)).toEqual(saying('by −75.00%', false));
    expect(problemsOf([...held, row(20, 'split', 0, ofFund(300))], splitClose)).toEqual([]);
    expect(problemsOf([...held, row(20, 'split', 0, ofFund(300))])).toEqual(saying('by 300', true));
  });

  test('an exchange with one side is pointed out', () => {
    const rows = [...held, row(5, 'exchange', -1000.5)];
    expect(problemsOf(rows)).toEqual(saying('EUR −1,000.50 on 6 Jan 2024', false));
    expect(problemsOf([...rows, row(6, 'exchange', 1100, { currency: 'USD' })])).toEqual([]);
  });
});

describe('booking a file', () => {
  const [first, corrected] = [100, 110].map((amount) => row(1, 'deposit', amount, { reference: 'A' }));

  test('a correction replaces its row, which the old file does not bring back and an undo does', () => {
    const bookings = booked([first], [corrected], [first]);
    expect(bookedRows(bookings, 'EUR')).toMatchObject([
      { row: corrected, origin: { file: 'file 2' }, earlier: [{ row: first }] },
    ]);
    expect([1, 2].map((id) => amountsIn(undoing(bookings, id)))).toEqual([['110'], ['100']]);
  });

  test('rows that share a reference are kept apart, even in different files', () => {
    const legs = [
      row(1, 'exchange', -90, { reference: 'X' }),
      row(1, 'exchange', 99, { reference: 'X', currency: 'USD' }),
      row(1, 'fee', -1, { reference: 'X' }),
    ];
    expect(amountsIn(booked(...legs.map((leg) => [leg]), legs))).toEqual(['-90', '99', '-1']);
  });

  test('a row typed by hand is pointed out when the custodian’s own arrives under another date or type', () => {
    const typed = [row(30, 'buy', 0, ofFund(7)), row(30, 'deposit', 55)].map((each, place) => ({
      ...each,
      key: `hand|${place}`,
    }));
    const bookings = [
      { file: null, rows: typed, repeats: [], positions: [], id: 1, batch: 1, at: '', isUndone: false },
    ];
    const pairsWith = (...transactions) =>
      planBooking(bookings, 'late', { transactions, positions: [] }).lookalikes.map(({ after }) => after.type);
    expect(pairsWith(row(9, 'buy', -70, ofFund(7)), row(12, 'dividend', 55))).toEqual(['buy', 'dividend']);
    expect(pairsWith(row(9, 'sell', 70, ofFund(7)), row(12, 'dividend', 56), row(200, 'deposit', 55))).toEqual([]);
  });

  test('an export with no references repeats one that has them', () => {
    expect(amountsIn(booked([first], [row(1, 'deposit', 100), row(1, 'deposit', 100)]))).toEqual(['100', '100']);
  });

  test('opening positions give way to the history before them', () => {
    const positions = { transactions: [], positions: [{ date: isoDay(START + 5), holdings: [], cash: { EUR: '70' } }] };
    const later = [row(9, 'fee', -1)];
    expect(amountsIn(booked(positions, later))).toEqual(['70', '-1']);
    expect(amountsIn(booked(positions, later, [first]))).toEqual(['-1', '100']);
  });
});

describe('a break', () => {
  const rows = [row(0, 'deposit', 5000), row(2, 'buy', -1000, ofFund(100))];
  const stated = (day, units, cash = '4000', instrument = 'Fund') => ({
    date: isoDay(START + day),
    holdings: [{ instrument, units }],
    cash: cash && { EUR: cash },
  });

  test('says when it first appeared, and one in cash outlasts a file that has no cash', () => {
    const found = breaksOf(rows, [stated(10, '100'), stated(20, '200', '3990'), stated(30, '200', null)]);
    expect(found).toMatchObject([
      {
        instrument: 'Fund',
        date: '2024-01-31',
        since: '2024-01-21',
        agreedOn: '2024-01-11',
        cause: { is: 'split', ratio: 2 },
      },
      {
        instrument: null,
        currency: 'EUR',
        date: '2024-01-21',
        booked: '4000',
        stated: '3990',
        cause: { is: 'missing-row' },
      },
    ]);
  });

  test.for([
    ['missing-trade', rows, stated(30, '137', '3630')],
    ['missing-trade', rows, stated(30, '200', '3000')],
    ['booked-twice', [...rows, rows[1]], stated(30, '100')],
    ['booked-twice', [...rows, { ...row(30, 'buy', -1000, ofFund(100)), key: 'hand|1' }], stated(30, '100')],
    ['timing', rows, stated(4, '0', '5000')],
    ['other-code', rows, stated(30, '100', '4000', 'New name')],
    ['missing-opening', [], stated(30, '100')],
  ])('has the likely cause %s', ([cause, own, positions]) => {
    expect(breaksOf(own, [positions]).map((each) => each.cause.is)).toEqual([cause, cause]);
  });
});

test('a currency in a heading does not hide a ticker, and a heading that is the ticker comes first', () => {
  const find = seriesFinder(
    ['OAK (USD)', 'ASH (EUR)', 'ASH', 'ELM (USD)', 'ELM [GBp]'].map((name) => ({ names: [name] })),
  );
  const found = ['OAK', 'ASH', 'ELM'].map((code) => find({ code }).sure.map(({ names }) => names[0]));
  expect(found).toEqual([['OAK (USD)'], ['ASH'], ['ELM (USD)', 'ELM [GBp]']]);
});

test('a row’s figures and date are read as the language itself reads them', async () => {
  const figure = fc.tuple(fc.bigInt({ min: -(10n ** 17n), max: 10n ** 17n }), fc.nat(17), fc.nat(12));
  await fc.assert(
    fc.property(figure, fc.integer({ min: -30_000, max: 40_000 }), ([digits, dropped, decimals], day) => {
      const amount = exact(`${digits / 10n ** BigInt(dropped)}e-${decimals}`);
      const entry = entryOf({ date: isoDay(day), type: 'deposit', amount, currency: 'USD' });
      expect(entry).toMatchObject({ day, amount: Number(amount) });
    }),
    { numRuns: 500 },
  );
});

test('a holding that may be a bond in percent of par holds its documents, until something shows what a price is for', () => {
  function doubts({ priceUnit, stated, units = 50_000, more = [] } = {}) {
    const market = { ...marketWith(() => 98.5, 'EUR'), priceUnit: () => priceUnit };
    const rows = [row(1, 'transfer-in', 0, ofFund(units, { price: '98.5' })), ...more];
    const positions = stated ? [{ date: isoDay(START + 5), holdings: [ofFund(units, stated)], cash: [] }] : [];
    const { daily } = figuresOf(rows, market, WHOLE, positions);
    const describe = (name) => ({ name, status: 'matched' });
    return pricingProblems(daily.holdings, { daily, books: { rows }, market: { ...market, describe } }, WHOLE).map(
      ({ holds }) => holds,
    );
  }
  expect([doubts(), doubts({ stated: { price: '98.5' } })]).toEqual([[true], [true]]);
  const settled = [
    { priceUnit: 0.01 },
    { priceUnit: 1 },
    { stated: { price: '98.5', value: '4925000' } },
    { units: 120 },
    { more: [row(9, 'dividend', 400, { instrument: 'Fund' })] },
  ];
  expect(settled.flatMap(doubts)).toEqual([]);
});
