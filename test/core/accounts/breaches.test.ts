import { expect, test } from 'vitest';
import { parseIsoDay } from '../../../src-main/contract/basics/calendar';
import { breachesOn } from '../../../src-main/core/accounts/breaches';
import { dailyBooks } from '../../../src-main/core/accounts/daily-books';
import { heldVolatility } from '../../../src-main/core/accounts/held-risk';
import { driftBetween } from '../../../src-main/core/accounts/limits';
import { ratesFrom } from '../../../src-main/core/accounts/market';

const date = (day) => `2024-03-${String(day).padStart(2, '0')}`;
const on = (day) => parseIsoDay(date(day));
const cash = (day, amount, type = amount > 0 ? 'deposit' : 'withdrawal') => ({
  date: date(day),
  type,
  amount: String(amount),
  currency: 'EUR',
});
const trade = (day, instrument, units) => ({
  ...cash(day, -units * 100, units > 0 ? 'buy' : 'sell'),
  instrument,
  units: String(Math.abs(units)),
  price: '100',
});
const known = {
  factOf: (code) => ({ A: 'Shares', B: 'Bonds' })[code],
  isPicked: (code, pick) => pick.code === code,
  volatilityOf: (weights) => 0.2 * (weights.get('A') ?? 0),
};
const sharesUpTo = (atMost) => ({ ranges: [{ fact: 'Class', group: 'shares', atMost }] });

/** Half in A, 40% in B and 10% in cash from the 1st. Both cost 100, unless `closes` moves A. */
function breaches({ rows = [], closes = {}, terms, end = 20, day = end }) {
  const quotes = (code) => {
    const own = Object.entries({ 1: 100, ...(code === 'A' && closes) });
    return { days: Int32Array.from(own, ([each]) => on(each)), closes: Float64Array.from(own, ([, close]) => close) };
  };
  const market = { quotes, priceUnit: () => undefined, rates: ratesFrom(undefined) };
  const opening = [cash(1, 10_000), trade(1, 'A', 50), trade(1, 'B', 40)];
  const books = { currency: 'EUR', rows: [...opening, ...rows], positions: [] };
  const dated = Object.entries(terms).map(([from, limits]) => ({ from: on(from), limits }));
  return breachesOn({ books, daily: dailyBooks(books, market, on(end)), market }, dated, known, on(day));
}
const brief = (given) => breaches(given).map(({ rule, since, cause }) => `${rule.is} ${since.slice(8)} ${cause}`);

test.each([
  ['nothing', {}, []],
  ['a rise in price', { closes: { 5: 130, 9: 140 } }, ['range 05 market']],
  ['a rise, a fall back and a second rise', { closes: { 5: 130, 7: 100, 9: 140 } }, ['range 09 market']],
  ['a purchase', { rows: [trade(6, 'A', 8)] }, ['range 06 trade']],
  ['a small trade on the day of a rise', { closes: { 6: 140 }, rows: [trade(6, 'B', 1)] }, ['range 06 market']],
  ['a sale that pays for a withdrawal', { rows: [trade(6, 'B', -20), cash(6, -2000)] }, ['range 06 flow']],
  ['a fee', { rows: [cash(6, -950, 'fee')] }, ['range 06 charges']],
  ['a split', { closes: { 6: 50 }, rows: [{ ...cash(6, 0, 'split'), instrument: 'A', units: '50' }] }, []],
  ['a tighter version', { terms: { 1: sharesUpTo(0.55), 8: sharesUpTo(0.45) } }, ['range 08 mandate']],
  ['a version that it had broken before', { terms: { 1: sharesUpTo(0.45), 8: sharesUpTo(0.4) } }, ['range 01 trade']],
  ['a later version, on an earlier day', { terms: { 1: sharesUpTo(0.55), 25: sharesUpTo(0.4) } }, []],
  ['a mandate that starts after the books end', { terms: { 25: sharesUpTo(0.4) }, day: 28 }, ['range 25 mandate']],
  ['a mandate that has ended', { terms: { 1: sharesUpTo(0.4), 8: undefined } }, []],
  ['an account that is closed', { rows: [trade(6, 'A', -50), trade(6, 'B', -40), cash(6, -10_000)] }, []],
])('the cause of a breach: %s', (_, given, expected) =>
  expect(brief({ terms: { 1: sharesUpTo(0.55) }, ...given })).toEqual(expected),
);

test('each kind of limit gives its own figure', () => {
  const limits = { positionCap: 0.4, excluded: [{ code: 'B' }], cash: { atMost: 0.15 }, riskCeiling: 0.08 };
  const found = breaches({ rows: [cash(4, 1000)], terms: { 1: limits } });
  expect(found.map(({ rule, actual, cause }) => [rule.instrument ?? rule.is, actual, cause])).toEqual([
    ['cash', expect.closeTo(2 / 11), 'flow'],
    ['A', expect.closeTo(5 / 11), 'trade'],
    ['B', expect.closeTo(4 / 11), 'trade'],
    ['risk', expect.closeTo(1 / 11), 'trade'],
  ]);
});

test('a sale of what is not to be sold stands until it is bought back, or the mandate is changed', () => {
  const [kept, sale] = [{ notToBeSold: [{ code: 'A' }] }, trade(6, 'A', -10)];
  expect(breaches({ rows: [sale, trade(8, 'A', 4)], terms: { 1: kept } })).toMatchObject([
    { actual: 6, since: date(6) },
  ]);
  expect(brief({ rows: [sale, trade(8, 'A', 10)], terms: { 1: kept } })).toEqual([]);
  expect(brief({ rows: [sale], terms: { 1: kept, 9: { ...kept } } })).toEqual([]);
});

test('drift is the share that would have to move, cash included', () =>
  expect(driftBetween(new Map([['A', 0.7]]), new Map(Object.entries({ A: 0.6, B: 0.4 })))).toBeCloseTo(0.4));

test('risk is that of the weights over the last 36 months, and needs 12 that all holdings have', () => {
  const weights = new Map(Object.entries({ A: 0.6, B: 0.3 }));
  const from = (first) => (code) => (month) =>
    code === 'A' ? Math.sin(month) / 20 : month >= first ? Math.cos(2 * month) / 50 : NaN;
  // m = np.arange(65, 101); np.std(0.6 * np.sin(m) / 20 + 0.3 * np.cos(2 * m) / 50, ddof=1) * 12 ** 0.5
  expect(heldVolatility(weights, from(0), 100)).toBeCloseTo(0.07616082138115722, 12);
  expect(heldVolatility(weights, from(90), 100)).toBeNaN();
});
