// What the Clients screen reads.
import { currencySchema } from '../basics/currency';
import type { Problem } from '../basics/errors';
import { z } from '../basics/schema';
import { seriesItemSchema } from '../strategies/library-item';
import type { Explanation } from '../accounts/account';
import type { RowEdit } from './accounts';
import type { Break } from '../accounts/figures';
import { accountOwnerSchema, accountSubjectSchema } from '../accounts/subject';
import type { Transaction } from '../accounts/transaction';

export type BreakRemedy =
  /** A remedy that needs nothing more from the user, so it can be booked at once. */
  | { is: 'split' | 'opening' | 'double'; edit: RowEdit }
  /** `code` becomes another name for `sameAs`. */
  | { is: 'join'; code: string; sameAs: string }
  /** A row for the user to complete, or with a `key` to correct. */
  | { is: 'draft'; key?: string; row: Transaction };

export interface ShownBreak extends Break {
  name: string;
  /** The figure in the books minus the custodian's figure. */
  excess: string;
  /** In a sentence. */
  likelyCause: string;
  remedy: BreakRemedy;
  explanation?: Explanation;
}

export interface Reconciliation {
  /** Every date on which the custodian stated positions, the earliest first. */
  dates: string[];
  /** Null if there are none. */
  date: string | null;
  /** What the custodian stated on that date. `currencies` is null for a file with no cash lines. */
  stated: { holdings: number; currencies: number | null };
  breaks: ShownBreak[];
  /** Explanations that match no break on that date. */
  idle: (Explanation & { name: string })[];
}

export interface PageFacts {
  /** Why the books could not be valued. The exhibits then have units and cash alone. */
  unvalued?: Problem;
  /** The days shown, as `YYYY-MM-DD`. */
  period?: { from: string; to: string };
  /** The facts by which its positions can be grouped. */
  facts: string[];
}

export const PAGE_CALL_INPUTS = {
  'accounts.page': accountSubjectSchema,
  'accounts.breaks': z.strictObject({ id: z.int().min(1), date: z.iso.date().optional() }),
  'accounts.working': accountSubjectSchema,
  /** With `withinMs`, it answers after about that long, with the accounts that are done so far. */
  'accounts.list': z.strictObject({ currency: currencySchema.optional(), withinMs: z.int().min(0).optional() }),
  'accounts.lastReviews': z.strictObject({}),
  'accounts.holders': z.strictObject({ item: seriesItemSchema, currency: currencySchema.optional() }),
  'accounts.exportTransactions': z.strictObject({ of: accountOwnerSchema }),
};
