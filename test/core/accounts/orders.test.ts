import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { exact, exactSum, negated } from '../../../src-main/contract/accounts/exact';
import { planOrders } from '../../../src-main/core/accounts/orders';

const RATES = { CHF: 1, USD: 0.8731, JPY: 0.00612 };
const inFrancs = (lines, cash, more = {}) => ({
  lines,
  cash: new Map(Object.entries(cash)),
  currency: 'CHF',
  rateOf: (code) => RATES[code],
  ...more,
});
const line = (instrument, units, weight, more = {}) => ({
  instrument,
  units: exact(units),
  weight,
  price: 100,
  priceUnit: 1,
  currency: 'CHF',
  ...more,
});
const brief = ({ orders }) => orders.map(({ side, units, instrument }) => `${side} ${units} ${instrument}`);
const rarely = fc.nat(5).map((count) => count === 0);

const someLine = fc.record({
  units: fc.oneof(
    fc.constant(0),
    fc.nat(2000),
    fc.nat(200_000).map((count) => count / 1000),
  ),
  weight: fc.nat(10),
  price: fc.integer({ min: 100, max: 90_000 }).map((cents) => cents / 100),
  currency: fc.constantFrom('CHF', 'USD', 'JPY'),
  dealing: fc.constantFrom('whole', 'whole', 'fractions'),
  isExcluded: rarely,
  isKept: rarely,
});
const someRequest = fc
  .record({
    lines: fc.array(someLine, { minLength: 1, maxLength: 8 }),
    cash: fc.record({ CHF: fc.nat(200_000), USD: fc.oneof(fc.constant(0), fc.integer({ min: -5000, max: 50_000 })) }),
    reserve: fc.constantFrom(0, 0.02, 0.3),
    minimum: fc.constantFrom(0, 500, 5000),
    costBps: fc.constantFrom(0, 10, 150),
    aim: fc.constantFrom('rebalance', 'rebalance', 'invest', 'raise'),
    raise: fc.nat(80_000),
  })
  .map(({ lines, cash, raise, ...terms }) => {
    const total = lines.reduce((sum, { weight }) => sum + weight, 0) || 1;
    const named = lines.map(({ units, weight, ...rest }, place) => line(`Fund ${place}`, units, weight / total, rest));
    return inFrancs(named, cash, { ...terms, raise: terms.aim === 'raise' ? raise : 0 });
  });

/** Worked out from the orders and the exchanges alone. */
function filled(request, { orders, exchanges }) {
  const cash = new Map(request.cash);
  const move = (code, amount) => cash.set(code, (cash.get(code) ?? 0) + amount);
  for (const { side, units, price, currency } of orders)
    move(currency, units * price * ((side === 'buy' ? -1 : 1) - request.costBps / 1e4));
  for (const { from, to, sold, bought } of exchanges) {
    move(from, -sold);
    move(to, bought);
  }
  const lines = request.lines.map((each) => {
    const order = orders.find(({ instrument }) => instrument === each.instrument);
    return {
      ...each,
      units: exactSum([each.units, order && (order.side === 'buy' ? order.units : negated(order.units))]),
    };
  });
  return { ...request, lines, cash };
}

test('orders never overdraw, sell what is not held or is kept, or buy what is excluded', () =>
  fc.assert(
    fc.property(someRequest, (request) => {
      const plan = planOrders(request);
      const after = filled(request, plan);
      for (const [place, each] of after.lines.entries()) {
        const change = each.units - request.lines[place].units;
        expect(Number(each.units)).toBeGreaterThanOrEqual(0);
        if (each.isKept || request.aim === 'invest') expect(change).toBeGreaterThanOrEqual(0);
        if (each.isExcluded || request.aim === 'raise') expect(change).toBeLessThanOrEqual(0);
        if (each.dealing === 'whole' && each.units !== '0') expect(change).toBeCloseTo(Math.round(change), 7);
      }
      for (const { from, to, sold, bought } of plan.exchanges)
        expect(bought * RATES[to]).toBeLessThanOrEqual(sold * RATES[from] + 1e-6);
      if (plan.shortfall === 0)
        for (const [code, amount] of after.cash)
          expect(amount).toBeGreaterThan((code === 'CHF' ? request.raise : 0) - 1e-5);
      else if (request.aim === 'invest') expect(plan.orders).toEqual([]);
      else expect(after.lines.filter(({ units, isKept }) => units !== '0' && !isKept)).toEqual([]);
    }),
  ));

test('once they are filled, a second run finds nothing worth trading', () =>
  fc.assert(
    fc.property(
      someRequest,
      (request) => void expect(brief(planOrders(filled(request, planOrders(request))))).toEqual([]),
    ),
  ));

test('the weights are of what the reserve leaves, and a holding outside the model goes with its fraction', () => {
  const lines = [line('Shares', 100, 0.6), line('Bonds', 0, 0.4), line('Old', 400.5, 0)];
  expect(brief(planOrders(inFrancs(lines, { CHF: 49_950 }, { reserve: 0.1 })))).toEqual([
    'sell 400.5 Old',
    'buy 440 Shares',
    'buy 360 Bonds',
  ]);
});

test('the rest of the model shares out what is excluded, and makes room for what is kept', () => {
  const lines = [
    line('Oil', 100, 0.5, { isExcluded: true }),
    line('Heirloom', 200, 0, { isKept: true }),
    line('A', 700, 0.375),
    line('B', 0, 0.125),
  ];
  expect(brief(planOrders(inFrancs(lines, {})))).toEqual(['sell 100 Oil', 'sell 100 A', 'buy 200 B']);
});

test('a deposit goes to what is underweight, and cash is raised from what is overweight', () => {
  const lines = [line('A', 700, 0.5), line('B', 300, 0.5)];
  expect(brief(planOrders(inFrancs(lines, { CHF: 10_000 }, { aim: 'invest' })))).toEqual(['buy 100 B']);
  expect(brief(planOrders(inFrancs(lines, {}, { aim: 'raise', raise: 10_050 })))).toEqual(['sell 101 A']);
});

test('a purchase in another currency lists its exchange', () => {
  const { exchanges } = planOrders(inFrancs([line('A', 0, 1, { currency: 'USD' })], { CHF: 8740 }));
  expect(exchanges).toEqual([{ from: 'CHF', to: 'USD', sold: 8731, bought: 10_000 }]);
});
