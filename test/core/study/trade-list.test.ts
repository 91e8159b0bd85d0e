import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseHoldings } from '../../../src-main/core/study/parse-holdings';
import { sum } from '../../../src-main/core/stats/basics/moments';
import { cashAround, tradeList } from '../../../src-main/core/study/trade-list';
import { monthly, studyRun } from '../../support/data';
import { show, studyOf } from '../../support/views';

const d = monthly({ Shares: [100, 110, 125], Bonds: [50, 50, 40], Index: [1, 1, 1] }, 'prices');
d.table.columns[2].income = 'reinvested';
for (const column of d.table.columns) column.currency = 'USD';
const fx = monthly({ EURUSD: [1.25, 1.25, 1.25] }, 'exchange-rates');
const MIX = { type: 'blend', of: ['d/Shares', 'd/Bonds', 'd/Index'], weights: [0.5, 0.3, 0.2], costBps: 10 };

function listFor(account, settings = {}) {
  const study = studyOf({ d, fx }, [MIX], settings);
  return show({ d, fx }, { kind: 'trades', study, strategy: 'S1', account: { value: 100_000, ...account } });
}
const tradesFor = (account, settings = {}) => listFor(account, settings).trades;

test("units are given at the last price, in the account's currency, where that is a real quote", () => {
  const account = { holdings: 'shares; 40000\nBonds; 34000', costBps: 0 };
  const trades = tradesFor(account);
  expect(['Shares', 'Bonds', 'Index'].map((name) => trades.cell(name, 'Units'))).toEqual([80, -100, null]);
  const inEuros = tradesFor(account, { currency: 'EUR', rates: { dataset: 'fx', base: 'EUR' } });
  expect([inEuros.cell('Shares', 'Price'), inEuros.cell('Shares', 'Units')]).toEqual([100, 100]);
  expect(inEuros.subtitle).toContain('EUR 100,000');
});

test('a trade under the minimum is not made, and cash takes up the difference', () => {
  const trades = tradesFor({ holdings: 'Shares; 49700\nBonds; 20000\nIndex; 20000', minimumTrade: 500 });
  expect(['Action', 'Target', 'Cost'].map((column) => trades.cell('Shares', column))).toEqual(['Keep', 49_700, 0]);
  expect(['Target', 'Trade', 'Cost'].map((column) => trades.cell('Cash, and total cost', column))).toEqual([
    290, -10_010, 10,
  ]);
  expect(trades.footnotes).toContain('1 trade under USD 500 is not made.');
});

test('purchases shrink to the cash where the sales that would pay for them are too small to make', () => {
  const holdings = 'Shares; 20000\nBonds; 38000\nIndex; 28000\nOld; 9000';
  expect(tradesFor({ holdings, minimumTrade: 10_000 }).cell('Shares', 'Action')).toBe('Keep');
  const { trades, strangers } = listFor({ holdings: holdings.replace('20000', '13000'), minimumTrade: 10_000 });
  // 12,000 of cash buys 95 shares at 125, with 11.875 of costs.
  expect([trades.cell('Shares', 'Units'), trades.cell('Cash, and total cost', 'Target')]).toEqual([95, 113.125]);
  expect(trades.footnotes).toContain('Purchases are cut by USD 25,125 to fit the cash.');
  expect([trades.cell('Old', 'Action'), strangers.paragraphs]).toEqual([
    'Keep',
    [expect.stringContaining('but it is kept')],
  ]);
});

test('an account that stays overdrawn is warned of', () => {
  expect(
    listFor({ holdings: 'Shares; 53000\nBonds; 33000\nIndex; 20000', minimumTrade: 5000 }).overdrawn.paragraphs,
  ).toEqual([expect.stringContaining('6,000')]);
  expect(listFor({ holdings: '' }).overdrawn).toBeUndefined();
});

test('any list is in whole units, keeps to the smallest trade, and never overdraws', async () => {
  const line = fc.record({
    cents: fc.option(fc.integer({ min: 1, max: 900_000 })),
    held: fc.oneof(fc.constant(0), fc.integer({ min: 1, max: 200_000 })),
    share: fc.oneof(fc.constant(0), fc.integer({ min: -20, max: 100 })),
  });
  const account = fc.record({
    lines: fc.array(line, { minLength: 1, maxLength: 8 }),
    cash: fc.oneof(fc.constant(0), fc.integer({ min: -5000, max: 100_000 })),
    invested: fc.constantFrom(0.6, 1, 1, 1.5),
    costBps: fc.constantFrom(0, 10, 300),
    minimumTrade: fc.constantFrom(0, 500, 30_000),
  });
  await fc.assert(
    fc.property(account, ({ lines, cash, invested, ...limits }) => {
      const [value, shares] = [cash + sum(lines.map(({ held }) => held)), sum(lines.map(({ share }) => share))];
      fc.pre(value > 0 && shares > 0);
      const prices = monthly(
        Object.fromEntries(lines.map(({ cents }, place) => [`F${place}`, [1, (cents ?? 100) / 100]])),
        'prices',
      );
      lines.forEach(({ cents }, place) => cents ?? (prices.table.columns[place].income = 'reinvested'));
      const { data } = studyRun({ prices }, []);
      const known = lines.map((_, place) => data.series(`prices/F${place}`));
      const wanted = known.map((series, place) => ({ series, weight: (invested * lines[place].share) / shares }));
      const terms = { value, ...limits };
      const list = tradeList(wanted, new Map(lines.map(({ held }, place) => [`F${place}`, held])), known, terms);

      const after = cash - sum(list.map(({ trade }) => trade + (Math.abs(trade) * limits.costBps) / 1e4));
      const floor = Math.min(0, value * (1 - invested));
      expect(cashAround(list, terms).after).toBeCloseTo(after, 4);
      expect(after).toBeGreaterThanOrEqual(
        (list.some(({ trade }) => trade > 0) ? floor : Math.min(floor, cash)) - 1e-3,
      );
      for (const { now, ideal, target, trade, units, quote } of list) {
        if (quote && target !== 0) expect(Number.isInteger(units)).toBe(true);
        if (quote) expect(Math.abs(units * quote.price - trade)).toBeLessThan(0.01);
        if (trade !== 0) expect(Math.abs(trade)).toBeGreaterThanOrEqual(limits.minimumTrade);
        expect(trade * (ideal - now)).toBeGreaterThanOrEqual(0);
        expect(Math.abs(trade)).toBeLessThanOrEqual(Math.abs(ideal - now) + (quote?.price ?? 0) / 2 + 1e-6);
        if (ideal >= 0) expect(target).toBeGreaterThanOrEqual(-1e-6);
      }
      // With no minimum, no more lies idle than whole units explain.
      const slack = sum(list.map(({ quote }) => (quote?.price ?? 0) + 1));
      if (limits.minimumTrade === 0) expect(after).toBeLessThanOrEqual(value * (1 - invested) + slack);
    }),
  );
});

test('lines of cash and of a total are not holdings to sell', () => {
  const held = parseHoldings('Old; 200\nCash; 800\nTotal; 1000');
  expect(tradeList([], held, [], { value: 1000, costBps: 0 }).map(({ name, trade }) => [name, trade])).toEqual([
    ['Old', -200],
  ]);
});
