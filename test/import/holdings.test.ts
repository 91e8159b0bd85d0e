import { expect, test } from 'vitest';
import { allocationsFrom } from '../../src-main/compose/portfolios/pasted-allocations';
import { readHoldings, rowsOfText } from '../../src-main/import/holdings';
import { problem } from '../support/data';

const read = (text) => readHoldings(rowsOfText(text));

test.each([
  ['L 2040 60%\nS&P 500 40 %', 'weight', ['L 2040', 60, 'S&P 500', 40]],
  ['A\t0.75\r\nB\t0.25\r\n', 'weight', ['A', 75, 'B', 25]],
  ['Name;Stück;Kurs;Wert\nA;10;5,5;1.234,50\nB;3;2,5;2.000\nSumme;;;3.234,50', 'value', ['A', 1234.5, 'B', 2000]],
  ['ISIN,Units\nIE00B4L5Y983,12\n"Fund, B",3.5', 'units', ['IE00B4L5Y983', 12, 'Fund, B', 3.5]],
  ['A,60\nB,40', 'weight', ['A', 60, 'B', 40]],
  ['A 1,250,000\nB 250,000', 'value', ['A', 1_250_000, 'B', 250_000]],
  ['Code\tWeight\n119551\t70\n120503\t30', 'weight', ['119551', 70, '120503', 30]],
])('reads %j', (text, measure, expected) => {
  const found = read(text);
  expect([found.measure, found.lines.flatMap(({ names, amount }) => [names[0], amount])]).toEqual([measure, expected]);
});

test.each([
  ['A\t250,000\nB\t100,000', /decimal mark or a thousands mark/],
  ['A\t60\t01/02/2024', /which part is the day/],
  ['A\t60\nB\tsixty\nC\t5', /Line 2 has no amount/],
  ['A\t10\t55\nB\t3\t20', /which column/],
  ['Only words', /No line has both/],
])('refuses %j', (text, words) => expect(problem(() => read(text)).text).toMatch(words));

test.each([
  ['IVV,USD,400000\nSMI,CHF,250000', [400_000, 'USD', 250_000, 'CHF']],
  ['ALL\t5000\nTRY\t7000', [5000, undefined, 7000, undefined]],
  ['Fund;Ccy;Value\nA;usd;5000\nB;GBp;700000', [5000, 'USD', 7000, 'GBP']],
  ['Fund;Currency;Value (CHF)\nA;USD;5000\nB;EUR;7000', [5000, 'CHF', 7000, 'CHF']],
  ['A\t€5000\nB\t7000 NOK\nC\t$1,000.00', [5000, 'EUR', 7000, 'NOK', 1000, '$']],
  ['A USD 5000\nB 7000 EUR\nCash (NOK) 900', [5000, 'USD', 7000, 'EUR', 900, 'NOK']],
  ['Fund,Currency,Units\nA,GBp,12\nCash,EUR,900', [12, undefined, 900, 'EUR']],
  ['A\tUSD\t60%\nB\tEUR\t40%', [60, undefined, 40, undefined]],
])('reads the currency of each amount in %j', (text, expected) => {
  expect(read(text).lines.flatMap(({ amount, currency, sign }) => [amount, currency ?? sign])).toEqual(expected);
});

test('dated values become allocations that start after their dates', () => {
  const { lines } = read('31.12.2022\tA\t300\n31.12.2022\tCash\t100\n2023-07-01\tA\t200\n2023-07-01\tA\t300');
  const item = { dataset: 1, series: 'A' };
  expect(
    allocationsFrom(
      lines.map((line) => ({ ...line, item: line.names[0] === 'A' ? item : null })),
      false,
    ),
  ).toEqual({
    allocations: [
      { from: '2023-01', holdings: [{ item, weight: 0.75 }] },
      { from: '2023-07', holdings: [{ item, weight: 1 }] },
    ],
    value: 500,
  });
});
