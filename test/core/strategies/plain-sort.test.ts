import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { studyRun } from '../../support/data';
import { world } from '../../support/every-strategy';

const signals = fc.constantFrom({ type: 'volatility', days: 63 }, { type: 'momentum', months: 6, skip: 1 });
const splits = fc.oneof(
  fc.integer({ min: 2, max: 11 }).map((groups) => [groups, { groups }]),
  fc.constantFrom([3, { breakpoints: [0.3, 0.7] }], [3, { breakpoints: [0.045, 0.5] }]),
);

test('the kernel sorts to the same bits as the general rule, with ties, gaps and empty groups', async () => {
  await fc.assert(
    fc.property(fc.nat(1e6), signals, splits, fc.nat(), fc.boolean(), (seed, signal, [count, split], pick, isShort) => {
      const datasets = world(seed);
      const { columns } = datasets.d.table;
      columns[1].values.set(columns[4].values);
      const long = 1 + (pick % count);
      const plain = { name: 'Plain', type: 'sort', universe: 'd', signal, ...split, long, costBps: 10 };
      if (isShort) plain.short = 1 + (long % count);
      // A screen that every asset passes keeps a sort from the kernel.
      const general = { ...plain, name: 'General', screens: [{ type: 'min-price', price: 1e-9 }] };
      const run = studyRun(datasets, [plain, general]);
      const [own, other] = ['Plain', 'General'].map((name) => {
        const { series } = run.backtest(name);
        const months = [...series.monthly.values.keys()].map((index) => series.monthly.start + index);
        return { returns: series.monthly, holdings: months.map(series.holdingsAt) };
      });
      expect(own).toEqual(other);
    }),
    { numRuns: 40 },
  );
});
