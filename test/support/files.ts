import { readFileSync } from 'node:fs';
import { expect } from 'vitest';
import { isoDay, lastDayOf, parseIsoMonth } from '../../src-main/contract/basics/calendar';
import { seededRandom } from '../../src-main/core/stats/basics/random';
import { weekdays } from './data';
import { fixture } from './places';

export const smallFile = (name) => readFileSync(fixture(`small/${name}`));
export const lines = (...rows) => `${rows.join('\n')}\n`;
export const growths = ({ series }) => Object.fromEntries(series.map(({ name, growth }) => [name, growth]));
export const PLAIN_FILE = lines('Date,Fund', '2023-01-31,100', '2023-02-28,110', '2023-03-31,121');

/** Tests of evidence run on each of these, so that none passes by the luck of one path. */
export const SEEDS = [1, 2, 3, 4, 5, 6];

export const rounded = (value, decimals = 2) => Number(value.toFixed(decimals));
export const tradingDays = (count) => weekdays('2021-01-04', '2025-12-31').slice(0, count).map(isoDay);
export const monthEnds = (count, first = '2019-12') =>
  Array.from({ length: count }, (_, index) => isoDay(lastDayOf(parseIsoMonth(first) + index)));

/** Simulated returns. The first is 0, to stand beside a first price. */
export function simulatedReturns(seed, count, spread = 0.01, drift = spread / 10) {
  const random = seededRandom(seed);
  return Array.from({ length: count }, (_, row) => (row === 0 ? 0 : drift + spread * random.normal()));
}

/** Simulated prices in cents, each after `jump(row, price)` has been added to it. */
export function simulatedPrices(seed, count, { start = 50, spread = 0.01, jump = () => 0 } = {}) {
  let price = start;
  return simulatedReturns(seed, count, spread).map(
    (move, row) => (price = rounded(price * (1 + move) + jump(row, price * (1 + move)))),
  );
}

/** A file of columns under `header`. With semicolons, numbers get decimal commas. Null is an empty cell. */
export function fileOf(header, ...columns) {
  const separator = /[;\t]/.exec(header)?.[0] ?? ',';
  const cell = (value) =>
    typeof value === 'number' && separator === ';' ? String(value).replace('.', ',') : (value ?? '');
  return lines(header, ...columns[0].map((_, row) => columns.map((column) => cell(column[row])).join(separator)));
}

export const newestFirst = (file) => lines(file.split('\n')[0], ...file.trim().split('\n').slice(1).reverse());

/** The growth of prices with `paid` reinvested on each row. */
export const growthWith = (prices, paid = []) =>
  prices.reduce((growth, price, row) => (row === 0 ? 1 : (growth * (price + (paid[row] ?? 0))) / prices[row - 1]), 1);

/** Matches a reading that has one series, with this growth. */
export const oneSeries = (growth, decimals = 9) => ({ series: [{ growth: expect.closeTo(growth, decimals) }] });
