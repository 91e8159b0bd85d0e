import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { accountPerformance, modifiedDietz, unitPrices } from '../../../src-main/core/series/statements';
import { near } from '../../support/samples';

const statement = (opening, closing, days, flows) => [
  { day: 0, value: opening, flow: 0 },
  ...flows.filter(([day]) => day < days).map(([day, flow]) => ({ day, value: null, flow })),
  { day: days, value: closing, flow: flows.find(([day]) => day === days)?.[1] ?? 0 },
];
const ONE_MONTH = statement(585.6, 602.34, 31, [
  [5, -15.05],
  [9, 19.82],
  [15, 16.42],
  [24, -18.96],
]);

test('Modified Dietz weighs each flow by the days that it was invested', () => {
  expect(modifiedDietz(ONE_MONTH)).toBeCloseTo(0.0245, 4);
});

// scipy.optimize.brentq(lambda i: v0*(1+i)**(D/365) + sum(f*(1+i)**((D-d)/365) for d, f in flows) - v1, -0.99, 10, xtol=1e-15)
test.for([
  [
    statement(155, 396.85, 878, [
      [364, 84],
      [623, 67],
    ]),
    0.15602019617218654,
  ],
  [
    statement(100_000, 91_500, 1461, [
      [45, 20_000],
      [400, -35_000],
      [900, 50_000],
      [1461, -5000],
    ]),
    -0.09746498341864927,
  ],
])('the money-weighted return agrees with scipy: %#', ([entries, yearly]) => {
  expect(accountPerformance(entries).moneyWeighted.yearly).toBeCloseTo(yearly, 11);
});

test('less than a year is not annualised', () => {
  expect(accountPerformance(ONE_MONTH).moneyWeighted).toEqual(near({ total: 0.024543206014179475, yearly: NaN }));
});

test('an account that is emptied and filled again earns nothing in between', () => {
  const entries = [
    [100, 0],
    [0, -110],
    [0, 0],
    [500, 500],
    [550, 0],
  ].map(([value, flow], day) => ({ day, value, flow }));
  expect(unitPrices(entries)).toEqual(near([100, 110, 110, 110, 121], 9));
});

test('one value, or no capital, gives no return', () => {
  expect(accountPerformance([{ day: 0, value: 5, flow: 0 }])).toBeNull();
  expect(accountPerformance(statement(0, 100, 400, [[400, 100]])).moneyWeighted.total).toBeNaN();
});

test('whatever is paid in or out, a steady rate of growth is both returns', async () => {
  const shares = fc.array(fc.double({ min: -0.6, max: 2, noNaN: true }), { minLength: 13, maxLength: 30 });
  await fc.assert(
    fc.property(fc.double({ min: -0.04, max: 0.04, noNaN: true }), shares, (rate, flows) => {
      let value = 1000;
      const later = flows.map((share, index) => {
        const flow = value * (1 + rate) * share;
        return { day: 30 * (index + 1), value: (value = value * (1 + rate) + flow), flow };
      });
      const { timeWeighted, moneyWeighted } = accountPerformance([{ day: 0, value: 1000, flow: 0 }, ...later]);
      expect([timeWeighted.yearly, moneyWeighted.yearly]).toEqual(near([0, 0].fill((1 + rate) ** (365 / 30) - 1), 7));
    }),
  );
});
