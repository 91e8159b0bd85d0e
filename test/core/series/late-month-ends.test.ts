import { expect, test } from 'vitest';
import { isoDay, isoMonth, parseIsoDay, parseIsoMonth, weekdayOf } from '../../../src-main/contract/basics/calendar';
import { GOOD_FRIDAY } from '../../../src-main/core/series/holidays';
import { MonthEndJudge } from '../../../src-main/core/series/late-month-ends';
import { range } from '../../../src-main/core/stats/basics/range';
import { datasetOf, weekdays } from '../../support/data';

const without = (days, ...dates) => days.filter((day) => !dates.includes(isoDay(day)));
const witness = (days, isOwn = false) => ({ name: 'Other', days: Int32Array.from(days), isOwn });

function lateEnd(days, month, witnesses = [], details = {}) {
  const { table } = datasetOf('daily', days, { A: days.map(() => 100) }, 'prices');
  return new MonthEndJudge(table, { ...table.columns[0], ...details }, () => witnesses).lateEndOf(parseIsoMonth(month));
}

const ALL = weekdays('2019-01-01', '2022-12-30');
const NO_31ST = without(ALL, '2022-10-31');

test('Good Friday is where dateutil.easter puts it', () => {
  // [str(easter(y) - timedelta(2)) for y in (1943, 2002, 2013, 2018, 2024, 2038)]
  expect([1943, 2002, 2013, 2018, 2024, 2038].map((year) => isoDay(GOOD_FRIDAY(year)))).toEqual([
    '1943-04-23',
    '2002-03-29',
    '2013-03-29',
    '2018-03-30',
    '2024-03-29',
    '2038-04-23',
  ]);
});

test('a series with every weekday is never late, and one that lacks the last is, whether or not it goes on', () => {
  const months = range(parseIsoMonth('2019-01'), parseIsoMonth('2022-12')).map(isoMonth);
  expect(months.filter((month) => lateEnd(ALL, month))).toEqual([]);
  expect(months.filter((month) => lateEnd(NO_31ST, month))).toEqual(['2022-10']);
  expect(lateEnd(weekdays('2019-01-01', '2022-10-28'), '2022-10').missed.map(isoDay)).toEqual(['2022-10-31']);
});

test('another dataset shows that the market was open, or that it was closed, and its own shows only the first', () => {
  expect(lateEnd(NO_31ST, '2022-10', [witness(ALL)]).witness).toEqual({
    name: 'Other',
    day: parseIsoDay('2022-10-31'),
  });
  expect(lateEnd(NO_31ST, '2022-10', [witness(NO_31ST)])).toBeNull();
  expect(lateEnd(NO_31ST, '2022-10', [witness(NO_31ST, true)])).not.toBeNull();
  expect(lateEnd(NO_31ST, '2022-10', [witness(weekdays('2019-01-01', '2022-10-28'))])).not.toBeNull();
  const cutShort = ALL.filter((day) => isoDay(day) <= '2022-11-18' || isoDay(day) > '2022-11-30');
  expect(lateEnd(cutShort, '2022-11', [witness(cutShort)])).not.toBeNull();
});

test('a dataset with other holidays is no evidence', () => {
  const own = without(NO_31ST, '2022-03-01', '2022-08-09', '2022-10-05');
  expect(lateEnd(own, '2022-10', [witness(ALL), witness(own)])).toBeNull();
});

test('holidays come from the same day of other years, and else from the list for the currency', () => {
  expect(
    lateEnd(without(ALL, '2019-10-28', '2020-10-26', '2021-10-25', '2022-10-31'), '2022-10', [witness(ALL)]),
  ).toBeNull();
  expect(lateEnd(without(ALL, '2019-12-31', '2020-12-31', '2021-12-31'), '2021-12')).toBeNull();
  expect(lateEnd(without(ALL, '2021-12-31'), '2021-12')).not.toBeNull();
  const young = weekdays('2021-01-04', '2021-05-28');
  expect(['USD', 'JPY'].map((currency) => lateEnd(young, '2021-05', [], { currency }) !== null)).toEqual([false, true]);
  expect(lateEnd(weekdays('2021-01-04', '2024-03-28'), '2024-03')).toBeNull();
  expect(lateEnd(weekdays('2024-01-02', '2024-03-27'), '2024-03', [], { currency: 'NOK' })).toBeNull();
});

test('a series that is priced weekly, every second week or at month ends is held to its own days', () => {
  const fridays = ALL.filter((day) => weekdayOf(day) === 4);
  const fortnightly = fridays.filter((_, week) => week % 2 === 1);
  const monthEnds = ALL.filter((day, row) => isoDay(day).slice(0, 7) !== isoDay(ALL[row + 1] ?? 0).slice(0, 7));
  for (const days of [fridays, fortnightly, monthEnds]) expect(lateEnd(days, '2022-08', [witness(ALL)])).toBeNull();
  for (const days of [fridays, fortnightly]) {
    const last = days.findLast((day) => isoDay(day) < '2022-09');
    expect(lateEnd(without(days, isoDay(last)), '2022-08').missed).toEqual([last]);
  }
  expect(
    lateEnd(
      monthEnds.map((day) => (isoDay(day) === '2022-08-31' ? day - 12 : day)),
      '2022-08',
    ),
  ).not.toBeNull();
});

test('the user has the last word, by confirming the day or by excluding the price after it', () => {
  expect(lateEnd(NO_31ST, '2022-10', [witness(ALL)], { monthEnds: [parseIsoDay('2022-10-28')] })).toBeNull();
  expect(lateEnd(NO_31ST, '2022-10', [witness(ALL)], { excludedDays: [parseIsoDay('2022-10-31')] })).toBeNull();
});

test('a price that is carried forward to the month’s end is late, unless it often stands still or the user says so', () => {
  const stopped = parseIsoDay('2022-11-18');
  const carried = (priceOn) => ALL.map((day) => priceOn(day > stopped && isoDay(day) < '2022-12' ? stopped : day));
  const endOf = (prices, month, details = {}) => {
    const { table } = datasetOf('daily', ALL, { A: prices }, 'prices');
    return new MonthEndJudge(table, { ...table.columns[0], ...details }, () => []).lateEndOf(parseIsoMonth(month));
  };
  const moving = carried((day) => day / 100);
  expect(endOf(moving, '2022-11')).toMatchObject({ lastDay: stopped, missed: weekdays('2022-11-21', '2022-11-30') });
  expect([endOf(moving, '2022-12'), endOf(moving, '2022-11', { monthEnds: [stopped] })]).toEqual([null, null]);
  expect(
    endOf(
      carried((day) => Math.floor(day / 5)),
      '2022-11',
    ),
  ).toBeNull();
});

test("with one year and no currency, the series' other holidays tell whether 31 December is one", () => {
  const year = weekdays('2024-01-02', '2024-12-30');
  expect(lateEnd(year, '2024-12').missed.map(isoDay)).toEqual(['2024-12-31']);
  expect(lateEnd(without(year, '2024-04-01'), '2024-12')).toBeNull();
});
