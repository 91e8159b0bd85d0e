import { expect, test } from 'vitest';
import { lastDayOf, monthOfDay, parseIsoDay, parseIsoMonth } from '../../../src-main/contract/basics/calendar';
import { convertMonths, convertRows, rateBetween } from '../../../src-main/core/series/currency';
import { monthly, problem } from '../../support/data';
import { near } from '../../support/samples';

const JANUARY = parseIsoMonth('2020-01');
const TEN_PERCENTS = { start: JANUARY, values: new Float64Array(5).fill(0.1) };

/** `rates` are those of the month ends from December. Months are numbered from 0 for January. */
function converted(rates, basis = 'total') {
  const rate = (day) => rates[monthOfDay(day) - JANUARY + 1];
  const { monthly: own, stale, monthsWithoutRate } = convertMonths(TEN_PERCENTS, basis, rate, lastDayOf(JANUARY + 4));
  const numbered = (months) => months.map((month) => month - JANUARY);
  return {
    first: own.start - JANUARY,
    returns: [...own.values],
    stale: numbered(stale),
    lost: numbered(monthsWithoutRate),
  };
}

test('months beyond the rates are left out, and the move of one between them counts in the next', () => {
  expect(converted([NaN, 1, NaN, 2, 3, NaN])).toEqual({
    first: 1,
    returns: near([0, 1.21 * 2 - 1, 1.1 * 1.5 - 1], 12),
    stale: [1],
    lost: [0, 4],
  });
});

test('of an excess return, only the gain is converted', () => {
  expect(converted([2, 4, 2, 2, 3, 3], 'excess').returns).toEqual(near([0.2, 0.05, 0.1, 0.15, 0.1], 12));
});

test("a last month takes the rate of its end, or of the series' last day where the rates have not got so far", () => {
  const lastDay = parseIsoDay('2020-05-12');
  const lastReturn = (atEnd) =>
    convertMonths(
      TEN_PERCENTS,
      'total',
      (day) => (day < lastDay ? 1 : day === lastDay ? 2 : atEnd),
      lastDay,
    ).monthly.values.at(-1);
  expect([lastReturn(3), lastReturn(NaN)]).toEqual(near([2.3, 1.2], 12));
});

test("a first daily return starts from the row before it, or from the day before the table's first", () => {
  const rowsOf = (returns) => [
    ...convertRows({ dates: [10, 13, 14] }, { values: returns, basis: 'total' }, returns, (day) => day),
  ];
  expect(rowsOf([0, 0, 0])).toEqual(near([1 / 9, 3 / 10, 1 / 13], 12));
  expect(rowsOf([NaN, 0, 0])).toEqual([NaN, ...near([3 / 10, 1 / 13], 12)]);
});

test("a pair's own column serves either way round, whatever the base, and one side alone does not", () => {
  const { table } = monthly({ GBPUSD: [1.25], CHF: [0.9] }, 'exchange-rates');
  const rateOf = (from, to) => rateBetween(table, 'EUR', from, to)(table.dates[0]);
  expect([rateOf('GBP', 'USD'), rateOf('USD', 'GBP')]).toEqual([1.25, 0.8]);
  expect(problem(() => rateOf('CHF', 'JPY')).text).toMatch(/from CHF to JPY.*GBPUSD.*one for JPY/);
});

test('a month with no rate in the middle of the history never borrows that of its last day', () => {
  const lastDay = lastDayOf(JANUARY + 4);
  const rate = (day) => (day === lastDayOf(JANUARY + 1) ? NaN : 1);
  expect(convertMonths(TEN_PERCENTS, 'total', rate, lastDay).stale).toEqual([JANUARY + 1]);
});
