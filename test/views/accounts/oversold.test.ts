import { expect, test } from 'vitest';
import { planOrders } from '../../../src-main/core/accounts/orders';
import { orderFaults } from '../../../src-main/views/accounts/order-problems';

test('an open sale of more than is held stops the account, and an excluded fund is not bought to cover it', () => {
  const priced = { price: 100, priceUnit: 1, currency: 'USD' };
  const request = {
    currency: 'USD',
    cash: new Map([['USD', 5000]]),
    rateOf: () => 1,
    lines: [
      { ...priced, instrument: 'Bonds', units: '-9', weight: 0, isExcluded: true },
      { ...priced, instrument: 'Shares', units: '10', weight: 1 },
    ],
  };
  const plan = planOrders(request);
  expect(plan.orders.map(({ instrument }) => instrument)).toEqual(['Shares']);
  const faultsWith = (open) => orderFaults(request, plan, new Map(open), (code) => code);
  expect(faultsWith([['Bonds', '-20']])).toMatchObject([
    { weight: 'stops', text: expect.stringContaining('sells more of "Bonds" than the books hold') },
  ]);
  expect(faultsWith([])).toEqual([]);
});
