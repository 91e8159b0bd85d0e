import { z } from '../basics/schema';
import type { ProducedFile } from '../library/entries';
import { exactSchema, type Exact } from '../accounts/exact';
import {
  orderWishSchema,
  type CheckedOrders,
  type ListedOrder,
  type OrderWish,
  type Sending,
} from '../accounts/order-lists';

const id = z.int().min(1);

/** An instrument that the account holds, or that its model does. The weights are shares of the account. */
export interface DraftLine {
  instrument: string;
  name: string;
  held: Exact;
  now: number;
  /** Null with no model. It allows for the reserve. */
  target: number | null;
  after: number;
  /** The mandate excludes it. */
  isExcluded?: boolean;
  isKept?: boolean;
  /** Signed: as worked out, as edited, and still open from earlier lists. */
  proposed: Exact;
  edited?: Exact;
  open?: Exact;
}

export interface Named {
  account: number;
  name: string;
  /** The account's name with its client's. */
  label: string;
  number: string;
  isMadeUp?: boolean;
}

export interface DraftAccount extends Named, OrderWish, CheckedOrders, Pick<Sending, 'madeBy'> {
  currency: string;
  /** Null where the orders cannot be worked out. A problem then says why. */
  figures: { value: number; bought: number; sold: number; cashNow: number; cashAfter: number } | null;
  lines: DraftLine[];
  /** Changes whenever the orders or their problems change. */
  digest: string;
}

/** `waiting` means that no trade is booked yet, and the books do not reach past the day of sending. */
export type FillState = 'filled' | 'overfilled' | 'partly' | 'unfilled' | 'waiting';

export interface FollowedOrder extends ListedOrder {
  state: FillState;
  /** The order's units after the splits since it was sent, if there were any. `filled` and `open` are in such units too. */
  unitsAfterSplits?: Exact;
  filled: Exact;
  /** What may still be traded: 0 once it is filled or cancelled. */
  open: Exact;
}

export interface SentAccount extends Named, Pick<OrderWish, 'aim' | 'raise'>, Omit<Sending, 'orders'> {
  orders: FollowedOrder[];
  /** The cash that it raised is set aside, since the withdrawal has not been booked yet. */
  isAwaited: boolean;
}

export interface SentList {
  list: number;
  sentOn: string;
  accounts: number;
  counts: Record<FillState | 'open', number>;
}

export const ORDER_CALL_INPUTS = {
  'orders.start': z.strictObject({ wishes: z.array(orderWishSchema).min(1) }),
  'orders.draft': z.strictObject({}),
  'orders.edit': z.strictObject({
    account: id,
    /** Null goes back to what was worked out. */
    changes: z.array(z.strictObject({ instrument: z.string().min(1).max(500), units: exactSchema.nullable() })),
  }),
  'orders.drop': z.strictObject({ accounts: z.array(id) }),
  'orders.send': z.strictObject({
    reviewed: z.array(z.strictObject({ account: id, digest: z.string() })).min(1),
    acceptsWarnings: z.boolean().optional(),
  }),
  'orders.takeBack': z.strictObject({ list: id }),
  'orders.cancel': z.strictObject({ list: id, account: id.optional(), isCancelled: z.boolean() }),
  'orders.sent': z.strictObject({ list: id.optional(), account: id.optional() }),
  'orders.file': z.strictObject({ list: id }),
  'orders.document': z.strictObject({ list: id.optional() }),
};

export interface OrderCallOutputs {
  /** Adds the accounts to the draft. An account that is already there takes the new aim, and keeps its edits. */
  'orders.start': null;
  'orders.draft': DraftAccount[];
  'orders.edit': DraftAccount;
  /** Gives what `orders.start` needs to bring them back. */
  'orders.drop': OrderWish[];
  /** Refused if any account's orders are no longer as they were reviewed. Accounts that are not named stay in the draft. */
  'orders.send': { list: number };
  /** Turns a sent list back into the draft. It is for a list whose file never went to the custodian. */
  'orders.takeBack': null;
  'orders.cancel': null;
  /** The newest list comes first. `shown` is of the list or the account asked for, or else of the newest list. */
  'orders.sent': { lists: SentList[]; shown: SentAccount[] };
  'orders.file': ProducedFile;
  /** Prints the draft, unless a list is named. */
  'orders.document': ProducedFile;
}
