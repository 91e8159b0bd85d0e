import { expect, test } from 'vitest';
import { parseIsoMonth } from '../../../src-main/contract/basics/calendar';
import { calendarPeriods, returnOver, trailingPeriods } from '../../../src-main/core/series/periods';
import { range } from '../../../src-main/core/stats/basics/range';
import { calendarYears } from '../../../src-main/core/stats/returns/calendar-years';
import { asShown, measurePerformance } from '../../../src-main/core/stats/returns/performance';

const monthsOf = (first, last) => range(parseIsoMonth(first), parseIsoMonth(last));
const setOf = (...months) => new Set(months.map(parseIsoMonth));
const MONTHS = monthsOf('2019-11', '2022-03');
/** The n-th month earns n tenths of a percent, so no two periods earn the same. */
const RETURNS = Float64Array.from(MONTHS, (_, place) => (place + 1) / 1000);
const growthOf = (first, last) => range(first, last).reduce((wealth, n) => wealth * (1 + n / 1000), 1);
const near = (value) => expect.closeTo(value, 12);

test('the trailing periods end in the month given', () => {
  const last = parseIsoMonth('2022-03');
  const counts = { 'Year to date': 3, '1 year': 12, '3 years': 36, '5 years': 60, '10 years': 120 };
  expect(trailingPeriods(last)).toEqual(Object.entries(counts).map(([label, count]) => ({ label, last, count })));
});

test.for([
  ['2019-01', '2021-12', 5, ['2019', '2020', '2021']],
  ['2019-02', '2021-11', 5, ['2020']],
  ['2019-01', '2021-12', 2, ['2020', '2021']],
])('from %s to %s, the last %i whole years are %j', ([first, last, most, years]) => {
  expect(calendarPeriods(monthsOf(first, last), most)).toEqual(
    years.map((label) => ({ label, last: parseIsoMonth(`${label}-12`), count: 12 })),
  );
});

test('a period has a return only where the history covers it, and a yearly one only above a year', () => {
  const over = (last, count, stale = undefined) =>
    returnOver({ start: MONTHS[0], values: RETURNS }, { last: parseIsoMonth(last), count }, stale);
  expect([over('2020-01', 3), over('2022-03', 12), over('2022-03', 24)]).toEqual(
    [growthOf(1, 3) - 1, growthOf(18, 29) - 1, Math.sqrt(growthOf(6, 29)) - 1].map(near),
  );
  expect([over('2020-01', 4), over('2022-04', 1)]).toEqual([NaN, NaN]);
  const withStale = ['2021-12', '2022-01', '2022-03'].map((month) => over('2022-03', 3, setOf(month)));
  expect(withStale).toEqual([NaN, near(growthOf(27, 29) - 1), NaN]);
});

test('a calendar year is partial without twelve whole months, and blank if it starts or ends at a stale one', () => {
  expect(calendarYears(MONTHS, RETURNS, { partial: setOf('2021-06'), stale: setOf('2020-01') })).toEqual([
    { year: 2019, total: near(growthOf(1, 2) - 1), isPartial: true },
    { year: 2020, total: near(growthOf(3, 14) - 1), isPartial: false },
    { year: 2021, total: near(growthOf(15, 26) - 1), isPartial: true },
    { year: 2022, total: near(growthOf(27, 29) - 1), isPartial: true },
  ]);
  const years = calendarYears(MONTHS, RETURNS, { stale: setOf('2020-12') });
  expect(years.map(({ total }) => Number.isNaN(total))).toEqual([false, true, true, false]);
});

test.for([
  ['2019-10', ['cumulative', 'cagr']],
  ['2019-11', []],
  ['2021-12', ['3m', 'ytd']],
  ['2022-03', ['cumulative', 'cagr', '1m', '3m', 'ytd', '1y']],
])('a stale %s blanks %j', ([month, blank]) => {
  const { cumulative, cagr, trailing } = measurePerformance(MONTHS, RETURNS, RETURNS, setOf(month));
  const figures = Object.entries({ cumulative, cagr, ...trailing });
  expect(figures.flatMap(([key, value]) => (value === null ? key : []))).toEqual([...blank, '3y', '5y', '10y']);
});

test.for([
  [12, 12, []],
  [12, 11, ['meanExcess', 'sharpe', 'sortino']],
  [11, 11, ['cagr', 'volatility', 'meanExcess', 'sharpe', 'sortino']],
])('of %i months, %i with a cash rate, a client is not shown %j', ([count, overCash, blank]) => {
  const total = RETURNS.subarray(0, count);
  const excess = total.map((value, place) => (place < overCash ? value - 0.004 : NaN));
  const shown = asShown(measurePerformance(MONTHS.slice(0, count), total, excess));
  expect(Object.keys(shown).filter((key) => shown[key] === null)).toEqual(blank);
});
