// Orders as the library keeps them: one item for each account in a list, so that they go wherever the account goes.
import { currencySchema } from '../basics/currency';
import { ownerIdOf } from '../basics/marks';
import { z } from '../basics/schema';
import { exactSchema } from './exact';
import { DEALINGS, ORDER_AIMS, orderTermsSchema } from './orders';

const code = z.string().min(1).max(500);

/** What a column of the custodian's file can hold, under its usual heading. */
export const ORDER_COLUMNS = {
  account: 'Account',
  accountName: 'Account name',
  isin: 'ISIN',
  ticker: 'Ticker',
  code: 'Code',
  name: 'Instrument',
  side: 'Side',
  units: 'Units',
  price: 'Last close',
  amount: 'Amount',
  currency: 'Currency',
  date: 'Date',
  reference: 'Reference',
} as const;
export type OrderColumn = keyof typeof ORDER_COLUMNS;
export const ORDER_COLUMN_KEYS = Object.keys(ORDER_COLUMNS) as [OrderColumn, ...OrderColumn[]];
export const NAMING_COLUMNS = ['isin', 'ticker', 'code', 'name'] as const;

const orderFileSchema = z.strictObject({
  /** `semicolons` has a decimal comma. */
  format: z.enum(['commas', 'semicolons', 'workbook']),
  columns: z
    .array(z.strictObject({ holds: z.enum(ORDER_COLUMN_KEYS), heading: z.string().max(200).optional() }))
    .refine(
      (all) =>
        [['account'], ['side'], ['units'], NAMING_COLUMNS].every((needed: readonly string[]) =>
          all.some(({ holds }) => needed.includes(holds)),
        ),
      'keep the account, the side, the units, and a column that names the instrument',
    ),
  /** For a custodian who exchanges currencies without being told. */
  omitsExchanges: z.boolean().optional(),
});
export type OrderFile = z.infer<typeof orderFileSchema>;

export const orderSettingsSchema = z.strictObject({
  terms: orderTermsSchema,
  /** Any other instrument is dealt in whole units. */
  dealings: z.array(z.strictObject({ instrument: code, dealing: z.enum(DEALINGS) })),
  file: orderFileSchema,
});
export type OrderSettings = z.infer<typeof orderSettingsSchema>;

const USUAL_COLUMNS = ['account', 'isin', 'code', 'name', 'side', 'units', 'amount', 'currency'] as const;

export const DEFAULT_ORDER_SETTINGS: OrderSettings = {
  terms: { reserve: 0.02, minimum: 500, costBps: 10 },
  dealings: [],
  file: { format: 'commas', columns: USUAL_COLUMNS.map((holds) => ({ holds })) },
};

/** An `Order` with what names its instrument. */
const listedOrderSchema = z.strictObject({
  instrument: code,
  name: z.string(),
  isin: z.string().optional(),
  ticker: z.string().optional(),
  side: z.enum(['buy', 'sell']),
  units: exactSchema,
  price: z.number(),
  currency: currencySchema,
  amount: z.number(),
  cost: z.number(),
  /** The amount is what is ordered, and the units are an estimate. */
  isAmount: z.boolean().optional(),
  isEdited: z.boolean().optional(),
  /**
   * The units of matching trades, dated on or after the day of sending, that were already booked when the order was
   * sent. They do not count as fills.
   */
  bookedBefore: exactSchema.optional(),
});
export type ListedOrder = z.infer<typeof listedOrderSchema>;

/** A problem that `stops` prevents the account's orders from being sent. One that `warns` must be accepted first. */
const orderProblemSchema = z.strictObject({
  weight: z.enum(['stops', 'warns', 'note']),
  about: z.enum(['mandate', 'unjudged', 'break', 'books', 'prices', 'open', 'orders']),
  text: z.string(),
});
export type OrderProblem = z.infer<typeof orderProblemSchema>;

/** One account's orders, with what their check found. */
const checkedOrdersSchema = z.strictObject({
  /** The day of the holdings and the closes. */
  date: z.iso.date(),
  /** The names of the model and the mandate that the orders were made under. */
  model: z.string().optional(),
  mandate: z.string().optional(),
  orders: z.array(listedOrderSchema),
  exchanges: z.array(
    z.strictObject({ from: currencySchema, to: currencySchema, sold: z.number(), bought: z.number() }),
  ),
  problems: z.array(orderProblemSchema),
});
export type CheckedOrders = z.infer<typeof checkedOrdersSchema>;

/** A draft keeps only what the user asked for. Its orders are worked out afresh from the books as they stand. */
export const orderWishSchema = z.strictObject({
  account: ownerIdOf('clientAccount'),
  aim: z.enum(ORDER_AIMS),
  raise: z.strictObject({ amount: z.number().gt(0).max(1e15), currency: currencySchema }).optional(),
  /** The user's changes to the proposed orders. A sale is negative, and 0 means no order. */
  edits: z.array(z.strictObject({ instrument: code, units: exactSchema })).optional(),
});
export type OrderWish = z.infer<typeof orderWishSchema>;

const sendingSchema = checkedOrdersSchema.extend({
  /** Shared by all the orders that were sent in one file. */
  list: z.int().min(1),
  sentOn: z.iso.date(),
  terms: orderTermsSchema,
  /**
   * The ids behind `model` and `mandate`, by which an erasure finds those names after a rename. They are not marked as
   * references, since a sent list needs neither. Older lists have none.
   */
  madeBy: z.strictObject({ model: z.int().optional(), mandate: z.int().optional() }).optional(),
  /** Whatever was still open on that day is withdrawn, so no later trade counts as a fill. */
  cancelledOn: z.iso.date().optional(),
});
export type Sending = z.infer<typeof sendingSchema>;

export const accountOrdersSchema = orderWishSchema.extend({ sent: sendingSchema.optional() });
