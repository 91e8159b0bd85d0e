import { expect, test } from 'vitest';
import { followOrders, splitsIn } from '../../../src-main/core/accounts/fills';
import { repricedProblems } from '../../../src-main/views/accounts/order-problems';

const row = (day, type, units) => ({
  date: `2024-03-${day}`,
  type,
  instrument: 'A',
  units,
  amount: '0',
  currency: 'EUR',
});
const sent = (day, units, more) => ({
  sentOn: `2024-03-${day}`,
  orders: [{ instrument: 'A', name: 'A', side: 'buy', units, price: 90, ...more }],
});
function follow(sendings, ...later) {
  const rows = [row('01', 'buy', '101'), ...later];
  return followOrders(
    sendings,
    { rows, splits: splitsIn(rows, sendings[0].sentOn) },
    '2024-03-31',
    (code) => code,
  ).flat();
}
const states = (...given) => follow(...given).map(({ state, filled, open }) => `${state} ${filled} ${open}`);

test('a split after an order was sent multiplies it, and the fills from before the split', () => {
  const split = row(15, 'split', '282');
  expect(states([sent(10, '100')], row(11, 'buy', '40'), split)).toEqual(['partly 120 180']);
  expect(states([sent(10, '100')], row(11, 'buy', '40'), split, row(15, 'buy', '180'))).toEqual(['filled 300 0']);
  expect(states([sent(10, '100'), sent(15, '5')], row(15, 'split', '101'))).toEqual(['unfilled 0 200', 'unfilled 0 5']);
  // Three for two, with the halves paid out in cash.
  expect(states([sent(10, '25')], row(15, 'split', '50'), row(16, 'buy', '37'))).toEqual(['filled 37 0']);
});

test('an open order whose price has halved is pointed out, unless the books have the split', () => {
  const problems = (...rows) => repricedProblems(follow([sent(10, '100')], ...rows), () => ({ price: 46 }));
  expect([problems().length, problems(row(15, 'split', '101')).length]).toEqual([1, 0]);
});

test('a day’s trades that go beyond an order overfill it, and a later trade or a later order’s share does not', () => {
  expect(states([sent(10, '100')], row(11, 'buy', '60'), row(12, 'buy', '60'))).toEqual(['overfilled 120 0']);
  expect(states([sent(10, '100')], row(11, 'buy', '100'), row(25, 'buy', '60'))).toEqual(['filled 100 0']);
  expect(states([sent(10, '100'), sent(11, '50')], row(12, 'buy', '160'))).toEqual(['filled 100 0', 'overfilled 60 0']);
  expect(states([sent(10, '100'), sent(13, '50')], row(12, 'buy', '160'))).toEqual([
    'overfilled 160 0',
    'unfilled 0 50',
  ]);
  expect(states([sent(10, '100', { isAmount: true })], row(11, 'buy', '105'))).toEqual(['filled 105 0']);
});
