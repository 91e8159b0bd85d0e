// How a custodian's layout maps onto Ballast's own. Built-in layouts and those that a user maps take the same form.
import { currencySchema } from '../basics/currency';
import { z } from '../basics/schema';
import { TRANSACTION_TYPES } from './transaction';

/** What a column can hold. */
export const BOOKS_FIELDS = [
  'date',
  'cashDate',
  'account',
  'accountName',
  'client',
  'type',
  'instrument',
  'isin',
  'name',
  'units',
  'price',
  'priceCurrency',
  'amount',
  'paidOut',
  'gross',
  'value',
  'exchangedFrom',
  'exchangedTo',
  'currency',
  'fee',
  'feeCurrency',
  'tax',
  'accrued',
  'reference',
  'order',
  'note',
  'balance',
  'unitsHeld',
] as const;
export type BooksField = (typeof BOOKS_FIELDS)[number];

/** What a row's label can mean: a type of transaction, or a rule that gives one or two. */
export const ROW_MEANINGS = [
  ...TRANSACTION_TYPES,
  'trade',
  'transfer',
  'reinvestment',
  'commission',
  'units-added',
  'units-removed',
  'cash',
  'total',
  'internal',
  'leave-out',
] as const;
export type RowMeaning = (typeof ROW_MEANINGS)[number];

const text = z.string().min(1).max(300);

export const labelRuleSchema = z.strictObject({
  /** In any case. `*` stands for any text, and `{units}` and `{price}` for figures that only the label has. */
  label: text,
  means: z.enum(ROW_MEANINGS),
  /** The rule holds only where the row's note fits this too. */
  note: text.optional(),
  /** Why such rows are left out. */
  why: text.optional(),
});
export type LabelRule = z.infer<typeof labelRuleSchema>;

export const booksMappingSchema = z.strictObject({
  name: text,
  kind: z.enum(['transactions', 'positions']),
  /**
   * The headings of each field, in any case. Fees and taxes add up over their columns, and other fields take the first
   * that is filled. "after Amount" is the column to the right of "Amount".
   */
  columns: z.partialRecord(z.enum(BOOKS_FIELDS), z.array(text).max(50)),
  /** A file has this layout if it has all of these headings. Headings separated by `|` are alternatives. */
  headings: z.array(text).min(1).max(500),
  /**
   * The first rule that fits a row's type is used. In a file of positions, the rules are also tried on the instrument
   * and its name.
   */
  labels: z.array(labelRuleSchema).max(2000),
  /** `by-type` where the file's amounts have no sign, and `reversed` where money paid out is positive. */
  amountSigns: z.enum(['signed', 'by-type', 'reversed']).optional(),
  /** Whatever its amount's sign, a purchase pays and a sale brings in. */
  hasTradesSignedByType: z.boolean().optional(),
  /** How a fee or a tax that was paid is written. Without this, its sign is ignored. */
  costSigns: z.enum(['positive', 'negative']).optional(),
  /** Prices may be in the instrument's currency though amounts are in the account's. */
  hasForeignPrices: z.boolean().optional(),
  /**
   * The amount beside a split or a transfer of units is cash that moved. If not set, it is only what the units were
   * worth.
   */
  hasCashWithUnits: z.boolean().optional(),
  /** These three apply unless the file shows otherwise. */
  dates: z.enum(['dmy', 'mdy', 'ymd']).optional(),
  decimal: z.enum(['point', 'comma']).optional(),
  currency: currencySchema.optional(),
  /** Lines outside the table that give its `{account}`, `{name}`, `{date}`, `{currency}`, or `{opening}` and `{closing}` cash. */
  titles: z.array(text).max(50).optional(),
});
export type BooksMapping = z.infer<typeof booksMappingSchema>;

/** The name of a mapping that Ballast has proposed, until it is remembered. */
export const PROPOSED = 'Proposed from its headings';

/** What a file leaves open. */
export type BooksNeed = 'mapping' | 'types' | 'currency' | 'date' | 'dates' | 'decimal';
