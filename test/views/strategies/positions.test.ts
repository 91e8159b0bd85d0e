import { describe, expect, test } from 'vitest';
import { parseHoldings } from '../../../src-main/core/study/parse-holdings';
import { problem, run } from '../../support/data';
import { world } from '../../support/every-strategy';
import { near } from '../../support/samples';
import { show, studyOf } from '../../support/views';

describe('positions', () => {
  const datasets = world(1);
  const strategies = [
    {
      type: 'managed',
      of: 'd/A',
      forecast: { type: 'realized-month' },
      power: 1,
      scale: { type: 'target', volatility: 0.05 },
      costBps: 20,
    },
    { type: 'sort', universe: 'd', signal: { type: 'momentum', months: 1 }, groups: 3, long: 3 },
    { type: 'hold', of: 'd/Absent' },
  ];
  const study = studyOf(datasets, strategies);
  const { exposure } = run(datasets, strategies.slice(0, 1)).next;

  test("are the backtest's own, with a reason; one that fails hides no other", () => {
    const { positions, failed, stale } = show(datasets, { kind: 'positions', study });
    expect([positions.cell('S1', 'To hold'), positions.cell('S1', 'Data to')]).toEqual([exposure, 'Dec 2018']);
    expect([positions.cell('S1', 'Why'), positions.cell('S2', 'Why')]).toEqual([
      expect.stringMatching(/^Forecast volatility (rose|fell) from/),
      expect.stringMatching(/adds.*drops/),
    ]);
    expect([failed.paragraphs[0], stale]).toEqual([expect.stringContaining('"Absent"'), undefined]);
    expect(show(datasets, { kind: 'positions', study }, '2019-03-01').stale.paragraphs[0]).toContain('2 months old');
  });

  test('a trade list buys the difference, and sells what does not belong', () => {
    const { trades, strangers } = show(datasets, {
      kind: 'trades',
      study,
      strategy: 'S1',
      account: { value: 1e6, holdings: 'A; 100,000\n\nOther\t50000.50' },
    });
    const price = trades.cell('A', 'Price');
    const bought = Math.round((exposure * 1e6 - 1e5) / price) * price;
    expect([trades.cell('A', 'Trade'), trades.cell('A', 'Cost'), trades.cell('Other', 'Trade')]).toEqual(
      near([bought, bought * 0.002, -50000.5], 6),
    );
    expect(strangers.paragraphs[0]).toContain('"Other"');
  });

  test('holdings may have a heading, thousands marks and the sign of their own currency, but not of another', () => {
    const text = 'Name\tValue\nA\t$1,000.00\nB\t400,000\nC\t1,00,000';
    expect([...parseHoldings(text, 'USD').values()]).toEqual([1000, 400_000, 100_000]);
    expect(problem(() => parseHoldings(text, 'CHF')).message).toContain('Line 2');
  });

  test.for(['A; 1.500', 'A; 12,5', 'A 100', 'A; 10; 20', '; 5'])('the holding %j is asked about', (line) => {
    expect(problem(() => parseHoldings(`B; 1\n${line}`)).message).toContain('Line 2');
  });
});
