import { z } from '../basics/schema';
import type { Portfolio } from '../portfolios/saved-portfolios';
import type { SeriesItem } from '../strategies/library-item';
import type { KnownSecurity } from '../accounts/account';
import type { Batch, BookedRow } from '../accounts/booking';
import { seriesOwnerSchema } from '../accounts/kept-series';
import { accountOwnerSchema } from '../accounts/subject';
import { transactionSchema } from '../accounts/transaction';

const id = z.int().min(1);

/** Without a `key` it adds a row, and without a `row` it takes that one out. */
const editSchema = z.strictObject({ key: z.string().max(2000).optional(), row: transactionSchema.optional() });
export type RowEdit = z.infer<typeof editSchema>;

export interface NamedSeriesItem extends SeriesItem {
  datasetName: string;
}

/** A security, and how it is priced today. */
export interface SecurityStatus extends KnownSecurity {
  /** `ambiguous` has several series that fit, and `missing` one that is deleted or excluded. */
  status: 'matched' | 'no-closes' | 'unquoted' | 'unmatched' | 'ambiguous' | 'missing' | 'alias';
  /** What positions and transactions call it. */
  shownAs: string;
  /** The code under which it is booked: its own, or another code of the same instrument. */
  bookedAs: string;
  series?: NamedSeriesItem;
  suggestions: NamedSeriesItem[];
}

export interface PortfolioOfAccount {
  portfolio: Portfolio;
  /** Where it differs from the account, and what is unsettled in the books. */
  caveats: string[];
}

export const ACCOUNT_CALL_INPUTS = {
  'accounts.transactions': z.strictObject({ id }),
  'accounts.edit': z.strictObject({ id, edits: z.array(editSchema).min(1) }),
  'accounts.batches': z.strictObject({ id: id.optional() }),
  'accounts.setUndone': z.strictObject({ batch: id, isUndone: z.boolean() }),
  'accounts.securities': z.strictObject({}),
  'accounts.series': z.strictObject({ of: seriesOwnerSchema }),
  'accounts.asPortfolio': z.strictObject({ of: accountOwnerSchema }),
  'accounts.addSample': z.strictObject({}),
};

export interface AccountCallOutputs {
  /** In the order in which they were first booked, removed ones too. */
  'accounts.transactions': BookedRow[];
  /** All the edits are one batch. */
  'accounts.edit': { batch: number };
  /** The batches of one account or of all, the newest first. */
  'accounts.batches': Batch[];
  /** An account whose imports are all undone goes to the bin. Redoing one brings it back. */
  'accounts.setUndone': null;
  'accounts.securities': SecurityStatus[];
  /** Its returns as a series, which from then on follows the books. */
  'accounts.series': SeriesItem;
  /** Its weights and worth on the last day of its books. Nothing is stored. */
  'accounts.asPortfolio': PortfolioOfAccount;
  /** Adds those of the sample's made-up clients and accounts that the library lacks, and gives the accounts' ids. */
  'accounts.addSample': number[];
}
