import { currencySchema } from '../basics/currency';
import { ownerIdOf } from '../basics/marks';
import { z } from '../basics/schema';
import { libraryItemSchema } from '../strategies/library-item';

/** One account, or all of a client's as a household. */
export const accountOwnerSchema = z.union([
  z.strictObject({ account: ownerIdOf('clientAccount') }),
  z.strictObject({ client: ownerIdOf('client') }),
]);
export type AccountOwner = z.infer<typeof accountOwnerSchema>;

/** The first three start at the beginning of the calendar month, quarter or year. */
export const SPANS = ['month', 'quarter', 'year', '1y', '3y', '5y', 'all'] as const;
export type Span = (typeof SPANS)[number];

export const accountPeriodSchema = z.strictObject({
  span: z.enum(SPANS),
  /** The first day. It wins over `span`. */
  from: z.iso.date().optional(),
  /** The last day. Without one, it is the last that the books are known to reach. */
  to: z.iso.date().optional(),
});
export type AccountPeriod = z.infer<typeof accountPeriodSchema>;

export const ACCOUNT_PARTS = ['overview', 'transactions', 'attribution', 'mandate', 'replay'] as const;
export type AccountPart = (typeof ACCOUNT_PARTS)[number];

export const accountSubjectSchema = z.strictObject({
  of: accountOwnerSchema,
  period: accountPeriodSchema,
  /** Overrides the account's currency, or the client's. */
  currency: currencySchema.optional(),
  /** Overrides the fact by which the account is usually grouped. */
  groupBy: z.string().max(200).optional(),
  /**
   * The strategy in which a replay invests the account's money. By default it is the model that the account follows.
   */
  through: libraryItemSchema.optional(),
});
export type AccountSubject = z.infer<typeof accountSubjectSchema>;
