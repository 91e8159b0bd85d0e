import { expect, test } from 'vitest';
import { MONTH_NAMES } from '../../../src-main/contract/basics/calendar';
import { read } from '../../support/data';
import { lines, tradingDays } from '../../support/files';
import { near } from '../../support/samples';

const MONTHS = Array.from({ length: 18 }, (_, index) => [
  2021 + Math.floor((index + 3) / 12),
  ((index + 3) % 12) + 1,
  100 + index * 1.5,
]);

test.for([
  ['no header', [], ([year, month, price]) => `${year}\t${month}\t${price}`],
  ['the month first', [], ([year, month, price]) => `${month} ${year} ${price}`],
  ['months by name', [], ([year, month, price]) => `${year},${MONTH_NAMES[month - 1]},${price}`],
  ['an unknown language', ['Év,Hónap,Alpha'], String],
  ['Japanese', ['年,月,Alpha'], ([year, month, price]) => `${year}年,${month}月,${price}`],
  ['periods', ['Year,Period,Value'], ([year, month, price]) => `${year},M${String(month).padStart(2, '0')},${price}`],
  [
    'each year written once',
    ['Year,Month,Alpha'],
    ([year, month, price], row) => `${month === 1 || row === 0 ? year : ''},${month},${price}`,
  ],
])('a year and a month, with %s', ([, header, write]) => {
  expect(read(lines(...header, ...MONTHS.map(write)))).toMatchObject({
    frequency: 'monthly',
    series: [{ first: '2021-05', last: '2022-09', count: 17, growth: near(1.255) }],
  });
});

test.for([
  [['Year,Month,Day,Close'], [0, 1, 2]],
  [[], [0, 1, 2]],
  [[], [2, 1, 0]],
  [[], [1, 2, 0]],
])('a year, a month and a day: %#', ([header, order]) => {
  const rows = tradingDays(40).map((date, row) =>
    [...order.map((part) => Number(date.split('-')[part])), 100.5 + row].join(),
  );
  expect(read(lines(...header, ...rows))).toMatchObject({
    frequency: 'daily',
    series: [{ first: '2021-01-05', count: 39 }],
  });
});

test.for([[[]], [['Year,Quarter,Alpha']]])('a year and a quarter: %#', ([header]) => {
  const rows = [0, 1, 2, 3, 4, 5, 6, 7].map((index) => `${2021 + (index >> 2)},${(index % 4) + 1},${100.5 + index}`);
  expect(read(lines(...header, ...rows))).toMatchObject({
    frequency: 'quarterly',
    series: [{ first: '2021-06', last: '2022-12' }],
  });
});
