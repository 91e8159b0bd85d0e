import { expect, test } from 'vitest';
import { monthly } from '../../support/data';
import { show, studyOf } from '../../support/views';

const d = monthly({ Shares: [100, 110, 125], Bonds: [50, 50, 40], Index: [1, 1, 1] }, 'prices');
d.table.columns[2].income = 'reinvested';
for (const column of d.table.columns) column.currency = 'USD';
const fx = monthly({ EURUSD: [1.25, 1.25, 1.25] }, 'exchange-rates');
const MIX = { type: 'blend', of: ['d/Shares', 'd/Bonds', 'd/Index'], weights: [0.5, 0.3, 0.2], costBps: 10 };

function tradesFor(account, settings = {}) {
  const study = studyOf({ d, fx }, [MIX], settings);
  return show({ d, fx }, { kind: 'trades', study, strategy: 'S1', account: { value: 100_000, ...account } }).trades;
}

test("units are given at the last price, in the account's currency, where that is a real quote", () => {
  const holdings = 'shares; 40000\nBonds; 34000';
  const trades = tradesFor({ holdings });
  expect(['Shares', 'Bonds', 'Index'].map((name) => trades.cell(name, 'Units'))).toEqual([80, -100, null]);
  const inEuros = tradesFor({ holdings }, { currency: 'EUR', rates: { dataset: 'fx', base: 'EUR' } });
  expect([inEuros.cell('Shares', 'Price'), inEuros.cell('Shares', 'Units')]).toEqual([100, 100]);
  expect(inEuros.subtitle).toContain('EUR 100,000');
});

test('a trade under the minimum is not made, and cash takes up the difference', () => {
  const trades = tradesFor({ holdings: 'Shares; 49700\nBonds; 20000\nIndex; 20000', minimumTrade: 500 });
  expect(['Action', 'Target', 'Cost'].map((column) => trades.cell('Shares', column))).toEqual(['Keep', 49_700, 0]);
  expect(['Target', 'Trade', 'Cost'].map((column) => trades.cell('Cash, and total cost', column))).toEqual([
    300, -10_000, 10,
  ]);
  expect(trades.footnotes).toContain('1 trade under USD 500 is not made.');
});
