// An account's orders once earlier ones that are still open, and the user's edits, are allowed for.
import { exact, exactSum, negated, type Exact } from '../../contract/accounts/exact';
import type { Order } from '../../contract/accounts/orders';
import { BASIS_POINT } from '../strategies/accounting/backtest';
import { planOf, planOrders, type OrderPlan, type OrderRequest } from './orders';

/** By instrument. A sale is negative. */
export type SignedUnits = ReadonlyMap<string, Exact>;

export function signedUnits({ side, units }: Pick<Order, 'side' | 'units'>): Exact {
  return side === 'buy' ? units : negated(units);
}

/** Sales first. */
function ordersFor({ lines, costBps = 0 }: OrderRequest, traded: SignedUnits): Order[] {
  return lines
    .flatMap(({ instrument, price, priceUnit, currency }): Order[] => {
      const signed = Number(traded.get(instrument) ?? 0);
      if (signed === 0) return [];
      const [units, amount] = [
        exact(traded.get(instrument) ?? 0).replace('-', ''),
        Math.abs(signed) * price * priceUnit,
      ];
      const cost = amount * costBps * BASIS_POINT;
      return [{ instrument, side: signed > 0 ? 'buy' : 'sell', units, price, currency, amount, cost }];
    })
    .sort((a, b) => Number(a.side === 'buy') - Number(b.side === 'buy'));
}

/** The account once these are filled at the last closes, and the exchanges that they need are made. */
export function asIfFilled(request: OrderRequest, open: SignedUnits): OrderRequest {
  if (open.size === 0) return request;
  return {
    ...request,
    cash: planOf({ ...request, raise: 0 }, ordersFor(request, open)).after.cash,
    lines: request.lines.map((line) => ({ ...line, units: exactSum([line.units, open.get(line.instrument)]) })),
  };
}

/** An edit replaces its own instrument's order, and leaves the others as they were worked out. */
export function editedPlan(request: OrderRequest, edits: SignedUnits): OrderPlan & { proposed: SignedUnits } {
  const plan = planOrders(request);
  const proposed = new Map(plan.orders.map((order) => [order.instrument, signedUnits(order)]));
  if (edits.size === 0) return { ...plan, proposed };
  return { ...planOf(request, ordersFor(request, new Map([...proposed, ...edits]))), proposed };
}
