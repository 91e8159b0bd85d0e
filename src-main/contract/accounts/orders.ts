import { z } from '../basics/schema';
import type { Exact } from './exact';

export const ORDER_AIMS = ['rebalance', 'invest', 'raise'] as const;
export type OrderAim = (typeof ORDER_AIMS)[number];

/** How an instrument is dealt. */
export const DEALINGS = ['whole', 'fractions', 'amounts'] as const;
export type Dealing = (typeof DEALINGS)[number];

/** Money is in each account's own currency. */
export const orderTermsSchema = z.strictObject({
  /** The share of the account's value to keep in cash. The model's weights apply to the rest. */
  reserve: z.number().min(0).max(1, 'write the reserve as a decimal: 0.02 is 2%').optional(),
  /** A smaller trade is not made. */
  minimum: z.number().min(0).max(1e15).optional(),
  costBps: z.number().min(0).max(5000).optional(),
});
export type OrderTerms = z.infer<typeof orderTermsSchema>;

export interface Order {
  instrument: string;
  side: 'buy' | 'sell';
  units: Exact;
  /** The last close, as quoted. */
  price: number;
  currency: string;
  /** Estimates in that currency: the units at that price, and the cost of dealing. */
  amount: number;
  cost: number;
}

export interface Exchange {
  from: string;
  to: string;
  sold: number;
  bought: number;
}
