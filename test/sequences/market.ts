// The true prices, and the files in which a vendor sends them. They are tiny, so that a sequence is cheap.
import { isoDay } from '../../src-main/contract/basics/calendar';
import { memoised } from '../../src-main/core/caching';
import { weekdays } from '../support/data';
import { fileOf, rounded, simulatedPrices } from '../support/files';

const MONTHS = ['2023-12', '2024-01', '2024-02', '2024-03', '2024-04', '2024-05', '2024-06', '2024-07'];
export const DAYS = weekdays('2023-12-29', '2024-07-31').map(isoDay);
const CORRECTION = 1.01;

export const daysOf = (month) => DAYS.filter((day) => day.startsWith(month));
export const endOf = (month) => daysOf(month).at(-1);
export const monthAfter = (month, count = 1) => MONTHS[MONTHS.indexOf(month) + count];
const pathOf = memoised((seed) => simulatedPrices(seed, DAYS.length, { start: 100 + seed }));

/** As the vendor now gives it: with any correction, and ten times as high after each of its splits. */
export function priceOf({ seed, splits, corrected }, day) {
  const scale = 10 ** splits.filter(({ date }) => date <= day).length * (corrected.includes(day) ? CORRECTION : 1);
  return rounded(pathOf(seed)[DAYS.indexOf(day)] * scale, 4);
}

export function trueReturn(fund, month) {
  return priceOf(fund, endOf(month)) / priceOf(fund, endOf(monthAfter(month, -1))) - 1;
}

/** The vendor keeps to its own headings, whatever the user has named the funds. */
export function pricesFile(funds, days) {
  const columns = funds.map((fund) => days.map((day) => priceOf(fund, day)));
  return fileOf(['Date', ...funds.map(({ heading }) => heading)].join(), days, ...columns);
}

export const RATES_FILE = fileOf(
  'Date,EURUSD',
  DAYS,
  DAYS.map((_, row) => rounded(1.1 + row / 2000, 4)),
);

export const balancesOf = (worth) => MONTHS.map((_, row) => worth + 1013 * row);

export function statementFile(worth) {
  const deposits = MONTHS.map((_, row) => (row === 2 ? 100 : 0));
  return fileOf('Date,Value (USD),Deposits', MONTHS.map(endOf), balancesOf(worth), deposits);
}
