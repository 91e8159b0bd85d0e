import { expect, test } from 'vitest';
import { allocationsFrom } from '../../src-main/compose/portfolios/pasted-allocations';
import { rowsOfText } from '../../src-main/import/holding-rows';
import { readHoldings } from '../../src-main/import/holdings';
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
  ['A\t250,000\nB\t100,000', 'value', ['A', 250_000, 'B', 100_000]],
  ['A;400.000\nB;62.500', 'value', ['A', 400_000, 'B', 62_500]],
  ['A 60,000\nB 40,000', 'value', ['A', 60_000, 'B', 40_000]],
  ['A 33.333\nB 66.667', 'weight', ['A', 33.333, 'B', 66.667]],
  ['Fund;Weight\nA;12,500\nB;30,000', 'weight', ['A', 12.5, 'B', 30]],
  ['Fund,Value\nA,$1,000.00\nB,400,000\nC,1,00,000', 'value', ['A', 1000, 'B', 400_000, 'C', 100_000]],
  ['A,$1,000.00\nB,400,000\nC,1,00,000\nD,75', 'value', ['A', 1000, 'B', 400_000, 'C', 100_000, 'D', 75]],
  ['Name Value\nA $1,000.00\nB 400,000\nC 1,00,000', 'value', ['A', 1000, 'B', 400_000, 'C', 100_000]],
  ['Fund name Units\nA 12\nB 30', 'units', ['A', 12, 'B', 30]],
  ['Fund,Units,Value\nA,10,550\nB,3,120', 'value', ['A', 550, 'B', 120]],
  ['A,USD,400,000\nB,USD,"25,000"', 'value', ['A', 400_000, 'B', 25_000]],
  ['Holdings of Ada Lund\n\nFund\tValue\nA\t700\nB\t300', 'value', ['A', 700, 'B', 300]],
  ['A\t60\nB 40', 'weight', ['A', 60, 'B', 40]],
])('reads %j', (text, measure, expected) => {
  const found = read(text);
  expect([found.measure, found.lines.flatMap(({ names, amount }) => [names[0], amount])]).toEqual([measure, expected]);
  expect(found.unread).toEqual([]);
});

test.each([
  ['A\t60\nB\tsixty\nC\t5', [[2, 'amount']]],
  [
    'Value Fund n/a\nA 60\n\nsee below\nC 5',
    [
      [1, 'amount'],
      [4, 'amount'],
    ],
  ],
  ['B;sixty\nA;60\nC;5', [[1, 'amount']]],
  ['Fund,Value\nA,60\n,12\nC,5', [[3, 'name']]],
  ['Fund,Units,Value\nA,1,60\nB,100,400,000\nC,1,5', [[3, 'amount']]],
  ['A;60;2024-03-31\nB;9;soon\nC;5;2024-03-31', [[2, 'date']]],
])('marks the lines of %j that cannot be read, and reads the rest', (text, expected) => {
  const { lines, unread } = read(text);
  expect(lines.flatMap(({ names, amount }) => [names[0], amount])).toEqual(['A', 60, 'C', 5]);
  expect(unread.map(({ line, lacks }) => [line, lacks])).toEqual(expected);
});

test('units such as 123.456 are left in doubt, for the user to settle', () => {
  expect(read('Fund;Units\nA;123.456').lines[0].doubt).toEqual({ written: '123.456', asDecimal: 123.456 });
  expect(read('Fund;Units\nA;123.456\nB;1.5').lines[0]).toEqual({ names: ['A'], amount: 123.456 });
});

test.each([
  ['A\t60\t01/02/2024', /which part is the day/],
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
      { from: '2023-01', statedOn: '2022-12-31', holdings: [{ item, weight: 0.75 }] },
      { from: '2023-07', statedOn: '2023-07-01', holdings: [{ item, weight: 1 }] },
    ],
    value: 500,
  });
});
