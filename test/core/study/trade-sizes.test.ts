import { expect, test } from 'vitest';
import { cashAround, purchasesCutBy, tradeList } from '../../../src-main/core/study/trade-list';
import { tradeSizes } from '../../../src-main/core/study/trade-sizes';
import { monthly, studyRun } from '../../support/data';
import { near } from '../../support/samples';

/** A wish is what is held, what is wanted and any price. Cash is ample unless `limits` say otherwise. */
const sizesOf = (wishes, limits) =>
  tradeSizes(
    wishes.map(([now, ideal, price]) => ({ now, ideal, price })),
    { spare: 1e6, cost: 0, minimum: 0, ...limits },
  );

// prettier-ignore
test.for([
  ['a sale is the nearest whole number of units', [[1000, 660, 100], [1000, 640, 100]], {}, [-300, -400]],
  ['a purchase is too', [[100, 440, 100], [100, 460, 100], [0, 350, 100]], {}, [300, 400, 400]],
  ['a sale of nearly all keeps the fraction of a unit', [[1070, 1, 100]], {}, [-1000]],
  ['a holding that is sold out goes with its fraction', [[1070, 0, 100]], {}, [-1070]],
  ['a sale may go short', [[100, -290, 100]], {}, [-400]],
  ['a short position is closed with its fraction', [[-270, 0, 100]], {}, [270]],
  ['a short position is closed in whole units where cash is short', [[-270, 0, 100]], { spare: 150 }, [100]],
  ['without a price, amounts are dealt', [[1000, 655], [0, 123]], {}, [-345, 123]],
  ['purchases are cut by the same share', [[0, 600], [100, 400]], { spare: 300 }, [200, 100]],
  ['a sale and a purchase both pay costs', [[1010, 0], [0, 1010]], { spare: 0, cost: 0.01 }, [-1010, 990]],
  ['an overdraft is paid off first', [[500, 0], [0, 500]], { spare: -200 }, [-500, 300]],
  ['nothing is bought while it lasts', [[100, 0], [0, 500]], { spare: -200 }, [-100, 0]],
  ['the last unit goes to the one most short', [[0, 260, 100], [0, 190, 100]], { spare: 450 }, [200, 200]],
  ['a unit that the cash just covers is bought', [[0, 290, 100]], { spare: 300 }, [300]],
  ['a trade of just the minimum is made', [[500, 400], [0, 100]], { minimum: 100 }, [-100, 100]],
  ['one under it is not, however it rounds', [[500, 410, 100], [0, 90, 100]], { minimum: 100 }, [0, 0]],
  ['nor is one that rounds to under it', [[500, 390, 90], [0, 110, 90]], { minimum: 100 }, [0, 0]],
  ['the smallest purchase gives way first', [[50, 250], [0, 300]], { spare: 240, minimum: 150 }, [0, 240]],
])('%s', ([, wishes, limits, trades]) => {
  expect(sizesOf(wishes, limits).map(({ trade }) => trade)).toEqual(near(trades, 9));
});

test('a trade is marked as skipped only where the minimum stopped it', () => {
  const wishes = [500, 500.2, 530, 470, 700].map((ideal) => [500, ideal, 100]);
  const skipped = (minimum) => sizesOf(wishes, { minimum }).map(({ isSkipped }) => isSkipped);
  expect(skipped(100)).toEqual([false, false, true, true, false]);
  expect(skipped(0)).not.toContain(true);
});

const line = (now, ideal, trade, price) => ({
  now,
  ideal,
  trade,
  target: now + trade,
  cost: Math.abs(trade) / 100,
  quote: price ? { price } : null,
});

test('the cash after the trades has paid for their costs', () => {
  const lines = [line(600, 400, -200), line(300, 550, 250)];
  expect(cashAround(lines, { value: 1000 })).toEqual({ before: 100, after: 45.5 });
});

test('purchases count as cut only by more than a unit of each and the costs, and skipped ones do not count', () => {
  const cutBy = (ideal) =>
    purchasesCutBy([line(5000, 4000, -1000, 10), line(100, 180, 0, 10), line(0, ideal, 1000, 50)], {
      value: 10_000,
      minimumTrade: 100,
    });
  // A unit is 50, the costs are 20, and a basis point of the account is 1.
  expect([1070.5, 1072, 1400].map(cutBy)).toEqual([0, 72, 400]);
});

test('units are at the close as quoted, or else at the latest adjusted price', () => {
  const unitsWith = (column) => {
    const d = monthly({ A: [40, 50] }, 'prices');
    Object.assign(d.table.columns[0], { income: 'adjusted', ...column });
    const series = studyRun({ d }, []).data.series('d/A');
    return tradeList([{ series, weight: 1 }], new Map(), [series], { value: 1000, costBps: 0 })[0].units;
  };
  expect([unitsWith({ quotes: Float64Array.of(90, 100) }), unitsWith({})]).toEqual([10, 20]);
});
